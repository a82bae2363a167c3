package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Solids;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.RegionIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * No two answers of a region, or of an index of it, contradict each other by more than numbers.md
 * allows.
 */
class AgreementTest {
  private static final int KINDS = 11;

  /** The diagonal of the hole of the open mesh. */
  private static final double HOLE = 4 * Math.sqrt(2);

  /** On a grid full of ties, or anywhere. */
  private static double[] point(Random random, int n, boolean onGrid) {
    return onGrid
        ? random.ints(n, -3, 4).asDoubleStream().toArray()
        : random.doubles(n, -3, 3).toArray();
  }

  private static MetricRegion region(int kind, Random random, boolean onGrid) {
    int n = kind < 2 ? random.nextInt(1, 6) : kind == 2 ? random.nextInt(2, 4) : kind == 3 ? 2 : 3;
    List<double[]> c = Stream.generate(() -> point(random, n, onGrid)).limit(24).toList();
    HalfSpace slanted = HalfSpace.of(c.get(0)[0], c.get(1)[0], 1, Math.abs(c.get(2)[0]));
    List<double[]> parts = new ArrayList<>(Solids.cuboid(p(-2, -2, -2), p(2, 2, 2)));
    return switch (kind) {
      case 0 -> Box.bounding(c.subList(0, 2));
      case 1 -> Ball.of(c.get(0), Math.abs(c.get(1)[0]));
      case 2 -> Triangle.of(c.get(0), c.get(1), c.get(2));
      case 3 -> Polygon.of(c.subList(0, random.nextInt(3, 24)));
      case 4 -> slanted;
      case 5 -> ConvexRegion.of(List.of(slanted, HalfSpace.of(0, 1, -1, 1)));
      case 6 -> ConvexRegion.tetrahedron(p(-3, -3, -4), p(3, -3, -4), p(0, 3, -4), c.get(0));
      case 7 -> Solids.blob(4, 0.3);
      case 8, 9 -> {
        parts.addAll(Solids.cuboid(c.get(0), D.add(c.get(0), p(1, 2, 3))));
        yield kind == 8 ? Mesh.of(parts) : Mesh.of(parts).filled();
      }
      default -> Mesh.of(parts.subList(0, 30)).filled();
    };
  }

  /**
   * None, a shear, a mirror with an uneven scale, or a step in tenths and one to map coordinates.
   */
  private static List<Affine> maps(Random random, int n) {
    double[][] rows = new double[n][n + 1];
    int kind = random.nextInt(4);
    for (int i = 0; i < n; i++) {
      Arrays.setAll(
          rows[i], j -> kind == 1 ? random.nextDouble(-0.2, 0.2) : kind == 3 && j == n ? 0.1 : 0);
      rows[i][i] += kind == 2 ? 3 * i - 1 : 1;
    }
    return kind == 0
        ? List.of()
        : kind == 3
            ? List.of(Affine.of(rows), Affine.translation(Arrays.copyOf(p(5e5, 5e6), n)))
            : List.of(Affine.of(rows));
  }

  @Property(seed = "1", tries = 120)
  void everyRegionAgreesWithItself(@ForAll long seed) {
    Random random = new Random(seed);
    int kind = random.nextInt(KINDS);
    boolean onGrid = random.nextBoolean();
    MetricRegion region = region(kind, random, onGrid);
    int n = region.dimension();
    List<double[]> points =
        new ArrayList<>(Stream.generate(() -> point(random, n, onGrid)).limit(10).toList());
    for (Affine map : maps(random, n)) {
      region = region.transformed(map);
      points.replaceAll(point -> map.apply(D, point));
    }
    double size = points.stream().mapToDouble(D::length).max().orElseThrow();
    for (int i = 0; i < 3; i++) {
      points.add(region.closestBoundaryPoint(points.get(i)));
    }
    // Ten digits of the distances, some ulps of the coordinates, and 4% of a hole under a stretch
    // of 5.
    double bound = 1e-9 + 16 * Math.ulp(size) + (kind == KINDS - 1 ? 0.04 * HOLE * 5 : 0);
    for (double[] point : points) {
      assertDistances(region, point, points, bound);
      assertOverlaps(region, point, points, bound);
      if ((n == 2 || n == 3) && kind != KINDS - 1) {
        assertRays(region, point, points, bound);
      }
    }
    assertIndexes(region, points, kind != 4 && kind != 5, bound);
  }

  private static String scene(Region region, double[] point) {
    return region + " at " + Arrays.toString(point);
  }

  private static void assertDistances(
      MetricRegion region, double[] point, List<double[]> others, double bound) {
    String scene = scene(region, point);
    boolean contains = region.contains(point);
    double toBoundary = region.boundaryDistance(point);
    assertThat(region.locate(point) != Location.OUTSIDE).as(scene).isEqualTo(contains);
    assertThat(region.distance(point))
        .as(scene)
        .isCloseTo(contains ? 0 : toBoundary, within(contains ? 0 : 1e-9));
    assertThat(region.signedDistance(point))
        .as(scene)
        .isCloseTo(contains ? toBoundary : -toBoundary, within(bound));
    assertThat(D.distance(point, region.closestPoint(point)))
        .as(scene)
        .isCloseTo(region.distance(point), within(bound));
    double[] foot = region.closestBoundaryPoint(point);
    assertThat(D.distance(point, foot)).as(scene).isCloseTo(toBoundary, within(bound));
    assertThat(region.boundaryDistance(foot)).as(scene).isLessThan(bound);
    for (double[] other : others) {
      assertThat(Math.abs(region.signedDistance(other) - region.signedDistance(point)))
          .as(scene)
          .isLessThan(D.distance(point, other) + bound);
    }
  }

