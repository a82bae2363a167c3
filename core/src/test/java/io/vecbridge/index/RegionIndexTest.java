package io.vecbridge.index;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Solids;
import io.vecbridge.Space;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.internal.region.Regions;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.HalfSpace;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.Region;
import io.vecbridge.shape.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RegionIndexTest {
  /** A user's own region, which counts how often it is asked. */
  private static final class Own implements Region {
    final Region inner;
    final boolean tells;
    int asked;

    Own(Region inner, boolean tells) {
      this.inner = inner;
      this.tells = tells;
    }

    @Override
    public int dimension() {
      return inner.dimension();
    }

    @Override
    public <T> Location locate(Space<T> space, T point) {
      asked++;
      return inner.locate(space, point);
    }

    @Override
    public Optional<List<Box>> enclosingBoxes() {
      return tells ? inner.enclosingBoxes() : Region.super.enclosingBoxes();
    }
  }

  private static Region region(Random random, int n, Supplier<double[]> near) {
    List<double[]> c = Stream.generate(near).limit(6).toList();
    int kind = random.nextInt(9);
    if (kind == 0) {
      return Ball.of(c.get(0), D.distance(c.get(0), c.get(1)));
    } else if (kind == 1) {
      return new Own(region(random, n, near), random.nextBoolean());
    } else if (kind == 2 && n < 5) {
      double[] factors = random.ints(n, 1, 50).mapToDouble(v -> v % 2 == 0 ? v : -v).toArray();
      return region(random, n, () -> D.divide(near.get(), factors))
          .transformed(Affine.scaling(factors));
    } else if (kind == 3 && (n == 2 || n == 3)) {
      return Triangle.of(D, c.get(0), c.get(1), c.get(2));
    } else if (kind > 4 && n == 2) {
      return kind == 5
          ? Polygon.of(D, c)
          : Polygon.multi(
              List.of(
                  Polygon.of(D, c.subList(0, 3), List.of(c.subList(2, 6))),
                  Polygon.of(D, c.stream().map(D::negate).toList())));
    } else if (kind > 4
        && n == 3
        && Solids.volume(c.get(0), c.get(1), c.get(2), c.get(3)).signum() != 0) {
      HalfSpace half = HalfSpace.through(D, c.get(0), c.get(1), c.get(2));
      return kind == 5
          ? ConvexHull.in3D(D, c).mesh()
          : kind == 6
              ? ConvexRegion.tetrahedron(D, c.get(0), c.get(1), c.get(2), c.get(3))
              : kind == 7
                  ? half
                  : ConvexRegion.of(
                      List.of(
                          half,
                          HalfSpace.of(1, 0, 0, 0),
                          HalfSpace.of(0, -1, 0, 2),
                          HalfSpace.of(0, 1, 1, 0)));
    }
    return Box.of(c.get(0), c.get(1));
  }

  @Test
  void anyMixAgreesWithAScan() {
    Random random = new Random(1);
    int hits = 0;
    for (int trial = 0; trial < 90; trial++) {
      int n = new int[] {2, 3, 2, 3, 1, 4, 5}[trial % 7];
      int spread = new int[] {1, 6, 40}[trial % 3];
      List<double[]> corners = new ArrayList<>();
      List<Region> regions = new ArrayList<>();
      Supplier<double[]> hard = hardPoints(random, n);
      for (int i = trial % 4 == 0 ? random.nextInt(1, 5) : random.nextInt(1, 120); i > 0; i--) {
        double[] centre =
            random
                .ints(n, 0, spread)
                .mapToDouble(v -> random.nextInt(200) == 0 ? 1e15 : v)
                .toArray();
        boolean isHard = trial % 10 == 9;
        regions.add(
            region(
                random,
                n,
                () -> {
                  corners.add(
                      isHard
                          ? hard.get()
                          : D.add(centre, random.ints(n, 0, 4).asDoubleStream().toArray()));
                  return corners.get(corners.size() - 1);
                }));
      }
      RegionIndex<Region> index = RegionIndex.of(regions, region -> region);
      for (int i = 0; i < 40; i++) {
        double[] q =
            D.scale(
                D.lerp(
                    corners.get(random.nextInt(corners.size())),
                    corners.get(random.nextInt(corners.size())),
                    random.nextInt(2) / 16.0),
                i % 8 == 0 ? -1 : 1);
        List<Region> expected = regions.stream().filter(region -> region.contains(D, q)).toList();
        hits += expected.size();
        assertThat(index.containing(q)).isEqualTo(expected);
        assertThat(index.firstContainingOrNull(D, q))
            .isSameAs(expected.isEmpty() ? null : expected.get(0));
      }
      assertThat(index.containing(D, D.scale(corners.get(0), Double.NaN))).isEmpty();
    }
    assertThat(hits).isGreaterThan(10_000);
  }

  @Test
  void aRegionIsAskedOnlyNearItsParts() {
    List<Own> zones =
        IntStream.range(0, 2000)
            .mapToObj(
                i ->
                    new Own(
                        Polygon.multi(
                            Stream.of(i, 1_000_000 - i)
                                .map(x -> Polygon.of(D, points(2, x, x, x + 0.5, x, x, x + 0.5)))
                                .toList()),
                        true))
            .toList();
    RegionIndex<Own> index = RegionIndex.of(zones, zone -> zone);
    assertThat(index.containing(p(500_000, 500_000))).isEmpty();
    assertThat(index.containing(p(999_990.1, 999_990.1))).containsExactly(zones.get(10));
    assertThat(zones.stream().mapToInt(zone -> zone.asked).sum()).isEqualTo(1);
  }

  @Test
  void clustersWithinClustersAgreeWithAScan() {
    Random random = new Random(3);
    Supplier<double[]> source =
        () ->
            Stream.of(1e9, 1e5, 20.0)
                .map(
                    scale ->
                        D.scale(
                            random.ints(2, 0, scale > 99 ? 2 : 12).asDoubleStream().toArray(),
                            scale))
                .reduce(D::add)
                .orElseThrow();
    List<Region> zones =
        Stream.generate(source)
            .limit(4000)
            .map(corner -> (Region) Box.of(corner, D.add(corner, p(random.nextInt(30), 20))))
            .toList();
    RegionIndex<Region> index = RegionIndex.of(zones, zone -> zone);
    Stream.generate(source)
        .limit(300)
        .forEach(
            q ->
                assertThat(index.containing(q))
                    .isEqualTo(zones.stream().filter(zone -> zone.contains(D, q)).toList()));
  }

  /**
   * Some are unbounded or empty, and some lie far out or have nearly parallel sides. Only the last
   * may have wide boxes.
   */
  @Test
  void theBoxOfAConvexRegionHoldsItsExactBoundsClosely() {
    Random random = new Random(4);
    int bounded = 0;
    for (int trial = 0; trial < 600; trial++) {
      double[] center = random.doubles(3, -1, 1).toArray();
      double far = Math.scalb(1.0, random.nextInt(30));
      double flat = trial % 3 == 0 ? Math.scalb(1.0, -random.nextInt(40)) : 1;
      List<HalfSpace> sides = new ArrayList<>();
      for (int side = random.nextInt(4, 19); side > 0; side--) {
        double[] n = p(random.nextInt(-3, 4), random.nextGaussian(), flat * random.nextGaussian());
        sides.add(
            HalfSpace.of(n[0], n[1], n[2], random.nextDouble(-0.2, 1) - far * D.dot(n, center)));
      }
      ConvexRegion region = ConvexRegion.of(sides);
      double[] exact = Regions.queryOf(region).planes().extent();
      Optional<List<Box>> boxes = region.enclosingBoxes();
      if (exact == null || Arrays.stream(exact).anyMatch(Double::isInfinite)) {
        assertThat(boxes).isEqualTo(exact == null ? Optional.of(List.of()) : Optional.empty());
        continue;
      }
      bounded++;
      Box box = boxes.orElseThrow().get(0);
      double spare =
          (flat == 1 ? 1e-8 : 1e8) * Arrays.stream(exact).map(Math::abs).max().orElseThrow();
      for (int axis = 0; axis < 3; axis++) {
        assertThat(box.min(axis)).isBetween(exact[axis] - spare, exact[axis]);
        assertThat(box.max(axis)).isBetween(exact[3 + axis], exact[3 + axis] + spare);
      }
    }
    assertThat(bounded).isGreaterThan(150);
  }

  /** A group that a box holds is taken whole, so each side of the box must count. */
  @Test
  void aBoxThatCutsThroughManyBallsMeetsWhatAScanMeets() {
    Random random = new Random(5);
    List<Ball> balls =
        Stream.generate(() -> Ball.of(D, random.doubles(3).toArray(), 0.1 * random.nextDouble()))
            .limit(600)
            .toList();
    RegionIndex<Ball> index = RegionIndex.of(balls, ball -> ball);
    for (int trial = 0; trial < 60; trial++) {
      Box box =
          Box.of(D, random.doubles(3, -0.2, 0.5).toArray(), random.doubles(3, 0.5, 1.2).toArray());
      assertThat(index.intersecting(box))
          .isEqualTo(balls.stream().filter(ball -> ball.intersects(box)).toList());
    }
  }

  @Test
  void convexRegionsKnowTheirBounds() {
    Box box =
        ConvexRegion.tetrahedron(D, p(1, 2, 3), p(5, 2, 4), p(2, 7, 3), p(2, 3, 9))
            .enclosingBoxes()
            .orElseThrow()
            .get(0);
    assertThat(box.min(D)).containsExactly(p(1, 2, 3), within(1e-14));
    assertThat(box.max(D)).containsExactly(p(5, 7, 9), within(1e-14));
    assertThat(
            ConvexRegion.of(
                    List.of(
                        HalfSpace.of(1, 0, 0, 0),
                        HalfSpace.of(0, 1, 0, 0),
                        HalfSpace.of(0, 0, 1, 0)))
                .enclosingBoxes())
        .isEmpty();
  }

  @Test
  void theFirstTakesNoAllocation() {
    Random random = new Random(2);
    List<Region> zones =
        Stream.generate(
                () -> (Region) Ball.of(random.doubles(2).map(v -> v * v * v).toArray(), 0.01))
            .limit(3000)
            .toList();
    RegionIndex<Region> index = RegionIndex.of(zones, zone -> zone);
    double[][] queries =
        points(2, random.doubles(20_000).map(v -> v * v).toArray()).toArray(double[][]::new);
    assertThat(
            allocatedBy(
                () -> {
                  for (double[] query : queries) {
                    index.firstContainingOrNull(D, query);
                  }
                }))
        .isLessThan(1000);
  }

  @Test
  void badInputNamesItsIndex() {
    Region disc = Ball.of(p(0, 0), 1);
    Region open = Solids.soup(points(3, 0, 0, 0, 1, 0, 0, 0, 1, 0));
    assertThatThrownBy(
            () -> RegionIndex.of(List.of(disc, Ball.of(p(0, 0, 0), 1)), region -> region))
        .hasMessageContaining("index 1");
    assertThatThrownBy(() -> RegionIndex.of(List.of(open), region -> region).containing(p(0, 0, 0)))
        .hasMessageContaining("index 0 is not closed");
    Region placed = open.transformed(Affine.scaling(2, 2, 2)).transformed(Affine.yUpToZUp());
    assertThatThrownBy(
            () -> RegionIndex.of(List.of(placed), region -> region).containing(p(0, 0, 0)))
        .hasMessageContaining("index 0 is not closed");
    assertThatThrownBy(() -> RegionIndex.of(List.of("a"), name -> null))
        .hasMessageContaining("index 0");
    assertThatThrownBy(() -> RegionIndex.of(List.of(disc), region -> region).containing(p(0, 0, 0)))
        .hasMessageContaining("Dimensions differ");
    assertThat(RegionIndex.of(List.<Region>of(), region -> region).containing(p(0, 0))).isEmpty();
    assertThat(
            RegionIndex.of(List.of(Polygon.multi(List.of())), region -> region).containing(p(0, 0)))
        .isEmpty();
  }
}
