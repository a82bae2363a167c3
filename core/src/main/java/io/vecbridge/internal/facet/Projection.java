package io.vecbridge.internal.facet;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Sum;
import java.util.Arrays;

/**
 * Projects one finite point onto segments, in any dimension. It works in floating point, and
 * exactly where that would lose more than three digits or leave the range of a double. The ends of
 * a segment are given by where they start in one array.
 */
public final class Projection {
  /** The product of two numbers above this has its rounding error in the normal range too. */
  private static final double MIN_FACTOR = 0x1p-400;

  /** Fifty times what two distances with 12 digits each can differ by. */
  private static final double CLOSE = 1e-10;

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
    if (t < 1 && squares > Rounding.SQUARED_CANCELLATION * toNear) {
      return Math.sqrt(squares);
    }
    Ratios exact = exact(ends, a, b);
    return exact.squaredDistance().sqrtOver(exact.divisor());
  }

  /** Whether the distance exceeds a finite limit, decided exactly. */
  public boolean isFartherThan(double limit, double[] ends, int a, int b) {
    if (limit == 0) {
      return !liesOn(ends, a, b);
    }
    double excess = excessIfExact(limit, ends, a, b);
    if (!Double.isNaN(excess)) {
      return excess > 0;
    }
    Ratios exact = exact(ends, a, b);
    return exact.squaredDistance().minus(exact.divisor().times(limit).times(limit)).signum() > 0;
  }

  /** The same, given the rough {@link #distance}, which settles all but near-ties. */
  public boolean isFartherThan(double limit, double distance, double[] ends, int a, int b) {
    return isClose(distance, limit) ? isFartherThan(limit, ends, a, b) : distance > limit;
  }

  /**
   * Whether two results of {@link #distance} may stand for equal distances, or for swapped ones.
   */
  public static boolean isClose(double distance, double other) {
    return distance == other
        || Math.abs(distance - other) <= CLOSE * Math.min(distance, other) + 4 * Double.MIN_VALUE;
  }

  /** Compares the distances to two segments, exactly. */
  public int compare(double[] ends, int a, int b, double[] otherEnds, int otherA, int otherB) {
    int corner = nearestEnd(ends, a, b);
    int otherCorner = nearestEnd(otherEnds, otherA, otherB);
    // The commonest tie is a vertex that two segments share.
    if (corner >= 0 && otherCorner >= 0 && isSame(ends, corner, otherEnds, otherCorner)) {
      return 0;
    } else if (isSame(ends, a, otherEnds, otherA)
        ? isSame(ends, b, otherEnds, otherB)
        : isSame(ends, a, otherEnds, otherB) && isSame(ends, b, otherEnds, otherA)) {
      // A route that is taken again, either way.
      return 0;
    }
    return exact(ends, a, b).compareDistance(exact(otherEnds, otherA, otherB));
  }

  private boolean isSame(double[] one, int i, double[] other, int j) {
    return Arrays.equals(one, i, i + n, other, j, j + n);
  }

  /** The end that is surely the closest point, or −1. */
  private int nearestEnd(double[] ends, int a, int b) {
    return isBehind(ends, a, b) ? a : isBehind(ends, b, a) ? b : -1;
  }

  private boolean isBehind(double[] ends, int a, int b) {
    double dot = 0;
    double terms = Rounding.UNDERFLOW;
    for (int axis = 0; axis < n; axis++) {
      double term = (point[axis] - ends[a + axis]) * (ends[b + axis] - ends[a + axis]);
      dot += term;
      terms += Math.abs(term);
    }
    // A term has 3 roundings, and the sum n − 1.
    return dot < -2 * (n + 4.0) * Rounding.U * terms;
  }

  /** Within the segment's box, and on its line in each plane that has an axis on which it moves. */
  private boolean liesOn(double[] ends, int a, int b) {
    int u = 0;
    for (int axis = 0; axis < n; axis++) {
      if (point[axis] < Math.min(ends[a + axis], ends[b + axis])
          || point[axis] > Math.max(ends[a + axis], ends[b + axis])) {
        return false;
      }
      u = ends[a + axis] != ends[b + axis] ? axis : u;
    }
    for (int v = 0; v < u; v++) {
      if (Predicates.orient(ends[a + u], ends[a + v], ends[b + u], ends[b + v], point[u], point[v])
          != 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * A number with the sign of distance − limit if nothing needs rounding, as on a grid; else NaN.
   */
  private double excessIfExact(double limit, double[] ends, int a, int b) {
    double length = 0;
    double dot = 0;
    double toA = 0;
    for (int axis = 0; axis < n; axis++) {
      double along = Sum.ifExact(ends[b + axis], -ends[a + axis]);
      double offset = Sum.ifExact(point[axis], -ends[a + axis]);
      length = Sum.ifExact(length, Products.ifExact(along, along));
      dot = Sum.ifExact(dot, Products.ifExact(along, offset));
      toA = Sum.ifExact(toA, Products.ifExact(offset, offset));
    }
    double excess = Sum.ifExact(toA, -Products.ifExact(limit, limit));
    if (dot <= 0 || dot >= length) {
      return dot <= 0 ? excess : Sum.ifExact(length, -2 * dot) + excess;
    }
    // Kahan's difference has the exact sign unless a product underflows.
    return dot > MIN_FACTOR && (excess == 0 || Math.abs(excess * length) > MIN_FACTOR * MIN_FACTOR)
        ? Products.difference(excess, length, dot, dot)
        : Double.NaN;
  }

  /** The closest point of the segment. */
  public double[] closest(double[] ends, int a, int b) {
    return new SegmentFoot(ends, a, b, n).of(point);
  }

  double[] closestExactly(double[] ends, int a, int b) {
    Ratios exact = exact(ends, a, b);
    return between(ends, a, b, n, exact.fraction(), exact.divisor());
  }

  /** The length of a path up to the closest point, given that up to each end of its segment. */
  public double along(double[] ends, int a, int b, double start, double end) {
    boolean atEnd = Norms.distance(closest(ends, a, b), 0, ends, b, n) == 0;
    return atEnd ? end : Math.min(start + along(ends, a, b), end);
  }

  /** The distance from the segment's start to its closest point. */
  double along(double[] ends, int a, int b) {
    double along = new SegmentFoot(ends, a, b, n).along(point);
    if (!Double.isNaN(along)) {
      return along;
    }
    Ratios exact = exact(ends, a, b);
    Exact length = Exact.ZERO;
    for (int axis = 0; axis < n; axis++) {
      Exact span = Exact.difference(ends[b + axis], ends[a + axis]);
      length = length.plus(span.times(span));
    }
    return length
        .times(exact.fraction())
        .times(exact.fraction())
        .sqrtOver(exact.divisor().times(exact.divisor()));
  }

  /** The point that lies fraction / divisor of the way from a to b, rounded. */
  static double[] between(double[] ends, int a, int b, int n, Exact fraction, Exact divisor) {
    double[] between = new double[n];
    for (int axis = 0; axis < n; axis++) {
      Exact step = Exact.difference(ends[b + axis], ends[a + axis]).times(fraction);
      between[axis] = divisor.times(ends[a + axis]).plus(step).over(divisor);
    }
    return between;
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
  record Ratios(Exact fraction, Exact squaredDistance, Exact divisor) {
    int compareDistance(Ratios other) {
      return squaredDistance
          .times(other.divisor)
          .minus(other.squaredDistance.times(divisor))
          .signum();
    }
  }

  Ratios exact(double[] ends, int a, int b) {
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
