package io.vecbridge.shape;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.read.Input;
import java.util.List;
import java.util.Optional;

/**
 * A disc, a ball, or their like in any dimension. A point is on the boundary if its distance from
 * the centre, computed in doubles, equals the radius.
 */
public final class Ball extends QueriedRegion implements Region {
  final BallQuery query;

  private Ball(double[] center, double radius) {
    query = new BallQuery(center, radius);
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

  @Override
  PointQuery query() {
    return query;
  }

  /** Returns the centre, as a new point. */
  public <T> T center(Space<T> space) {
    return space.create(query.center);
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
  public boolean intersects(Box box) {
    return box.intersects(this);
  }

  /**
   * Returns whether the centres are at most the sum of the radii apart, both computed in doubles.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  public boolean intersects(Ball other) {
    return Overlap.of(query, other.query);
  }

  @Override
  public Optional<List<Box>> enclosingBoxes() {
    return Optional.of(List.of(Enclosure.of(query)));
  }

  @Override
  public String toString() {
    return "Ball[" + Input.DOUBLES.format(query.center) + ", " + query.radius + "]";
  }
}
