package io.vecbridge.internal.math;

import java.util.Arrays;

/** The closest points of two segments in any dimension, found exactly. */
public final class SegmentPair {
  private SegmentPair() {}

  /** A position along a segment, from 0 to 1. */
  private record Share(Exact part, Exact whole) {
    static final Share START = new Share(Exact.ZERO, Exact.ONE);
    static final Share END = new Share(Exact.ONE, Exact.ONE);

    static Share clamped(Exact part, Exact whole) {
      return whole.signum() == 0 || part.signum() <= 0
          ? START
          : part.minus(whole).signum() >= 0 ? END : new Share(part, whole);
    }
  }

  /**
   * Returns the point on the first segment and then that on the second, rounded. Among equally near
   * pairs it takes the one nearest to the first segment's start.
   *
   * @param first its start, and then its end
   */
  public static double[] closest(double[] first, double[] second) {
    int n = first.length / 2;
    Exact uu = Exact.ZERO;
    Exact uv = Exact.ZERO;
    Exact vv = Exact.ZERO;
    Exact uw = Exact.ZERO;
    Exact vw = Exact.ZERO;
    for (int axis = 0; axis < n; axis++) {
      Exact u = Exact.difference(first[n + axis], first[axis]);
      Exact v = Exact.difference(second[n + axis], second[axis]);
      Exact w = Exact.difference(second[axis], first[axis]);
      uu = uu.plus(u.times(u));
      uv = uv.plus(u.times(v));
      vv = vv.plus(v.times(v));
      uw = uw.plus(u.times(w));
      vw = vw.plus(v.times(w));
    }
    // Nearest to the second's line; from there to the second; and back, if that reached an end.
    Share s = Share.clamped(uw.times(vv).minus(uv.times(vw)), uu.times(vv).minus(uv.times(uv)));
    Share t = Share.clamped(uv.times(s.part).minus(vw.times(s.whole)), vv.times(s.whole));
    if (t.equals(Share.START) || t.equals(Share.END)) {
      s = Share.clamped(uw.plus(uv.times(t.part)), uu);
    }
    double[] both = Arrays.copyOf(Projection.between(first, 0, n, n, s.part, s.whole), 2 * n);
    System.arraycopy(Projection.between(second, 0, n, n, t.part, t.whole), 0, both, n, n);
    return both;
  }
}
