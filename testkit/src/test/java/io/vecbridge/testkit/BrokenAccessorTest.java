package io.vecbridge.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointFactory;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Scalar;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** Each fault fails the contract, and the same code without it passes. */
class BrokenAccessorTest {
  private static final CoordinateAccessor<double[]> SOUND = Accessors.of(p -> p[0], p -> p[1]);

  private static List<String> failures(Stream<DynamicTest> tests) {
    List<String> failed = new ArrayList<>();
    tests.forEach(
        test -> {
          try {
            test.getExecutable().execute();
          } catch (Throwable failure) {
            failed.add(test.getDisplayName());
          }
        });
    return failed;
  }

  private static List<String> failures(CoordinateAccessor<double[]> accessor) {
    return failures(AccessorContract.of(accessor, c -> c).tests());
  }

  @Test
  void aSoundAccessorPasses() {
    assertThat(
            failures(
                SOUND
                    .withFactory((template, c) -> c)
                    .withSetters(List.of((p, v) -> p[0] = v, (p, v) -> p[1] = v))))
        .isEmpty();
  }

  @Test
  void swappedAxesAndLostDigitsFail() {
    assertThat(failures(Accessors.<double[]>of(p -> p[1], p -> p[0])))
        .contains("2D: reads what was constructed");
    assertThat(failures(Accessors.<double[]>of(p -> p[0], p -> (float) p[1])))
        .contains("2D: reads what was constructed");
  }

  @Test
  void anUndeclaredIntegerTypeFails() {
    CoordinateAccessor<int[]> ints = Accessors.of(p -> p[0], p -> p[1]);
    Function<double[], int[]> constructor = c -> new int[] {(int) c[0], (int) c[1]};
    assertThat(failures(AccessorContract.of(ints, constructor).tests())).isNotEmpty();
    assertThat(failures(AccessorContract.of(ints.withScalar(Scalar.INT), constructor).tests()))
        .isEmpty();
  }

  @Test
  void factoriesThatSwapOrShareFail() {
    double[] shared = new double[2];
    for (PointFactory<double[]> factory :
        List.<PointFactory<double[]>>of(
            (template, c) -> new double[] {c[1], c[0]},
            (template, c) -> Points.copy(c, shared),
            (template, c) -> template == null ? c : Points.copy(c, template))) {
      assertThat(failures(SOUND.withFactory(factory)))
          .containsExactly("2D: creates independent points");
    }
  }

  @Test
  void aSetterForTheWrongAxisFails() {
    assertThat(failures(SOUND.withSetters(List.of((p, v) -> p[0] = v, (p, v) -> p[0] = v))))
        .contains("2D: writes one axis at a time");
  }

  @Test
  void aSequenceThatReadsIntoTheNextPointFails() {
    record Unchecked(DoubleBuffer all, int size, int dimension) implements PointSequence {
      @Override
      public double get(int index, int axis) {
        return all.get(index * dimension + axis);
      }
    }
    assertThat(
            failures(
                SequenceContract.of(
                        2,
                        points ->
                            new Unchecked(
                                DoubleBuffer.wrap(CoreContractTest.flat(points)), points.length, 2))
                    .readOnly()
                    .tests()))
        .containsExactly("refuses indices and axes out of range");
  }
}
