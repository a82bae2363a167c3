package io.vecbridge.shape;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.read.Input;

/**
 * A disc, a ball, or their like in any dimension. A point is on the boundary if its distance from
 * the centre, computed in doubles, equals the radius.
 */
public final class Ball implements Region {
  private final double[] center;
  private final double radius;

  private Ball(double[] center, double radius) {
    this.center = center;
    this.radius = radius;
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
  public int dimension() {
    return center.length;
  }

  /** Returns the centre, as a new point. */
  public <T> T center(Space<T> space) {
    return space.create(center);
  }

  /** Returns the radius, which is a distance and not its square. */
  public double radius() {
    return radius;
  }

  @Override
  public <T> Location locate(Space<T> space, T point) {
    int n = center.length;
    Input.requireDimension("the ball", n, space, point);
    double distance =
        n == 2 || n == 3
            ? Norms.length(
                space.get(point, 0) - center[0],
                space.get(point, 1) - center[1],
                n == 2 ? 0 : space.get(point, 2) - center[2])
            : Norms.distance(space.toArray(point), 0, center, 0, n);
    return distance < radius
        ? Location.INSIDE
        : distance == radius ? Location.BOUNDARY : Location.OUTSIDE;
  }

  @Override
  public String toString() {
    return "Ball[" + Input.DOUBLES.format(center) + ", " + radius + "]";
  }
}
