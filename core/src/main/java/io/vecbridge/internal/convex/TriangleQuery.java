package io.vecbridge.internal.convex;

import io.vecbridge.internal.facet.Barycentric;
import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.facet.Facets;
import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.facet.TriangleProjection;
import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.polyhedron.FacetClip;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.ray.FacetCast;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;

/** The queries of a 2D or 3D triangle, whose corners are given in 3D. */
public final class TriangleQuery extends RegionQuery {
  public static final String NAME = "the triangle";

  private final double[] c;
  public final boolean isLine;

  /** Never set again. */
  public final Barycentric weights;

  public TriangleQuery(double[] xyz, int dimension) {
    super(NAME, dimension);
    c = xyz;
    weights = new Barycentric().set(xyz, 0, 3, 6);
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

  @Override
  public Closest closest(double[] point) {
    if (dimension == 2 && measure(point) < 0) {
      Projection edges = new Projection(point);
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int at = 0; at < 9; at += 3) {
        double distance = edges.distance(c, at, (at + 3) % 9);
        best = distance < least ? at : best;
        least = Math.min(least, distance);
      }
      return new Closest.Known(least, edges.closest(c, best, (best + 3) % 9));
    }
    TriangleProjection projection = projection(point);
    return new Closest() {
      @Override
      public double distance() {
        return projection.distance(weights);
      }

      @Override
      public double[] position() {
        double[] position = projection.closest(weights);
        return dimension == 3 ? position : Arrays.copyOf(position, 2);
      }

      @Override
      public int triangle() {
        return dimension - 3;
      }
    };
  }

  private TriangleProjection projection(double[] point) {
    return new TriangleProjection(dimension == 3 ? point : Arrays.copyOf(point, 3));
  }

  @Override
  public double distance(double[] point) {
    return dimension == 2 && holds(point) ? 0 : projection(point).distance(weights);
  }

  @Override
  public double[] corners() {
    Extent extent = new Extent(dimension);
    extent.reset(c, 0);
    extent.add(c, 0, 3, 3);
    return corners(extent.min, extent.max);
  }

  @Override
  public boolean touches(Polyhedron other) {
    return FacetClip.meets(other, c, 0, 3, 6);
  }

  @Override
  public Boundary placed(AffineMap map) {
    return image(map);
  }

  public double area() {
    return Facets.normal(c, 0, 3, 6, new TripleProduct(), new double[3]);
  }

  public TriangleQuery image(AffineMap map) {
    double[] image = new double[9];
    Arrays.setAll(
        image,
        i ->
            i % 3 < dimension
                ? map.image(i % 3, Arrays.copyOfRange(c, i - i % 3, i - i % 3 + dimension))
                : 0);
    if (!AffineMap.isFinite(image)) {
      throw outOfRange();
    }
    return new TriangleQuery(image, dimension);
  }
}
