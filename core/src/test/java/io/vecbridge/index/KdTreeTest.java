package io.vecbridge.index;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.packed;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Oracle;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.internal.kd.FixedKdTree;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.Region;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KdTreeTest {
  private static List<Neighbor<double[]>> scan(List<double[]> points, double[] query) {
    return IntStream.range(0, points.size())
        .mapToObj(i -> new Neighbor<>(points.get(i), i, D.distance(points.get(i), query)))
        .sorted(Comparator.comparingDouble(Neighbor::distance))
        .toList();
  }

  @Property(seed = "1", tries = 300)
  void agreesWithAScanIncludingTies(@ForAll long seed) {
    Random random = new Random(seed);
    int n = new int[] {1, 2, 2, 3, 3, 4, 6, 20}[random.nextInt(8)];
    Supplier<double[]> source = hardPoints(random, n);
    List<double[]> points = Stream.generate(source).limit(random.nextInt(1, 600)).toList();
    KdTree<double[]> tree = KdTree.of(D, points);
    for (int i = 0; i < 6; i++) {
      double[] query = i == 0 ? hardPoints(random, n).get() : source.get();
      List<Neighbor<double[]>> all = scan(points, query);
      int k = random.nextInt(random.nextBoolean() ? 12 : 700);
      double radius = all.get(random.nextInt(all.size())).distance();
      Box box = Box.of(D, query, source.get());
      assertThat(tree.nearest(query)).contains(all.get(0));
      assertThat(tree.nearest(query, k)).isEqualTo(all.subList(0, Math.min(k, all.size())));
      assertThat(tree.withinDistance(query, radius))
          .isEqualTo(all.stream().filter(found -> found.distance() <= radius).toList());
      assertThat(tree.within(box)).isEqualTo(Bulk.filter(D, points, box));
      assertThat(tree.indicesWithin(box)).isEqualTo(Bulk.filter(packed(n, points), box));
    }
  }

  @Test
  void parallelWorkGivesTheSameAnswers() {
    Random random = new Random(2);
    List<double[]> points =
        Stream.generate(() -> random.ints(3, 0, 60).asDoubleStream().toArray())
            .limit(100_000)
            .toList();
    List<double[]> queries = points.subList(0, 700);
    KdTree<double[]> one = KdTree.of(D, points);
    KdTree<double[]> many = KdTree.of(D, points, Execution.PARALLEL);
    assertThat(many.nearestEach(D, queries, 5, Execution.PARALLEL))
        .isEqualTo(queries.stream().map(query -> one.nearest(query, 5)).toList());
    assertThat(many.withinDistanceEach(packed(3, queries), 2, Execution.PARALLEL))
        .isEqualTo(one.withinDistanceEach(D, queries, 2, Execution.SEQUENTIAL));
    assertThat(many.nearest(queries.get(9), 50))
        .isEqualTo(scan(points, queries.get(9)).subList(0, 50));
  }

  @Test
  void duplicatesAndSortedInputStayShallow() {
    List<double[]> twins =
        IntStream.range(0, 200_000).mapToObj(i -> p(1 + i % 2, 1 + i % 2)).toList();
    assertThat(KdTree.of(D, twins).nearest(p(2, 2.5), 3))
        .extracting(Neighbor::index)
        .containsExactly(1, 3, 5);
    assertThat(depth(twins)).isEqualTo(1);
    assertThat(depth(IntStream.range(0, 200_000).mapToObj(i -> p(i, i)).toList())).isLessThan(20);
    assertThat(
            depth(
                IntStream.range(0, 200_000)
                    .mapToObj(i -> p(Math.pow(1.005, i - 100_000), 0))
                    .toList()))
        .isLessThan(80);
  }

  private static int depth(List<double[]> points) {
    return new FixedKdTree(Snapshot.finite(Blocks.of(D, points)), false).depth();
  }

  @Test
  void theWholeIntRangeAndSignedZeros() {
    Space<int[]> ints = Space.of(int[].class);
    List<int[]> ends = List.of(new int[] {Integer.MIN_VALUE, 0}, new int[] {Integer.MAX_VALUE, 0});
    assertThat(KdTree.of(ints, ends).nearest(D, p(Integer.MAX_VALUE, 0), 9))
        .extracting(Neighbor::distance)
        .containsExactly(0.0, 0x1p32 - 1);
    List<double[]> zeros =
        IntStream.range(0, 400)
            .mapToObj(i -> p(p(-1e308, -0.0, 0.0, 1e308, -Double.MIN_VALUE)[i % 5]))
            .toList();
    assertThat(KdTree.of(D, zeros).nearest(p(0), 300)).isEqualTo(scan(zeros, p(0)).subList(0, 300));
  }

  /** It counts how often it is asked. */
  private record Counting(Region inner, AtomicInteger asked) implements Region {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public <T> Location locate(Space<T> space, T point) {
      asked.incrementAndGet();
      return inner.locate(space, point);
    }

    @Override
    public Optional<List<Box>> enclosingBoxes() {
      return inner.enclosingBoxes();
    }
  }

  /** The points lie on a grid with many repeats, and so do the sides of the strips' boxes. */
  @Test
  void withinAsksAboutNoPointTwiceAndFewBeyondTheBoxes() {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      List<double[]> points =
          Stream.generate(() -> p(random.nextInt(200), random.nextInt(40)))
              .limit(trial % 4 == 0 ? 50 : 6000)
              .toList();
      int slant = trial % 3 * 60;
      int strips = trial % 5 == 0 ? 100 : 2 + trial % 11;
      Polygon polygon =
          Polygon.multi(
              IntStream.range(0, strips)
                  .map(i -> i * 200 / strips)
                  .mapToObj(
                      x -> Polygon.of(points(2, x, 5, x + 1, 5, x + 1 + slant, 30, x + slant, 30)))
                  .toList());
      List<double[]> expected = Bulk.filter(D, points, polygon);
      Counting counting = new Counting(polygon, new AtomicInteger());
      KdTree<double[]> tree = KdTree.of(D, points);
      assertThat(tree.within(polygon)).isEqualTo(expected);
      assertThat(tree.within(counting)).isEqualTo(expected);
      assertThat(counting.asked.get())
          .isLessThanOrEqualTo(slant == 0 && strips <= 8 ? expected.size() : points.size());
    }
  }

  @Test
  void emptyTreesAndBadQueries() {
    KdTree<double[]> empty = KdTree.of(D, List.of());
    assertThat(empty.nearest(p(1, 2))).isEmpty();
    assertThat(empty.within(Box.of(D, p(0), p(1)))).isEmpty();
    assertThat(empty.nearestEach(D, points(1, 1), 3, Execution.SEQUENTIAL))
        .containsExactly(List.of());
    KdTree<double[]> tree = KdTree.of(packed(2, points(2, 1, 2)));
    assertThat(tree.nearest(p(0, 0)).orElseThrow().point()).containsExactly(1, 2);
    assertThatThrownBy(() -> tree.nearest(p(0, 0, 0)))
        .hasMessageContaining("the tree has 2 and double[] has 3");
    assertThatThrownBy(() -> tree.nearest(p(0, Double.NaN))).hasMessageContaining("not finite");
    assertThatThrownBy(() -> tree.nearest(p(0, 0), -1)).hasMessageContaining("-1");
    assertThatThrownBy(() -> KdTree.of(D, points(1, 0, 1, Double.POSITIVE_INFINITY)))
        .hasMessageContaining("index 2");
  }

  @Test
  void aSearchAllocatesNothingAndTheTreeIsASnapshot() {
    Random random = new Random(3);
    List<double[]> points = Stream.generate(() -> random.doubles(3).toArray()).limit(5000).toList();
    KdSearch<double[]> search = KdTree.of(D, points).newSearch();
    assertThat(allocatedBy(() -> points.forEach(point -> search.nearest(D, point, 10))))
        .isLessThan(5000);
    double[] was = points.get(7).clone();
    points.get(7)[0] = 99;
    assertThat(search.withinDistance(D, was, 0)).isEqualTo(1);
    assertThat(search.point(0)).isSameAs(points.get(7));
    assertThatThrownBy(() -> search.index(1)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aFilterLetsAPointLeaveItselfOutAlsoAmongEqualOnes() {
    Random random = new Random(8);
    List<double[]> points = points(2, random.ints(4000, 0, 4).asDoubleStream().toArray());
    KdTree<double[]> tree = KdTree.of(D, points);
    for (int trial = 0; trial < 100; trial++) {
      double[] self = points.get(trial);
      Set<double[]> allowed = Collections.newSetFromMap(new IdentityHashMap<>());
      int share = 1 + trial;
      points.stream().filter(point -> random.nextInt(share) == 0).forEach(allowed::add);
      allowed.remove(self);
      List<Integer> expected =
          IntStream.range(0, points.size())
              .boxed()
              .filter(i -> allowed.contains(points.get(i)))
              .sorted(Comparator.comparingDouble(i -> D.distance(self, points.get(i))))
              .limit(20)
              .toList();
      assertThat(tree.nearest(self, 20, allowed::contains))
          .extracting(Neighbor::index)
          .isEqualTo(expected);
      assertThat(tree.nearest(self, allowed::contains).map(Neighbor::index))
          .contains(expected.get(0));
    }
    assertThat(tree.nearest(p(0, 0), any -> false)).isEmpty();
  }

  @Test
  void everyFormOfAQueryFindsTheSamePoints() {
    List<double[]> points = Oracle.points(2, 0, 0, 3, 4, 6, 8, 9, 12);
    KdTree<double[]> tree = KdTree.of(Oracle.packed(2, points));
    List<double[]> queries = List.of(new double[] {6, 7});
    for (List<List<Neighbor<double[]>>> found :
        List.of(
            tree.nearestEach(queries, 2, Execution.SEQUENTIAL),
            tree.nearestEach(Oracle.packed(2, queries), 2, Execution.SEQUENTIAL),
            tree.withinDistanceEach(queries, 5, Execution.SEQUENTIAL))) {
      assertThat(found).hasSize(1);
      assertThat(found.get(0))
          .extracting(Neighbor::point)
          .containsExactly(points.get(2), points.get(1));
    }
    KdSearch<double[]> search = tree.newSearch();
    assertThat(search.nearest(queries.get(0), 3)).isEqualTo(3);
    assertThat(search.withinDistance(queries.get(0), 5)).isEqualTo(2);
    assertThat(search.nearest(queries.get(0), 1, point -> point[0] < 1)).isEqualTo(1);
    assertThat(search.index(0)).isZero();
  }
}
