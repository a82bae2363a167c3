package io.vecbridge.internal.region;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.polyhedron.Polyhedron;

/** The questions to a region that an uneven scale changes, so that it cannot be asked as it was. */
public interface Boundary {
  /**
   * Takes a finite point, inside or outside.
   *
   * @throws IllegalStateException if the region is empty
   */
  Closest closest(double[] point);

  /** Returns the number of the closest 3D triangle, or −1. A bridge over a hole has none. */
  default int closestTriangle(double[] point) {
    return closest(point).triangle();
  }

  /**
   * Returns the least coordinates, and then the greatest.
   *
   * @throws IllegalStateException if the region is empty or unbounded
   */
  double[] corners();

  /** Returns true if the boundary has a point in a polyhedron, and false if the region has none. */
  boolean touches(Polyhedron other);
}
