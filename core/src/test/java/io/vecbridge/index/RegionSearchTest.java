package io.vecbridge.index;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Solids;
import io.vecbridge.Space;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.HalfSpace;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.MetricRegion;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.Ray;
import io.vecbridge.shape.Region;
import io.vecbridge.shape.Triangle;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The searches of a region index against scans, on grids that are full of ties. */
class RegionSearchTest {
  private static double[] node(Random random, int n, int size) {
    return random.ints(n, 0, size).asDoubleStream().toArray();
  }

  private static MetricRegion region(Random random, int n) {
    double[] a = node(random, n, 12);
    Supplier<double[]> near = () -> D.add(a, node(random, n, 4));
    MetricRegion region =
        switch (random.nextInt(n == 2 || n == 3 ? 6 : 2)) {
          case 0 -> Box.of(a, near.get());
          case 1 -> Ball.of(a, random.nextInt(3));
          case 2 -> Triangle.of(a, near.get(), near.get());
          case 3 ->
              n == 2
                  ? Polygon.of(Stream.generate(near).limit(random.nextInt(3, 30)).toList())
                  : Solids.soup(Solids.cuboid(a, D.add(a, p(1, 2, 1))));
          case 4 ->
              n == 2
                  ? Polygon.multi(
                      Stream.generate(() -> Polygon.of(List.of(a, near.get(), node(random, 2, 12))))
                          .limit(random.nextInt(3))
                          .toList())
                  : Solids.soup(Stream.generate(near).limit(9).toList());
          default ->
              n == 2
                  ? Box.of(a, a)
                  : random.nextInt(8) == 0
                      ? HalfSpace.of(1, 1, 0, -20)
                      : ConvexRegion.tetrahedron(
                          a, D.add(a, p(2, 0, 0)), D.add(a, p(0, 2, 0)), D.add(a, p(0, 0, 2)));
        };
    return random.nextInt(3) > 0
        ? region
        : region.transformed(Affine.scaling(random.ints(n, 1, 3).asDoubleStream().toArray()));
  }

