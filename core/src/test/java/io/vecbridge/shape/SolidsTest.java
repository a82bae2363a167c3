package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.cross;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SolidsTest {
  private static int side(double[] a, double[] b, double[] c, double[] p) {
    return IntStream.range(0, 3)
        .mapToObj(
            axis ->
                cross(a, b, c, (axis + 1) % 3, (axis + 2) % 3)
                    .multiply(big(p[axis]).subtract(big(a[axis]))))
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .signum();
  }

  private static Location location(int sign) {
    return sign > 0 ? Location.INSIDE : sign < 0 ? Location.OUTSIDE : Location.BOUNDARY;
  }

  @Property(seed = "1", tries = 500)
  void planesAndTetrahedraAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> c = Stream.generate(hardPoints(random, 3)).limit(4).toList();
    int volume = side(c.get(0), c.get(1), c.get(2), c.get(3));
    if (volume == 0) {
      assertThatThrownBy(() -> ConvexRegion.tetrahedron(D, c.get(0), c.get(1), c.get(2), c.get(3)))
          .hasMessageMatching(".*one (plane|line).*");
      return;
    }
    double[] point =
        D.lerp(
            D.lerp(D.lerp(c.get(0), c.get(1), 0.5), c.get(2), random.nextInt(4) / 4.0),
            c.get(3),
            random.nextInt(-1, 2) / 4.0);
    HalfSpace plane = HalfSpace.through(D, c.get(0), c.get(1), c.get(2));
    assertThat(plane.locate(point)).isEqualTo(location(side(c.get(0), c.get(1), c.get(2), point)));
    int least = 1;
    for (int i = 0; i < 4; i++) {
      List<double[]> t = new ArrayList<>(c);
      t.set(i, point);
      least = Math.min(least, volume * side(t.get(0), t.get(1), t.get(2), t.get(3)));
    }
    assertThat(ConvexRegion.tetrahedron(D, c.get(0), c.get(1), c.get(2), c.get(3)).locate(point))
        .isEqualTo(location(least));
  }

  @Test
  void halfSpacesFromEquations() {
    HalfSpace plane = HalfSpace.of(0, 3, 4, -10);
    assertThat(plane.signedDistance(D, p(9, 0, 0))).isEqualTo(-2);
    assertThat(plane.signedDistance(D, p(9, 2, 1))).isZero();
    assertThat(plane.locate(p(9, 2, Math.nextUp(1.0)))).isEqualTo(Location.INSIDE);
    assertThat(plane.locate(p(0, Double.POSITIVE_INFINITY, 0))).isEqualTo(Location.OUTSIDE);
    assertThatThrownBy(() -> HalfSpace.of(0, 0, 0, 1)).hasMessageContaining("normal");
  }

  @Test
  void balls() {
    assertThat(
            Stream.of(p(3, 4), p(3, 3), p(4, 4), p(Double.NaN, 0))
                .map(Ball.of(D, p(0, 0), 5)::locate))
        .containsExactly(Location.BOUNDARY, Location.INSIDE, Location.OUTSIDE, Location.OUTSIDE);
    assertThat(Ball.of(D, new double[5], 3e200).contains(p(1e200, 1e200, 1e200, 1e200, 1e200)))
        .isTrue();
    assertThat(Ball.of(D, new double[3], 1e-200).contains(p(0, 0, 2e-200))).isFalse();
    assertThatThrownBy(() -> Ball.of(D, p(0), -1)).hasMessageContaining("radius");
    assertThatThrownBy(() -> Ball.of(D, p(Double.NaN), 1)).hasMessageContaining("not finite");
  }
}
