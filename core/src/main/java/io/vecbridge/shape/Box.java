package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.bounds.BoundsKind;
import io.vecbridge.internal.confine.BoxMove;
import io.vecbridge.internal.convex.BoundsVisitor;
import io.vecbridge.internal.convex.BoxDistance;
import io.vecbridge.internal.convex.BoxQuery;
import io.vecbridge.internal.convex.Overlap;
import io.vecbridge.internal.kernel.Dispatch;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.kind.Kind;
import io.vecbridge.internal.kind.Kinds;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.RegionQuery;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * An axis-aligned box in any dimension. It may be flat on any axis.
 *
 * <p>The methods that move a point choose among the positions that its type can hold, so that a
 * result is where they promise also for integers, for floats and through a view. If the box holds
 * no such position, they throw an {@link ArithmeticException}. Their {@code dest} forms allocate
 * nothing up to four dimensions, except through a view that converts coordinates or when pushing
 * into another class, and {@code dest} may be the point. A NaN coordinate stays NaN.
 */
@SuppressWarnings("exports")
public final class Box extends MetricRegion implements Region {

  private final double[] min;
  private final double[] max;
  final BoxQuery query;
  private final BoxDistance distance;

  /** Takes over finite corners, in order on each axis. */
  Box(double[] min, double[] max) {
    this.min = min;
    this.max = max;
    query = new BoxQuery(min, max);
    distance = new BoxDistance(query);
  }

