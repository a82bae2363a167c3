package io.vecbridge.internal.accessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Space;
import org.junit.jupiter.api.Test;

/** Records of axes alone, which are created without a search. */
class RecordFactoryTest {
  private record Mixed(int x, float y, double z, double w) {}

  private record Clamped(double x, double y) {
    Clamped {
      x = Math.min(x, 10);
    }
  }

  private record Swapped(double y, double x) {}

  @Test
  void aSpaceAndTheFactoryItselfGiveTheSameRecord() {
    Space<Mixed> space = Space.of(Mixed.class);
    assertThat(space.accessor().factory()).isInstanceOf(RecordFactory.class);
    assertThat(space.create(1.5, 0.1, Double.NaN, -0.0))
        .isEqualTo(new Mixed(2, 0.1f, Double.NaN, -0.0));
    assertThat(space.accessor().factory().create(null, new double[] {2, 3, 4, 5}))
        .isEqualTo(new Mixed(2, 3, 4, 5));
    assertThat(Space.of(Swapped.class).create(1, 2)).isEqualTo(new Swapped(2, 1));
  }

  @Test
  void aConstructorThatMovesThePointIsRefusedOnlyWhereItDoes() {
    Space<Clamped> space = Space.of(Clamped.class);
    assertThatThrownBy(() -> space.create(11, 0)).hasMessageContaining("does not read back");
    assertThatThrownBy(() -> space.accessor().factory().create(null, new double[] {11, 0}))
        .hasMessageContaining("does not read back");
    assertThat(space.create(9, 0)).isEqualTo(new Clamped(9, 0));
  }
}
