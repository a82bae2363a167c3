package io.vecbridge.internal.convex;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.polyhedron.Substitution;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.transform.AffineMap;
import org.jspecify.annotations.Nullable;

/** A box under a map. */
final class Parallelotope implements Boundary {
  private final BoxQuery box;
  private final AffineMap map;

  /** Threads may race to fill it: it holds final fields only, and any copy will do. */
  private @Nullable Polyhedron planes;

  Parallelotope(BoxQuery box, AffineMap map) {
    this.box = box;
    this.map = map;
  }

  private Polyhedron planes() {
    Polyhedron known = planes;
    if (known == null) {
      known = Substitution.image(box.planes(), map);
      planes = known;
    }
    return known;
  }

  @Override
  public Closest closest(double[] point) {
    return planes().closest(point).orElseThrow();
  }

  @Override
  public double[] corners() {
    int n = box.dimension;
    double[] corners = new double[2 * n];
    double[] corner = new double[n];
    for (int i = 0; i < 2 * n; i++) {
      for (int j = 0; j < n; j++) {
        corner[j] = (map.entry(i % n, j) < 0) == (i < n) ? box.max[j] : box.min[j];
      }
      corners[i] = map.image(i % n, corner);
    }
    return corners;
  }

  @Override
  public boolean touches(Polyhedron other) {
    return planes().touches(other);
  }
}