  /** Takes the least coordinates, and then the greatest. */
  static Box ofCorners(double[] c) {
    return new Box(Arrays.copyOf(c, c.length / 2), Arrays.copyOfRange(c, c.length / 2, c.length));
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
        Input.ARRAYS,
        Points.convert(corner, double[].class),
        Points.convert(opposite, double[].class));
  }

  /**
   * Returns a copy of another library's box or rectangle. Types are found through the adapter jars,
   * or by their members as for {@link io.vecbridge.Convert}.
   *
   * @throws IllegalArgumentException if the type is unknown, or the box is empty or not finite
   */
  public static Box from(Object box) {
    return box instanceof Box own ? own : from(Kinds.bounds(Kind.BOX, box.getClass()), box);
  }

  /**
   * Returns the first axes of another library's box, such as x and y of JavaFX's bounds; see {@link
   * #from(Object)}.
   *
   * @throws IllegalArgumentException if it has fewer axes, or is not flat at 0 on the others
   */
  public static Box from(Object box, int dimension) {
    Box whole = from(box);
    boolean flat = dimension >= 1 && dimension <= whole.min.length;
    for (int axis = dimension; flat && axis < whole.min.length; axis++) {
      flat = whole.min[axis] == 0 && whole.max[axis] == 0;
    }
    if (!flat) {
      throw new IllegalArgumentException(whole + " is no box of dimension " + dimension);
    }
    return new Box(Arrays.copyOf(whole.min, dimension), Arrays.copyOf(whole.max, dimension));
  }

  /** Returns a copy of a box of any type; see {@link #from(Object)}. */
  public static <B> Box from(BoundsAccessor<B> accessor, B box) {
    return ofCorners(BoundsKind.BOX.read(accessor, box));
  }

  /**
   * Returns this box as a new one of a type that {@link #from(Object)} knows. Floats and integers
   * are rounded outwards, so that it loses no point.
   *
   * @throws IllegalArgumentException if the type has another dimension, or cannot hold the numbers
   */
  public <B> B to(Class<B> type) {
    return BoundsKind.BOX.create(Kinds.<B>bounds(Kind.BOX, type), type, query.corners());
  }

  /** Returns this box as a new one of any type; see {@link #to(Class)}. */
  public <B> B to(BoundsAccessor<B> accessor) {
    return BoundsKind.BOX.create(accessor, Object.class, query.corners());
  }

  /**
   * Returns the smallest box around some points, in one pass.
   *
   * @throws IllegalArgumentException if there are none, or one is not finite
   */
  public static <T> Box bounding(Space<T> space, Iterable<? extends T> points) {
    return bounding(Blocks.of(space, points));
  }

  /**
   * Returns the smallest box around points of any types that {@link Points} knows; see {@link
   * #bounding(Space, Iterable)}. A rectangle with x and y counts as that one position. For whole
   * shapes, {@link io.vecbridge.Convert} each to a {@code Box}, which has {@code union} and {@code
   * intersects}.
   */
  public static Box bounding(Iterable<?> points) {
    return bounding(Input.any(), points);
  }

  /** Returns the smallest box around a sequence; see {@link #bounding(Space, Iterable)}. */
  public static Box bounding(PointSequence points) {
    return bounding(Blocks.of(points));
  }

  private static Box bounding(Blocks blocks) {
    BoundsVisitor bounds = new BoundsVisitor(blocks.requireSome("bounding box").dimension());
    blocks.forEach(bounds);
    return new Box(bounds.min(), bounds.max());
  }

  @Override
  RegionQuery query() {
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

  /**
   * Returns the corner with the lower bounds, as a new point of any type that {@link Points} knows.
   */
  public <C> C min(Class<C> type) {
    return min(Space.of(type));
  }

  /** Returns the upper bound on an axis from 0 to the dimension − 1. */
  public double max(int axis) {
    return max[axis];
  }

  /** Returns the corner with the upper bounds, as a new point. */
  public <T> T max(Space<T> space) {
    return space.create(max);
  }

  /**
   * Returns the corner with the upper bounds, as a new point of any type that {@link Points} knows.
   */
  public <C> C max(Class<C> type) {
    return max(Space.of(type));
  }

  /** Returns the middle, as a new point. */
  public <T> T center(Space<T> space) {
    double[] middle = new double[min.length];
    Arrays.setAll(
        middle,
        axis ->
            Double.isFinite(min[axis] + max[axis])
                ? (min[axis] + max[axis]) / 2
                : min[axis] / 2 + max[axis] / 2);
    return space.create(middle);
  }

  /** Returns the middle, as a new point of any type that {@link Points} knows. */
  public <T> T center(Class<T> type) {
    return center(Space.of(type));
  }

  @Override
  public <T> T centroid(Space<T> space) {
    return center(space);
  }

  /** Returns max − min on an axis from 0 to the dimension − 1. */
  public double size(int axis) {
    return max[axis] - min[axis];
  }

  @Override
  public double size() {
    double rough = 1;
    for (int axis = 0; axis < min.length; axis++) {
      rough = Norms.areModerate(rough, size(axis)) ? rough * size(axis) : Double.NaN;
    }
    if (!Double.isNaN(rough) && min.length <= 3) {
      return rough;
    }
    Exact size = Exact.ONE;
    for (int axis = 0; axis < min.length; axis++) {
      size = size.times(Exact.difference(max[axis], min[axis]));
    }
    return size.toDouble();
  }

  /**
   * Returns the smallest box around this one and another.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  public Box union(Box other) {
    Overlap.requireDimension(query, other.query);
    return new Box(Input.ARRAYS.min(min, other.min), Input.ARRAYS.max(max, other.max));
  }

  @Override
  public Box bounds() {
    return this;
  }

  @Override
  public <T> double distance(Space<T> space, T point) {
    return Spaces.measure(space, distance, point);
  }

  @Override
  public double distance(Object point) {
    return Dispatch.runner(point).measure(distance, point);
  }

  @Override
  public <T> double signedDistance(Space<T> space, T point) {
    return Spaces.measure(space, distance.new Signed(), point);
  }

  @Override
  public double signedDistance(Object point) {
    return Dispatch.runner(point).measure(distance.new Signed(), point);
  }

  /** Returns whether min ≤ p &lt; max on every axis, so that adjacent tiles share no point. */
  public <T> boolean containsHalfOpen(Space<T> space, T point) {
    boolean contains = contains(space, point);
    for (int axis = 0; contains && axis < min.length; axis++) {
      contains = space.get(point, axis) < max[axis];
    }
    return contains;
  }

  /**
   * Runs {@link #containsHalfOpen(Space, Object)} for a point of any type that {@link Points}
   * knows.
   */
  public boolean containsHalfOpen(Object point) {
    return containsHalfOpen(Points.spaceOf(point), point);
  }

  /**
   * Returns whether two boxes share a point, exactly. Touching counts.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  @Override
  public boolean intersects(Box other) {
    return Overlap.of(query, other.query);
  }

  /**
   * Returns whether a ball contains any point of this box.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  @Override
  public boolean intersects(Ball ball) {
    return Overlap.of(query, ball.query);
  }

  /** Returns the nearest position in the box, as a new point like the given one. */
  public <T> T clamp(Space<T> space, T point) {
    return BoxMove.CLAMP.apply(query, space, point, null, null);
  }

  /** Runs {@link #clamp(Space, Object)} for a point of any type that {@link Points} knows. */
  public <T> T clamp(T point) {
    return clamp(Points.spaceOf(point), point);
  }

  /** Writes the result of {@link #clamp(Space, Object)} to {@code dest}, and returns it. */
  public <T> T clamp(Space<T> space, T point, T dest) {
    return BoxMove.CLAMP.apply(query, space, point, requireNonNull(dest, "dest"), null);
  }

  /**
   * Runs {@link #clamp(Space, Object, Object)} for points of any types that {@link Points} knows.
   */
  public <D> D clamp(Object point, D dest) {
    clamp(Space.ofAny(), point, dest);
    return dest;
  }

  /**
   * Returns the nearest position on the boundary, from inside or outside, as a new point like the
   * given one. Among equally near faces the lowest axis wins, and min before max.
   */
  public <T> T snapToEdge(Space<T> space, T point) {
    return BoxMove.SNAP.apply(query, space, point, null, null);
  }

  /** Runs {@link #snapToEdge(Space, Object)} for a point of any type that {@link Points} knows. */
  public <T> T snapToEdge(T point) {
    return snapToEdge(Points.spaceOf(point), point);
  }

  /** Writes the result of {@link #snapToEdge(Space, Object)} to {@code dest}, and returns it. */
  public <T> T snapToEdge(Space<T> space, T point, T dest) {
    return BoxMove.SNAP.apply(query, space, point, requireNonNull(dest, "dest"), null);
  }

  /**
   * Runs {@link #snapToEdge(Space, Object, Object)} for points of any types that {@link Points}
   * knows.
   */
  public <D> D snapToEdge(Object point, D dest) {
    snapToEdge(Space.ofAny(), point, dest);
    return dest;
  }

  /**
   * Returns the nearest position that is strictly outside, such as max + 1 for integers, as a new
   * point like the given one. Among equally near faces the lowest axis wins, and min before max.
   */
  public <T> T pushOutside(Space<T> space, T point) {
    return BoxMove.PUSH.apply(query, space, point, null, null);
  }

  /** Runs {@link #pushOutside(Space, Object)} for a point of any type that {@link Points} knows. */
  public <T> T pushOutside(T point) {
    return pushOutside(Points.spaceOf(point), point);
  }

  /** Writes the result of {@link #pushOutside(Space, Object)} to {@code dest}, and returns it. */
  public <T> T pushOutside(Space<T> space, T point, T dest) {
    return BoxMove.PUSH.apply(query, space, point, requireNonNull(dest, "dest"), null);
  }

  /**
   * Runs {@link #pushOutside(Space, Object, Object)} for points of any types that {@link Points}
   * knows.
   */
  public <D> D pushOutside(Object point, D dest) {
    pushOutside(Space.ofAny(), point, dest);
    return dest;
  }

  /**
   * Returns the position with min ≤ p &lt; max that is whole widths away on each axis, as a new
   * point like the given one.
   */
  public <T> T wrap(Space<T> space, T point) {
    return BoxMove.WRAP.apply(query, space, point, null, null);
  }

  /** Runs {@link #wrap(Space, Object)} for a point of any type that {@link Points} knows. */
  public <T> T wrap(T point) {
    return wrap(Points.spaceOf(point), point);
  }

  /** Writes the result of {@link #wrap(Space, Object)} to {@code dest}, and returns it. */
  public <T> T wrap(Space<T> space, T point, T dest) {
    return BoxMove.WRAP.apply(query, space, point, requireNonNull(dest, "dest"), null);
  }

  /**
   * Runs {@link #wrap(Space, Object, Object)} for points of any types that {@link Points} knows.
   */
  public <D> D wrap(Object point, D dest) {
    wrap(Space.ofAny(), point, dest);
    return dest;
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
    return BoxMove.WRAP.apply(query, space, point, requireNonNull(dest, "dest"), wraps);
  }

  /**
   * Runs {@link #wrap(Space, Object, Object, long[])} for points of any types that {@link Points}
   * knows. The name keeps it apart from wrapping a {@code long[]} in a space.
   */
  public <D> D wrapAndCount(Object point, D dest, long[] wraps) {
    wrap(Space.ofAny(), point, dest, wraps);
    return dest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Box box
        && dimension() == box.dimension()
        && Input.ARRAYS.equal(min, box.min)
        && Input.ARRAYS.equal(max, box.max);
  }

  @Override
  public int hashCode() {
    // Adding 0.0 makes the two zeros, which are equal, hash alike.
    return Arrays.hashCode(
        DoubleStream.concat(Arrays.stream(min), Arrays.stream(max)).map(v -> v + 0.0).toArray());
  }

  @Override
  public Optional<List<Box>> enclosingBoxes() {
    return Optional.of(List.of(this));
  }

  @Override
  public String toString() {
    return query.toString();
  }
}
