package io.vecbridge.internal.facet;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Twofold;
import java.util.Arrays;

/**
 * The closest points of two segments in any dimension, and the crossing of two in 2D. Each is given
 * as its start and then its end. Results are correctly rounded.
 */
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
   */
  public static double[] closest(double[] first, double[] second) {
    double[] both = new double[first.length];
    return closest(first, second, 0, both) || closest(first, second, grain(first, second), both)
        ? both
        : closestExactly(first, second);
  }

  /** Returns 0 if its powers could leave the range. */
  private static double grain(double[] first, double[] second) {
    double grain =
        Math.min(Rounding.grain(first, 0, first.length), Rounding.grain(second, 0, second.length));
    return Norms.areModerate(grain * grain, 1) ? grain : 0;
  }

  /**
   * Returns false if a rounding is in doubt. Each step is continuous, so none needs an exact
   * decision. A product of k coordinates is a multiple of the k-th power of their grain, which
   * tells the zeros of a grid.
   */
  private static boolean closest(double[] first, double[] second, double grain, double[] both) {
    int n = first.length / 2;
    Twofold uu = Twofold.zero();
    Twofold uv = Twofold.zero();
    Twofold vv = Twofold.zero();
    Twofold uw = Twofold.zero();
    Twofold vw = Twofold.zero();
    int moving = 0;
    for (int axis = 0; axis < n; axis++) {
      Twofold u = Twofold.difference(first[n + axis], first[axis]);
      Twofold v = Twofold.difference(second[n + axis], second[axis]);
      Twofold w = Twofold.difference(second[axis], first[axis]);
      uu.addTerm(u, u, n);
      uv.addTerm(u, v, n);
      vv.addTerm(v, v, n);
      uw.addTerm(u, w, n);
      vw.addTerm(v, w, n);
      moving += first[n + axis] != first[axis] || second[n + axis] != second[axis] ? 1 : 0;
    }
    Twofold determinant = Twofold.zero().add(uu, vv).add(uv.negated(), uv);
    double fourth = Norms.square(grain * grain);
    // Nearest to the second's line, or the start if they are parallel; from there to the second;
    // and back.
    Twofold t = vw.negated();
    if (moving > 1 && !determinant.isBelow(fourth)) {
      t.add(uv, Twofold.zero().add(uw, vv).add(uv.negated(), vw).over(determinant).clamp());
    }
    t = t.over(vv).clamp();
    Twofold s = uw.add(uv, t).over(uu).clamp();
    double spacing =
        grain == 0 ? 0 : fourth / ((uu.size() + grain * grain) * (vv.size() + grain * grain));
    for (int axis = 0; axis < n; axis++) {
      both[axis] = s.between(first[axis], first[n + axis], grain, spacing);
      both[n + axis] = t.between(second[axis], second[n + axis], grain, spacing);
      if (Double.isNaN(both[axis]) || Double.isNaN(both[n + axis])) {
        if (s.isClamped() == t.isClamped()) {
          return false;
        }
        // One is an end and the other its foot, whose ties show by the grain of its own segment.
        double[] end = s.isClamped() ? first : second;
        int at = (s.isClamped() ? s.value() : t.value()) == 0 ? 0 : n;
        return foot(
            Arrays.copyOfRange(end, at, at + n),
            s.isClamped() ? second : first,
            s.isClamped(),
            both);
      }
    }
    return true;
  }

  private static boolean foot(double[] end, double[] other, boolean endFirst, double[] both) {
    int n = end.length;
    double[] foot = new SegmentFoot(other, 0, n, n).of(end);
    for (int axis = 0; axis < n; axis++) {
      both[endFirst ? axis : n + axis] = end[axis] + 0.0;
      both[endFirst ? n + axis : axis] = foot[axis];
    }
    return true;
  }

  /** Returns where the lines of two 2D segments cross, which must be one point. */
  public static double[] crossing(double[] first, double[] second) {
    Twofold x = Twofold.difference(second[2], second[0]);
    Twofold y = Twofold.difference(second[1], second[3]);
    Twofold whole =
        Twofold.zero()
            .add(x, Twofold.difference(first[1], first[3]))
            .add(y, Twofold.difference(first[0], first[2]));
    Twofold s =
        Twofold.zero()
            .add(x, Twofold.difference(first[1], second[1]))
            .add(y, Twofold.difference(first[0], second[0]))
            .over(whole);
    double grain = grain(first, second);
    double spacing = grain * grain / whole.size();
    double[] point = new double[2];
    for (int axis = 0; axis < 2; axis++) {
      point[axis] =
          second[axis] == second[2 + axis]
              ? second[axis] + 0.0
              : s.between(first[axis], first[2 + axis], grain, spacing);
    }
    if (!Double.isNaN(point[0]) && !Double.isNaN(point[1])) {
      return point;
    }
    Exact start = Predicates.cross(second[0], second[1], second[2], second[3], first[0], first[1]);
    Exact end = Predicates.cross(second[0], second[1], second[2], second[3], first[2], first[3]);
    return Projection.between(first, 0, 2, 2, start, start.minus(end));
  }

  static double[] closestExactly(double[] first, double[] second) {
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
