package io.vecbridge.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.vecbridge.AccessorProvider;
import io.vecbridge.Affine;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class TransformContractTest {
  /** Turns by an angle; its accessors below have one fault each, except the first. */
  static class Turn {
    double angle;

    double[] move(double[] p) {
      return new double[] {
        Math.cos(angle) * p[0] - Math.sin(angle) * p[1],
        Math.sin(angle) * p[0] + Math.cos(angle) * p[1]
      };
    }
  }

  static final class Transposed extends Turn {}

  static final class Shared extends Turn {
    static final Shared ONLY = new Shared();
  }

  public static final class Provider implements AccessorProvider {
    @Override
    public CoordinateAccessor<?> accessorFor(Class<?> type) {
      return null;
    }

    @Override
    public TransformAccessor<?> transformAccessorFor(Class<?> type) {
      if (type == Turn.class) {
        return accessor(Turn::new, 1);
      }
      return type == Transposed.class
          ? accessor(Transposed::new, -1)
          : type == Shared.class ? accessor(() -> Shared.ONLY, 1) : null;
    }

    private static TransformAccessor<Turn> accessor(Supplier<Turn> fresh, int sign) {
      return TransformAccessor.of(
          2,
          2,
          2,
          turn -> Affine.rotation(sign * turn.angle).to(double[][].class, 2),
          rows -> {
            Turn turn = fresh.get();
            turn.angle = sign * Math.atan2(rows[1][0], rows[0][0]);
            return turn;
          });
    }
  }

  private static List<String> failures(Class<? extends Turn> type) {
    return TransformContract.of(type, 2, Turn::move)
        .tests()
        .filter(test -> catchThrowable(test.getExecutable()::execute) != null)
        .map(test -> test.getDisplayName().replaceAll(".*: ", ""))
        .toList();
  }

  @Test
  void aSoundAccessorPassesAndEachFaultIsFound() {
    assertThat(failures(Turn.class)).isEmpty();
    assertThat(failures(Transposed.class)).contains("holds rotations");
    assertThat(failures(Shared.class)).containsExactly("creates independent objects");
  }

  @Test
  void whatAnAccessorWouldDropIsRefusedForIt() {
    assertThatThrownBy(() -> Affine.scaling(2, 2).to(Turn.class))
        .hasMessageContaining("would become 1.0");
  }
}
