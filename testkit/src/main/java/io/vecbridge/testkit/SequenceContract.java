package io.vecbridge.testkit;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vecbridge.PointSequence;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** What every {@link PointSequence} must do, as dynamic tests. */
public final class SequenceContract {
  private static final int SIZE = 5;

  private final int dimension;
  private final Function<double[][], ? extends PointSequence> constructor;
  private final boolean writable;

  private SequenceContract(
      int dimension, Function<double[][], ? extends PointSequence> constructor, boolean writable) {
    this.dimension = dimension;
    this.constructor = constructor;
    this.writable = writable;
  }

  /**
   * Returns the contract for a writable sequence.
   *
   * @param constructor fills a new container with points, one per row, and returns it as a sequence
   * @throws IllegalArgumentException if the dimension is not positive
   */
  public static SequenceContract of(
      int dimension, Function<double[][], ? extends PointSequence> constructor) {
    if (dimension < 1) {
      throw new IllegalArgumentException("The dimension must be 1 or more, but is " + dimension);
    }
    return new SequenceContract(dimension, requireNonNull(constructor, "constructor"), true);
  }

  /** Returns this contract for a sequence that must refuse writes. */
  public SequenceContract readOnly() {
    return new SequenceContract(dimension, constructor, false);
  }

  /** Returns the tests, for a {@code @TestFactory} method to return. */
  public Stream<DynamicTest> tests() {
    return Stream.of(
        dynamicTest(
            "reads what was constructed",
            () -> assertHolds(points(0), constructor.apply(points(0)))),
        dynamicTest("refuses indices and axes out of range", this::checksRanges),
        writable
            ? dynamicTest("writes, and all or nothing", this::writes)
            : dynamicTest("refuses writes", this::refusesWrites));
  }

  private void checksRanges() {
    PointSequence sequence = constructor.apply(points(0));
    for (int[] at : new int[][] {{-1, 0}, {SIZE, 0}, {1, -1}, {1, dimension}}) {
      assertThrows(IndexOutOfBoundsException.class, () -> sequence.get(at[0], at[1]));
      if (writable) {
        assertThrows(IndexOutOfBoundsException.class, () -> sequence.set(at[0], at[1], 1));
      }
    }
  }

  private void writes() {
    double[][] expected = points(0);
    double[][] others = points(SIZE);
    PointSequence sequence = constructor.apply(points(0));
    for (int index = 0; index < SIZE; index++) {
      for (int axis = 0; axis < dimension; axis++) {
        expected[index][axis] = others[index][axis];
        sequence.set(index, axis, others[index][axis]);
        assertHolds(expected, sequence);
      }
    }
    sequence.setAll(flat(points(0)));
    assertHolds(points(0), sequence);
    assertThrows(
        IllegalArgumentException.class, () -> sequence.setAll(new double[SIZE * dimension + 1]));
    for (int axis = 0; axis < dimension; axis++) {
      if (sequence.scalar(axis).isInteger()) {
        double[] tooLarge = flat(others);
        tooLarge[(SIZE - 1) * dimension + axis] = 1e30;
        assertThrows(ArithmeticException.class, () -> sequence.setAll(tooLarge));
      }
    }
    assertHolds(points(0), sequence);
  }

  private void refusesWrites() {
    PointSequence sequence = constructor.apply(points(0));
    assertThrows(UnsupportedOperationException.class, () -> sequence.set(0, 0, 1));
    assertThrows(UnsupportedOperationException.class, () -> sequence.setAll(flat(points(SIZE))));
    assertHolds(points(0), sequence);
  }

  private double[][] points(int first) {
    PointSequence probe = constructor.apply(new double[SIZE][dimension]);
    return IntStream.range(first, first + SIZE)
        .mapToObj(point -> Samples.ordinary(probe::scalar, dimension, point))
        .toArray(double[][]::new);
  }

  private static double[] flat(double[][] points) {
    return Arrays.stream(points).flatMapToDouble(Arrays::stream).toArray();
  }

  private void assertHolds(double[][] expected, PointSequence sequence) {
    assertEquals(SIZE, sequence.size(), "size");
    assertEquals(dimension, sequence.dimension(), "dimension");
    for (int index = 0; index < SIZE; index++) {
      for (int axis = 0; axis < dimension; axis++) {
        assertEquals(
            expected[index][axis],
            sequence.get(index, axis),
            0.0,
            "point " + index + ", axis " + axis);
      }
    }
  }
}
