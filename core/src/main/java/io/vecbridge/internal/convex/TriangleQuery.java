package io.vecbridge.internal.convex;

import io.vecbridge.internal.math.Facets;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.ray.FacetCast;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.region.RegionQuery;

/** The queries of a 2D or 3D triangle, whose corners are given in 3D. */
public final class TriangleQuery extends RegionQuery {
  public static final String NAME = "the triangle";

  private final double[] c;
  public final boolean isLine;

  public TriangleQuery(double[] xyz, int dimension) {
    super(NAME, dimension);
    c = xyz;
    isLine = Predicates.facingAxis(xyz, 0, 3, 6) < 0;
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    if (n > 2 || isLine) {
      return Facets.holds(c, 0, 3, 6, x, y, z) ? 0 : 1;
    } else if (!Numbers.areFinite(x, y, 0, 0)) {
      return 1;
    }
    int first = Predicates.orient(c[0], c[1], c[3], c[4], x, y);
    int second = Predicates.orient(c[3], c[4], c[6], c[7], x, y);
    int third = Predicates.orient(c[6], c[7], c[0], c[1], x, y);
    return Facets.differ(first, second, third) ? 1 : first * second * third == 0 ? 0 : -1;
  }

  @Override
  public boolean cast(RayState ray) {
    FacetCast nearest = ray.facets();
    if (dimension == 3) {
      nearest.triangle(0, c, 0, 3, 6);
    }
    for (int edge = 0; dimension == 2 && edge < 3; edge++) {
      nearest.segment(edge, c, 3 * edge, (3 * edge + 3) % 9);
    }
    return nearest.finish(dimension == 2);
  }
}
