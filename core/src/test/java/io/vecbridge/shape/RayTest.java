package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Oracle;
import io.vecbridge.Solids;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RayTest {
  /**
   * The oracle: the range of t ≥ 0 in which value + t·rate ≥ 0 for each pair, or null. Equal
   * quotients of exact numbers round alike.
   */
  private static BigDecimal[] clip(List<BigDecimal[]> conditions) {
    BigDecimal from = BigDecimal.ZERO;
    BigDecimal to = null;
    for (BigDecimal[] c : conditions) {
      if (c[1].signum() == 0 && c[0].signum() < 0) {
        return null;
      } else if (c[1].signum() != 0) {
        BigDecimal t = c[0].negate().divide(c[1], new MathContext(200));
        from = c[1].signum() > 0 ? from.max(t) : from;
        to = c[1].signum() > 0 ? to : to == null ? t : to.min(t);
      }
    }
    return to != null && from.compareTo(to) > 0 ? null : new BigDecimal[] {from, to};
  }

  private static BigDecimal[] side(BigDecimal[] normal, double[] through, double[] o, double[] d) {
    return new BigDecimal[] {
      Solids.dot(normal, Solids.minus(o, through)), Solids.dot(normal, Solids.exact(d))
    };
  }

  private static List<BigDecimal[]> inBox(List<double[]> corners, int n, double[] o, double[] d) {
    List<BigDecimal[]> conditions = new ArrayList<>();
    Box box = Box.bounding(D, corners);
    for (int axis = 0; axis < n; axis++) {
      conditions.add(new BigDecimal[] {big(o[axis]).subtract(big(box.min(axis))), big(d[axis])});
      conditions.add(new BigDecimal[] {big(box.max(axis)).subtract(big(o[axis])), big(-d[axis])});
    }
    return conditions;
  }

  /**
   * A triangle is what lies in its box, on its side of each edge in all three views, and in its
   * plane.
   */
  private static BigDecimal onTriangle(List<double[]> t, double[] o, double[] d) {
    List<BigDecimal[]> conditions = inBox(t, 3, o, d);
    BigDecimal[] normal = Solids.normal(t.get(0), t.get(1), t.get(2));
    conditions.add(side(normal, t.get(0), o, d));
    conditions.add(side(Solids.normal(t.get(1), t.get(0), t.get(2)), t.get(0), o, d));
    for (int axis = 0; axis < 3; axis++) {
      double[] view = new double[3];
      view[axis] = normal[axis].signum() < 0 ? -1 : 1;
      for (int i = 0; i < 3; i++) {
        conditions.add(
            side(
                Solids.cross(Solids.exact(view), Solids.minus(t.get((i + 1) % 3), t.get(i))),
                t.get(i),
                o,
                d));
      }
    }
    BigDecimal[] range = clip(conditions);
    return range == null ? null : range[0];
  }

  private static BigDecimal onBoundary(List<BigDecimal[]> conditions) {
    BigDecimal[] range = clip(conditions);
    return range == null
        ? null
        : conditions.stream().allMatch(c -> c[0].signum() > 0) ? range[1] : range[0];
  }

  private int hits;

  private void check(Optional<Ray.Hit<double[]>> cast, BigDecimal t, double[] o, double[] d) {
    assertThat(cast.isPresent()).isEqualTo(t != null);
    if (t != null) {
      hits++;
      Ray.Hit<double[]> hit = cast.orElseThrow();
      double distance = Solids.root(t.pow(2).multiply(Oracle.dot(new double[d.length], d, d)));
      assertThat(hit.distance())
          .isCloseTo(distance, within(2e-12 * distance + 4 * Double.MIN_VALUE));
      assertThat(hit.position())
          .containsExactly(
              D.addScaled(o, D.normalize(d), distance),
              within(2e-12 * (distance + D.length(o)) + 8 * Double.MIN_VALUE));
      assertThat(D.length(hit.normal())).isCloseTo(1, within(1e-15));
      assertThat(D.dot(hit.normal(), D.normalize(d))).isLessThan(1e-15);
    }
  }

  /** Aims at a target, which on a grid means through its corners and along its edges. */
  private static double[] direction(double[] origin, double[] target) {
    double[] d = D.subtract(target, origin);
    d[0] = D.length(d) == 0 ? -3 : d[0];
    return d;
  }

  private static Supplier<double[]> source(Random random, int trial, int n) {
    return trial % 8 == 0
        ? hardPoints(random, n)
        : trial % 8 < 3
            ? () -> random.doubles(n).toArray()
            : () -> random.ints(n, 0, 4).asDoubleStream().toArray();
  }

  @Test
  void theFirstTriangleIsThatOfAnExactScan() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1200; trial++) {
      Supplier<double[]> source = source(random, trial, 3);
      List<double[]> corners = Stream.generate(source).limit(3L * (1 + trial % 11)).toList();
      double[] o = source.get();
      double[] d = direction(o, trial % 3 == 0 ? corners.get(1) : source.get());
      List<BigDecimal> ts =
          IntStream.range(0, corners.size() / 3)
              .mapToObj(i -> onTriangle(corners.subList(3 * i, 3 * i + 3), o, d))
              .toList();
      int first =
          IntStream.range(0, ts.size())
              .boxed()
              .filter(i -> ts.get(i) != null)
              .min(Comparator.comparing(ts::get))
              .orElse(-1);
      Mesh mesh = Solids.soup(corners);
      Ray<double[]> ray = Ray.of(D, o, d);
      check(ray.cast(mesh), first < 0 ? null : ts.get(first), o, d);
      assertThat(ray.cast(mesh).map(Ray.Hit::triangle).orElse(-1)).isEqualTo(first);
      check(ray.cast(mesh.triangle(0)), ts.get(0), o, d);
      ray.cast(mesh)
          .ifPresent(
              hit -> {
                assertThat(ray.cast(mesh, hit.distance())).isPresent();
                assertThat(
                        hit.distance() == 0
                            || ray.cast(mesh, Math.nextDown(hit.distance())).isEmpty())
                    .isTrue();
              });
    }
    assertThat(hits).isGreaterThan(800);
  }

  @Test
  void segmentsTrianglesAndPolygonsIn2D() {
    Random random = new Random(2);
    for (int trial = 0; trial < 600; trial++) {
      Supplier<double[]> source = source(random, trial, 2);
      List<double[]> ring = Stream.generate(source).limit(trial % 2 == 0 ? 3 : 17).toList();
      double[] o = source.get();
      double[] d = direction(o, trial % 3 == 0 ? ring.get(1) : source.get());
      List<BigDecimal> ts =
          IntStream.range(0, ring.size())
              .mapToObj(
                  i ->
                      onTriangle(
                          Stream.of(i, i, i + 1)
                              .map(k -> Arrays.copyOf(ring.get(k % ring.size()), 3))
                              .toList(),
                          Arrays.copyOf(o, 3),
                          Arrays.copyOf(d, 3)))
              .toList();
      BigDecimal first =
          ts.stream().filter(Objects::nonNull).min(Comparator.naturalOrder()).orElse(null);
      Ray<double[]> ray = Ray.of(D, o, d);
      check(ray.cast(Segment.of(D, ring.get(0), ring.get(1))), ts.get(0), o, d);
      Region region =
          ring.size() == 3
              ? Triangle.of(D, ring.get(0), ring.get(1), ring.get(2))
              : Polygon.of(D, ring);
      check(ray.cast(region), first, o, d);
      // By now a polygon has its tree.
      assertThat(Stream.generate(() -> ray.cast(region).toString()).limit(20).distinct())
          .hasSize(1);
    }
    assertThat(hits).isGreaterThan(500);
  }

  @Test
  void boxesAndHalfSpaces() {
    Random random = new Random(3);
    for (int trial = 0; trial < 2000; trial++) {
      int n = trial % 5 == 0 ? 2 : 3;
      Supplier<double[]> source = source(random, trial, n);
      List<double[]> c = Stream.generate(source).limit(4).toList();
      double[] o = source.get();
      double[] d = direction(o, trial % 3 == 0 ? c.get(1) : source.get());
      Ray<double[]> ray = Ray.of(D, o, d);
      check(
          ray.cast(Box.of(c.get(0), c.get(1))), onBoundary(inBox(c.subList(0, 2), n, o, d)), o, d);
      if (n == 3 && Solids.volume(c.get(0), c.get(1), c.get(2), c.get(3)).signum() > 0) {
        List<BigDecimal[]> sides =
            Stream.of(new int[][] {{0, 1, 2}, {1, 0, 3}, {2, 1, 3}, {0, 2, 3}})
                .map(
                    f ->
                        side(
                            Solids.normal(c.get(f[0]), c.get(f[1]), c.get(f[2])),
                            c.get(f[0]),
                            o,
                            d))
                .toList();
        check(
            ray.cast(ConvexRegion.tetrahedron(D, c.get(0), c.get(1), c.get(2), c.get(3))),
            onBoundary(sides),
            o,
            d);
        check(
            ray.cast(HalfSpace.through(D, c.get(0), c.get(1), c.get(2))),
            onBoundary(sides.subList(0, 1)),
            o,
            d);
      }
    }
    assertThat(hits).isGreaterThan(1500);
    double tiny = Double.MIN_VALUE;
    assertThat(
            Ray.of(D, p(0, 0), p(0x1p-20, 1.5))
                .cast(Box.of(p(tiny, -1), p(1, 1)))
                .orElseThrow()
                .distance())
        .isEqualTo(1.5 * 0x1p20 * tiny);
  }

  @Test
  void ballsFromNearAndFar() {
    Random random = new Random(4);
    for (int trial = 0; trial < 3000; trial++) {
      int n = 2 + trial % 2;
      double scale = new double[] {1, 1, 0x1p-900, 0x1p900, 0.1}[trial % 5];
      double far = trial % 7 == 0 ? 1e9 : 1;
      double[] center = random.ints(n, 0, 4).mapToDouble(v -> v * scale).toArray();
      double[] o = random.ints(n, -4, 8).mapToDouble(v -> v * scale * far).toArray();
      double[] d = direction(o, random.ints(n, 0, 4).mapToDouble(v -> v * scale).toArray());
      Ball ball = Ball.of(center, random.nextInt(4) * scale);
      BigDecimal dd = Oracle.dot(new double[n], d, d);
      BigDecimal ahead =
          Solids.dot(
              Solids.minus(Arrays.copyOf(center, 3), Arrays.copyOf(o, 3)),
              Solids.exact(Arrays.copyOf(d, 3)));
      BigDecimal square =
          ahead
              .pow(2)
              .subtract(
                  dd.multiply(Oracle.dot(o, center, center).subtract(big(ball.radius()).pow(2))));
      Location side = ball.locate(o);
      Optional<Ray.Hit<double[]>> cast = Ray.of(D, o, d).cast(ball);
      assertThat(cast.isPresent())
          .isEqualTo(side != Location.OUTSIDE || (ahead.signum() > 0 && square.signum() >= 0));
      if (cast.isPresent()) {
        BigDecimal root = square.max(BigDecimal.ZERO).round(Oracle.DIGITS).sqrt(Oracle.DIGITS);
        double distance =
            side == Location.BOUNDARY
                ? 0
                : Solids.root(
                    (side == Location.INSIDE ? ahead.add(root) : ahead.subtract(root))
                        .pow(2)
                        .divide(dd, Oracle.DIGITS));
        assertThat(cast.get().distance()).isCloseTo(distance, within(1e-12 * scale * far));
        if (ball.radius() > 0) {
          assertThat(
                  Math.abs(
                      D.dot(
                          cast.get().normal(),
                          D.normalize(D.subtract(cast.get().position(), center)))))
              .isCloseTo(1, within(1e-9));
        }
      }
    }
  }

  @Test
  void noRaySlipsThroughAClosedMesh() {
    Mesh mesh = Solids.blob(20, 0.2);
    Random random = new Random(5);
    RayCaster caster = new RayCaster();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      double[] o = random.doubles(3, -0.3, 0.3).map(v -> random.nextBoolean() ? 0 : v).toArray();
      for (double t : new double[] {0, 0.5, random.nextDouble()}) {
        double[] onEdge =
            D.lerp(mesh.triangle(triangle).corner(1, D), mesh.triangle(triangle).corner(2, D), t);
        assertThat(caster.aim(D, o, D.subtract(onEdge, o)).cast(mesh)).isTrue();
      }
    }
  }

  record Probe(String name, float x, float y, float z) {}

  @Test
  void aHitComesInTheCallersType() {
    Space<Probe> probes = Space.of(Probe.class);
    Mesh cube = Solids.soup(Solids.cuboid(p(0, 0, 0), p(2, 2, 2)));
    Ray.Hit<Probe> hit =
        Ray.of(probes, new Probe("a", 1, 1, 7), new Probe("b", 0, 0, -1e-30f))
            .cast(cube)
            .orElseThrow();
    assertThat(hit).hasToString("Hit[at (1.0, 1.0, 2.0), distance 5.0, triangle 10]");
    assertThat(hit.position()).isEqualTo(new Probe("a", 1, 1, 2));
    assertThat(hit.normal()).isEqualTo(new Probe("a", 0, 0, 1));
    Ray.Hit<int[]> slanted =
        Ray.of(Space.of(int[].class), new int[] {0, 0}, new int[] {1, 0})
            .cast(Segment.of(D, p(0, 4), p(3, 0)))
            .orElseThrow();
    assertThat(slanted.normal(D)).containsExactly(-0.8, -0.6);
    assertThat(slanted.position(D)).containsExactly(3, 0);
    assertThat(slanted.triangle()).isEqualTo(-1);
  }

  @Test
  void aPlacedRegionIsHitAsItsImageIs() {
    Random random = new Random(6);
    Mesh mesh = Solids.blob(6, 0.2);
    for (int trial = 0; trial < 200; trial++) {
      Affine map =
          Affine.scaling(-1, 30, 0.2)
              .andThen(Affine.rotation(random.doubles(3).toArray(), trial))
              .andThen(Affine.translation(5, 6, 7));
      Mesh image =
          Mesh.of(
              D,
              Bulk.toList(mesh.vertices(), D).stream().map(v -> map.apply(D, v)).toList(),
              mesh.indices());
      double[] o = random.doubles(3, -20, 20).toArray();
      Ray<double[]> ray = Ray.of(D, o, D.subtract(p(5, 6, 7), o));
      Ray.Hit<double[]> expected = ray.cast(image).orElseThrow();
      Ray.Hit<double[]> hit =
          ray.cast(mesh.transformed(map), expected.distance() + 1e-9).orElseThrow();
      assertThat(hit.triangle()).isEqualTo(expected.triangle());
      assertThat(hit.position()).containsExactly(expected.position(), within(1e-10));
      assertThat(hit.normal()).containsExactly(expected.normal(), within(1e-10));
    }
  }

  @Test
  void aCasterAllocatesNothing() {
    Random random = new Random(7);
    Mesh cube = Solids.soup(Solids.cuboid(p(-1, -1, -1), p(1, 1, 1)));
    Region[] solids = {
      Solids.blob(20, 0.2),
      cube,
      cube.triangle(3),
      cube.bounds(),
      cube.bounds().transformed(Affine.rotation(p(1, 2, 3), 1)),
      Ball.of(p(0, 0, 0), 1),
      HalfSpace.of(1, 2, 3, 0.1),
      ConvexRegion.tetrahedron(D, p(0, 0, 0), p(1, 0, 0.1), p(0, 1, 0.2), p(0, 0, 1))
    };
    Polygon polygon = Polygon.of(D, points(2, random.doubles(200, -1, 1).toArray()));
    double[][] rays = points(3, random.doubles(6000, -2, 2).toArray()).toArray(double[][]::new);
    double[][] flat = points(2, random.doubles(4000, -2, 2).toArray()).toArray(double[][]::new);
    double[] dest = new double[3];
    double[] down = p(0, 0, -1);
    RayCaster caster = new RayCaster();
    assertThat(
            allocatedBy(
                () -> {
                  for (int i = 0; i < rays.length; i += 2) {
                    caster.aim(D, rays[i], rays[i + 1]);
                    for (Region solid : solids) {
                      if (caster.cast(solid)) {
                        caster.normal(D, caster.position(D, dest));
                      }
                    }
                    caster.aim(D, flat[i], flat[i + 1]).cast(polygon);
                    caster.aim(D, down, down).cast(cube);
                  }
                }))
        .isLessThan(4000);
  }

  @Test
  void badInputIsRefused() {
    Ray<double[]> ray = Ray.of(D, p(0, 0, 0), p(1, 0, 0));
    Ball ball = Ball.of(p(5, 0, 0), 1);
    assertThatThrownBy(() -> Ray.of(D, p(0, 0), p(0, 0))).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Ray.of(D, p(0, Double.NaN), p(0, 1)))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> Ray.of(D, p(0, 0), p(0, 1, 0)))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> Ray.of(D, p(0), p(1))).hasMessageContaining("2 or 3");
    assertThatThrownBy(() -> ray.cast(Ball.of(p(5, 0), 1)))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> ray.cast(ball, -1)).hasMessageContaining("greatest distance");
    assertThatThrownBy(() -> ray.cast(Segment.of(D, p(1, 0, 0), p(2, 0, 0))))
        .hasMessageContaining("only in 2");
    assertThat(ray.cast(Mesh.of(D, List.of(), new int[0]))).isEmpty();
    assertThat(Ray.of(D, p(0, 0), p(0, 1)).cast(Polygon.multi(List.of()))).isEmpty();
    RayCaster caster = new RayCaster();
    assertThatThrownBy(() -> caster.cast(ball)).hasMessageContaining("not aimed");
    assertThat(caster.aim(D, p(0, 0, 0), p(1, 0, 0)).cast(ball, 4)).isTrue();
    assertThatThrownBy(() -> caster.position(D, new double[2]))
        .hasMessageContaining("Dimensions differ");
    assertThat(caster.cast(ball, 3.9)).isFalse();
    assertThatThrownBy(caster::distance).hasMessageContaining("no hit");
  }
}
