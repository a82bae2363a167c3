package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * An axis-aligned box in any dimension. It may be flat on any axis.
 *
 * <p>The methods that move a point choose among the positions that its type can hold, so that a
 * result is where they promise also for integers and floats. If the box holds no such position,
 * they throw an {@link ArithmeticException}. Their {@code dest} forms allocate nothing up to four
 * dimensions, and {@code dest} may be the point. A NaN coordinate stays NaN.
 */
@SuppressWarnings("exports")
public final class Box extends QueriedRegion implements Region {

  private final double[] min;
  private final double[] max;
  private final BoxQuery query;

  private enum Move {
    CLAMP,
    SNAP,
    PUSH,
    WRAP
  }

  private Box(Bounds bounds) {
    min = bounds.min();
    max = bounds.max();
    query = new BoxQuery(min, max);
  }

  /**
   * Returns the box between two opposite corners, given in any order.
   *
   * @throws IllegalArgumentException if they differ in dimension or are not finite
   */
  public static <T> Box of(Space<T> space, T corner, T opposite) {
    return bounding(space, List.of(corner, opposite));
  }

  /** Returns the box between two corners of any types that {@link Points} knows, such as arrays. */
  public static Box of(Object corner, Object opposite) {
    return of(
        Input.DOUBLES,
        Points.convert(corner, double[].class),
        Points.convert(opposite, double[].class));
  }

  /**
   * Returns the smallest box around some points, in one pass.
   *
   * @throws IllegalArgumentException if there are none, or one is not finite
   */
  public static <T> Box bounding(Space<T> space, Iterable<? extends T> points) {
    return bounding(Blocks.of(space, points));
  }

  /** Returns the smallest box around a sequence; see {@link #bounding(Space, Iterable)}. */
  public static Box bounding(PointSequence points) {
    return bounding(Blocks.of(points));
  }

  private static Box bounding(Blocks blocks) {
    Bounds bounds = new Bounds(blocks.requireSome("bounding box").dimension());
    blocks.forEach(bounds);
    return new Box(bounds);
  }

  @Override
  PointQuery query() {
    return query;
  }

  /** Returns the lower bound on an axis from 0 to the dimension − 1. */
  public double min(int axis) {
    return min[axis];
  }

  /** Returns the corner with the lower bounds, as a new point. */
  public <T> T min(Space<T> space) {
    return space.create(min);
  }

  /** Returns the upper bound on an axis from 0 to the dimension − 1. */
  public double max(int axis) {
    return max[axis];
  }

  /** Returns the corner with the upper bounds, as a new point. */
  public <T> T max(Space<T> space) {
    return space.create(max);
  }

  /** Returns whether min ≤ p &lt; max on every axis, so that adjacent tiles share no point. */
  public <T> boolean containsHalfOpen(Space<T> space, T point) {
    boolean contains = contains(space, point);
    for (int axis = 0; contains && axis < min.length; axis++) {
      contains = space.get(point, axis) < max[axis];
    }
    return contains;
  }

  /** Returns the nearest position in the box, as a new point like the given one. */
  public <T> T clamp(Space<T> space, T point) {
    return move(Move.CLAMP, space, point, null, null);
  }

  /** Writes the result of {@link #clamp(Space, Object)} to {@code dest}, and returns it. */
  public <T> T clamp(Space<T> space, T point, T dest) {
    return move(Move.CLAMP, space, point, requireNonNull(dest, "dest"), null);
  }

  /**
   * Returns the nearest position on the boundary, from inside or outside, as a new point like the
   * given one. Among equally near faces the lowest axis wins, and min before max.
   */
  public <T> T snapToEdge(Space<T> space, T point) {
    return move(Move.SNAP, space, point, null, null);
  }

  /** Writes the result of {@link #snapToEdge(Space, Object)} to {@code dest}, and returns it. */
  public <T> T snapToEdge(Space<T> space, T point, T dest) {
    return move(Move.SNAP, space, point, requireNonNull(dest, "dest"), null);
  }

  /**
   * Returns the nearest position that is strictly outside, such as max + 1 for integers, as a new
   * point like the given one. Among equally near faces the lowest axis wins, and min before max.
   */
  public <T> T pushOutside(Space<T> space, T point) {
    return move(Move.PUSH, space, point, null, null);
  }

  /** Writes the result of {@link #pushOutside(Space, Object)} to {@code dest}, and returns it. */
  public <T> T pushOutside(Space<T> space, T point, T dest) {
    return move(Move.PUSH, space, point, requireNonNull(dest, "dest"), null);
  }

  /**
   * Returns the position with min ≤ p &lt; max that is whole widths away on each axis, as a new
   * point like the given one.
   */
  public <T> T wrap(Space<T> space, T point) {
    return move(Move.WRAP, space, point, null, null);
  }

  /** Writes the result of {@link #wrap(Space, Object)} to {@code dest}, and returns it. */
  public <T> T wrap(Space<T> space, T point, T dest) {
    return move(Move.WRAP, space, point, requireNonNull(dest, "dest"), null);
  }

