package io.vecbridge.index;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Packed;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** How much of a tree a query looks at, and that far queries still find what a scan does. */
class WalkTest {
  private static double[] cloud(String kind, int size, Random random) {
    return Stream.generate(
            () ->
                switch (kind) {
                  case "plane" -> p(random.nextDouble(), random.nextDouble(), 0);
                  case "ball" ->
                      D.scale(
                          D.normalize(
                              p(
                                  random.nextGaussian(),
                                  random.nextGaussian(),
                                  random.nextGaussian())),
                          Math.cbrt(random.nextDouble()));
                  case "two" ->
                      D.add(
                          random.doubles(3).toArray(),
                          random.nextBoolean() ? p(9, -9, 9) : p(-9, 9, -9));
                  case "grid" -> random.ints(3, 0, 12).asDoubleStream().toArray();
                  default -> random.doubles(3).toArray();
                })
        .limit(size)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double leavesPerQuery(double[] cloud, Supplier<double[]> queries) {
    KdSearch<double[]> search = KdTree.of(Packed.of(cloud).interleaved(3)).newSearch();
    return IntStream.range(0, 200)
        .map(i -> search.nearest(D, queries.get(), 1) * search.traversal.leaves)
        .average()
        .orElseThrow();
  }

  @Test
  void aQueryLooksAtFewLeavesFromInsideAndOutside() {
    Random random = new Random(1);
    for (int size : new int[] {10_000, 100_000}) {
      assertThat(leavesPerQuery(cloud("cube", size, random), () -> random.doubles(3).toArray()))
          .isBetween(1.0, 5.0);
      for (double height : p(1, 1000)) {
        assertThat(
                leavesPerQuery(
                    cloud("plane", size, random),
                    () -> p(random.nextDouble(), random.nextDouble(), height)))
            .isBetween(1.0, 5.0);
      }
      assertThat(
              leavesPerQuery(
                  cloud("cube", size, random),
                  () -> p(random.nextDouble(), 2, random.nextDouble())))
          .isBetween(1.0, 12.0);
      assertThat(
              leavesPerQuery(cloud("two", size, random), () -> random.doubles(3, -1, 1).toArray()))
          .isBetween(1.0, 25.0);
    }
  }

  @Property(seed = "1", tries = 60)
  void farQueriesAgreeWithAScan(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = p(1, 1, 1e-170, 1e170)[random.nextInt(4)];
    List<double[]> points =
        points(
            3,
            D.scale(
                cloud(List.of("plane", "ball", "two", "grid").get(random.nextInt(4)), 3000, random),
                scale));
    KdTree<double[]> tree = KdTree.of(D, points);
    for (double distance : p(0.01, 3, 1e4, 1e9)) {
      double[] query = D.scale(random.ints(3, -2, 3).asDoubleStream().toArray(), distance * scale);
      List<Integer> sorted =
          IntStream.range(0, points.size())
              .boxed()
              .sorted(Comparator.comparingDouble(i -> D.distance(points.get(i), query)))
              .toList();
      int k = random.nextInt(1, 12);
      assertThat(tree.nearest(query, k))
          .extracting(Neighbor::index)
          .isEqualTo(sorted.subList(0, k));
      double radius = D.distance(points.get(sorted.get(k)), query);
      assertThat(tree.withinDistance(query, radius))
          .extracting(Neighbor::index)
          .isEqualTo(
              sorted.stream().filter(i -> D.distance(points.get(i), query) <= radius).toList());
    }
  }
}
