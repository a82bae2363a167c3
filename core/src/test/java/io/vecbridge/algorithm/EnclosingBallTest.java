package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.packed;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.shape.Ball;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EnclosingBallTest {
  @Property(seed = "1", tries = 300)
  void containsEveryPointAndIsTight(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 4);
    List<double[]> points =
        Stream.generate(hardPoints(random, n)).limit(random.nextInt(1, 30)).toList();
    Ball ball = EnclosingBall.of(D, points);
    assertThat(points).allMatch(ball::contains);
    // Jung's theorem bounds the radius by the diameter, in both directions.
    double diameter =
        points.stream()
            .flatMapToDouble(a -> points.stream().mapToDouble(b -> D.distance(a, b)))
            .max()
            .orElseThrow();
    double rounding = 1e-12 * diameter + 2 * Math.ulp(D.length(points.get(0)));
    assertThat(ball.radius())
        .isBetween(diameter / 2 - rounding, diameter * Math.sqrt(n / (2.0 * n + 2)) + rounding);
  }

  @Property(seed = "2", tries = 200)
  void findsAKnownSphereAmongManyPointsOnIt(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 4);
    double[] center = random.doubles(n, -5, 5).toArray();
    List<double[]> points =
        Stream.generate(
                () ->
                    D.add(
                        center,
                        D.normalize(
                            DoubleStream.generate(random::nextGaussian).limit(n).toArray())))
            .limit(200)
            .toList();
    Ball ball = EnclosingBall.of(packed(n, points));
    assertThat(ball.radius()).isCloseTo(1, within(1e-12));
    assertThat(ball.center(D)).containsExactly(center, within(1e-9));
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> EnclosingBall.of(D, List.of())).hasMessageContaining("no points");
    assertThatThrownBy(() -> EnclosingBall.of(D, points(4, 1, 2, 3, 4)))
        .hasMessageContaining("at most 3");
  }
}
