package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.packed;
import static io.vecbridge.Oracle.points;
import static io.vecbridge.Oracle.squaredDistanceToSegment;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimplifyTest {
  @Property(seed = "1", tries = 300)
  void droppedPointsAreWithinTheToleranceAndSplitsAreNeeded(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 5);
    Supplier<double[]> source = hardPoints(random, n);
    List<double[]> path = Stream.generate(source).limit(random.nextInt(2, 14)).toList();
    double tolerance = random.nextInt(3) * D.chebyshevDistance(source.get(), source.get()) / 2;
    int[] kept = Simplify.douglasPeucker(packed(n, path), tolerance);
    assertThat(kept).startsWith(0).endsWith(path.size() - 1).isSorted().doesNotHaveDuplicates();
    for (int i = 1; i < kept.length; i++) {
      assertThat(covers(path, kept[i - 1], kept[i], tolerance)).isTrue();
    }
    assertThat(kept.length == 2).isEqualTo(covers(path, 0, path.size() - 1, tolerance));

    List<double[]> twice = Stream.concat(path.stream(), path.stream()).toList();
    int[] ring = Simplify.douglasPeuckerRing(packed(n, path), tolerance);
    int corners =
        ring.length > 1 && ring[0] == ring[ring.length - 1] ? ring.length - 1 : ring.length;
    for (int i = 0; i < corners; i++) {
      assertThat(
              covers(
                  twice, ring[i], i + 1 < corners ? ring[i + 1] : ring[0] + path.size(), tolerance))
          .isTrue();
    }
  }

  private static boolean covers(List<double[]> path, int from, int to, double tolerance) {
    return IntStream.range(from + 1, to)
        .allMatch(
            i ->
                squaredDistanceToSegment(path.get(from), path.get(to), path.get(i))
                        .compareTo(big(tolerance).pow(2))
                    <= 0);
  }

  @Test
  void knownCases() {
    assertThat(Simplify.douglasPeucker(packed(2, Collections.nCopies(11, p(0, 90))), 1))
        .containsExactly(0, 10);
    assertThat(Simplify.douglasPeuckerRing(D, points(2, 0, 0.5, 0, 1, 1, 1, 1, 0, 0, 0), 0))
        .containsExactly(p(0, 1), p(1, 1), p(1, 0), p(0, 0));
    assertThat(
            Simplify.douglasPeuckerRing(
                packed(2, points(2, 0, 0.5, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0.5)), 0))
        .containsExactly(1, 2, 3, 4, 1);
    assertThat(Simplify.douglasPeucker(D, points(2, 0, 0, 5, 0, 1, 0), 1))
        .as("beyond the segment's end")
        .hasSize(3);
    assertThat(Simplify.douglasPeucker(D, points(2, 0, 0, 1, 1, 3, 0), 1))
        .as("exactly at the tolerance")
        .hasSize(2);
    assertThat(Simplify.douglasPeucker(D, List.of(), 1)).isEmpty();
    assertThat(Simplify.douglasPeuckerRing(D, points(1, 4), 1)).hasSize(1);
    assertThatThrownBy(() -> Simplify.douglasPeucker(D, List.of(), Double.NaN))
        .hasMessageContaining("tolerance");
  }
}
