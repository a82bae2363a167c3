package io.vecbridge.internal.math;

/**
 * Projects one finite point onto segments, in any dimension. It works in floating point, and
 * exactly where that would lose more than three digits or leave the range of a double. The ends of
 * a segment are given by where they start in one array.
 */
public final class Projection {
  private final double[] point;
  private final int n;

  public Projection(double[] point) {
    this.point = point;
    this.n = point.length;
  }

  /** The distance to the segment, which is 0 only if the point lies on it. */
  public double distance(double[] ends, int a, int b) {
    double toA = Norms.squares(point, 0, ends, a, n, 1);
    double toB = Norms.squares(point, 0, ends, b, n, 1);
    // Measuring from the nearer end keeps the error small beside the distance.
    int near = toA <= toB ? a : b;
    int far = toA <= toB ? b : a;
    double toNear = Math.min(toA, toB);
    double t = roughFraction(ends, near, far, toNear);
    if (t <= 0) {
      return Norms.distance(point, 0, ends, near, n);
    }
    double squares = 0;
    for (int axis = 0; axis < n; axis++) {
      double origin = ends[near + axis];
      squares += Norms.square(point[axis] - origin - t * (ends[far + axis] - origin));
    }
    if (t < 1 && squares > 0x1p-20 * toNear) {
      return Math.sqrt(squares);
    }
    Ratios exact = exact(ends, a, b);
    return exact.squaredDistance().sqrtOver(exact.divisor());
  }

  /** Whether the distance exceeds a finite limit, decided exactly. */
  public boolean isFartherThan(double limit, double[] ends, int a, int b) {
    Ratios exact = exact(ends, a, b);
    return exact.squaredDistance().minus(exact.divisor().times(limit).times(limit)).signum() > 0;
  }

  /** The closest point of the segment. */
  public double[] closest(double[] ends, int a, int b) {
    Ratios exact = exact(ends, a, b);
    double[] closest = new double[n];
    for (int axis = 0; axis < n; axis++) {
      Exact step = Exact.difference(ends[b + axis], ends[a + axis]).times(exact.fraction());
      closest[axis] = exact.divisor().times(ends[a + axis]).plus(step).over(exact.divisor());
    }
    return closest;
  }

  /** How far along from a to b the point lies, or NaN if the numbers are out of range. */
  private double roughFraction(double[] ends, int a, int b, double toA) {
    double length = Norms.squares(ends, a, ends, b, n, 1);
    if (!Norms.isSafe(length) || !Norms.isSafe(toA)) {
      boolean trivial =
          Norms.distance(ends, a, ends, b, n) == 0 || Norms.distance(point, 0, ends, a, n) == 0;
      return trivial ? 0 : Double.NaN;
    }
    double dot = 0;
    for (int axis = 0; axis < n; axis++) {
      dot += (point[axis] - ends[a + axis]) * (ends[b + axis] - ends[a + axis]);
    }
    return dot / length;
  }

  /** The fraction along the segment and the squared distance, each still to be divided. */
  private record Ratios(Exact fraction, Exact squaredDistance, Exact divisor) {}

  private Ratios exact(double[] ends, int a, int b) {
    Exact length = Exact.ZERO;
    Exact dot = Exact.ZERO;
    Exact toA = Exact.ZERO;
    for (int axis = 0; axis < n; axis++) {
      Exact along = Exact.difference(ends[b + axis], ends[a + axis]);
      Exact offset = Exact.difference(point[axis], ends[a + axis]);
      length = length.plus(along.times(along));
      dot = dot.plus(along.times(offset));
      toA = toA.plus(offset.times(offset));
    }
    if (dot.signum() <= 0) {
      return new Ratios(Exact.ZERO, toA, Exact.ONE);
    }
    if (dot.minus(length).signum() >= 0) {
      return new Ratios(Exact.ONE, toA.minus(dot.times(2)).plus(length), Exact.ONE);
    }
    return new Ratios(dot, toA.times(length).minus(dot.times(dot)), length);
  }
}
