package io.vecbridge.index;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PairsTest {
  /** Checks the pairs of an index that holds some points, in their order. */
  static int agreeWithAScan(PointIndex<double[]> index, List<double[]> points, double radius) {
    IdentityHashMap<double[], Integer> order = new IdentityHashMap<>();
    points.forEach(point -> order.put(point, order.size()));
    IntStream.Builder found = IntStream.builder();
    index.forEachPair(radius, (a, b) -> found.add(order.get(a) * points.size() + order.get(b)));
    int n = points.size();
    int[] expected =
        IntStream.range(0, n * n)
            .filter(
                k -> k / n < k % n && D.distance(points.get(k / n), points.get(k % n)) <= radius)
            .toArray();
    assertThat(found.build().sorted().toArray()).isEqualTo(expected);
    return expected.length;
  }

  @Test
  void eachPairComesOnce() {
    Random random = new Random(1);
    int pairs = 0;
    for (int trial = 0; trial < 1500; trial++) {
      int n = new int[] {2, 3, 2, 3, 2, 3, 1, 5}[trial % 8];
      double[] sides = random.doubles(n).map(v -> Math.pow(30, v) - 1).toArray();
      double drift = trial % 3 == 0 ? Math.scalb(1.0, random.nextInt(25, 66)) : -5;
      Supplier<double[]> source =
          trial % 5 == 0
              ? hardPoints(random, n)
              : () ->
                  Arrays.stream(sides)
                      .map(side -> drift + Math.rint(4 * side * (random.nextDouble() - 0.5)))
                      .toArray();
      List<double[]> points =
          new ArrayList<>(
              Stream.generate(source)
                  .limit(2 + random.nextInt(trial % 10 == 1 ? 500 : 80))
                  .toList());
      if (trial % 7 < 3) {
        points.add(
            D.scale(random.doubles(n, -1, 1).toArray(), Math.pow(10, random.nextInt(3, 308))));
      }
      double radius =
          trial % 11 == 0
              ? p(0, Double.POSITIVE_INFINITY, 1e-100)[trial % 3]
              : trial % 2 == 0
                  ? D.distance(points.get(0), points.get(1))
                  : Math.sqrt(random.nextInt(1, 30));
      pairs += agreeWithAScan(KdTree.of(D, points), points, radius);
    }
    assertThat(pairs).isGreaterThan(100_000);
  }

  @Test
  void fewPointsAndBadInput() {
    assertThat(agreeWithAScan(KdTree.of(D, List.of()), List.of(), 1)).isZero();
    assertThatThrownBy(() -> KdTree.of(D, List.of()).forEachPair(-1, (a, b) -> {}))
        .hasMessageContaining("radius");
  }
}