  private static boolean meets(MetricRegion region, Box box) {
    return region instanceof ConvexRegion convex
        ? convex.intersectsExactly(box)
        : region.intersects(box);
  }

  private static void assertOverlaps(
      MetricRegion region, double[] point, List<double[]> others, double bound) {
    String scene = scene(region, point);
    double distance = region.distance(point);
    double[] ones = new double[point.length];
    Arrays.fill(ones, 1);
    RegionIndex<MetricRegion> index = RegionIndex.of(List.of(region), same -> same);
    for (double[] other : others.subList(0, 3)) {
      Box box =
          Box.bounding(
              List.of(D.addScaled(point, ones, -bound), D.addScaled(point, ones, bound), other));
      assertThat(meets(region, box) || distance > 0).as(scene).isTrue();
      assertThat(index.intersecting(box)).as(scene).hasSize(meets(region, box) ? 1 : 0);
    }
    double reach = (distance - bound) / D.length(ones);
    if (reach > 0) {
      assertThat(
              meets(
                  region,
                  Box.of(D.addScaled(point, ones, -reach), D.addScaled(point, ones, reach))))
          .as(scene)
          .isFalse();
      assertThat(index.intersecting(Ball.of(point, distance - bound))).as(scene).isEmpty();
    }
    assertThat(
            meets(
                region,
                Box.of(
                    D.addScaled(point, ones, -distance - bound),
                    D.addScaled(point, ones, distance + bound))))
        .as(scene)
        .isTrue();
    assertThat(index.intersecting(Ball.of(point, distance + bound))).as(scene).hasSize(1);
  }

  private static void assertRays(
      MetricRegion region, double[] point, List<double[]> others, double bound) {
    RegionIndex<MetricRegion> index = RegionIndex.of(List.of(region), same -> same);
    for (double[] other :
        others.stream().filter(other -> D.distance(point, other) > 0.1).toList()) {
      String scene = scene(region, point) + " to " + Arrays.toString(other);
      Ray<double[]> ray = Ray.of(point, D.scale(D.subtract(other, point), 0.01));
      Optional<Ray.Hit<double[]>> hit = ray.cast(region);
      double from = region.signedDistance(point);
      double to = region.signedDistance(other);
      if (from * to < 0 && Math.min(Math.abs(from), Math.abs(to)) > bound) {
        assertThat(hit.orElseThrow().distance()).as(scene).isLessThan(D.distance(point, other));
      }
      if (hit.isPresent() && hit.get().distance() < 1000) {
        assertThat(hit.get().distance()).as(scene).isGreaterThan(Math.abs(from) - bound);
        assertThat(region.boundaryDistance(hit.get().position())).as(scene).isLessThan(bound);
        assertThat(index.cast(ray, hit.get().distance() + bound).orElseThrow().hit().distance())
            .as(scene)
            .isEqualTo(hit.get().distance());
      }
      assertThat(index.cast(ray).isPresent()).as(scene).isEqualTo(hit.isPresent());
    }
  }

  private static void assertIndexes(
      MetricRegion region, List<double[]> points, boolean bounded, double bound) {
    List<double[]> inside = points.stream().filter(region::contains).toList();
    assertThat(KdTree.of(points).within(region))
        .as("%s", region)
        .containsExactlyInAnyOrderElementsOf(inside);
    RegionIndex<MetricRegion> index = RegionIndex.of(List.of(region), same -> same);
    for (double[] point : points) {
      String scene = scene(region, point);
      assertThat(index.containing(point)).as(scene).hasSize(inside.contains(point) ? 1 : 0);
      assertThat(index.nearest(point).orElseThrow().distance())
          .as(scene)
          .isEqualTo(region.distance(point), within(1e-12));
      if (bounded) {
        assertThat(region.bounds().distance(point))
            .as(scene)
            .isLessThan(region.distance(point) + bound);
      }
    }
    for (int side = 0; bounded && side < 2 * region.dimension(); side++) {
      Box bounds = region.bounds();
      double[] low = bounds.min(D);
      double[] high = bounds.max(D);
      low[side / 2] = high[side / 2] = side % 2 == 0 ? low[side / 2] : high[side / 2];
      Arrays.setAll(low, k -> low[k] - bound);
      Arrays.setAll(high, k -> high[k] + bound);
      assertThat(meets(region, Box.of(low, high))).as("side %d of %s", side, region).isTrue();
    }
  }

  @Test
  void underTwoMapsTheBoundIsSomeUlpsOfTheCoordinates() {
    MetricRegion plot =
        Box.of(p(0, 0), p(1, 1))
            .transformed(Affine.translation(0, 0.1))
            .transformed(Affine.translation(5e5, 5e6));
    double[] onTheEdge = p(500000.5, 5000000.1);
    assertThat(plot.locate(onTheEdge)).isEqualTo(Location.OUTSIDE);
    assertThat(plot.distance(onTheEdge)).isLessThan(Math.ulp(5e6));
    assertThat(plot.distance(p(500000.5, 5000000))).isCloseTo(0.1, within(Math.ulp(5e6)));
  }
}
