package io.vecbridge.testkit;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vecbridge.Affine;
import io.vecbridge.Space;
import io.vecbridge.TransformAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What every type with a {@link TransformAccessor} must do, as dynamic tests. The type is found as
 * {@link Affine#from(Object)} finds it, and its library's own way of moving a point is the judge.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> awt() {
 *   return TransformContract.of(AffineTransform.class, 2, (m, p) -> {
 *     m.transform(p, 0, p, 0, 1);
 *     return p;
 *   }).tests();
 * }
 * }</pre>
 *
 * <p>The type must take every rotation. A scale, shear, mirror or translation it must either hold
 * or refuse.
 *
 * @param <M> the type of matrix or rotation
 */
public final class TransformContract<M> {
  private static final double[] ANGLES = {0, 1e-3, 0.7, Math.PI / 2, -2.5, Math.PI - 1e-3, Math.PI};
  private static final double[][] AXES = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, -1, 0}, {2, 3, -6}};

  private final Class<M> type;
  private final int dimension;
  private final BiFunction<? super M, double[], double[]> move;
  private final double tolerance;

  private TransformContract(
      Class<M> type,
      int dimension,
      BiFunction<? super M, double[], double[]> move,
      double tolerance) {
    this.type = type;
    this.dimension = dimension;
    this.move = move;
    this.tolerance = tolerance;
  }

  /**
   * Returns the contract for a type, on points of one dimension.
   *
   * @param move gives the image of a point without using vecbridge, and may change the array. A
   *     matrix of any shape comes to it homogeneous.
   * @throws IllegalArgumentException if the dimension is below 2
   */
  public static <M> TransformContract<M> of(
      Class<M> type, int dimension, BiFunction<? super M, double[], double[]> move) {
    if (dimension < 2) {
      throw new IllegalArgumentException("The dimension must be 2 or more, but is " + dimension);
    }
    return new TransformContract<>(
        requireNonNull(type, "type"), dimension, requireNonNull(move, "move"), 1e-13);
  }

  /**
   * Returns this contract with another tolerance than 1e-13, for coordinates of a size up to about
   * 10. Floats need about 1e-5.
   *
   * @throws IllegalArgumentException if the tolerance is negative or not finite
   */
  public TransformContract<M> withTolerance(double absolute) {
    return new TransformContract<>(type, dimension, move, Samples.tolerance(absolute));
  }

  /** Returns the tests, for a {@code @TestFactory} method to return. */
  public Stream<DynamicTest> tests() {
    double[] ramp = IntStream.range(0, dimension).mapToDouble(axis -> 2 + axis).toArray();
    return Stream.of(
        test("holds rotations", () -> rotations().forEach(map -> agrees(map, map.to(type)))),
        test("holds or refuses a scale", () -> holdsOrRefuses(Affine.scaling(ramp))),
        test("holds or refuses a shear", () -> holdsOrRefuses(inFirstPlane(1, 0.5, 0, 1))),
        test("holds or refuses a mirror", () -> holdsOrRefuses(inFirstPlane(0, 1, 1, 0))),
        test(
            "holds or refuses a translation",
            () -> holdsOrRefuses(turn(0.7).andThen(Affine.translation(ramp)))),
        test("writes all or nothing, if it writes", () -> writes(ramp)),
        test(
            "creates independent objects",
            () -> {
              M first = turn(0.7).to(type);
              agrees(turn(-2.5), turn(-2.5).to(type));
              agrees(turn(0.7), first);
            }));
  }

  private DynamicTest test(String name, org.junit.jupiter.api.function.Executable body) {
    return dynamicTest(type.getSimpleName() + " in " + dimension + "D: " + name, body);
  }

  private Stream<Affine> rotations() {
    return Arrays.stream(ANGLES)
        .boxed()
        .flatMap(
            angle ->
                dimension == 3
                    ? Stream.of(AXES).map(axis -> Affine.rotation(axis, angle))
                    : Stream.of(turn(angle)));
  }

  private Affine turn(double angle) {
    return inFirstPlane(Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle));
  }

  private Affine inFirstPlane(double xx, double xy, double yx, double yy) {
    double[][] rows = Affine.identity(dimension).to(double[][].class, dimension);
    rows[0][0] = xx;
    rows[0][1] = xy;
    rows[1][0] = yx;
    rows[1][1] = yy;
    return Affine.of(rows);
  }

  private void writes(double[] ramp) {
    Affine held = turn(0.7);
    M dest = held.to(type);
    for (Affine map :
        List.of(
            Affine.identity(dimension),
            turn(-2.5).andThen(Affine.translation(ramp)),
            Affine.scaling(ramp),
            inFirstPlane(1, 0.5, 0, 1),
            turn(1))) {
      try {
        assertSame(dest, map.into(dest));
        held = map;
      } catch (IllegalArgumentException | UnsupportedOperationException refused) {
        // Then it must still hold the map before.
      }
      agrees(held, dest);
    }
  }

  private void holdsOrRefuses(Affine map) {
    M transform;
    try {
      transform = map.to(type);
    } catch (IllegalArgumentException refused) {
      return;
    }
    agrees(map, transform);
  }

  /** The origin and the unit vectors settle an affine map. */
  private void agrees(Affine map, M transform) {
    Space<double[]> arrays = Space.of(double[].class);
    Affine read = Affine.from(transform, dimension);
    for (int axis = -1; axis < dimension; axis++) {
      double[] point = new double[dimension];
      if (axis >= 0) {
        point[axis] = 1;
      }
      double[] moved = move.apply(transform, point.clone());
      String what = Arrays.toString(point) + " under " + map;
      assertArrayEquals(moved, map.apply(arrays, point), tolerance, "created: " + what);
      assertArrayEquals(moved, read.apply(arrays, point), tolerance, "read: " + what);
    }
  }
}
