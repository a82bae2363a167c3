package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.DIGITS;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SteeringTest {
  private static final Space<float[]> F = Space.of(float[].class);
  private static final Space<int[]> I = Space.of(int[].class);

  /** keep·a + times·(a·b / b·b)·b. */
  private static double[] along(int keep, int times, double[] a, double[] b) {
    double[] zero = new double[a.length];
    BigDecimal t =
        Oracle.dot(zero, a, b).multiply(big(times)).divide(Oracle.dot(zero, b, b), DIGITS);
    return IntStream.range(0, a.length)
        .mapToDouble(i -> t.multiply(big(b[i])).add(big(keep * a[i])).doubleValue())
        .toArray();
  }

  private static double[] vector(Random random, int n, int maxExponent) {
    int exponent = random.nextBoolean() ? 0 : random.nextInt(-maxExponent, maxExponent);
    return random.doubles(n, -1, 1).map(v -> Math.scalb((double) (float) v, exponent)).toArray();
  }

  private static <T> void agreesWithExactArithmetic(Space<T> space, int maxExponent, double ulp) {
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      int n = 1 + trial % 7;
      double[] a = vector(random, n, maxExponent);
      double[] b = vector(random, n, maxExponent);
      T u = space.create(a);
      T v = space.create(b);
      double length = Oracle.distance(a, new double[n]);
      var close = within(8 * ulp * length);
      assertThat(space.toArray(space.projectOnto(u, v))).containsExactly(along(0, 1, a, b), close);
      assertThat(space.toArray(space.rejectFrom(u, v))).containsExactly(along(1, -1, a, b), close);
      T aliased = space.create(b);
      assertThat(space.toArray(space.reflect(u, aliased, aliased)))
          .containsExactly(along(1, -2, a, b), close);
      double share = random.nextDouble(1.5);
      assertThat(space.toArray(space.limitLength(u, share * length)))
          .containsExactly(Arrays.stream(a).map(c -> c * Math.min(share, 1)).toArray(), close);
      double gap = Oracle.distance(a, b);
      double[] moved = space.toArray(space.moveTowards(u, v, share * gap, u));
      assertThat(moved)
          .containsExactly(
              share > 1
                  ? b
                  : IntStream.range(0, n).mapToDouble(i -> a[i] + share * (b[i] - a[i])).toArray(),
              within(share > 1.001 ? 0 : 8 * ulp * (length + gap)));
    }
  }

  @Test
  void doublesOfAnySize() {
    agreesWithExactArithmetic(D, 950, Math.ulp(1.0));
  }

  @Test
  void floatsOfAnySize() {
    agreesWithExactArithmetic(F, 100, Math.ulp(1f));
  }

  @Test
  void theEndsOfTheRange() {
    assertThat(D.moveTowards(p(-1.5e308, 0), p(1.5e308, 0), 1.5e308)).containsExactly(0, 0);
    assertThat(D.limitLength(p(1.2e308, 1.6e308), 5)).containsExactly(p(3, 4), within(1e-15));
    assertThat(D.reflect(p(1.5e308, 1e-300), p(Double.MIN_VALUE, 0)))
        .containsExactly(-1.5e308, 1e-300);
    assertThat(D.limitLength(p(3e-310, 4e-310), 0)).containsExactly(0, 0);
    assertThat(D.moveTowards(p(1, 2), p(3, 4), Double.POSITIVE_INFINITY)).containsExactly(3, 4);
    assertThat(D.moveTowards(p(1, 2), p(3, 4), 0)).containsExactly(1, 2);
    assertThat(D.reflect(p(Double.NaN, 1), p(0, 1))[0]).isNaN();
    assertThat(D.limitLength(p(Double.NaN, 1), 1)[0]).isNaN();
    assertThat(D.moveTowards(p(0, 1), p(Double.NaN, 1), 1)[0]).isNaN();
  }

  @Test
  void wholeResultsOfIntegersSurviveRoundingDown() {
    Space<int[]> flooring = I.withRounding(RoundingMode.FLOOR);
    for (int k = 1; k < 200; k++) {
      assertThat(flooring.projectOnto(new int[] {3, 1}, new int[] {0, k})).containsExactly(0, 1);
      assertThat(flooring.reflect(new int[] {3, 1}, new int[] {k, k})).containsExactly(-1, -3);
      assertThat(flooring.limitLength(new int[] {3 * k, 4 * k}, 5)).containsExactly(3, 4);
      assertThat(flooring.moveTowards(new int[] {0, 0}, new int[] {3 * k, 4 * k}, 5))
          .containsExactly(3, 4);
    }
  }

  @Test
  void zeroVectorsAndBadAmounts() {
    double[] dest = p(7, 7);
    assertThatThrownBy(() -> D.reflect(p(1, 2), p(0, 0), dest))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("zero vector");
    assertThatThrownBy(() -> D.moveTowards(p(1, 2), p(0, 0), -1, dest))
        .hasMessageContaining("step");
    assertThatThrownBy(() -> D.limitLength(p(1, 2), Double.NaN, dest))
        .hasMessageContaining("length");
    assertThatThrownBy(() -> D.moveTowards(p(1, 2, 3), p(1, 2, 3), 1, dest))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> D.projectOnto(p(1, 2), p(1, 2, 3)))
        .hasMessageContaining("Dimensions differ");
    assertThat(dest).containsExactly(7, 7);
    assertThat(D.limitLength(p(0, 0), 0)).containsExactly(0, 0);
    assertThat(D.projectOnto(p(0, 0), p(1, 2))).containsExactly(0, 0);
    assertThat(D.moveTowards(p(1, 2), p(1, 2), 0)).containsExactly(1, 2);
  }

  record Ship(String name, double x, double y) {}

  @Test
  void anyTwoTypesAndAnyDestination() {
    Ship ship = new Ship("a", 3, -4);
    assertThat(Points.reflect(ship, new int[] {0, 8})).isEqualTo(new Ship("a", 3, 4));
    assertThat(Points.moveTowards(ship, new int[] {3, 0}, 9)).isEqualTo(new Ship("a", 3, 0));
    assertThat(Points.moveTowards(ship, new int[] {3, 0}, 1, new float[2])).containsExactly(3, -3);
    assertThat(Points.projectOnto(ship, p(2, 0), new int[2])).containsExactly(3, 0);
    assertThat(Points.rejectFrom(ship, p(2, 0), new int[2])).containsExactly(0, -4);
    assertThat(Points.limitLength(ship, 2.5, new float[2])).containsExactly(1.5f, -2);
    assertThat(Points.cross2D(ship, new int[] {0, 2})).isEqualTo(6);
    assertThat(Points.signedAngle(p(1, 0, 7), new int[] {0, 1, -2}, new float[] {0, 0, -5}))
        .isEqualTo(-Math.PI / 2);
  }

  @Test
  void theCrossProductKeepsItsDigits() {
    int big = Integer.MAX_VALUE;
    assertThat(I.cross2D(new int[] {big, big - 1}, new int[] {big - 1, big - 2})).isEqualTo(-1);
    assertThat(F.cross2D(new float[] {4097, 4096}, new float[] {4098, 4097})).isEqualTo(1);
    assertThat(D.cross2D(p(1e200, 1e200), p(1e200, 1e200))).isZero();
    assertThatThrownBy(() -> D.cross2D(p(1, 2, 3), p(1, 2, 3)))
        .hasMessageContaining("2 dimensions");
  }

  @Test
  void theAngleAboutAnAxisIsThatOfTheRotation() {
    Random random = new Random(2);
    for (int trial = 0; trial < 2000; trial++) {
      double[] axis = vector(random, 3, 900);
      double[] a = vector(random, 3, 900);
      double angle = random.nextDouble(-3.14, 3.14);
      double[] b = Affine.rotation(axis, angle).apply(D, D.normalize(a));
      assertThat(D.signedAngle(a, b, axis))
          .isCloseTo(angle, within(4e-15 / Math.sin(D.angle(a, axis))));
    }
    assertThat(D.signedAngle(p(1, 0, 0), p(1, 1e-30, 0), p(0, 0, 1))).isEqualTo(1e-30);
    assertThat(D.signedAngle(p(1e-200, 0, 1), p(0, 1e-200, 1), p(0, 0, 1))).isEqualTo(Math.PI / 2);
    assertThat(D.signedAngle(p(1, 0, 0), p(-1, 0, 0), p(0, 0, -1))).isEqualTo(Math.PI);
    assertThat(D.signedAngle(p(Double.POSITIVE_INFINITY, 0, 0), p(0, 1, 0), p(0, 0, 1))).isNaN();
    assertThatThrownBy(() -> D.signedAngle(p(2, 4, 6), p(0, 1, 0), p(1, 2, 3)))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> D.signedAngle(p(1, 0), p(0, 1), p(1, 2)))
        .hasMessageContaining("3 dimensions");
  }

  @Test
  void aDestinationAllocatesNothing() {
    for (int n : new int[] {2, 3, 4, 7, 8}) {
      double[] a = vector(new Random(n), n, 1);
      double[] b = vector(new Random(-n), n, 1);
      double[] dest = new double[n];
      assertThat(
              allocatedBy(
                  () -> {
                    for (int i = 0; i < 2000; i++) {
                      D.limitLength(
                          D.moveTowards(D.reflect(a, b, dest), b, i % 5, dest), 0.1, dest);
                    }
                  }))
          .isLessThan(8000);
    }
  }
}
