package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.index.KdTree;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Vectors that are summed in lanes, at each length around a lane and a run, against BigDecimal. */
class WideVectorsTest {
  private static final int[] LENGTHS = {
    31, 32, 33, 47, 48, 128, 255, 256, 257, 300, 768, 1000, 5000
  };
  private static final Space<float[]> F = Space.of(float[].class);
  private static final Space<Double[]> BOXED = Space.of(Double[].class);

  /** Floats, so that every type holds them: noise, all alike, or with far outliers. */
  private static double[] vector(Random random, int n, int kind) {
    double same = random.nextFloat();
    return random
        .doubles(n)
        .map(v -> (float) (kind == 0 ? v - 0.5 : kind == 1 ? same : v < 0.02 ? 1e6 * v : v))
        .toArray();
  }

  private static float[] floats(double[] v) {
    return Points.convert(v, float[].class);
  }

  private static Double[] boxed(double[] v) {
    return Arrays.stream(v).boxed().toArray(Double[]::new);
  }

  private static BigDecimal dot(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToObj(i -> new BigDecimal(a[i]).multiply(new BigDecimal(b[i])))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static double root(BigDecimal value) {
    return value.sqrt(MathContext.DECIMAL128).doubleValue();
  }

  private static void assertUlps(double actual, double expected, int ulps) {
    assertThat(actual).isCloseTo(expected, within(ulps * Math.ulp(expected)));
  }

  @Test
  void everyStorageGivesTheSameBitsWithinAFewUlps() {
    Random random = new Random(1);
    for (int n : LENGTHS) {
      for (int kind = 0; kind < 3; kind++) {
        double[] a = vector(random, n, kind);
        double[] b = vector(random, n, kind);
        double distance = D.distance(a, b);
        assertUlps(
            distance, root(dot(a, a).add(dot(b, b)).subtract(dot(a, b)).subtract(dot(a, b))), 4);
        assertUlps(D.length(a), root(dot(a, a)), 4);
        assertThat(D.dot(a, b))
            .isCloseTo(dot(a, b).doubleValue(), within(1e-15 * D.length(a) * D.length(b)));
        assertThat(
                new double[] {
                  F.distance(floats(a), floats(b)),
                  BOXED.distance(boxed(a), boxed(b)),
                  D.with(F).distance(a, floats(b)),
                  D.length(D.subtract(a, b)),
                  D.distance(D.scale(a, 0x1p700), D.scale(b, 0x1p700)) / 0x1p700,
                  Bulk.distances(D, List.of(D.scale(a, 0x1p-700)), D, D.scale(b, 0x1p-700))[0]
                      * 0x1p700,
                  Bulk.distances(D, List.of(a), D, b)[0],
                  Bulk.distances(F, List.of(floats(a)), F, floats(b))[0],
                  KdTree.of(D, List.of(a)).nearest(b, 1).get(0).distance()
                })
            .containsOnly(distance);
        assertThat(new double[] {F.dot(floats(a), floats(b)), BOXED.dot(boxed(a), boxed(b))})
            .containsOnly(D.dot(a, b));
        assertThat(new double[] {F.length(floats(a)), BOXED.length(boxed(a))})
            .containsOnly(D.length(a));
        assertThat(new double[] {F.angle(floats(a), floats(b)), BOXED.angle(boxed(a), boxed(b))})
            .containsOnly(D.angle(a, b));
      }
    }
  }

  @Test
  void anglesKeepTheirDigitsDownToParallel() {
    Random random = new Random(2);
    for (int n : new int[] {4, 16, 17, 32, 100, 768}) {
      for (int power = 4; power > -48; power--) {
        double[] a = vector(random, n, power & 2);
        double[] b =
            D.addScaled(
                D.scale(a, power % 3 == 0 ? -0.7 : 1.3),
                vector(random, n, 0),
                Math.scalb(1.0, power));
        BigDecimal ab = dot(a, b);
        double expected =
            Math.atan2(
                root(dot(a, a).multiply(dot(b, b)).subtract(ab.multiply(ab))), ab.doubleValue());
        assertUlps(D.angle(a, b), expected, 8);
        assertUlps(D.angle(D.scale(a, 0x1p-600), D.scale(b, 0x1p600)), expected, 16);
      }
    }
  }

  @Test
  void whatIsNotFinitePropagatesAndOverflowDoesNot() {
    for (int at : new int[] {0, 17, 290, 299}) {
      double[] ones = DoubleStream.generate(() -> 1).limit(300).toArray();
      double[] odd = ones.clone();
      odd[at] = Double.POSITIVE_INFINITY;
      assertThat(new double[] {D.distance(ones, odd), D.dot(ones, odd), F.length(floats(odd))})
          .containsOnly(Double.POSITIVE_INFINITY);
      assertThat(D.angle(ones, odd)).isNaN();
      odd[at] = Double.NaN;
      assertThat(F.distance(floats(ones), floats(odd))).isNaN();
      double[] huge = D.scale(ones, 1e300);
      Arrays.setAll(odd, i -> i % 2 == 0 ? 1e300 : -1e300);
      assertThat(D.dot(huge, odd)).isZero();
      assertThatThrownBy(() -> D.angle(ones, new double[300]))
          .isInstanceOf(ArithmeticException.class);
    }
  }

  @Test
  void bulkCallsOnArraysEqualAScanAndNameAnOddPoint() {
    Random random = new Random(3);
    List<float[]> points = new ArrayList<>();
    for (int i = 0; i < 2500; i++) {
      points.add(i % 7 == 6 ? points.get(i / 2).clone() : floats(vector(random, 40, 0)));
    }
    // The second query is not made of floats.
    for (double[] query :
        List.of(F.toArray(points.get(1204)), D.scale(F.toArray(points.get(1204)), 1.01))) {
      double[] expected =
          points.stream().mapToDouble(point -> F.with(D).distance(point, query)).toArray();
      assertThat(Bulk.distances(F, points, D, query)).isEqualTo(expected);
      assertThat(Bulk.distances(F, new ArrayDeque<>(points), D, query)).isEqualTo(expected);
      assertThat(Bulk.nearest(F, new ArrayDeque<>(points), D, query))
          .containsSame(points.get(1204));
    }
    points.set(1500, new float[41]);
    assertThatThrownBy(() -> Bulk.distances(F, points, F, points.get(0)))
        .hasMessageContaining("index 1500");
    points.set(1100, null);
    assertThatThrownBy(() -> Bulk.nearest(F, points, F, points.get(0)))
        .hasMessageContaining("index 1100");
  }
}
