package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Oracle;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PreparedPathTest {
  @Property(seed = "1", tries = 60)
  void walksOnAGridAgreeWithAScan(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 6);
    double scale = p(1, 0.1, 1e-200, 1e200)[random.nextInt(4)];
    double[] at = new double[n];
    List<double[]> points =
        Stream.generate(
                () ->
                    D.scale(D.add(at, random.ints(n, -1, 2).asDoubleStream().toArray(), at), scale))
            .limit(random.nextInt(1, random.nextBoolean() ? 4 : 80))
            .toList();
    PreparedPath path = Polylines.path(points);
    assertThat(path.length()).isCloseTo(Polylines.length(D, points), within(1e-12 * scale));
    for (int i = 0; i < 10; i++) {
      double[] q =
          D.scale(
              random.ints(n, -6, 7).asDoubleStream().toArray(), i == 0 ? 1e6 * scale : scale / 2);
      PreparedPath.Nearest<double[]> nearest = path.nearest(q);
      double distance = Polylines.distance(D, points, D, q);
      assertThat(nearest.distance()).isCloseTo(distance, within(1e-12 * distance));
      assertThat(nearest.position()).isEqualTo(Polylines.closestPoint(D, points, D, q));
      assertThat(nearest.along())
          .isCloseTo(Polylines.distanceAlong(D, points, D, q), within(1e-12 * scale));
      if (points.size() > 1 && scale == 1) {
        assertThat(nearest.segment())
            .isEqualTo(
                IntStream.range(0, points.size() - 1)
                    .boxed()
                    .min(
                        Comparator.comparing(
                            k ->
                                Oracle.squaredDistanceToSegment(
                                    points.get(k), points.get(k + 1), q)))
                    .orElseThrow());
      }
    }
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(() -> Polylines.path(List.of())).hasMessageContaining("no points");
    assertThatThrownBy(() -> Polylines.path(List.of(p(0, 0), p(Double.NaN, 0))))
        .hasMessageContaining("index 1");
    assertThatThrownBy(() -> Polylines.path(List.of(p(0, 0))).nearest(p(0, 0, 0)))
        .hasMessageContaining("Dimensions differ");
  }
}
