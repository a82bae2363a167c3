package io.vecbridge.internal.convex;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;

/** Where a point lies relative to a ball: its distance from the centre, less the radius. */
public final class BallQuery extends RegionQuery {
  /**
   * A distance of up to 4 axes has 5 roundings, and the limit is a few ulps beyond the squared
   * radius.
   */
  private static final double RADIUS_ERROR = 32 * Rounding.U;

  public final double[] center;
  public final double radius;
  public final Xyzw origin;

  private final boolean ordinary;

  /** The greatest squared distance within, or NaN unless it is ordinary. */
  final double limit;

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
    double reach = 2 * margin + RADIUS_ERROR * radius;
    return ordinary && Math.abs(squares - limit) > reach * (2 * radius + reach);
  }

  @Override
  public boolean cast(RayState ray) {
    return BallCast.run(ray, this);
  }

  @Override
  public double distance(double[] point) {
    return Math.max(0, measure(point));
  }

  @Override
  public Closest closest(double[] point) {
    double[] way = Input.ARRAYS.subtract(point, center);
    if (!AffineMap.isFinite(way)) {
      way = Input.ARRAYS.addScaled(Input.ARRAYS.scale(point, 0.5), center, -0.5);
    }
    if (Input.ARRAYS.normalizeOrNull(way, way) == null) {
      way[0] = 1;
    }
    return new Closest.Known(Math.abs(measure(point)), Input.ARRAYS.addScaled(center, way, radius));
  }

  @Override
  public double[] corners() {
    double[] corners = corners(center, center);
    for (int i = 0; i < corners.length; i++) {
      double step = i < dimension ? -radius : radius;
      double bound = corners[i] + step;
      bound =
          Math.signum(step) * Sum.error(corners[i], step, bound) > 0
              ? Math.nextAfter(bound, step * Double.POSITIVE_INFINITY)
              : bound;
      corners[i] = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, bound));
    }
    return corners;
  }

  @Override
  public boolean touches(Polyhedron other) {
    return other.distance(center) <= radius;
  }

  @Override
  public Boundary placed(AffineMap map) {
    return new Ellipsoid(this, map);
  }
}
