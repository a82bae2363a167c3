package io.vecbridge.internal.facet;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.TripleProduct;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Projects one finite 3D point onto triangles, as {@link Projection} does onto segments. The
 * corners are given by where they start in one array, and may lie on one line.
 */
public final class TriangleProjection {
  /**
   * A foot that is inside by s of the triangle's size, and taken to be on an edge, adds s² / 2h to
   * a height h. That is beyond 13 digits once h is this many times s.
   */
  private static final double HIGH_ENOUGH = 0x1p22;

  /**
   * With weights this good, a foot is beyond the edges that they say, or too near them to matter.
   */
  private static final double MAX_WEIGHT_ERROR = 0x1p-10;

  /**
   * {@link #isBeyond} asks for this share of the squared distance to a corner, so that the few
   * roundings of that grow by no more than its inverse.
   */
  private static final double MIN_ADVANCE = 0x1p-10;

  /** Covers those roundings, and the 12 digits of the distance that they are compared with. */
  private static final double BEYOND = 1 + 0x1p-30;

  private final double[] point;
  private @Nullable Barycentric scratch;

  public TriangleProjection(double[] point) {
    this.point = point;
  }

  private Barycentric triangle(double[] xyz, int a, int b, int c) {
    if (scratch == null) {
      scratch = new Barycentric();
    }
    return scratch.set(xyz, a, b, c);
  }

  public double distance(double[] xyz, int a, int b, int c) {
    return distance(triangle(xyz, a, b, c));
  }

  /** The distance to about 12 digits, which is 0 only if the point lies on the triangle. */
  public double distance(Barycentric t) {
    double[] xyz = t.xyz;
    double x = point[0] - xyz[t.a];
    double y = point[1] - xyz[t.a + 1];
    double z = point[2] - xyz[t.a + 2];
    double second = t.second(x, y, z);
    double third = t.third(x, y, z);
    double first = 1 - second - third;
    double error = t.error(x, y, z);
    if (first > error && second > error && third > error) {
      return height(t);
    }
    // The closest point lies on an edge that the foot is beyond.
    double least = third > error ? Double.POSITIVE_INFINITY : toEdge(xyz, t.a, t.b);
    least = first > error ? least : Math.min(least, toEdge(xyz, t.b, t.c));
    least = second > error ? least : Math.min(least, toEdge(xyz, t.c, t.a));
    // The foot may be just inside, which makes no difference from high enough above.
    return first < -error
            || second < -error
            || third < -error
            || least == 0
            || least > HIGH_ENOUGH * error * 2 * t.size
            || Predicates.facingAxis(xyz, t.a, t.b, t.c) < 0
        ? least
        : exactDistance(xyz, t.a, t.b, t.c);
  }

  /** {@link Projection#distance}, without its loops where little cancels. */
  private double toEdge(double[] xyz, int a, int b) {
    double x = point[0] - xyz[a];
    double y = point[1] - xyz[a + 1];
    double z = point[2] - xyz[a + 2];
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double dot = x * ux + y * uy + z * uz;
    double length = ux * ux + uy * uy + uz * uz;
    double toA = x * x + y * y + z * z;
    double t = dot / length;
    double squares =
        dot <= 0
            ? toA
            : dot >= length
                ? Norms.squares(
                    3, point[0] - xyz[b], point[1] - xyz[b + 1], point[2] - xyz[b + 2], 0)
                : Norms.squares(3, x - t * ux, y - t * uy, z - t * uz, 0);
    return squares > Rounding.SQUARED_CANCELLATION * toA && Norms.areModerate(toA, length)
        ? Math.sqrt(squares)
        : new Projection(point).distance(xyz, a, b);
  }

  private double height(Barycentric t) {
    double[] xyz = t.xyz;
    int a = t.a;
    int b = t.b;
    int c = t.c;
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double vx = xyz[c] - xyz[a];
    double vy = xyz[c + 1] - xyz[a + 1];
    double vz = xyz[c + 2] - xyz[a + 2];
    double volume =
        TripleProduct.ifAccurate(
            point[0] - xyz[a],
            point[1] - xyz[a + 1],
            point[2] - xyz[a + 2],
            ux,
            uy,
            uz,
            vx,
            vy,
            vz);
    boolean thick =
        t.squares
            > Norms.square(Facets.MIN_NORMAL_SHARE)
                * (ux * ux + uy * uy + uz * uz)
                * (vx * vx + vy * vy + vz * vz);
    return thick && Double.isFinite(volume)
        ? Math.abs(volume) / Math.sqrt(t.squares)
        : refinedHeight(xyz, a, b, c);
  }

