package io.vecbridge.internal.mesh.volume;

import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.internal.math.Exact;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LineTest {
  private final Random random = new Random(1);

  /** Each coordinate has more digits than a double. */
  private Point point(double scale) {
    return new Point(
        Stream.generate(
                () ->
                    Exact.of(random.nextDouble(-1, 1))
                        .times(random.nextDouble())
                        .times(scale)
                        .times(scale))
            .limit(3)
            .toArray(Exact[]::new));
  }

  private static Point sum(Point a, Point b, double share) {
    return new Point(
        Stream.of(0, 1, 2)
            .map(k -> a.exact[k].plus(b.exact[k].times(share)))
            .toArray(Exact[]::new));
  }

  /** The scales make coefficients that overflow, are subnormal, and vanish as doubles. */
  @Test
  void aPointJustBesideALineIsOnItsSide() {
    for (double scale : new double[] {1, 0x1p300, 0x1p-265, 0x1p-300}) {
      for (int trial = 0; trial < 300; trial++) {
        Point from = point(scale);
        Point to = point(scale);
        Point off = point(scale);
        Line line = Line.through(from, to);
        Point on = sum(from, to, random.nextDouble());
        Point beside = sum(on, off, Math.scalb(1.0, -random.nextInt(10, 70)));
        assertThat(line.side(on)).isZero();
        assertThat(line.side(beside)).isNotZero().isEqualTo(line.side(off));
        // The same points, with coordinates so large that they make up for a tiny line.
        assertThat(line.side(sum(on, on, 0x1p1000))).isZero();
        assertThat(line.side(sum(beside, beside, 0x1p1000))).isEqualTo(line.side(off));
      }
    }
  }
}
