package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.DIGITS;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.cross;
import static io.vecbridge.Oracle.distance;
import static io.vecbridge.Oracle.dot;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.shape.Box;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  private static final Space<int[]> INTS = Space.of(int[].class);
  private static final Space<float[]> FLOATS = Space.of(float[].class);

  @Property(seed = "1", tries = 600)
  void distanceIsWithinAFewUlpsAtAnyScale(@ForAll long seed) {
    Random random = new Random(seed);
    int n = new int[] {1, 2, 3, 4, 5, 17, 128}[random.nextInt(7)];
    int exponent = random.nextInt(-1074, 1015);
    double[] a =
        random.doubles(n, -1, 1).map(v -> Math.scalb(v, exponent - random.nextInt(3))).toArray();
    double[] b = random.doubles(n, -1, 1).map(v -> Math.scalb(v, exponent)).toArray();
    double expected = distance(a, b);
    assertThat(D.distance(a, b)).isCloseTo(expected, within(3 * Math.ulp(expected)));
    assertThat(D.distance(a, b)).isEqualTo(Norms.distance(a, 0, b, 0, n));
    assertThat(D.length(a)).isEqualTo(D.distance(a, new double[n]));
    assertThat(D.isWithinDistance(a, b, D.distance(a, b))).isTrue();
    if (D.length(a) > 0) {
      assertThat(distance(D.normalize(a), new double[n])).isCloseTo(1, within(1e-15));
    }
  }

  @Property(seed = "2", tries = 500)
  void floatDistanceIsWithinAFewFloatUlps(@ForAll long seed) {
    Random random = new Random(seed);
    int exponent = random.nextInt(-149, 128);
    int n = random.nextInt(1, 7);
    Supplier<float[]> any =
        () -> FLOATS.create(random.doubles(n, -1, 1).map(v -> Math.scalb(v, exponent)).toArray());
    float[] a = any.get();
    float[] b = any.get();
    double expected = distance(FLOATS.toArray(a), FLOATS.toArray(b));
    assertThat(FLOATS.distance(a, b)).isCloseTo(expected, within(expected * 0x1p-22));
  }

  @Property(seed = "3", tries = 500)
  void integerProductsAreExactOverTheWholeRange(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 8);
    Supplier<int[]> any =
        () ->
            random
                .ints(n, 0, 3)
                .map(i -> random.nextBoolean() ? Integer.MAX_VALUE - i : Integer.MIN_VALUE + i)
                .toArray();
    int[] a = any.get();
    int[] b = any.get();
    assertThat(INTS.dot(a, b))
        .isEqualTo(dot(new double[n], INTS.toArray(a), INTS.toArray(b)).doubleValue());
    double expected = distance(INTS.toArray(a), INTS.toArray(b));
    assertThat(INTS.distance(a, b)).isCloseTo(expected, within(2 * Math.ulp(expected)));
  }

  @Property(seed = "4", tries = 400)
  void crossAndAngleKeepTheirDigitsForNearlyParallelVectors(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 7);
    double[] a = random.doubles(n, -1, 1).toArray();
    double bend = Math.scalb(1.0, -random.nextInt(50));
    double[] b = Arrays.stream(a).map(v -> 3 * v + bend * random.nextGaussian()).toArray();
    double[] o = new double[n];
    BigDecimal sine =
        dot(o, a, a).multiply(dot(o, b, b)).subtract(dot(o, a, b).pow(2)).sqrt(DIGITS);
    double expected = Math.atan2(sine.doubleValue(), dot(o, a, b).doubleValue());
    assertThat(D.angle(D.scale(a, 0x1p900), D.scale(b, 0x1p-900)))
        .isCloseTo(expected, within(1e-14 * expected));
    for (int axis = 0; n == 3 && axis < 3; axis++) {
      double component = cross(o, a, b, (axis + 1) % 3, (axis + 2) % 3).doubleValue();
      assertThat(D.cross(a, b)[axis]).isCloseTo(component, within(2 * Math.ulp(component)));
    }
  }

  @Property(seed = "5", tries = 1000)
  void roundingAgreesWithBigDecimal(@ForAll long seed, @ForAll RoundingMode mode) {
    Random random = new Random(seed);
    double quarter = random.nextInt(-12, 13) / 4.0;
    double value =
        new double[] {quarter, Math.nextUp(quarter), Math.nextDown(quarter)}[random.nextInt(3)];
    Space<int[]> space = INTS.withRounding(mode);
    if (mode == RoundingMode.UNNECESSARY && value != Math.rint(value)) {
      assertThatThrownBy(() -> space.create(value)).isInstanceOf(ArithmeticException.class);
    } else {
      assertThat(space.create(value)).containsExactly(big(value).setScale(0, mode).intValueExact());
    }
  }

  @Property(seed = "6", tries = 200)
  void everyOperationMatchesItsFormulaAlsoIntoAnOperand(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 9);
    double[] a = random.ints(n, -50, 50).asDoubleStream().toArray();
    double[] b = random.ints(n, 1, 50).mapToDouble(i -> random.nextBoolean() ? i : -i).toArray();
    check(a, b, D::add, D::add, (x, y) -> x + y);
    check(a, b, D::subtract, D::subtract, (x, y) -> x - y);
    check(a, b, D::multiply, D::multiply, (x, y) -> x * y);
    check(a, b, D::divide, D::divide, (x, y) -> x / y);
    check(a, b, D::min, D::min, Math::min);
    check(a, b, D::max, D::max, Math::max);
    check(a, b, D::floorMod, D::floorMod, (x, y) -> Math.floorMod((int) x, (int) y));
    check(
        a,
        b,
        (u, v) -> D.addScaled(u, v, 2.5),
        (u, v, d) -> D.addScaled(u, v, 2.5, d),
        (x, y) -> x + 2.5 * y);
    check(
        a,
        b,
        (u, v) -> D.lerp(u, v, 0.25),
        (u, v, d) -> D.lerp(u, v, 0.25, d),
        (x, y) -> 0.75 * x + 0.25 * y);
    check(a, b, (u, v) -> D.scale(u, 3), (u, v, d) -> D.scale(u, 3, d), (x, y) -> 3 * x);
    check(a, b, (u, v) -> D.negate(u), (u, v, d) -> D.negate(u, d), (x, y) -> -x);
    double[] gaps =
        IntStream.range(0, n).mapToDouble(i -> Math.abs(a[i] - b[i])).sorted().toArray();
    assertThat(D.manhattanDistance(a, b)).isEqualTo(Arrays.stream(gaps).sum());
    assertThat(D.chebyshevDistance(a, b)).isEqualTo(gaps[n - 1]);
    assertThat(D.distanceSquared(a, b)).isEqualTo(dot(a, b, b).doubleValue());
    assertThat(Points.lengthSquared(a)).isEqualTo(D.dot(a, a));
    assertThat(D.dot(a, b)).isEqualTo(dot(new double[n], a, b).doubleValue());
    assertThat(D.equalWithin(a, b, gaps[n - 1])).isTrue();
    assertThat(D.equalWithin(a, b, gaps[n - 1] / 2)).isEqualTo(gaps[n - 1] == 0);
  }

  private interface Into {
    double[] apply(double[] a, double[] b, double[] dest);
  }

  private static void check(
      double[] a,
      double[] b,
      BinaryOperator<double[]> fresh,
      Into into,
      DoubleBinaryOperator formula) {
    double[] expected =
        IntStream.range(0, a.length).mapToDouble(i -> formula.applyAsDouble(a[i], b[i])).toArray();
    double[] left = a.clone();
    double[] right = b.clone();
    assertThat(fresh.apply(a, b)).containsExactly(expected, within(0.0));
    assertThat(into.apply(left, b, left)).isSameAs(left).containsExactly(expected, within(0.0));
    assertThat(into.apply(a, right, right)).isSameAs(right).containsExactly(expected, within(0.0));
  }

  @Test
  void knownHardCases() {
    assertThat(D.length(p(3e200, 4e200))).isCloseTo(5e200, withinPercentage(1e-13));
    assertThat(D.length(p(3e-200, 4e-200))).isCloseTo(5e-200, withinPercentage(1e-13));
    assertThat(INTS.create(-1.5, 2.5)).containsExactly(-2, 3);
    assertThat(INTS.create(-0.7, 0.49999999999999994)).containsExactly(-1, 0);
    assertThat(D.angle(p(1, 0, 0), p(1, 1e-9, 0))).isEqualTo(1e-9);
    assertThat(D.signedAngle(p(1, 0), p(0, -2))).isEqualTo(-Math.PI / 2);
    assertThat(D.signedAngle(p(-1, 0), p(1, 0))).isEqualTo(Math.PI);
    double[] a = p(0, 2, 0);
    assertThat(D.cross(a, p(0, 0, 2), a)).containsExactly(4, 0, 0);
    assertThat(D.cross(p(1e200, 1e200, 0), p(1e200, 1e200, 0))).containsExactly(0, 0, 0);
    assertThat(D.dot(p(1e200, 1e200, 2), p(1e200, -1e200, 3))).isEqualTo(6);
    assertThat(FLOATS.dot(new float[] {0x1p100f, 0}, new float[] {0x1p100f, 0})).isEqualTo(0x1p200);
    assertThat(FLOATS.dot(new float[] {0x1p-100f, 0}, new float[] {0x1p-100f, 0}))
        .isEqualTo(0x1p-200);
    assertThat(D.lerp(p(-1e308), p(1e308), 0.5)).containsExactly(0);
    assertThat(D.lerp(p(1e20), p(0.1), 1)).containsExactly(0.1);
    assertThat(D.normalize(p(Double.MAX_VALUE, 0, Double.MAX_VALUE))[0])
        .isCloseTo(Math.sqrt(0.5), within(2e-16));
    assertThat(D.floorMod(p(-1e-20), p(1))[0]).isEqualTo(Math.nextDown(1.0));
    assertThat(FLOATS.floorMod(new float[] {-1e-20f}, new float[] {1})[0])
        .isEqualTo(Math.nextDown(1f));
    assertThat(D.equal(p(0.0, Double.POSITIVE_INFINITY), p(-0.0, Double.POSITIVE_INFINITY)))
        .isTrue();
  }

  @Test
  void theSafeRangesEndWhereTheyShould() {
    assertThat(DoubleStream.of(0x1p-960, 1, Double.MAX_VALUE).allMatch(Norms::isSafe)).isTrue();
    assertThat(
            DoubleStream.of(
                    0,
                    Math.nextDown(0x1p-960),
                    Double.POSITIVE_INFINITY,
                    Double.NaN,
                    Double.longBitsToDouble(-1))
                .anyMatch(Norms::isSafe))
        .isFalse();
    assertThat(List.of(0x1p-100f, -1f, -Float.MAX_VALUE))
        .allMatch(sum -> Norms.isSafe(sum.floatValue()));
    assertThat(List.of(-0f, Math.nextDown(0x1p-100f), Float.NEGATIVE_INFINITY, Float.NaN))
        .noneMatch(sum -> Norms.isSafe(sum.floatValue()));
  }

  @Test
  void nanAndInfinityPropagate() {
    for (int n : new int[] {1, 3, 40}) {
      double[] odd = new double[n];
      odd[n - 1] = Double.NaN;
      double[] ones = D.create(DoubleStream.generate(() -> 1).limit(n).toArray());
      assertThat(
              new double[] {
                D.distance(odd, ones),
                D.dot(odd, ones),
                D.chebyshevDistance(odd, ones),
                D.angle(odd, ones),
                D.add(odd, ones)[n - 1],
                D.min(odd, ones)[n - 1],
                D.normalize(odd)[0]
              })
          .containsOnly(Double.NaN);
      assertThat(D.equal(odd, odd)).isFalse();
      odd[n - 1] = Double.NEGATIVE_INFINITY;
      assertThat(D.distance(odd, ones)).isEqualTo(Double.POSITIVE_INFINITY);
    }
  }

  @Test
  void theZeroVectorHasNoDirection() {
    double[] dest = p(7, 8);
    assertThatThrownBy(() -> D.normalize(p(0, 0, 0)))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("normalizeOrNull");
    assertThatThrownBy(() -> D.angle(p(0, 0), dest)).isInstanceOf(ArithmeticException.class);
    assertThat(D.normalizeOrNull(p(0, 0), dest)).isNull();
    assertThat(dest).containsExactly(7, 8);
    assertThat(D.angleOrElse(dest, p(0, 0), -1)).isEqualTo(-1);
    assertThat(D.signedAngleOrElse(p(0, 0), dest, 9)).isEqualTo(9);
  }

  @Test
  void integerFailuresLeaveTheDestinationUntouched() {
    for (int n = 1; n < 8; n++) {
      int[] a = new int[n];
      Arrays.fill(a, 1);
      int[] b = a.clone();
      b[n - 1] = Integer.MAX_VALUE;
      int[] before = a.clone();
      assertThatThrownBy(() -> INTS.add(a, b, a)).isInstanceOf(ArithmeticException.class);
      assertThatThrownBy(() -> INTS.scale(b, 2, a))
          .isInstanceOf(ArithmeticException.class)
          .hasMessageContaining("int");
      assertThatThrownBy(() -> INTS.scale(b, Double.NaN, a))
          .isInstanceOf(ArithmeticException.class);
      assertThatThrownBy(() -> INTS.divide(b, new int[b.length], a))
          .isInstanceOf(ArithmeticException.class);
      assertThat(a).isEqualTo(before);
    }
    assertThat(Points.add(new int[] {70000, 1}, new short[] {32767, -2}))
        .containsExactly(102767, -1);
    assertThatThrownBy(() -> Points.add(new short[] {32767}, new int[] {1}))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void longsStopWhereDoublesLoseDigits() {
    Space<long[]> longs = Space.of(long[].class);
    long max = (1L << 53) - 1;
    assertThat(longs.add(new long[] {max - 1, 1 - max}, new long[] {1, -1}))
        .containsExactly(max, -max);
    assertThatThrownBy(() -> longs.addScaled(new long[] {max}, new long[] {1}, 1))
        .isInstanceOf(ArithmeticException.class);
    for (long beyond : new long[] {max + 1, -max - 1, max + 2, Long.MIN_VALUE}) {
      assertThatThrownBy(() -> longs.length(new long[] {0, beyond})).hasMessageContaining("2^53");
      assertThatThrownBy(() -> Points.distance(p(0), new long[] {beyond}))
          .isInstanceOf(ArithmeticException.class);
      assertThatThrownBy(() -> Box.bounding(longs, List.of(new long[] {beyond})))
          .isInstanceOf(ArithmeticException.class);
    }
  }

  @Test
  void badArgumentsAreNamed() {
    assertThatThrownBy(() -> Points.distance(p(1, 2), new int[3]))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("double[] has 2 and int[] has 3");
    assertThatThrownBy(() -> D.add(p(1, 2), p(1, 2), p(0)))
        .hasMessageContaining("has 2 and double[] has 1");
    assertThatThrownBy(() -> Points.add(p(1, 2), p(1, 2), new int[3]))
        .hasMessageContaining("double[] has 2 and int[] has 3");
    assertThatThrownBy(() -> D.cross(p(1, 2), p(1, 2))).hasMessageContaining("3 dimensions");
    assertThatThrownBy(() -> D.signedAngle(p(1, 2, 3), p(1, 2, 3)))
        .hasMessageContaining("2 dimensions");
    assertThatThrownBy(() -> D.length(p())).hasMessageContaining("at least 1 axis");
    assertThatThrownBy(() -> D.get(p(1), 1)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> D.isWithinDistance(p(1), p(1), -1)).hasMessageContaining("radius");
    assertThatThrownBy(() -> D.distance(p(1), null)).isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> D.add(p(1), p(1), null)).hasMessage("dest");
  }

  @Test
  void aDestinationOfAnotherTypeIsRoundedOnlyOnce() {
    assertThat(Points.add(new int[] {1, 2}, p(0.25, 0.5), new double[2]))
        .containsExactly(1.25, 2.5);
    assertThat(Points.normalizeOrNull(new int[] {3, 4}, new float[2])).containsExactly(0.6f, 0.8f);
  }

  @Test
  void theFacadeGivesTheResultsOfASpace() throws ReflectiveOperationException {
    int compared = 0;
    for (Method original : Space.class.getMethods()) {
      for (Method facade : Points.class.getDeclaredMethods()) {
        if (facade.getName().equals(original.getName())
            && Arrays.equals(facade.getParameterTypes(), original.getParameterTypes())
            && Modifier.isPublic(facade.getModifiers())) {
          boolean aboutAnAxis =
              facade.getName().equals("signedAngle") && facade.getParameterCount() == 3;
          int n = facade.getName().matches("signed.*|cross2D") && !aboutAnAxis ? 2 : 3;
          Supplier<Object[]> arguments =
              () -> {
                Random random = new Random(1);
                return Arrays.stream(facade.getParameterTypes())
                    .map(type -> type == double.class ? (Object) 0.4 : random.doubles(n).toArray())
                    .toArray();
              };
          Object expected = original.invoke(D, arguments.get());
          assertThat(facade.invoke(null, arguments.get())).as("%s", facade).isEqualTo(expected);
          if (facade.getGenericReturnType().getTypeName().equals("D")) {
            Object[] intoFloats = arguments.get();
            intoFloats[intoFloats.length - 1] = new float[n];
            assertThat(facade.invoke(null, intoFloats))
                .as("%s", facade)
                .isEqualTo(FLOATS.create((double[]) expected));
          }
          compared++;
        }
      }
    }
    assertThat(compared).isEqualTo(55);
  }

  @Test
  void destinationFormsAllocateNothing() {
    for (int n : new int[] {3, 9}) {
      int[] a = IntStream.rangeClosed(1, n).toArray();
      int[] dest = new int[n];
      double[] b = INTS.toArray(a);
      Bridge<int[], double[]> bridge = INTS.with(D);
      Runnable work =
          () -> {
            for (int i = 0; i < 5000; i++) {
              INTS.add(a, a, dest);
              INTS.normalize(a, dest);
              bridge.lerp(a, b, 0.5, dest);
              bridge.convert(a, b);
              Points.subtract(a, b, dest);
            }
          };
      assertThat(allocatedBy(work)).isLessThan(5000);
    }
  }

  @Property(seed = "11", tries = 500)
  void floatCrossAndNormalizeKeepTheirDigitsAtAnyScale(@ForAll long seed) {
    Random random = new Random(seed);
    Space<float[]> floats = Space.of(float[].class);
    float[] a =
        floats.scale(
            floats.create(random.doubles(3, -1, 1).toArray()),
            Math.scalb(1.0, random.nextInt(-90, 75)));
    float[] b =
        floats.lerp(
            a, floats.create(random.doubles(3).toArray()), Math.scalb(1.0, -random.nextInt(30)));
    float[] cross = floats.cross(a, b);
    float[] unit = floats.normalize(a);
    for (int axis = 0; axis < 3; axis++) {
      float exact =
          Oracle.cross(
                  new double[3],
                  floats.toArray(a),
                  floats.toArray(b),
                  (axis + 1) % 3,
                  (axis + 2) % 3)
              .floatValue();
      assertThat(cross[axis])
          .isCloseTo(exact, within(Float.isFinite(exact) ? 2 * Math.ulp(exact) : 0));
      float share = (float) (a[axis] / Oracle.distance(new double[3], floats.toArray(a)));
      assertThat(unit[axis]).isCloseTo(share, within(3 * Math.ulp(share)));
    }
  }
}
