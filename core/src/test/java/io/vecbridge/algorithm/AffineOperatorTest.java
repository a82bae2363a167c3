package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.PointOperator;
import io.vecbridge.Space;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AffineOperatorTest {
  record Pin(float x, float y) {}

  @Test
  void eachOperatorKeepsItsOwnMapAndSpace() {
    Space<Pin> pins = Space.of(Pin.class);
    PointOperator<Pin> right = Affine.translation(1, 0).asOperator(pins);
    PointOperator<Pin> up = Affine.translation(0, 2).asOperator(pins);
    assertThat(Stream.of(new Pin(0, 0), new Pin(5, 5)).map(right).map(up))
        .containsExactly(new Pin(1, 2), new Pin(6, 7));

    double[] point = {1, 2, 3, 4, 5};
    assertThat(Affine.translation(5, 4, 3, 2, 1).asOperator(D).apply(point, point))
        .isSameAs(point)
        .containsOnly(6);
  }

  @Test
  void itRefusesWhatApplyRefuses() {
    PointOperator<double[]> shift = Affine.translation(1, 0).asOperator(D);
    assertThatThrownBy(() -> shift.apply(p(1, 2, 3)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("2", "3");
    assertThatThrownBy(() -> shift.apply(p(1, 2), null)).hasMessage("dest");
  }
}