  /**
   * Wraps a point into {@code dest}, and writes to {@code wraps} how many widths were taken off
   * each axis: +1 for a point that left past max, −1 for one that left past min.
   *
   * @throws IllegalArgumentException unless {@code wraps} has one element per axis
   * @throws ArithmeticException if a count is NaN or beyond ±(2⁵³ − 1); nothing is written then
   */
  public <T> T wrap(Space<T> space, T point, T dest, long[] wraps) {
    if (wraps.length != min.length) {
      throw Failures.mismatch(BoxQuery.NAME, min.length, "the array for the wraps", wraps.length);
    }
    return move(Move.WRAP, space, point, requireNonNull(dest, "dest"), wraps);
  }

  private <T> T move(
      Move move, Space<T> space, T point, @Nullable T dest, long @Nullable [] wraps) {
    Input.requireDimension(BoxQuery.NAME, min.length, space, point);
    int face =
        (move == Move.SNAP || move == Move.PUSH) && contains(space, point)
            ? nearestFace(move, space, point)
            : -1;
    int n = min.length;
    if (n > PointCode.NARROW) {
      double[] moved = new double[n];
      Arrays.setAll(moved, axis -> moved(move, face, space, point, axis));
      long[] counts = new long[n];
      Arrays.setAll(counts, axis -> count(wraps, space, point, axis));
      T result = dest == null ? space.createLike(point, moved) : space.assign(dest, moved);
      if (wraps != null) {
        System.arraycopy(counts, 0, wraps, 0, n);
      }
      return result;
    }
    long x = count(wraps, space, point, 0);
    long y = count(wraps, space, point, 1);
    long z = count(wraps, space, point, 2);
    long w = count(wraps, space, point, 3);
    T result =
        Spaces.access(space)
            .writer()
            .result(
                point,
                dest,
                n,
                moved(move, face, space, point, 0),
                moved(move, face, space, point, 1),
                moved(move, face, space, point, 2),
                moved(move, face, space, point, 3));
    for (int axis = 0; wraps != null && axis < n; axis++) {
      wraps[axis] = axis == 0 ? x : axis == 1 ? y : axis == 2 ? z : w;
    }
    return result;
  }

  /** Faces are numbered 2·axis for min and 2·axis + 1 for max. */
  private <T> int nearestFace(Move move, Space<T> space, T point) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int face = 0; face < 2 * min.length; face++) {
      double gap =
          Math.abs(
              space.get(point, face / 2) - onFace(move, face, space.accessor().scalar(face / 2)));
      if (gap < least) {
        least = gap;
        nearest = face;
      }
    }
    return nearest;
  }

  private double onFace(Move move, int face, Scalar scalar) {
    int axis = face / 2;
    if (move == Move.PUSH) {
      return face % 2 == 0 ? Storable.below(scalar, min[axis]) : Storable.above(scalar, max[axis]);
    }
    return face % 2 == 0 ? Storable.atLeast(scalar, min[axis]) : Storable.atMost(scalar, max[axis]);
  }

  private <T> double moved(Move move, int face, Space<T> space, T point, int axis) {
    if (axis >= min.length) {
      return 0;
    }
    Scalar scalar = space.accessor().scalar(axis);
    if (face >= 0 && face / 2 == axis) {
      return onFace(move, face, scalar);
    }
    double value = space.get(point, axis);
    if (move == Move.PUSH) {
      return value;
    }
    double low = Storable.atLeast(scalar, min[axis]);
    double high =
        move == Move.WRAP ? Storable.below(scalar, max[axis]) : Storable.atMost(scalar, max[axis]);
    if (low > high) {
      throw new ArithmeticException(
          this + " has no room for a " + scalar + " coordinate on axis " + axis);
    }
    return Math.max(low, Math.min(high, move == Move.WRAP ? wrapped(axis, value) : value));
  }

  private double wrapped(int axis, double value) {
    if (value >= min[axis] && value < max[axis]) {
      return value;
    }
    double width = max[axis] - min[axis];
    if (Double.isInfinite(width) && Double.isFinite(value)) {
      // No double is more than one such width away.
      return value < min[axis] ? max[axis] - (min[axis] - value) : min[axis] + (value - max[axis]);
    }
    // Each remainder is exact, whereas value − min could round away the part that matters.
    return min[axis] + Numbers.floorMod(value % width - min[axis] % width, width);
  }

  private <T> long count(long @Nullable [] wraps, Space<T> space, T point, int axis) {
    if (wraps == null || axis >= min.length || min[axis] == max[axis]) {
      return 0;
    }
    double value = space.get(point, axis);
    double halfWidth = max[axis] / 2 - min[axis] / 2;
    return (long)
        Scalar.LONG.round((value / 2 - wrapped(axis, value) / 2) / halfWidth, RoundingMode.HALF_UP);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Box box
        && dimension() == box.dimension()
        && Input.DOUBLES.equal(min, box.min)
        && Input.DOUBLES.equal(max, box.max);
  }

  @Override
  public int hashCode() {
    // Adding 0.0 makes the two zeros, which are equal, hash alike.
    return Arrays.hashCode(
        DoubleStream.concat(Arrays.stream(min), Arrays.stream(max)).map(v -> v + 0.0).toArray());
  }

  @Override
  public String toString() {
    return "Box[" + Input.DOUBLES.format(min) + ", " + Input.DOUBLES.format(max) + "]";
  }
}
