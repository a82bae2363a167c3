package io.vecbridge.internal.polyhedron;

import static io.vecbridge.Oracle.D;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.internal.math.Exact;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class DualBoundsTest {
  /**
   * Cubes far from the origin, whose sides are tilted by anything from much to almost nothing. A
   * small tilt makes a weight slightly negative, so that the sum misses its axis.
   */
  @Test
  void floatingPointAloneBoundsATiltedCubeClosely() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      double tilt = Math.scalb(0.2, -(trial % 50));
      double far = Math.scalb(1.0, random.nextInt(12));
      double[] center = random.doubles(3, -far, far).toArray();
      Exact[][] rows = new Exact[6][];
      for (int side = 0; side < 6; side++) {
        double[] normal = random.doubles(3, -tilt, tilt).toArray();
        normal[side % 3] = side < 3 ? 1 : -1;
        rows[side] =
            DoubleStream.concat(Arrays.stream(normal), DoubleStream.of(1 - D.dot(normal, center)))
                .mapToObj(Exact::of)
                .toArray(Exact[]::new);
      }
      Polyhedron cube = Polyhedron.of(rows);
      double[] exact = cube.extent();
      DualBounds bounds = new DualBounds(cube);
      assertThat(bounds.openSide()).isEqualTo(-1);
      for (int side = 0; side < 6; side++) {
        assertThat((side < 3 ? -1 : 1) * (bounds.corners()[side] - exact[side]))
            .isBetween(0.0, (tilt > 1e-3 ? 1e-9 : 1e-5) * (far + 2));
      }
      DualBounds open = new DualBounds(Polyhedron.of(Arrays.copyOf(rows, 5)));
      if (tilt < 1e-9) {
        assertThat(open.corners()).isNull();
        assertThat(open.openSide()).isEqualTo(5);
      }
    }
  }
}
