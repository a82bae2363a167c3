package io.vecbridge.shape;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.bounds.BoundsKind;
import io.vecbridge.internal.convex.BallDistance;
import io.vecbridge.internal.convex.BallQuery;
import io.vecbridge.internal.convex.Overlap;
import io.vecbridge.internal.kernel.Dispatch;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.kind.Kind;
import io.vecbridge.internal.kind.Kinds;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.RegionQuery;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A disc, a ball, or their like in any dimension. A point is on the boundary if its distance from
 * the centre, computed in doubles, equals the radius.
 */
public final class Ball extends MetricRegion implements Region {
  final BallQuery query;
  private final BallDistance distance;

  private Ball(double[] center, double radius) {
    query = new BallQuery(center, radius);
    distance = new BallDistance(query);
  }

  /**
   * Returns the ball around a centre.
   *
   * @throws IllegalArgumentException if the radius is negative, or it or the centre is not finite
   */
  public static <T> Ball of(Space<T> space, T center, double radius) {
    if (Double.isInfinite(radius)) {
      throw new IllegalArgumentException("The radius must be finite, but is " + radius);
    }
    return new Ball(
        Input.requireFinite(space.toArray(center)), Numbers.nonNegative("radius", radius));
  }

  /** Returns the ball around a centre of any type that {@link Points} knows, such as an array. */
  public static Ball of(Object center, double radius) {
    return of(Points.spaceOf(center), center, radius);
  }

  /**
   * Returns a copy of another library's circle or sphere. Types are found through the adapter jars,
   * or by their members as for {@link io.vecbridge.Convert}.
   *
   * @throws IllegalArgumentException if the type is unknown, or the ball is empty or not finite
   */
  public static Ball from(Object ball) {
    return ball instanceof Ball own ? own : from(Kinds.bounds(Kind.BALL, ball.getClass()), ball);
  }

  /** Returns a copy of a ball of any type; see {@link #from(Object)}. */
  public static <B> Ball from(BoundsAccessor<B> accessor, B ball) {
    double[] c = BoundsKind.BALL.read(accessor, ball);
    return new Ball(Arrays.copyOf(c, c.length - 1), c[c.length - 1] + 0.0);
  }

  /**
   * Returns this ball as a new one of a type that {@link #from(Object)} knows. With floats, its
   * radius grows by what the centre is rounded, so that it loses no point.
   *
   * @throws IllegalArgumentException if the type has another dimension, or cannot hold the numbers
   */
  public <B> B to(Class<B> type) {
    return BoundsKind.BALL.create(Kinds.<B>bounds(Kind.BALL, type), type, numbers());
  }

  /** Returns this ball as a new one of any type; see {@link #to(Class)}. */
  public <B> B to(BoundsAccessor<B> accessor) {
    return BoundsKind.BALL.create(accessor, Object.class, numbers());
  }

  private double[] numbers() {
    double[] numbers = Arrays.copyOf(query.center, query.dimension + 1);
    numbers[query.dimension] = query.radius;
    return numbers;
  }

  @Override
  RegionQuery query() {
    return query;
  }

  /** Returns the centre, as a new point. */
  public <T> T center(Space<T> space) {
    return space.create(query.center);
  }

  /** Returns the centre, as a new point of any type that {@link Points} knows. */
  public <T> T center(Class<T> type) {
    return center(Space.of(type));
  }

  @Override
  public <T> T centroid(Space<T> space) {
    return center(space);
  }

  @Override
  public double size() {
    int n = dimension();
    double r = query.radius;
    if ((n == 2 || n == 3) && Norms.areModerate(r, 1)) {
      return n == 2 ? Math.PI * r * r : 4 * Math.PI / 3 * r * r * r;
    }
    Exact size = n % 2 == 0 ? Exact.ONE : Exact.of(query.radius).times(2);
    // Its exponent cannot overflow on the way.
    for (int k = 2 + n % 2; k <= n; k += 2) {
      size = size.times(2 * Math.PI / k).times(query.radius).times(query.radius);
    }
    return size.toDouble();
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
    double beyond = Spaces.measure(space, query, point);
    return Double.isFinite(beyond) ? 0 - beyond : super.signedDistance(space, point);
  }

  /** Returns the radius, which is a distance and not its square. */
  public double radius() {
    return query.radius;
  }

  /**
   * Returns whether this ball contains any point of a box.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  @Override
  public boolean intersects(Box box) {
    return box.intersects(this);
  }

  /**
   * Returns whether the centres are at most the sum of the radii apart, both computed in doubles.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  @Override
  public boolean intersects(Ball other) {
    return Overlap.of(query, other.query);
  }

  @Override
  public Optional<List<Box>> enclosingBoxes() {
    return Optional.of(List.of(Enclosure.of(query)));
  }

  @Override
  public String toString() {
    return "Ball[" + Input.ARRAYS.format(query.center) + ", " + query.radius + "]";
  }
}
