package io.vecbridge.internal.confine;

import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.bounds.Storable;
import io.vecbridge.internal.convex.BoxQuery;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.read.Input;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The ways to move a point relative to a box. Each gives every axis a range that the result must
 * lie in, and a position to aim for. Faces are numbered 2·axis for min and 2·axis + 1 for max, and
 * −1 is none.
 */
public enum BoxMove {
  CLAMP,
  SNAP,
  PUSH,
  WRAP;

  /** Moves into {@code dest}, or without one creates a point. Fills {@code wraps} if given. */
  public <T> T apply(
      BoxQuery box, Space<T> space, T point, @Nullable T dest, long @Nullable [] wraps) {
    Space<T> from = Spaces.forPoint(space, point);
    return apply(box, from, dest == null ? from : Spaces.forPoint(space, dest), point, dest, wraps);
  }

  /** Reads the point in one space, and chooses among the positions that the other can hold. */
  private <T> T apply(
      BoxQuery box,
      Space<T> from,
      Space<T> to,
      T point,
      @Nullable T dest,
      long @Nullable [] wraps) {
    int n = box.dimension;
    Input.requireDimension(BoxQuery.NAME, n, from, point);
    if (from != to) {
      Spaces.access(to).writer().requireDimension(point, n, dest, true);
    }
    PointAccess<T> access = Spaces.access(to);
    boolean toFace =
        (this == PUSH && from != to)
            ? Spaces.test(Input.ARRAYS, box, rounded(from.toArray(point), access))
            : (this == SNAP || this == PUSH) && Spaces.test(from, box, point);
    if (n > PointCode.NARROW || !access.type().isLossless()) {
      return applyInArrays(box, from, to, point, dest, toFace, wraps);
    }
    long countX = count(wraps, box, from, point, 0);
    long countY = count(wraps, box, from, point, 1);
    long countZ = count(wraps, box, from, point, 2);
    long countW = count(wraps, box, from, point, 3);
    int face = toFace ? nearestFace(box, from, to, point) : -1;
    T result =
        access
            .writer()
            .result(
                point,
                dest,
                n,
                aim(box, face, from, to, point, 0),
                aim(box, face, from, to, point, 1),
                aim(box, face, from, to, point, 2),
                aim(box, face, from, to, point, 3));
    for (int axis = 0; wraps != null && axis < n; axis++) {
      wraps[axis] = axis == 0 ? countX : axis == 1 ? countY : axis == 2 ? countZ : countW;
    }
    // A factory may round by rules of its own, as that of JTS does.
    return dest != null || isInRange(box, face, to, result)
        ? result
        : applyInArrays(box, from, to, point, null, toFace, null);
  }

  /** A point just outside can be stored inside. */
  private static double[] rounded(double[] point, PointAccess<?> as) {
    Arrays.setAll(point, axis -> as.type().scalar(axis).round(point[axis], as.type().rounding()));
    return point;
  }

  private <T> T applyInArrays(
      BoxQuery box,
      Space<T> from,
      Space<T> to,
      T point,
      @Nullable T dest,
      boolean toFace,
      long @Nullable [] wraps) {
    long[] counts = new long[box.dimension];
    Arrays.setAll(counts, axis -> count(wraps, box, from, point, axis));
    boolean exact = dest != null && Spaces.access(to).type().isLossless();
    int face = toFace ? nearestFace(box, from, to, point) : -1;
    double[] aim = aim(box, face, from, to, point);
    if (!exact) {
      RoundingSearch<T> settling = new RoundingSearch<>(to, point, dest);
      aim =
          toFace && !settling.keeps(aim)
              ? settleAtAFace(box, from, to, point, settling)
              : settle(box, face, from, to, point, settling);
    }
    if (aim == null) {
      throw new ArithmeticException(
          "No position that " + to + " can store lies where " + box + " needs it");
    }
    T result = Spaces.access(to).writer().result(point, dest, aim);
    if (wraps != null) {
      System.arraycopy(counts, 0, wraps, 0, counts.length);
    }
    return result;
  }

