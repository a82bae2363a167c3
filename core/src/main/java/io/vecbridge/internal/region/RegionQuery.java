package io.vecbridge.internal.region;

import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.ray.RayState;

/**
 * All that a region of this library answers, on plain coordinates. Its measure is negative inside,
 * 0 on the boundary and positive outside.
 */
public abstract class RegionQuery extends PointQuery {
  protected RegionQuery(String owner, int dimension) {
    super(owner, dimension);
  }

  /** Returns whether the ray now holds a hit, which may be a little beyond its reach. */
  public abstract boolean cast(RayState ray);

  /** Returns whether the ray now holds a hit within a distance. */
  public final boolean cast(RayState ray, double maxDistance) {
    ray.begin(maxDistance);
    return cast(ray) && ray.distance() <= maxDistance;
  }

  /**
   * Returns false if the boundary may be within {@code margin} of the point on every axis. One that
   * cannot tell cheaply returns true.
   */
  public boolean isClear(int n, double x, double y, double z, double w, double margin) {
    return true;
  }

  /** Returns false if it refuses to locate points, as an open mesh does. */
  public boolean hasInside() {
    return true;
  }
}
