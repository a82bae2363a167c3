package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Accessors;
import io.vecbridge.Affine;
import io.vecbridge.AngleUnit;
import io.vecbridge.Azimuth;
import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.Views;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoxTest {
  private static final Space<int[]> INTS = Space.of(int[].class);
  private static final Space<float[]> FLOATS = Space.of(float[].class);
  private static final Box SCREEN = Box.of(D, p(0, 0), p(10, 6));

  @Test
  void locates() {
    assertThat(Stream.of(p(1, 1), p(10, 3), p(10, 7), p(Double.NaN, 1)).map(SCREEN::locate))
        .containsExactly(Location.INSIDE, Location.BOUNDARY, Location.OUTSIDE, Location.OUTSIDE);
    assertThat(
            Stream.of(p(0, 0), p(10, 3), p(9.9, 5.9))
                .map(point -> SCREEN.containsHalfOpen(D, point)))
        .containsExactly(true, false, true);
  }

  @Test
  void moves() {
    assertThat(SCREEN.clamp(D, p(-3, 4))).containsExactly(0, 4);
    assertThat(SCREEN.snapToEdge(D, p(5, 4))).containsExactly(5, 6);
    assertThat(SCREEN.snapToEdge(D, p(12, -1))).containsExactly(10, 0);
    assertThat(SCREEN.pushOutside(INTS, new int[] {9, 3})).containsExactly(11, 3);
    assertThat(SCREEN.pushOutside(D, p(9, 3))).containsExactly(Math.nextUp(10.0), 3);
    assertThat(SCREEN.pushOutside(D, p(20, 3))).containsExactly(20, 3);
    assertThat(SCREEN.wrap(D, p(-1e-30, 6))).containsExactly(Math.nextDown(10.0), 0);
    assertThat(SCREEN.clamp(D, p(Double.NaN, 9))).containsExactly(Double.NaN, 6);
    assertThatThrownBy(() -> Box.of(D, p(0.2), p(0.8)).clamp(INTS, new int[1]))
        .hasMessageContaining("no room");
    assertThatThrownBy(() -> Box.of(D, p(1), p(1)).wrap(D, p(2))).hasMessageContaining("no room");
  }

  @Property(seed = "1", tries = 300)
  void wrappingIsFloorDivision(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 7);
    int[] min = random.ints(n, -9, 9).toArray();
    int[] size = random.ints(n, 1, 9).toArray();
    int[] point = random.ints(n).map(i -> i >> random.nextInt(32)).toArray();
    int[] wrapped = point.clone();
    long[] wraps = new long[n];
    Box.of(INTS, min, INTS.add(min, size)).wrap(INTS, wrapped, wrapped, wraps);
    for (int axis = 0; axis < n; axis++) {
      assertThat(wraps[axis]).isEqualTo(Math.floorDiv((long) point[axis] - min[axis], size[axis]));
      assertThat(wrapped[axis] + wraps[axis] * size[axis]).isEqualTo(point[axis]);
    }
  }

  @Property(seed = "2", tries = 300)
  void resultsAreWhereTheyPromiseInEveryScalar(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 7);
    Box box = Box.of(D, random.doubles(n, -4, -1).toArray(), random.doubles(n, 1, 4).toArray());
    double[] point = random.doubles(n, -5, 5).toArray();
    Stream.of(D, FLOATS, INTS).forEach(space -> checkPromises(box, space, point));
  }

  private static <T> void checkPromises(Box box, Space<T> space, double[] coordinates) {
    T point = space.create(coordinates);
    assertThat(box.contains(box.clamp(space, point))).isTrue();
    assertThat(box.contains(box.snapToEdge(space, point))).isTrue();
    assertThat(box.contains(box.pushOutside(space, point))).isFalse();
    assertThat(box.containsHalfOpen(space, box.wrap(space, point))).isTrue();
  }

  @Test
  void destinationFormsAllocateNothing() {
    float[] point = {13, -2};
    float[] dest = new float[2];
    long[] wraps = new long[2];
    assertThat(
            allocatedBy(
                () ->
                    IntStream.range(0, 5000)
                        .forEach(
                            i ->
                                SCREEN.pushOutside(
                                    FLOATS, SCREEN.wrap(FLOATS, point, dest, wraps), dest))))
        .isLessThan(5000);
  }

  @Test
  void theUpperBoundWrapsToTheLowerWhateverTheWidthRoundsTo() {
    long[] wraps = new long[1];
    assertThat(Box.of(p(0.1), p(10)).wrap(D, p(10), p(0), wraps)).containsExactly(0.1);
    assertThat(wraps).containsExactly(1);
  }

  @Property(seed = "7", tries = 1000)
  void wrappingCountsTrueWidths(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = p(0.1, 1, 1e-310, 1e305)[random.nextInt(4)];
    double min = random.nextInt(-50, 50) * scale;
    double max = min + random.nextInt(1, 99) * scale;
    double value =
        min
            + (max - min)
                * (random.nextInt(-9, 9) + (random.nextBoolean() ? 0 : random.nextDouble()));
    BigDecimal width = big(max).subtract(big(min));
    BigDecimal count = big(value).subtract(big(min)).divide(width, 0, RoundingMode.FLOOR);
    long[] wraps = new long[1];
    double wrapped = Box.of(p(min), p(max)).wrap(D, p(value), p(0), wraps)[0];
    assertThat(wraps).containsExactly(count.longValueExact());
    assertThat(wrapped)
        .isGreaterThanOrEqualTo(min)
        .isLessThan(max)
        .isCloseTo(
            big(value).subtract(count.multiply(width)).doubleValue(),
            within(2 * Math.ulp(Math.max(-min, max))));
  }

  @Test
  void aViewThatRoundsAgainStillEndsUpWherePromised() {
    Space<int[]> pixels = Views.affine(Space.of(int[].class), Affine.scaling(16, 16));
    Box box = Box.of(p(0, 0), p(156, 156));
    int[] tile = {20, 5};
    assertThat(box.clamp(pixels, tile)).containsExactly(9, 5);
    assertThat(box.clamp(pixels, tile, tile)).containsExactly(9, 5);
    assertThat(box.pushOutside(pixels, tile)).containsExactly(10, 5);
    assertThat(box.pushOutside(pixels, new int[] {1, 5})).containsExactly(-1, 5);
    assertThatThrownBy(() -> Box.of(p(1, 0), p(15, 99)).clamp(pixels, tile, tile))
        .isInstanceOf(ArithmeticException.class);
    assertThat(tile).containsExactly(9, 5);
  }

  @Property(seed = "8", tries = 300)
  void movesThroughConvertingViewsKeepTheirPromises(@ForAll long seed) {
    Random random = new Random(seed);
    Scalar scalar = List.of(Scalar.INT, Scalar.FLOAT, Scalar.DOUBLE).get(random.nextInt(3));
    Space<double[]> stored =
        Space.of(Accessors.DOUBLE_ARRAY.withScalar(scalar))
            .withRounding(
                List.of(RoundingMode.HALF_UP, RoundingMode.FLOOR, RoundingMode.UP)
                    .get(random.nextInt(3)));
    Space<double[]> view =
        switch (random.nextInt(4)) {
          case 0 -> Views.affine(stored, Affine.scaling(0.3048, -1.7));
          case 1 ->
              Views.affine(stored, Affine.of(new double[][] {{0.8, -0.6, 0.3}, {0.6, 0.8, -7}}));
          case 2 ->
              Views.axes(
                  Views.affine(
                      Views.affine(stored, Affine.scaling(3, 0.1)), Affine.translation(0.1, 0.7)),
                  1,
                  0);
          default -> Views.polar(stored, AngleUnit.DEGREES, Azimuth.CLOCKWISE_FROM_Y);
        };
    Box box = Box.of(random.doubles(2, -30, -10).toArray(), random.doubles(2, 10, 30).toArray());
    double[] point = view.create(random.doubles(2, -45, 45).toArray());
    assertThat(box.contains(view, box.clamp(view, point))).isTrue();
    assertThat(box.contains(view, box.snapToEdge(view, point, new double[2]))).isTrue();
    assertThat(box.containsHalfOpen(view, box.wrap(view, point))).isTrue();
    assertThat(box.contains(view, box.pushOutside(view, point))).isFalse();
    double slack = scalar == Scalar.INT ? 4 : 1e-4;
    double[] ideal = box.clamp(D, view.toArray(point));
    assertThat(view.toArray(box.clamp(view, point, point))).containsExactly(ideal, within(slack));
  }

  @Test
  void gapsThatRoundAlikeAreToldApart() {
    assertThat(Box.of(p(-1, -9), p(1, 9)).snapToEdge(D, p(1e-20, 0))).containsExactly(1, 0);
  }
}
