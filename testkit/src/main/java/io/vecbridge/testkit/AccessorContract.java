package io.vecbridge.testkit;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import io.vecbridge.Space;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What every {@link CoordinateAccessor} must do, as dynamic tests. Capabilities that it lacks are
 * not tested.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> blip() {
 *   return AccessorContract.of(BLIP, c -> new Blip(c[0], c[1])).tests();
 * }
 * }</pre>
 *
 * @param <T> the point type
 */
public final class AccessorContract<T> {
  private final CoordinateAccessor<T> accessor;
  private final Function<double[], ? extends T> constructor;
  private final int[] dimensions;
  private final double tolerance;

  private AccessorContract(
      CoordinateAccessor<T> accessor,
      Function<double[], ? extends T> constructor,
      int[] dimensions,
      double tolerance) {
    this.accessor = accessor;
    this.constructor = constructor;
    this.dimensions = dimensions;
    this.tolerance = tolerance;
  }

  /**
   * Returns the contract for an accessor, at its fixed dimension or else at 1, 2, 3, 4 and 7.
   *
   * @param constructor makes a point at Cartesian coordinates, without using the accessor
   */
  public static <T> AccessorContract<T> of(
      CoordinateAccessor<T> accessor, Function<double[], ? extends T> constructor) {
    OptionalInt fixed = accessor.fixedDimension();
    return new AccessorContract<>(
        accessor,
        requireNonNull(constructor, "constructor"),
        fixed.isPresent() ? new int[] {fixed.getAsInt()} : new int[] {1, 2, 3, 4, 7},
        0);
  }

  /**
   * Returns this contract for other dimensions.
   *
   * @throws IllegalArgumentException if there are none, or one is not positive
   */
  public AccessorContract<T> withDimensions(int... tested) {
    if (Arrays.stream(tested).min().orElse(0) < 1) {
      throw new IllegalArgumentException(
          "Needs one or more positive dimensions, but got " + Arrays.toString(tested));
    }
    return new AccessorContract<>(accessor, constructor, tested.clone(), tolerance);
  }

  /**
   * Returns this contract for an accessor that converts, such as from polar coordinates.
   * Coordinates of a size up to about 100 may then be off by {@code absolute}, and extreme ones are
   * not tried.
   *
   * @throws IllegalArgumentException if the tolerance is negative or not finite
   */
  public AccessorContract<T> withTolerance(double absolute) {
    return new AccessorContract<>(accessor, constructor, dimensions, Samples.tolerance(absolute));
  }

  /** Returns the tests, for a {@code @TestFactory} method to return. */
  public Stream<DynamicTest> tests() {
    return Arrays.stream(dimensions).boxed().flatMap(this::tests);
  }

  private Stream<DynamicTest> tests(int n) {
    Stream.Builder<DynamicTest> tests = Stream.builder();
    tests.add(dynamicTest(n + "D: reads what was constructed", () -> reads(n)));
    tests.add(dynamicTest(n + "D: measures through a space", () -> measures(n)));
    PointFactory<T> factory = accessor.factory();
    if (factory != null) {
      tests.add(dynamicTest(n + "D: creates independent points", () -> creates(factory, n)));
    }
    PointWriter<T> writer = accessor.writer();
    if (writer != null) {
      tests.add(dynamicTest(n + "D: writes one axis at a time", () -> writes(writer, n)));
      tests.add(dynamicTest(n + "D: writes into an operand", () -> aliases(n)));
    }
    LongAccess<T> longs = accessor.longs();
    if (longs != null) {
      tests.add(dynamicTest(n + "D: moves all 64 bits", () -> movesLongs(longs, n)));
    }
    return tests.build();
  }

  private void movesLongs(LongAccess<T> longs, int n) {
    T point = point(ordinary(n, 0));
    assertLongs(
        Arrays.stream(ordinary(n, 0)).mapToLong(value -> (long) value).toArray(), longs, point);
    long[] extreme =
        IntStream.range(0, n)
            .mapToLong(axis -> axis % 2 == 0 ? Long.MAX_VALUE - axis : Long.MIN_VALUE + axis)
            .toArray();
    if (accessor.factory() != null) {
      assertLongs(extreme, longs, longs.createFromLongs(point, extreme.clone()));
    }
    if (accessor.writer() != null) {
      IntStream.range(0, n).forEach(axis -> longs.setLong(point, axis, extreme[axis]));
      assertLongs(extreme, longs, point);
    }
  }

