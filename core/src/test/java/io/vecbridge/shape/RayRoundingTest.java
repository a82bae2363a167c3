package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Solids.cross;
import static io.vecbridge.Solids.dot;
import static io.vecbridge.Solids.exact;
import static io.vecbridge.Solids.minus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Solids;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Slanted rays that are aimed at an edge or a crossing, so that rounding alone decides. */
class RayRoundingTest {
  private final Random random = new Random(1);

  /** A point in space, which for 2 axes has z = 0. */
  private double[] point(int axes, double size) {
    return Arrays.copyOf(random.doubles(axes, -size, size).toArray(), 3);
  }

  private static double[] flat(double[] point) {
    return Arrays.copyOf(point, 2);
  }

  private static Polygon polygon(List<double[]> corners) {
    return Polygon.of(corners.stream().map(RayRoundingTest::flat).toList());
  }

  @Test
  void fromAfarATriangleIsHitExactlyIfNoSideTurnsTheRayAway() {
    int hits = 0;
    for (int trial = 0; trial < 600; trial++) {
      List<double[]> c = Stream.generate(() -> point(3, 1)).limit(3).toList();
      double[] origin = point(3, Math.scalb(4.0, trial % 30));
      double[] way = D.subtract(D.lerp(c.get(trial % 3), c.get((trial + 1) % 3), 0.3), origin);
      int turns =
          IntStream.range(0, 3)
              .map(
                  k ->
                      dot(
                              exact(way),
                              cross(minus(c.get(k), origin), minus(c.get((k + 1) % 3), origin)))
                          .signum())
              .sum();
      boolean hit = Math.abs(turns) >= 2;
      assertThat(Ray.of(origin, way).cast(Mesh.of(c)).isPresent()).isEqualTo(hit);
      hits += hit ? 1 : 0;
    }
    assertThat(hits).isBetween(200, 400);
  }

  @Test
  void aPolygonIsHitExactlyIfItsCornersAreNotAllOnOneSide() {
    int misses = 0;
    for (int trial = 0; trial < 900; trial++) {
      List<double[]> c = Stream.generate(() -> point(2, 1)).limit(3).toList();
      double[] origin = point(2, Math.scalb(64.0, trial % 20));
      double[] way = D.subtract(c.get(0), origin);
      int sides = c.stream().mapToInt(k -> cross(exact(way), minus(k, origin))[2].signum()).sum();
      boolean miss = Math.abs(sides) == 3;
      assertThat(Ray.of(flat(origin), flat(way)).cast(polygon(c)).isEmpty()).isEqualTo(miss);
      misses += miss ? 1 : 0;
    }
    assertThat(misses).isBetween(200, 450);
  }

  /** Compares where a ray comes to two planes, each through three points. */
  private static int order(double[] origin, double[] way, List<double[]> c) {
    BigDecimal[] first = Solids.normal(c.get(0), c.get(1), c.get(2));
    BigDecimal[] second = Solids.normal(c.get(3), c.get(4), c.get(5));
    BigDecimal a = dot(first, exact(way));
    BigDecimal b = dot(second, exact(way));
    return dot(first, minus(c.get(0), origin))
            .multiply(b)
            .compareTo(dot(second, minus(c.get(3), origin)).multiply(a))
        * a.multiply(b).signum();
  }

  @Test
  void whereTwoTrianglesCrossTheTrulyNearerIsHit() {
    for (int trial = 0; trial < 300; trial++) {
      double[] middle = point(3, 1);
      List<double[]> c =
          Stream.generate(() -> List.of(point(3, 1), point(3, 1)))
              .limit(2)
              .flatMap(u -> Stream.of(u.get(0), u.get(1), D.scale(D.add(u.get(0), u.get(1)), -1)))
              .map(corner -> D.add(middle, corner))
              .toList();
      double[] origin = point(3, 9);
      double[] way = D.subtract(middle, origin);
      assertThat(Ray.of(origin, way).cast(Mesh.of(c)).orElseThrow().triangle())
          .isEqualTo(order(origin, way, c) <= 0 ? 0 : 1);
    }
  }

  /** The ray comes from above into the notch of a bow tie. */
  @Test
  void whereTwoEdgesCrossTheNormalIsThatOfTheTrulyNearer() {
    for (int trial = 0; trial < 300; trial++) {
      double[] middle = point(2, 1);
      double[] rising = D.add(p(1, 1, 0), point(2, 0.3));
      double[] falling = D.add(p(1, -1, 0), point(2, 0.3));
      double[] a = D.subtract(middle, rising);
      double[] b = D.add(middle, rising);
      double[] c = D.add(middle, falling);
      double[] d = D.subtract(middle, falling);
      double[] origin = D.add(p(0, 9, 0), point(2, 1));
      double[] way = D.subtract(middle, origin);
      int order = order(origin, way, List.of(a, b, p(a[0], a[1], 1), c, d, p(c[0], c[1], 1)));
      double[] normal =
          Ray.of(flat(origin), flat(way)).cast(polygon(List.of(a, b, c, d))).orElseThrow().normal();
      assertThat(D.dot(normal, flat(order <= 0 ? rising : falling))).isCloseTo(0, within(1e-12));
    }
  }

  @Test
  void aHitOnALevelFaceHasItsHeight() {
    Mesh floor = Mesh.of(List.of(p(-9, -9, 0.1), p(9, -9, 0.1), p(0, 9, 0.1)));
    for (int trial = 0; trial < 50; trial++) {
      double[] origin = point(3, 99);
      Ray<double[]> ray = Ray.of(origin, D.subtract(p(0.3, 0.7, 0.1), origin));
      assertThat(ray.cast(floor).orElseThrow().position()[2]).isEqualTo(0.1);
    }
  }
}
