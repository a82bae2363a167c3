package io.vecbridge.internal.facet;

import static io.vecbridge.Oracle.D;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.internal.math.Predicates;
import io.vecbridge.shape.Segment;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * The fast paths for segments must give the bits of the exact ones, which other tests hold against
 * BigDecimal.
 */
class TwofoldTest {
  /**
   * Noise, small grids, decimal grids, floats, far from the origin, mixed sizes, and the ends of
   * the range.
   */
  private static double[] values(Random random, int count, int kind, double scale) {
    return random
        .doubles(count, -1, 1)
        .map(
            v ->
                switch (kind) {
                      case 0 -> v;
                      case 1 -> Math.rint(3 * v);
                      case 2 -> Math.rint(3 * v) * 0.1;
                      case 3 -> (float) v;
                      case 4 -> 5e6 + Math.rint(20 * v) * 0.01;
                      case 5 -> Math.scalb(v, random.nextInt(160) - 80);
                      case 6 ->
                          Math.rint(2 * v)
                              + Math.scalb(Math.rint(1e3 * v) % 2, -random.nextInt(120));
                      default -> (random.nextBoolean() ? v : Math.rint(2 * v)) * scale;
                    }
                    + 0.0)
        .toArray();
  }

  private static double scale(Random random) {
    return Math.scalb(1.0, random.nextInt(2090) - 1068);
  }

  @Test
  void feetAndPairsAreThoseOfExactArithmetic() {
    Random random = new Random(1);
    for (int i = 0; i < 40_000; i++) {
      int n = 1 + random.nextInt(5);
      double scale = scale(random);
      double[] first = values(random, 2 * n, i % 8, scale);
      double[] second = values(random, 2 * n, i % 8, scale);
      if (i % 3 == 0) {
        // Feet on the diagonals of a grid are often halfway between two doubles.
        first = values(random, 2 * n, 1, 1);
      }
      if (i % 5 == 0) {
        // Parallel, but for rounding.
        for (int axis = 0; axis < n; axis++) {
          second[n + axis] = second[axis] + 0.5 * (first[n + axis] - first[axis]);
        }
      }
      String input = Arrays.toString(first) + Arrays.toString(second);
      assertThat(SegmentPair.closest(first, second))
          .as(input)
          .isEqualTo(SegmentPair.closestExactly(first, second));
      if (n == 2 || n == 3) {
        double[] point = Arrays.copyOf(second, n);
        assertThat(
                Segment.of(D, Arrays.copyOf(first, n), Arrays.copyOfRange(first, n, 2 * n))
                    .closestPoint(D, point))
            .as(input)
            .isEqualTo(new Projection(point).closestExactly(first, 0, n));
      }
      Projection projection = new Projection(Arrays.copyOf(second, n));
      assertThat(projection.closest(first, 0, n))
          .as(input)
          .isEqualTo(projection.closestExactly(first, 0, n));
    }
  }

  @Test
  void aCrossingIsTheClosestPointOfBoth() {
    Random random = new Random(2);
    int crossings = 0;
    for (int i = 0; i < 40_000; i++) {
      double scale = scale(random);
      double[] a = values(random, 4, i % 8, scale);
      double[] b = values(random, 4, i % 8, scale);
      if (side(a, b, 0) != side(a, b, 2) && side(b, a, 0) != side(b, a, 2)) {
        assertThat(SegmentPair.crossing(a, b))
            .as(Arrays.toString(a) + Arrays.toString(b))
            .containsExactly(Arrays.copyOf(SegmentPair.closestExactly(a, b), 2), within(0.0));
        crossings++;
      }
    }
    assertThat(crossings).isGreaterThan(5000);
  }

  private static int side(double[] line, double[] other, int at) {
    return Predicates.orient(line[0], line[1], line[2], line[3], other[at], other[at + 1]);
  }
}
