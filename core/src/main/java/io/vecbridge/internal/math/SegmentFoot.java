package io.vecbridge.internal.math;

import org.jspecify.annotations.Nullable;

/**
 * The foot of a point on a segment, in pairs of doubles. That is enough to round it correctly,
 * except near a tie or the ends of the range.
 */
final class SegmentFoot {
  /**
   * Times (n + 2)² and the sizes of its terms, this exceeds the error of a sum in pairs of doubles,
   * and that of a quotient or product of two such: each step loses under 2⁻¹⁰⁴ of what has come
   * before.
   */
  private static final double PAIR_ERROR = 0x1p-100;

  private final double[] ends;
  private final int a;
  private final int b;
  private final int n;

  private final double squaredLength;

  // The fraction of the way from a to b, not clamped, as a sum of two; and a bound on its error, or
  // NaN.
  private final double t;
  private final double rest;
  private final double error;

  SegmentFoot(double[] point, double[] ends, int a, int b) {
    this.ends = ends;
    this.a = a;
    this.b = b;
    n = point.length;
    double dot = 0;
    double dotRest = 0;
    double square = 0;
    double squareRest = 0;
    double size = 0;
    for (int axis = 0; axis < n; axis++) {
      double d = ends[b + axis] - ends[a + axis];
      double dRest = Sum.error(ends[b + axis], -ends[a + axis], d);
      double o = point[axis] - ends[a + axis];
      double oRest = Sum.error(point[axis], -ends[a + axis], o);
      dotRest +=
          Math.fma(d, o, -(d * o)) + (d * oRest + dRest * o) + Sum.error(dot, d * o, dot + d * o);
      dot += d * o;
      squareRest +=
          Math.fma(d, d, -(d * d)) + 2 * d * dRest + Sum.error(square, d * d, square + d * d);
      square += d * d;
      size += Math.abs(d * o);
    }
    squaredLength = square + squareRest;
    t = (dot + dotRest) / squaredLength;
    rest = (Math.fma(-t, square, dot) + (dotRest - t * squareRest)) / squaredLength;
    error =
        Norms.areModerate(square, 1)
            ? PAIR_ERROR * (n + 2.0) * (n + 2.0) * (size / square + 1)
            : Double.NaN;
  }

  /** Returns where the end starts that is surely the foot, or −1. */
  private int end() {
    return t + rest < -error ? a : (t - 1) + rest > error ? b : -1;
  }

  /** Returns the foot, rounded to the nearest doubles; or null if that is in doubt. */
  double @Nullable [] position() {
    double[] foot = new double[n];
    int end = end();
    for (int axis = 0; axis < n; axis++) {
      double start = ends[a + axis];
      double d = ends[b + axis] - start;
      if (end >= 0 || d == 0) {
        foot[axis] = ends[(end >= 0 ? end : a) + axis] + 0.0;
        continue;
      }
      double high = start + t * d;
      double low =
          Sum.error(start, t * d, high)
              + (Math.fma(t, d, -(t * d)) + (t * Sum.error(ends[b + axis], -start, d) + rest * d));
      // Twice the error, as the true fraction may be clamped.
      double doubt = 2 * error * Math.abs(d) + PAIR_ERROR * Math.abs(high) + Double.MIN_NORMAL;
      foot[axis] = high + (low - doubt);
      if (foot[axis] != high + (low + doubt) || !Double.isFinite(foot[axis])) {
        return null;
      }
    }
    return foot;
  }

  /** Returns the distance from a to the foot, within a few ulps; or NaN if that is in doubt. */
  double along() {
    int end = end();
    if (end >= 0) {
      return end == a ? 0 : Math.sqrt(squaredLength);
    }
    double length = Math.sqrt(squaredLength);
    return t > 0x1p53 * error ? Math.min(length, Math.fma(t, length, rest * length)) : Double.NaN;
  }
}
