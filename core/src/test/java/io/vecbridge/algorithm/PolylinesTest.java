package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.distanceToSegment;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.packed;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Oracle;
import io.vecbridge.Space;
import io.vecbridge.shape.Segment;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PolylinesTest {
  private static final List<double[]> ELL = points(2, 0, 0, 3, 0, 3, 0, 3, 4);

  @Test
  void lengthAndPositions() {
    assertThat(Polylines.length(D, ELL)).isEqualTo(7);
    assertThat(Polylines.length(D, List.of())).isZero();
    assertThat(Polylines.length(packed(2, points(2, 0, 0, 0x3p600, 0x4p600)))).isEqualTo(0x5p600);
    assertThat(DoubleStream.of(0, 1.5, 3, 5, 7, 99).mapToObj(d -> Polylines.pointAt(D, ELL, d)))
        .containsExactly(p(0, 0), p(1.5, 0), p(3, 0), p(3, 2), p(3, 4), p(3, 4));
    assertThat(Polylines.pointAt(packed(2, ELL), 4, Space.of(int[].class))).containsExactly(3, 1);
    assertThatThrownBy(() -> Polylines.pointAt(D, ELL, -1)).hasMessageContaining("distance");
    assertThatThrownBy(() -> Polylines.distance(D, List.of(), D, p(0, 0)))
        .hasMessageContaining("no points");
    assertThatThrownBy(() -> Polylines.distance(D, points(1, 0, 1, Double.NaN), D, p(0)))
        .hasMessageContaining("index 2");
    assertThatThrownBy(() -> Polylines.frechetDistance(D, ELL, D, points(1, 0)))
        .hasMessageContaining("Dimensions differ");
  }

  @Property(seed = "1", tries = 300)
  void distancesAgreeWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 5);
    Supplier<double[]> source = hardPoints(random, n);
    List<double[]> a = Stream.generate(source).limit(random.nextInt(1, 7)).toList();
    List<double[]> b = Stream.generate(source).limit(random.nextInt(1, 7)).toList();
    double[] query = source.get();
    double expected =
        IntStream.range(0, a.size())
            .mapToDouble(i -> distanceToSegment(a.get(Math.max(i - 1, 0)), a.get(i), query))
            .min()
            .orElseThrow();
    assertThat(Polylines.distance(D, a, D, query))
        .isCloseTo(expected, within(1e-12 * expected + Double.MIN_VALUE));
    assertThat(D.distance(query, Polylines.closestPoint(packed(n, a), D, query)))
        .isCloseTo(expected, within(1e-12 * expected + 2 * Math.ulp(D.length(query))));
    assertThat(Polylines.hausdorffDistance(D, a, D, b))
        .isEqualTo(Math.max(oneSided(a, b), oneSided(b, a)));
    assertThat(Polylines.frechetDistance(packed(n, a), packed(n, b)))
        .isEqualTo(leash(a, b, a.size() - 1, b.size() - 1));
  }

  private static double oneSided(List<double[]> from, List<double[]> to) {
    return from.stream()
        .mapToDouble(u -> to.stream().mapToDouble(v -> D.distance(u, v)).min().orElseThrow())
        .max()
        .orElseThrow();
  }

  private static double leash(List<double[]> a, List<double[]> b, int i, int j) {
    if (i < 0 || j < 0) {
      return i == j ? 0 : Double.POSITIVE_INFINITY;
    }
    return Math.max(
        D.distance(a.get(i), b.get(j)),
        Math.min(
            leash(a, b, i - 1, j - 1), Math.min(leash(a, b, i - 1, j), leash(a, b, i, j - 1))));
  }

  @Test
  void aLengthThatOverflowsDoesNotStopTheWalk() {
    List<double[]> path = points(2, -1e308, 0, 1e308, 0, 1e308, 5);
    assertThat(Polylines.pointAt(D, path, 1e308)).containsExactly(0, 0);
    assertThat(Polylines.pointAt(D, path, Double.POSITIVE_INFINITY)).containsExactly(1e308, 5);
  }

  @Test
  void aTieIsDecidedOnTrueDistances() {
    assertThat(Polylines.closestPoint(D, points(2, 0, 5, 0, 1, 4, 4), D, p(1, 3)))
        .containsExactly(0, 3);
    assertThat(Polylines.closestPoint(D, points(2, 4, 4, 0, 1, 0, 5), D, p(1, 3)))
        .containsExactly(1.6, 2.2);
  }

  @Property(seed = "5", tries = 1500)
  void theClosestPointIsOnTheEarliestOfTheNearestSegments(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = random.nextBoolean() ? 1 : 0.1;
    List<double[]> path = points(2, random.ints(12, 0, 6).mapToDouble(i -> i * scale).toArray());
    double[] query = random.ints(2, 0, 6).mapToDouble(i -> i * scale).toArray();
    int first =
        IntStream.range(0, 5)
            .boxed()
            .min(
                Comparator.comparing(
                    i -> Oracle.squaredDistanceToSegment(path.get(i), path.get(i + 1), query)))
            .orElseThrow();
    assertThat(Polylines.closestPoint(D, path, D, query))
        .isEqualTo(Segment.of(D, path.get(first), path.get(first + 1)).closestPoint(D, query));
  }

  @Test
  void theDistanceAlongLeadsToTheClosestPoint() {
    assertThat(Polylines.distanceAlong(D, points(2, 0, 5, 0, 1, 4, 4), D, p(1, 3))).isEqualTo(2);
    assertThat(Polylines.distanceAlong(D, points(2, 0, 0, 4, 0, 0, 0), D, p(3, 1))).isEqualTo(3);
    assertThat(Polylines.distanceAlong(D, points(2, 7, 7), D, p(3, 1))).isZero();
    assertThat(Polylines.distanceAlong(D, points(2, -1e308, 0, 1e308, 0), D, p(0, 1)))
        .isEqualTo(1e308);
    Random random = new Random(6);
    for (int trial = 0; trial < 500; trial++) {
      int n = 1 + trial % 5;
      List<double[]> path = points(n, random.ints(6L * n, 0, 4).asDoubleStream().toArray());
      double[] query = random.ints(n, -1, 5).asDoubleStream().toArray();
      assertThat(Polylines.pointAt(D, path, Polylines.distanceAlong(packed(n, path), D, query)))
          .containsExactly(Polylines.closestPoint(D, path, D, query), within(1e-13));
    }
  }
}