  private void assertLongs(long[] expected, LongAccess<T> longs, T point) {
    for (int axis = 0; axis < expected.length; axis++) {
      assertEquals(expected[axis], longs.getLong(point, axis), "axis " + axis + " as a long");
    }
  }

  private void reads(int n) {
    assertEquals(n, accessor.fixedDimension().orElse(n), "fixed dimension");
    for (double[] coordinates : samples(n)) {
      T point = point(coordinates);
      assertAt(coordinates, point, "a constructed point");
      Object array = accessor.backingArray(point);
      for (int axis = 0; array != null && axis < n; axis++) {
        assertEquals(
            accessor.get(point, axis),
            array instanceof float[] floats ? floats[axis] : ((double[]) array)[axis],
            "the backing array");
      }
    }
  }

  private void measures(int n) {
    double[] a = ordinary(n, 0);
    double[] b = ordinary(n, 1);
    double expected =
        Math.sqrt(IntStream.range(0, n).mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i])).sum());
    assertEquals(
        expected,
        Space.of(accessor).distance(point(a), point(b)),
        1e-6 * expected + 2 * n * tolerance,
        "distance");
  }

  private void creates(PointFactory<T> factory, int n) {
    T template = point(ordinary(n, 5));
    T first = factory.create(template, ordinary(n, 6));
    for (double[] coordinates : samples(n)) {
      assertAt(coordinates, factory.create(template, coordinates.clone()), "a created point");
    }
    assertAt(ordinary(n, 5), template, "the template after creating");
    assertAt(ordinary(n, 6), first, "an earlier result after creating");
    T untemplated;
    try {
      untemplated = factory.create(null, ordinary(n, 7));
    } catch (UnsupportedOperationException needsTemplate) {
      return;
    }
    assertAt(ordinary(n, 7), untemplated, "a point created without a template");
  }

  private void writes(PointWriter<T> writer, int n) {
    T bystander = point(ordinary(n, 5));
    for (double[] coordinates : samples(n)) {
      for (int axis = 0; axis < n; axis++) {
        double[] expected = ordinary(n, 4);
        T point = point(expected);
        expected[axis] = coordinates[axis];
        writer.set(point, axis, coordinates[axis]);
        assertAt(expected, point, "a point after writing axis " + axis);
      }
    }
    assertAt(ordinary(n, 5), bystander, "another point after writing");
  }

  private void aliases(int n) {
    double[] a = ordinary(n, 0);
    double[] b = ordinary(n, 1);
    double[] expected = new double[n];
    Arrays.setAll(
        expected, axis -> accessor.scalar(axis).round(a[axis] - b[axis], RoundingMode.HALF_UP));
    T left = point(a);
    T right = point(b);
    assertAt(expected, Space.of(accessor).subtract(left, point(b), left), "a - b written to a");
    assertAt(expected, Space.of(accessor).subtract(point(a), right, right), "a - b written to b");
  }

  private List<double[]> samples(int n) {
    List<double[]> samples =
        new ArrayList<>(List.of(ordinary(n, 0), ordinary(n, 1), new double[n]));
    if (tolerance == 0) {
      samples.add(Samples.extreme(accessor::scalar, n));
    }
    return samples;
  }

  private double[] ordinary(int n, int point) {
    return Samples.ordinary(accessor::scalar, n, point);
  }

  private T point(double[] coordinates) {
    return constructor.apply(coordinates.clone());
  }

  private void assertAt(double[] expected, T point, String what) {
    assertEquals(expected.length, accessor.dimension(point), "dimension of " + what);
    for (int axis = 0; axis < expected.length; axis++) {
      assertEquals(
          expected[axis],
          accessor.get(point, axis),
          tolerance,
          "axis " + axis + " (declared as " + accessor.scalar(axis) + ") of " + what);
    }
  }
}
