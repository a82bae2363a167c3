package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Oracle;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverlapTest {
  private static double[] onGrid(Random random, int n) {
    return random.ints(n, 0, 4).asDoubleStream().toArray();
  }

  /** On a grid, shapes that meet share a grid point. */
  @Test
  void boxesAndBallsMeetWhereTheyShareAPoint() {
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      int n = 1 + trial % 5;
      List<double[]> grid =
          IntStream.range(0, 1 << (2 * n))
              .mapToObj(
                  i -> IntStream.range(0, n).mapToDouble(axis -> (i >> (2 * axis)) & 3).toArray())
              .toList();
      Box box = Box.of(onGrid(random, n), onGrid(random, n));
      Box other = Box.of(onGrid(random, n), onGrid(random, n));
      Ball ball = Ball.of(onGrid(random, n), random.nextInt(3));
      List<double[]> held = grid.stream().filter(box.asPredicate(D)).toList();
      assertThat(box.intersects(other)).isEqualTo(held.stream().anyMatch(other::contains));
      assertThat(ball.intersects(box)).isEqualTo(held.stream().anyMatch(ball::contains));
      double[] center = onGrid(random, n);
      assertThat(ball.intersects(Ball.of(center, 1)))
          .isEqualTo(Oracle.distance(center, ball.center(D)) <= ball.radius() + 1);
      if (n == 3) {
        ConvexRegion half =
            ConvexRegion.of(
                List.of(HalfSpace.of(random.nextInt(-3, 4), random.nextInt(-3, 4), -1, 1)));
        assertThat(half.intersects(box)).isEqualTo(held.stream().anyMatch(half::contains));
      }
    }
  }

  @Test
  void aConvexRegionIsConservativeOnlyPastItsEdges() {
    ConvexRegion wedge =
        ConvexRegion.of(List.of(HalfSpace.of(3, 0, 0, 0), HalfSpace.of(0, 3, 0, 0)));
    assertThat(wedge.intersects(Ball.of(p(-1, 5, 0), 1))).isTrue();
    assertThat(wedge.intersects(Ball.of(p(-1, 5, 0), 0.999_999_999))).isFalse();
    assertThat(wedge.intersects(Ball.of(p(-1, -1, 0), 1.2))).isTrue();
    assertThat(wedge.intersects(Box.of(p(-1, 0, 0), p(-Double.MIN_VALUE, 1, 1)))).isFalse();
    assertThatThrownBy(() -> wedge.intersects(Ball.of(p(0, 0), 1)))
        .hasMessageContaining("Dimensions differ");
  }

  @Test
  void hugeAndTinyBalls() {
    assertThat(Ball.of(p(-1.7e308, 0), 1e308).intersects(Ball.of(p(1.7e308, 0), 1e308))).isFalse();
    assertThat(Ball.of(p(-1e308, 0), 1e308).intersects(Ball.of(p(1e308, 0), 1e308))).isTrue();
    assertThat(Ball.of(p(0, 0), 1e-200).intersects(Ball.of(p(3e-200, 0), 1e-200))).isFalse();
    assertThat(Ball.of(p(0, 0), 1e-200).intersects(Box.of(p(1e-200, 1e-200), p(1, 1)))).isFalse();
  }

  @Test
  void boxesAndBallsOfOtherDimensionsAreRefused() {
    Ball ball = Ball.of(p(0, 0, 0), 1);
    assertThatThrownBy(() -> ball.intersects(Ball.of(p(0, 0), 1)))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> ball.intersects(Box.of(p(0, 0), p(1, 1))))
        .hasMessageContaining("Dimensions differ");
  }

  @Test
  void boxesOfOtherDimensionsAreRefused() {
    assertThatThrownBy(() -> Box.of(p(0, 0, 0), p(1, 1, 1)).intersects(Box.of(p(0, 0), p(1, 1))))
        .hasMessageContaining("Dimensions differ");
  }
}
