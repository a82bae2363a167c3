package io.vecbridge.internal.convex;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.region.RegionQuery;

/** Where a point lies relative to a ball: its distance from the centre, less the radius. */
public final class BallQuery extends RegionQuery {
  public final double[] center;
  public final double radius;
  public final Xyzw origin;

  private final boolean ordinary;

  private final double limit;

  public BallQuery(double[] center, double radius) {
    super("the ball", center.length);
    this.center = center;
    this.radius = radius;
    origin = new Xyzw(center);
    ordinary = Norms.hasLimit(radius);
    limit = ordinary ? Norms.limit(radius) : Double.NaN;
  }

  @Override
  public boolean test(int n, double x, double y, double z, double w) {
    Xyzw o = origin;
    return ordinary
        ? Norms.squares(n, x - o.x, y - o.y, z - o.z, w - o.w) <= limit
        : measure(n, x, y, z, w) <= 0;
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    Xyzw o = origin;
    return Norms.length(n, x - o.x, y - o.y, z - o.z, w - o.w) - radius;
  }

  @Override
  public double measure(double[] point) {
    return Norms.distance(point, 0, center, 0, dimension) - radius;
  }

  @Override
  public boolean isClear(int n, double x, double y, double z, double w, double margin) {
    Xyzw o = origin;
    double squares = Norms.squares(n, x - o.x, y - o.y, z - o.z, w - o.w);
    double reach = 2 * margin + 0x1p-48 * radius;
    return ordinary && Math.abs(squares - limit) > reach * (2 * radius + reach);
  }

  @Override
  public boolean cast(RayState ray) {
    return BallCast.run(ray, this);
  }
}
