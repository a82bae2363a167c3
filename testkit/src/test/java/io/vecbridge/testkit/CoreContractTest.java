package io.vecbridge.testkit;

import io.vecbridge.Accessors;
import io.vecbridge.Affine;
import io.vecbridge.AngleUnit;
import io.vecbridge.Azimuth;
import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.Tilt;
import io.vecbridge.Views;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The accessors, views and containers of the core keep the contract. */
class CoreContractTest {
  private static final Space<double[]> D = Space.of(double[].class);

  record Shop(String name, float x, int y, double z) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Player(String name, double[] position) {}

  static double[] flat(double[][] points) {
    return Arrays.stream(points).flatMapToDouble(Arrays::stream).toArray();
  }

  private static int[] ints(double[] c) {
    return Arrays.stream(c).mapToInt(v -> (int) v).toArray();
  }

  private static float[] floats(double[] c) {
    FloatBuffer buffer = FloatBuffer.allocate(c.length);
    Arrays.stream(c).forEach(v -> buffer.put((float) v));
    return buffer.array();
  }

  private static short[] shorts(double[] c) {
    ShortBuffer buffer = ShortBuffer.allocate(c.length);
    Arrays.stream(c).forEach(v -> buffer.put((short) v));
    return buffer.array();
  }

  private static Shop shop(double[] c) {
    return new Shop("shop", (float) c[0], (int) c[1], c[2]);
  }

  @TestFactory
  Stream<DynamicTest> arraysAndRecords() {
    return Stream.of(
            AccessorContract.of(Accessors.DOUBLE_ARRAY, c -> c),
            AccessorContract.of(Accessors.FLOAT_ARRAY, CoreContractTest::floats),
            AccessorContract.of(
                Accessors.LONG_ARRAY, c -> Arrays.stream(c).mapToLong(v -> (long) v).toArray()),
            AccessorContract.of(Accessors.INT_ARRAY, CoreContractTest::ints),
            AccessorContract.of(Accessors.SHORT_ARRAY, CoreContractTest::shorts),
            AccessorContract.of(Space.of(Shop.class).accessor(), CoreContractTest::shop))
        .flatMap(AccessorContract::tests);
  }

  @TestFactory
  Stream<DynamicTest> views() {
    Space<Player> players =
        Views.nested(D, Player::position, (player, at) -> new Player(player.name(), at));
    return Stream.of(
            AccessorContract.of(Views.axes(D, 2, 0).accessor(), c -> new double[] {c[1], 99, c[0]}),
            AccessorContract.of(
                Views.axes(Space.of(Shop.class), 1, 0).accessor(),
                c -> shop(new double[] {c[1], c[0], 9})),
            AccessorContract.of(Views.padded(D, 3).accessor(), c -> c),
            AccessorContract.of(Views.padded(D, 6).accessor(), c -> c),
            AccessorContract.of(players.accessor(), c -> new Player("p", c)),
            AccessorContract.of(
                Views.axes(players, 0, 2).accessor(),
                c -> new Player("p", new double[] {c[0], 5, c[1]})),
            AccessorContract.of(
                Views.affine(D, Affine.yUpToZUp()).accessor(),
                c -> new double[] {c[0], c[2], -c[1]}),
            converting(
                Views.affine(D, Affine.of(new double[][] {{0.3, 0, 7}, {1, 1, 0}})),
                c -> new double[] {(c[0] - 7) / 0.3, c[1] - (c[0] - 7) / 0.3}),
            converting(
                Views.polar(D, AngleUnit.DEGREES, Azimuth.CLOCKWISE_FROM_Y),
                c -> new double[] {Math.hypot(c[0], c[1]), Math.toDegrees(Math.atan2(c[0], c[1]))}),
            converting(
                Views.cylindrical(D, AngleUnit.RADIANS, Azimuth.COUNTERCLOCKWISE_FROM_X),
                c -> new double[] {Math.hypot(c[0], c[1]), Math.atan2(c[1], c[0]), c[2]}),
            converting(
                Views.spherical(
                    D, AngleUnit.RADIANS, Azimuth.COUNTERCLOCKWISE_FROM_X, Tilt.INCLINATION),
                c ->
                    new double[] {
                      D.length(c), Math.atan2(c[1], c[0]), Math.atan2(Math.hypot(c[0], c[1]), c[2])
                    }))
        .flatMap(AccessorContract::tests);
  }

  private static AccessorContract<double[]> converting(
      Space<double[]> view, UnaryOperator<double[]> constructor) {
    return AccessorContract.of(view.accessor(), constructor).withTolerance(1e-12);
  }

  @TestFactory
  @SuppressWarnings("JdkObsolete")
  Stream<DynamicTest> containers() {
    return Stream.of(
            SequenceContract.of(3, points -> Packed.of(flat(points)).interleaved(3)),
            SequenceContract.of(2, points -> Packed.of(floats(flat(points))).interleaved(2)),
            SequenceContract.of(
                2,
                points ->
                    Packed.of(ints(flat(points))).interleaved(2).withRounding(RoundingMode.FLOOR)),
            SequenceContract.of(5, points -> Packed.of(shorts(flat(points))).interleaved(5)),
            SequenceContract.of(
                    2,
                    points ->
                        Packed.of(DoubleBuffer.wrap(flat(points)).asReadOnlyBuffer())
                            .interleaved(2))
                .readOnly(),
            SequenceContract.of(
                2,
                points ->
                    Packed.perAxis(
                        Packed.of(column(points, 0)), Packed.of(ints(column(points, 1))))),
            SequenceContract.of(3, points -> D.sequence(Arrays.asList(points))),
            SequenceContract.of(
                3,
                points ->
                    Space.of(Shop.class)
                        .sequence(
                            Arrays.stream(points)
                                .map(CoreContractTest::shop)
                                .collect(Collectors.toCollection(LinkedList::new)))))
        .flatMap(SequenceContract::tests);
  }

  @TestFactory
  Stream<DynamicTest> byteBuffers() {
    return Arrays.stream(Scalar.values())
        .flatMap(
            scalar ->
                Stream.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)
                    .map(order -> SequenceContract.of(2, points -> bytes(points, scalar, order))))
        .flatMap(SequenceContract::tests);
  }

  private static PointSequence bytes(double[][] points, Scalar scalar, ByteOrder order) {
    ByteBuffer bytes = ByteBuffer.allocateDirect(200).order(order);
    for (int index = 0; index < points.length; index++) {
      bytes.position(3 + 19 * index);
      for (double value : points[index]) {
        switch (scalar) {
          case DOUBLE -> bytes.putDouble(value);
          case FLOAT -> bytes.putFloat((float) value);
          case LONG -> bytes.putLong((long) value);
          case INT -> bytes.putInt((int) value);
          case SHORT -> bytes.putShort((short) value);
          case BYTE -> bytes.put((byte) value);
        }
      }
    }
    return Packed.of(bytes.rewind(), scalar).interleaved(2, 3, 19, points.length);
  }

  private static double[] column(double[][] points, int axis) {
    return Arrays.stream(points).mapToDouble(point -> point[axis]).toArray();
  }
}
