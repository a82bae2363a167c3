package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.shape.Box;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlongTest {
  private static void assertEndsAtItsLength(List<double[]> path) {
    PreparedPath prepared = Polylines.path(path);
    assertThat(prepared.bounds()).isEqualTo(Box.bounding(path));
    double[] end = path.get(path.size() - 1);
    assertThat(Polylines.length(path)).isEqualTo(prepared.length());
    assertThat(prepared.nearest(end).along()).isEqualTo(prepared.length());
    assertThat(Polylines.distanceAlong(path, end)).isEqualTo(prepared.length());
    double[] near = p(Math.nextDown(end[0]), end[1]);
    assertThat(prepared.nearest(near).along())
        .isEqualTo(Polylines.distanceAlong(path, near))
        .isBetween(prepared.length() - 1e-12, prepared.length());
  }

  @Test
  void theEndOfAPathIsAtItsLength() {
    assertEndsAtItsLength(points(2, 1, 2, 4, 4, 6, 4, 10, 0));
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double step = i % 2 == 0 ? 1 : 0.1;
      assertEndsAtItsLength(
          IntStream.range(0, 2 + i % 7)
              .mapToObj(k -> p((3 * k + random.nextInt(3)) * step, random.nextInt(9) * step))
              .toList());
    }
  }
}
