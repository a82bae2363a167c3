package io.vecbridge.internal.math;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Projects one finite 3D point onto triangles, as {@link Projection} does onto segments. The
 * corners are given by where they start in one array, and may lie on one line.
 */
public final class TriangleProjection {
  private final double[] point;
  private final Projection edges;
  private final double[] scratch = new double[3];
  private @Nullable Triple triple;

  public TriangleProjection(double[] point) {
    this.point = point;
    edges = new Projection(point);
  }

  /** The distance to about 12 digits, which is 0 only if the point lies on the triangle. */
  public double distance(double[] xyz, int a, int b, int c) {
    double[] weights = scratch;
    double error = Barycentric.rough(xyz, a, b, c, point[0], point[1], point[2], weights);
    if (weights[0] > error && weights[1] > error && weights[2] > error) {
      return height(xyz, a, b, c);
    }
    // The closest point lies on an edge that the foot is beyond.
    double least = weights[2] > error ? Double.POSITIVE_INFINITY : edges.distance(xyz, a, b);
    least = weights[0] > error ? least : Math.min(least, edges.distance(xyz, b, c));
    least = weights[1] > error ? least : Math.min(least, edges.distance(xyz, c, a));
    if (weights[0] < -error || weights[1] < -error || weights[2] < -error || least == 0) {
      return least;
    }
    // The foot may be just inside, which makes no difference from high enough above.
    double size = Norms.distance(xyz, a, xyz, b, 3) + Norms.distance(xyz, a, xyz, c, 3);
    if (least > 0x1p22 * error * size || Predicates.facingAxis(xyz, a, b, c) < 0) {
      return least;
    }
    return exactDistance(xyz, a, b, c);
  }

  private double height(double[] xyz, int a, int b, int c) {
    Triple volume = triple != null ? triple : new Triple();
    triple = volume;
    double area = Facets.normal(xyz, a, b, c, volume, scratch);
    double height =
        Math.abs(
                volume
                    .set(0, point, 0, xyz, a)
                    .set(1, xyz, b, xyz, a)
                    .set(2, xyz, c, xyz, a)
                    .value())
            / (2 * area);
    return Double.isFinite(height) ? height : exactDistance(xyz, a, b, c);
  }

  private double exactDistance(double[] xyz, int a, int b, int c) {
    Projection.Ratios ratios = nearest(xyz, a, b, c).ratios;
    return ratios.squaredDistance().sqrtOver(ratios.divisor());
  }

  /** Finds the closest point exactly. */
  public Nearest nearest(double[] xyz, int a, int b, int c) {
    double error = Barycentric.rough(xyz, a, b, c, point[0], point[1], point[2], scratch);
    if (!(scratch[0] < -error || scratch[1] < -error || scratch[2] < -error)) {
      Exact[] weights = Barycentric.exact(xyz, a, b, c, point);
      if (weights[3].signum() > 0
          && weights[0].signum() >= 0
          && weights[1].signum() >= 0
          && weights[2].signum() >= 0) {
        Exact volume =
            new Triple()
                .set(0, point, 0, xyz, a)
                .set(1, xyz, b, xyz, a)
                .set(2, xyz, c, xyz, a)
                .exact();
        return new Nearest(
            new Projection.Ratios(Exact.ZERO, volume.times(volume), weights[3]),
            () -> {
              double[] foot = new double[3];
              Arrays.setAll(
                  foot,
                  axis ->
                      weights[0]
                          .times(xyz[a + axis])
                          .plus(weights[1].times(xyz[b + axis]))
                          .plus(weights[2].times(xyz[c + axis]))
                          .over(weights[3]));
              return foot;
            });
      }
    }
    int[] ring = {a, b, c, a};
    Nearest best = null;
    for (int i = 0; i < 3; i++) {
      if (!(scratch[(i + 2) % 3] > error)) {
        Nearest edge = onEdge(xyz, ring[i], ring[i + 1]);
        best = best == null || edge.compareDistance(best) < 0 ? edge : best;
      }
    }
    return requireNonNull(best);
  }

  private Nearest onEdge(double[] xyz, int a, int b) {
    Projection.Ratios ratios = edges.exact(xyz, a, b);
    return new Nearest(
        ratios, () -> Projection.between(xyz, a, b, 3, ratios.fraction(), ratios.divisor()));
  }

  /** The closest point of one triangle. */
  public static final class Nearest {
    private final Projection.Ratios ratios;
    private final Supplier<double[]> position;

    private Nearest(Projection.Ratios ratios, Supplier<double[]> position) {
      this.ratios = ratios;
      this.position = position;
    }

    public int compareDistance(Nearest other) {
      return ratios.compareDistance(other.ratios);
    }

    /** The true point, rounded. */
    public double[] position() {
      return position.get();
    }
  }
}