  private static Optional<Neighbor<Integer>> least(int count, IntToDoubleFunction distance) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Neighbor<>(i, i, distance.applyAsDouble(i)))
        .filter(found -> !Double.isNaN(found.distance()))
        .min(Comparator.comparingDouble(Neighbor::distance));
  }

  @Property(seed = "1", tries = 40)
  void everySearchEqualsAScan(@ForAll long seed) {
    Random random = new Random(seed);
    int n = List.of(1, 2, 2, 2, 3, 3, 3, 5).get(random.nextInt(8));
    List<MetricRegion> regions =
        Stream.generate(() -> region(random, n)).limit(random.nextInt(1, 60)).toList();
    List<Integer> all = IntStream.range(0, regions.size()).boxed().toList();
    RegionIndex<Integer> index = RegionIndex.of(all, regions::get);
    for (int query = 0; query < 10; query++) {
      double[] q = D.scale(node(random, n, 16), query == 0 ? -1e7 : 1);
      assertThat(index.nearest(q))
          .isEqualTo(
              least(
                  all.size(),
                  i ->
                      regions.get(i).enclosingBoxes().equals(Optional.of(List.of()))
                          ? Double.NaN
                          : regions.get(i).distance(q)));
      Box box = Box.of(q, D.add(q, node(random, n, 6)));
      assertThat(index.intersecting(box))
          .isEqualTo(
              all.stream()
                  .filter(
                      i ->
                          regions.get(i) instanceof ConvexRegion c
                              ? c.intersectsExactly(box)
                              : regions.get(i).intersects(box))
                  .toList());
      Ball ball = Ball.of(q, random.nextInt(6));
      assertThat(index.intersecting(ball))
          .isEqualTo(
              all.stream()
                  .filter(
                      i ->
                          regions.get(i) instanceof ConvexRegion c
                              ? c.intersectsExactly(ball)
                              : regions.get(i).intersects(ball))
                  .toList());
      if (n == 3) {
        ConvexRegion cone =
            ConvexRegion.tetrahedron(
                q, D.add(q, p(9, 1, 0)), D.add(q, p(0, -9, 0)), D.add(q, p(1, 0, 9)));
        assertThat(index.intersecting(cone))
            .isEqualTo(all.stream().filter(i -> cone.intersectsExactly(regions.get(i))).toList());
      }
      double[] way = D.subtract(node(random, n, 12), q);
      if ((n == 2 || n == 3) && D.length(way) > 0) {
        Ray<double[]> ray = query % 3 == 0 ? Ray.of(q, way).frontFacesOnly() : Ray.of(q, way);
        double most = query % 4 == 1 ? random.nextInt(5) : Double.POSITIVE_INFINITY;
        assertThat(
                index
                    .cast(ray, most)
                    .map(hit -> new Neighbor<>(hit.item(), hit.index(), hit.distance())))
            .isEqualTo(
                least(
                    all.size(),
                    i -> ray.cast(regions.get(i), most).map(Ray.Hit::distance).orElse(Double.NaN)));
      }
    }
  }

  @Property(seed = "2", tries = 40)
  void pointIndexesTakeAnyRegion(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 6);
    List<double[]> points = Stream.generate(() -> node(random, n, 16)).limit(1500).toList();
    MovingIndex<double[]> moving = MovingIndex.of(double[].class);
    points.forEach(moving::add);
    KdTree<double[]> tree = KdTree.of(points);
    for (int i = 0; i < 10; i++) {
      Region region =
          i == 0
              ? new Counted(Box.of(node(random, n, 16), node(random, n, 16)), new int[1])
              : region(random, n);
      if (region.toString().contains("3 triangles")) {
        assertThatThrownBy(() -> tree.within(region)).hasMessageContaining("no inside");
      } else {
        List<double[]> expected = points.stream().filter(region::contains).toList();
        assertThat(tree.within(region)).isEqualTo(expected);
        assertThat(moving.within(region)).isEqualTo(expected);
      }
    }
  }

  @Test
  void pointIndexesTakeARegionOfManyPlanes() {
    Random random = new Random(1);
    List<double[]> points = Stream.generate(() -> node(random, 3, 16)).limit(3000).toList();
    ConvexRegion gem =
        ConvexRegion.of(
            Stream.generate(() -> D.normalize(random.doubles(3, -1, 1).toArray()))
                .limit(200)
                .map(n -> HalfSpace.of(n[0], n[1], n[2], 4 - D.dot(n, p(5, 6, 7))))
                .toList());
    MovingIndex<double[]> moving = MovingIndex.of(double[].class);
    points.forEach(moving::add);
    List<double[]> expected = points.stream().filter(gem::contains).toList();
    assertThat(KdTree.of(points).within(gem)).isNotEmpty().isEqualTo(expected);
    assertThat(moving.within(gem)).isEqualTo(expected);
  }

  /** A box that counts how often it is asked. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Counted(Box box, int[] count) implements Region {
    @Override
    public int dimension() {
      return box.dimension();
    }

    @Override
    public <T> Location locate(Space<T> space, T point) {
      count[0]++;
      return box.locate(space, point);
    }

    @Override
    public Optional<List<Box>> enclosingBoxes() {
      return box.enclosingBoxes();
    }
  }

  @Test
  void nestedAndStackedBoxesAreNotAllAsked() {
    int[] count = {0};
    List<Integer> all = IntStream.range(0, 20_000).boxed().toList();
    RegionIndex<Integer> nested =
        RegionIndex.of(all, i -> new Counted(Box.of(p(-1 - i, -1), p(1, 1)), count));
    assertThat(nested.firstContainingOrNull(p(0, 0))).isZero();
    RegionIndex<Integer> stacked =
        RegionIndex.of(all, i -> new Counted(Box.of(p(0, 0, 0, i), p(1, 1, 1, i + 1)), count));
    assertThat(stacked.containing(p(0, 0, 0, 77))).containsExactly(76, 77);
    assertThat(count[0]).isLessThan(10);
    assertThatThrownBy(() -> nested.nearest(p(0, 0)))
        .hasMessageContaining("index 0 is of your own class");
  }

  @Test
  void manyResultsComeInInputOrder() {
    List<Integer> all = IntStream.range(0, 5000).boxed().toList();
    RegionIndex<Integer> index = RegionIndex.of(all, i -> Ball.of(p(i * 37 % 101, i * 11 % 53), 0));
    assertThat(index.intersecting(Box.of(p(0, 0), p(30, 99))))
        .isEqualTo(all.stream().filter(i -> i * 37 % 101 <= 30).toList());
  }

  @Test
  void anEmptyIndexFindsNothingAndBadQueriesAreRefused() {
    RegionIndex<Box> none = RegionIndex.of(List.<Box>of(), box -> box);
    assertThat(none.firstContainingOrNull(p(0, 0))).isNull();
    assertThat(none.nearest(p(0, 0))).isEmpty();
    assertThat(none.cast(Ray.of(p(0, 0), p(1, 0)))).isEmpty();
    assertThat(none.intersecting(Ball.of(p(0, 0), 1))).isEmpty();
    RegionIndex<Box> one = RegionIndex.of(List.of(Box.of(p(0, 0, 0), p(1, 1, 1))), box -> box);
    assertThatThrownBy(() -> one.cast(Ray.of(p(0, 0), p(1, 0))))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> one.intersecting(Ball.of(p(0, 0), 1)))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> one.nearest(p(0, 0, Double.NaN))).hasMessageContaining("not finite");
  }

  @Test
  void aRegionThatOnlyLocatesIsNamedWhenMoreIsAsked() {
    Region own =
        new Region() {
          @Override
          public int dimension() {
            return 2;
          }

          @Override
          public <T> Location locate(Space<T> space, T point) {
            return Location.INSIDE;
          }
        };
    RegionIndex<Region> index = RegionIndex.of(List.of(Ball.of(p(9, 9), 1), own), region -> region);
    assertThatThrownBy(() -> index.cast(Ray.of(p(0, 0), p(1, 0)))).hasMessageContaining("index 1");
    assertThatThrownBy(() -> index.intersecting(Ball.of(p(0, 0), 1)))
        .hasMessageContaining("index 1");
  }

  @Test
  void boxesThatAreApartOnTheFourthAxisAlone() {
    // Each lies apart on the first three, so that those are the ones that the index keeps.
    List<Box> boxes =
        IntStream.range(0, 20)
            .mapToObj(i -> Box.of(p(3 * i, 3 * i, 3 * i, 0), p(3 * i + 1, 3 * i + 1, 3 * i + 1, 1)))
            .toList();
    RegionIndex<Box> index = RegionIndex.of(boxes, box -> box);
    assertThat(index.intersecting(Box.of(p(-1, -1, -1, 5), p(99, 99, 99, 6)))).isEmpty();
    assertThat(index.intersecting(Box.of(p(-1, -1, -1, 1), p(99, 99, 99, 6)))).isEqualTo(boxes);
    assertThat(index.containing(p(0.5, 0.5, 0.5, 5))).isEmpty();
    assertThat(index.containing(p(0.5, 0.5, 0.5, 1))).containsExactly(boxes.get(0));
    assertThat(index.nearest(p(0.5, 0.5, 0.5, 5)).orElseThrow().distance()).isEqualTo(4);
  }

  @Test
  void aLimitIsADistanceWhateverTheDirectionsLength() {
    RegionIndex<Box> index = RegionIndex.of(List.of(Box.of(p(5, -1), p(7, 1))), box -> box);
    for (double length : p(0.5, 0.75, 1, 1.5, 1e-9, 1e9)) {
      Ray<double[]> ray = Ray.of(p(0, 0), p(length, 0));
      assertThat(index.cast(ray, 6).orElseThrow().hit().distance()).isCloseTo(5, within(1e-14));
      assertThat(index.cast(ray, 4.9)).isEmpty();
      assertThat(index.cast(ray)).isPresent();
    }
  }
}
