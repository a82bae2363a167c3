package io.vecbridge;

import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.p;

import io.vecbridge.shape.Mesh;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Exact arithmetic in 3D for tests, and meshes to test on. */
public final class Solids {
  private Solids() {}

  public static BigDecimal[] exact(double[] v) {
    return Arrays.stream(v).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
  }

  public static BigDecimal[] minus(double[] a, double[] b) {
    return IntStream.range(0, 3)
        .mapToObj(i -> big(a[i]).subtract(big(b[i])))
        .toArray(BigDecimal[]::new);
  }

  public static BigDecimal[] cross(BigDecimal[] u, BigDecimal[] v) {
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                u[(i + 1) % 3]
                    .multiply(v[(i + 2) % 3])
                    .subtract(u[(i + 2) % 3].multiply(v[(i + 1) % 3])))
        .toArray(BigDecimal[]::new);
  }

  public static BigDecimal dot(BigDecimal[] u, BigDecimal[] v) {
    return u[0].multiply(v[0]).add(u[1].multiply(v[1])).add(u[2].multiply(v[2]));
  }

  public static BigDecimal[] normal(double[] a, double[] b, double[] c) {
    return cross(minus(b, a), minus(c, a));
  }

  /** Six times the signed volume of a tetrahedron. */
  public static BigDecimal volume(double[] a, double[] b, double[] c, double[] d) {
    return dot(normal(a, b, c), minus(d, a));
  }

  public static BigDecimal squaredDistanceToTriangle(
      double[] a, double[] b, double[] c, double[] p) {
    BigDecimal[] n = normal(a, b, c);
    if (dot(n, n).signum() > 0
        && Stream.of(normal(p, a, b), normal(p, b, c), normal(p, c, a))
            .allMatch(part -> dot(part, n).signum() >= 0)) {
      return volume(a, b, c, p).pow(2).divide(dot(n, n), new MathContext(2500, RoundingMode.DOWN));
    }
    return Oracle.squaredDistanceToSegment(a, b, p)
        .min(Oracle.squaredDistanceToSegment(b, c, p))
        .min(Oracle.squaredDistanceToSegment(c, a, p));
  }

  public static double root(BigDecimal square) {
    return square.round(Oracle.DIGITS).sqrt(Oracle.DIGITS).doubleValue();
  }

  /** The two triangles of one side of a box, counter-clockwise from outside. */
  public static List<double[]> face(double[] min, double[] max, int axis, boolean high) {
    List<double[]> corners = new ArrayList<>();
    for (int corner : high ? new int[] {0, 1, 3, 0, 3, 2} : new int[] {0, 3, 1, 0, 2, 3}) {
      double[] point = (high ? max : min).clone();
      point[(axis + 1) % 3] = ((corner & 1) == 0 ? min : max)[(axis + 1) % 3];
      point[(axis + 2) % 3] = ((corner & 2) == 0 ? min : max)[(axis + 2) % 3];
      corners.add(point);
    }
    return corners;
  }

  /** The corners of a box's triangles, three by three. */
  public static List<double[]> cuboid(double[] min, double[] max) {
    List<double[]> corners = new ArrayList<>();
    for (int side = 0; side < 6; side++) {
      corners.addAll(face(min, max, side / 2, side % 2 == 1));
    }
    return corners;
  }

  /** A mesh with vertices repeated per face. */
  public static Mesh soup(List<double[]> corners) {
    return Mesh.of(Oracle.D, corners, IntStream.range(0, corners.size()).toArray());
  }

  /** Shuffles triangles, and turns and flips each at random. */
  public static List<double[]> scrambled(List<double[]> corners, Random random) {
    List<List<double[]>> triangles = new ArrayList<>();
    for (int i = 0; i < corners.size(); i += 3) {
      triangles.add(new ArrayList<>(corners.subList(i, i + 3)));
      Collections.shuffle(triangles.get(i / 3), random);
    }
    Collections.shuffle(triangles, random);
    return triangles.stream().flatMap(List::stream).toList();
  }

  /** A closed, bumpy ball of about 4·rings² triangles, some without area at the poles. */
  public static Mesh blob(int rings, double bump) {
    List<double[]> vertices = new ArrayList<>();
    IntStream.Builder indices = IntStream.builder();
    for (int i = 0, around = 2 * rings; i <= rings; i++) {
      for (int j = 0; j < around; j++) {
        double sin = i == rings ? 0 : Math.sin(Math.PI * i / rings);
        double r = 1 + bump * sin * Math.sin(5 * Math.PI * j / rings) * Math.sin(7.0 * i / rings);
        vertices.add(
            p(
                r * sin * Math.cos(Math.PI * j / rings),
                r * sin * Math.sin(Math.PI * j / rings),
                r * Math.cos(Math.PI * i / rings)));
        int a = i * around + j;
        int b = i * around + (j + 1) % around;
        if (i < rings) {
          IntStream.of(a, a + around, b, b, a + around, b + around).forEach(indices);
        }
      }
    }
    return Mesh.of(Oracle.D, vertices, indices.build().toArray());
  }
}