  private double refinedHeight(double[] xyz, int a, int b, int c) {
    TripleProduct volume = new TripleProduct();
    double area = Facets.normal(xyz, a, b, c, volume, new double[3]);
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
    return least > MIN_ADVANCE * toA
        && least * least > distance * distance * toA * BEYOND
        && Norms.areModerate(toA, 1);
  }

  /** No more than the dot product of a rounded vector with b − a: each term has five roundings. */
  private static double advance(double x, double y, double z, double[] xyz, int a, int b) {
    double first = x * (xyz[b] - xyz[a]);
    double second = y * (xyz[b + 1] - xyz[a + 1]);
    double third = z * (xyz[b + 2] - xyz[a + 2]);
    return first
        + second
        + third
        - 8 * Rounding.U * (Math.abs(first) + Math.abs(second) + Math.abs(third));
  }

  public double[] closest(double[] xyz, int a, int b, int c) {
    return closest(triangle(xyz, a, b, c));
  }

  /**
   * The closest point, to about 12 digits of its distance from the corners. Whole results on a grid
   * are exact.
   */
  public double[] closest(Barycentric t) {
    double[] xyz = t.xyz;
    double x = point[0] - xyz[t.a];
    double y = point[1] - xyz[t.a + 1];
    double z = point[2] - xyz[t.a + 2];
    double second = t.second(x, y, z);
    double third = t.third(x, y, z);
    double first = 1 - second - third;
    double error = t.error(x, y, z);
    // The weights only say where to look. A foot within also needs the normal, which a thin
    // triangle blurs.
    boolean isClear =
        Math.abs(first) > error
            && Math.abs(second) > error
            && Math.abs(third) > error
            && (first < 0 || second < 0 || third < 0 || t.hasSharpNormal());
    if (!isClear
        && !(error * t.size * Rounding.TWELVE_DIGITS
                < t.size + Math.abs(x) + Math.abs(y) + Math.abs(z)
            && error < MAX_WEIGHT_ERROR)) {
      return exactly(xyz, t.a, t.b, t.c).position.get();
    } else if (first >= 0 && second >= 0 && third >= 0) {
      return foot(xyz, t.a, t.b, t.c);
    } else if (third < 0 && second >= 0) {
      return onEdges(xyz, t.a, t.b, first < 0 ? t.c : -1);
    }
    return first < 0
        ? onEdges(xyz, t.b, t.c, second < 0 ? t.a : -1)
        : onEdges(xyz, t.c, t.a, third < 0 ? t.b : -1);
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

  /**
   * The closest point of the edge from a to b. If that is b, and next is not −1, that of the edge
   * from there to next.
   */
  private double[] onEdges(double[] xyz, int a, int b, int next) {
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double dot =
        (point[0] - xyz[a]) * ux + (point[1] - xyz[a + 1]) * uy + (point[2] - xyz[a + 2]) * uz;
    double squares = ux * ux + uy * uy + uz * uz;
    if (dot > 0 && dot < squares) {
      return new double[] {
        xyz[a] + dot * ux / squares,
        xyz[a + 1] + dot * uy / squares,
        xyz[a + 2] + dot * uz / squares
      };
    }
    int end = dot > 0 ? b : a;
    return end == b && next >= 0
        ? onEdges(xyz, b, next, -1)
        : new double[] {xyz[end], xyz[end + 1], xyz[end + 2]};
  }

  /** Compares the distances to two triangles of nine coordinates each, exactly. */
  public int compare(double[] one, double[] other) {
    return exactly(one, 0, 3, 6).ratios.compareDistance(exactly(other, 0, 3, 6).ratios);
  }

  private record ExactFoot(Projection.Ratios ratios, Supplier<double[]> position) {}

  private ExactFoot exactly(double[] xyz, int a, int b, int c) {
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
      return new ExactFoot(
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
    Projection edges = new Projection(point);
    return IntStream.range(0, 3)
        .filter(i -> weights[3].signum() == 0 || weights[(i + 2) % 3].signum() < 0)
        .mapToObj(
            i ->
                new ExactFoot(
                    edges.exact(xyz, ring[i], ring[i + 1]),
                    () -> edges.closest(xyz, ring[i], ring[i + 1])))
        .min((one, other) -> one.ratios.compareDistance(other.ratios))
        .orElseThrow();
  }
}
