package io.vecbridge.internal.math;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Projects one finite 3D point onto triangles, as {@link Projection} does onto segments. The
 * corners are given by where they start in one array, and may lie on one line.
 */
public final class TriangleProjection {
  private final double[] point;
  private final Projection edges;
  private final double[] scratch = new double[3];
  private @Nullable TripleProduct triple;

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
    TripleProduct volume = triple != null ? triple : new TripleProduct();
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
    Projection.Ratios ratios = exactly(xyz, a, b, c).ratios;
    return ratios.squaredDistance().sqrtOver(ratios.divisor());
  }

  /**
   * Whether a triangle surely lies farther off than a distance. This costs little, as it measures
   * only along the line to the first corner.
   */
  public boolean isBeyond(double distance, double[] xyz, int a, int b, int c) {
    double x = xyz[a] - point[0];
    double y = xyz[a + 1] - point[1];
    double z = xyz[a + 2] - point[2];
    double toA = x * x + y * y + z * z;
    double least =
        toA + Math.min(0, Math.min(advance(x, y, z, xyz, a, b), advance(x, y, z, xyz, a, c)));
    return least > 0x1p-10 * toA
        && least * least > distance * distance * toA * (1 + 0x1p-30)
        && Norms.areModerate(toA, 1);
  }

  /** No more than the dot product of a vector with b − a. */
  private static double advance(double x, double y, double z, double[] xyz, int a, int b) {
    double first = x * (xyz[b] - xyz[a]);
    double second = y * (xyz[b + 1] - xyz[a + 1]);
    double third = z * (xyz[b + 2] - xyz[a + 2]);
    return first
        + second
        + third
        - 0x1p-50 * (Math.abs(first) + Math.abs(second) + Math.abs(third));
  }

  /**
   * The closest point, to about 12 digits of its distance from the corners. Whole results on a grid
   * are exact.
   */
  public double[] closest(double[] xyz, int a, int b, int c) {
    double[] weights = scratch;
    double error = Barycentric.rough(xyz, a, b, c, point[0], point[1], point[2], weights);
    double size = Norms.distance(xyz, a, xyz, b, 3) + Norms.distance(xyz, a, xyz, c, 3);
    if (!(error * size < 0x1p-40 * (size + Norms.distance(point, 0, xyz, a, 3))
        && error < 0x1p-10)) {
      return exactly(xyz, a, b, c).position.get();
    } else if (weights[0] >= 0 && weights[1] >= 0 && weights[2] >= 0) {
      return foot(xyz, a, b, c);
    }
    // Beyond two edges, the first serves unless it ends at the corner that they share.
    int[] ring = {a, b, c, a, b};
    int first = weights[2] < 0 && weights[1] >= 0 ? 0 : weights[0] < 0 ? 1 : 2;
    double[] closest = onEdge(xyz, ring[first], ring[first + 1]);
    return weights[first] < 0
            && Arrays.equals(closest, 0, 3, xyz, ring[first + 1], ring[first + 1] + 3)
        ? onEdge(xyz, ring[first + 1], ring[first + 2])
        : closest;
  }

  private double[] foot(double[] xyz, int a, int b, int c) {
    double[] normal = new double[3];
    double height = 0;
    for (int axis = 0; axis < 3; axis++) {
      int u = (axis + 1) % 3;
      int v = (axis + 2) % 3;
      normal[axis] =
          Products.difference(
              xyz[b + u] - xyz[a + u],
              xyz[c + v] - xyz[a + v],
              xyz[b + v] - xyz[a + v],
              xyz[c + u] - xyz[a + u]);
      height += normal[axis] * (point[axis] - xyz[a + axis]);
    }
    double squares = Norms.squares(3, normal[0], normal[1], normal[2], 0);
    double[] foot = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double least = Math.min(xyz[a + axis], Math.min(xyz[b + axis], xyz[c + axis]));
      double most = Math.max(xyz[a + axis], Math.max(xyz[b + axis], xyz[c + axis]));
      foot[axis] = Math.max(least, Math.min(most, point[axis] - height * normal[axis] / squares));
    }
    return foot;
  }

  private double[] onEdge(double[] xyz, int a, int b) {
    double dot = 0;
    for (int axis = 0; axis < 3; axis++) {
      dot += (point[axis] - xyz[a + axis]) * (xyz[b + axis] - xyz[a + axis]);
    }
    double squares = Norms.squares(xyz, a, xyz, b, 3, 1);
    double[] closest = Arrays.copyOfRange(xyz, dot < squares ? a : b, (dot < squares ? a : b) + 3);
    for (int axis = 0; dot > 0 && dot < squares && axis < 3; axis++) {
      closest[axis] += dot * (xyz[b + axis] - xyz[a + axis]) / squares;
    }
    return closest;
  }

  /**
   * Compares the distances to two triangles, exactly. Each is given by where it starts among the
   * corners.
   */
  public int compare(double[] xyz, int[] corners, int i, int j) {
    return exactly(xyz, corners[i], corners[i + 1], corners[i + 2])
        .ratios
        .compareDistance(exactly(xyz, corners[j], corners[j + 1], corners[j + 2]).ratios);
  }

  private record Nearest(Projection.Ratios ratios, Supplier<double[]> position) {}

  private Nearest exactly(double[] xyz, int a, int b, int c) {
    Exact[] weights = Barycentric.exact(xyz, a, b, c, point);
    if (weights[3].signum() > 0
        && weights[0].signum() >= 0
        && weights[1].signum() >= 0
        && weights[2].signum() >= 0) {
      Exact volume =
          new TripleProduct()
              .set(0, point, 0, xyz, a)
              .set(1, xyz, b, xyz, a)
              .set(2, xyz, c, xyz, a)
              .exact();
      return new Nearest(
          new Projection.Ratios(Exact.ZERO, volume.times(volume), weights[3]),
          () ->
              IntStream.range(0, 3)
                  .mapToDouble(
                      axis ->
                          weights[0]
                              .times(xyz[a + axis])
                              .plus(weights[1].times(xyz[b + axis]))
                              .plus(weights[2].times(xyz[c + axis]))
                              .over(weights[3]))
                  .toArray());
    }
    int[] ring = {a, b, c, a};
    return IntStream.range(0, 3)
        .filter(i -> weights[3].signum() == 0 || weights[(i + 2) % 3].signum() < 0)
        .mapToObj(
            i ->
                new Nearest(
                    edges.exact(xyz, ring[i], ring[i + 1]),
                    () -> edges.closest(xyz, ring[i], ring[i + 1])))
        .min((one, other) -> one.ratios.compareDistance(other.ratios))
        .orElseThrow();
  }
}