  /** Rounding can make any face the nearest, so this tries all. */
  private <T> double @Nullable [] settleAtAFace(
      BoxQuery box, Space<T> from, Space<T> to, T point, RoundingSearch<T> settling) {
    double[] start = from.toArray(point);
    double[] best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int face = 0; face < 2 * start.length; face++) {
      double[] aim = settle(box, face, from, to, point, settling);
      double distance = aim == null ? least : Input.ARRAYS.distance(start, settling.readBack(aim));
      if (distance < least) {
        least = distance;
        best = aim;
      }
    }
    return best;
  }

  private <T> double @Nullable [] settle(
      BoxQuery box, int face, Space<T> from, Space<T> to, T point, RoundingSearch<T> settling) {
    return settling.aimWithin(
        aim(box, face, from, to, point),
        axis -> low(box, face, axis),
        axis -> high(box, face, axis));
  }

  private <T> boolean isInRange(BoxQuery box, int face, Space<T> space, T point) {
    for (int axis = 0; axis < box.dimension; axis++) {
      double value = space.get(point, axis);
      if (value < low(box, face, axis) || value > high(box, face, axis)) {
        return false;
      }
    }
    return true;
  }

  private double low(BoxQuery box, int face, int axis) {
    if (this == PUSH) {
      return face == 2 * axis + 1 ? Math.nextUp(box.max(axis)) : Double.NEGATIVE_INFINITY;
    }
    return box.min(axis);
  }

  private double high(BoxQuery box, int face, int axis) {
    if (this == PUSH) {
      return face == 2 * axis ? Math.nextDown(box.min(axis)) : Double.POSITIVE_INFINITY;
    }
    return this == WRAP ? Math.nextDown(box.max(axis)) : box.max(axis);
  }

  private <T> int nearestFace(BoxQuery box, Space<T> from, Space<T> to, T point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    double leastError = 0;
    for (int face = 0; face < 2 * box.dimension; face++) {
      double value = from.get(point, face / 2);
      double target = onFace(box, face, scalar(to, face / 2));
      double gap = Math.abs(value - target);
      // What rounding took from the gap decides between two that look equal.
      double error = Math.signum(value - target) * Sum.error(value, -target, value - target);
      if (gap < least || (gap == least && error < leastError)) {
        least = gap;
        leastError = error;
        nearest = face;
      }
    }
    return nearest;
  }

  private double onFace(BoxQuery box, int face, Scalar scalar) {
    double bound = face % 2 == 0 ? box.min(face / 2) : box.max(face / 2);
    if (this == PUSH) {
      return face % 2 == 0 ? Storable.below(scalar, bound) : Storable.above(scalar, bound);
    }
    return face % 2 == 0 ? Storable.atLeast(scalar, bound) : Storable.atMost(scalar, bound);
  }

  private <T> double[] aim(BoxQuery box, int face, Space<T> from, Space<T> to, T point) {
    double[] aim = new double[box.dimension];
    Arrays.setAll(aim, axis -> aim(box, face, from, to, point, axis));
    return aim;
  }

  private <T> double aim(BoxQuery box, int face, Space<T> from, Space<T> to, T point, int axis) {
    if (axis >= box.dimension) {
      return 0;
    }
    Scalar scalar = scalar(to, axis);
    double value =
        face >= 0 && face / 2 == axis ? onFace(box, face, scalar) : from.get(point, axis);
    if (this == PUSH) {
      return value;
    }
    double low = Storable.atLeast(scalar, low(box, face, axis));
    double high = Storable.atMost(scalar, high(box, face, axis));
    if (low > high) {
      throw new ArithmeticException(
          box + " has no room for a " + scalar + " coordinate on axis " + axis);
    }
    return Math.max(
        low,
        Math.min(
            high, this == WRAP ? Wrapping.position(value, box.min(axis), box.max(axis)) : value));
  }

  private static Scalar scalar(Space<?> space, int axis) {
    return Spaces.access(space).type().scalar(axis);
  }

  private static <T> long count(
      long @Nullable [] wraps, BoxQuery box, Space<T> from, T point, int axis) {
    if (wraps == null || axis >= box.dimension || box.min(axis) == box.max(axis)) {
      return 0;
    }
    return (long)
        Scalar.LONG.round(
            Wrapping.count(from.get(point, axis), box.min(axis), box.max(axis)),
            RoundingMode.HALF_UP);
  }
}
