package io.vecbridge.internal.region;

import io.vecbridge.Affine;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * All that a region of this library answers, on plain coordinates. Its measure is negative inside,
 * 0 on the boundary and positive outside.
 */
public abstract class RegionQuery extends PointQuery implements Boundary {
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

  /** Returns the boundary of the image under a map that has an inverse. */
  public abstract Boundary placed(AffineMap map);

  /** Returns false if it can only locate points, as the region of a user's own class can. */
  public boolean isMetric() {
    return true;
  }

  /** Returns the half-spaces that it consists of, if it has them at hand. */
  public @Nullable Polyhedron planes() {
    return null;
  }

  /** Returns whether {@link #touches} looks at facets, and so misses what lies wholly inside. */
  protected boolean isFaceted() {
    return false;
  }

  /** Returns whether a finite point is within, where there is an inside. */
  public final boolean holds(double[] p) {
    int n = dimension;
    return hasInside()
        && (n > NARROW
            ? measure(p) <= 0
            : test(n, p[0], n > 1 ? p[1] : 0, n > 2 ? p[2] : 0, n > 3 ? p[3] : 0));
  }

  /** Returns the distance to a finite point. */
  public double distance(double[] point) {
    return holds(point) ? 0 : closest(point).distance();
  }

  /** Returns the distance from a finite point to the boundary, positive inside. */
  public final double signedDistance(double[] point) {
    double side = measure(point);
    return side == 0 ? 0 : Math.copySign(closest(point).distance(), -side) + 0.0;
  }

  /** Returns whether it shares a point with a polyhedron of its dimension. */
  public final boolean meets(Polyhedron other) {
    if (touches(other)) {
      return true;
    }
    double[] within = isFaceted() ? other.somePoint() : null;
    return within != null && holds(within);
  }

  public static double[] corners(double[] min, double[] max) {
    double[] corners = Arrays.copyOf(min, 2 * min.length);
    System.arraycopy(max, 0, corners, min.length, max.length);
    return corners;
  }

  public static ArithmeticException outOfRange() {
    return new ArithmeticException("The transformed region reaches beyond the range of a double");
  }

  protected static AffineMap identity(int dimension) {
    return (AffineMap) Spaces.map(Affine.identity(dimension));
  }
}
