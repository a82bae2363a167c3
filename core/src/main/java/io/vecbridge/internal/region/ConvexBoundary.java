package io.vecbridge.internal.region;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.transform.AffineMap;

/** The boundary of what some half-spaces share. */
public record ConvexBoundary(Polyhedron planes) implements Boundary {
  @Override
  public Closest closest(double[] point) {
    return planes.closest(point).orElseThrow(() -> empty("distance"));
  }

  @Override
  public double[] corners() {
    double[] corners = planes.extent();
    if (corners == null) {
      throw empty("bounds");
    } else if (!AffineMap.isFinite(corners)) {
      throw new IllegalStateException("The region is unbounded, so it has no bounds");
    }
    return corners;
  }

  @Override
  public boolean touches(Polyhedron other) {
    return planes.touches(other);
  }

  private static IllegalStateException empty(String result) {
    return new IllegalStateException(
        "The half-spaces share no point, so the region has no " + result);
  }
}
