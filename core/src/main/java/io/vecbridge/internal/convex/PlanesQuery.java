package io.vecbridge.internal.convex;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.polyhedron.Substitution;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.region.ConvexBoundary;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import org.jspecify.annotations.Nullable;

/** Where a point lies relative to the inside of several planes. */
public final class PlanesQuery extends RegionQuery {
  public final Plane[] planes;

  /** Threads may race to fill it: it holds final fields only, and any copy will do. */
  private @Nullable Polyhedron polyhedron;

  public PlanesQuery(Plane[] planes) {
    super("a convex region", 3);
    this.planes = planes;
  }

  @Override
  public boolean test(int n, double x, double y, double z, double w) {
    return side(x, y, z) <= 0;
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    return side(x, y, z);
  }

  @Override
  public boolean isClear(int n, double x, double y, double z, double w, double margin) {
    for (Plane plane : planes) {
      if (!plane.isClear(n, x, y, z, w, margin)) {
        return false;
      }
    }
    return true;
  }

  private int side(double x, double y, double z) {
    double margin = Plane.margin(x, y, z);
    int side = -1;
    for (Plane plane : planes) {
      double value = plane.rough(x, y, z);
      if (!(value > margin)) {
        side = value < -margin ? 1 : Math.max(side, plane.refinedSide(x, y, z));
        if (side > 0) {
          return 1;
        }
      }
    }
    return side;
  }

  @Override
  public boolean cast(RayState ray) {
    return PlanesCast.run(ray, planes);
  }

  @Override
  public Closest closest(double[] point) {
    return new ConvexBoundary(planes()).closest(point);
  }

  @Override
  public double[] corners() {
    return new ConvexBoundary(planes()).corners();
  }

  @Override
  public boolean touches(Polyhedron other) {
    return planes().touches(other);
  }

  @Override
  public Boundary placed(AffineMap map) {
    return new ConvexBoundary(Substitution.image(planes(), map));
  }

  @Override
  public Polyhedron planes() {
    Polyhedron known = polyhedron;
    if (known == null) {
      known = Plane.polyhedron(planes);
      polyhedron = known;
    }
    return known;
  }
}
