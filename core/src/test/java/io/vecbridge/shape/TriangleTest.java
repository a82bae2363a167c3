package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Oracle;
import io.vecbridge.Solids;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TriangleTest {
  private static Supplier<double[]> source(Random random, int trial, int n) {
    return trial % 3 > 0 ? hardPoints(random, n) : () -> random.doubles(n, -1, 1).toArray();
  }

  @Test
  void agreesWithExactArithmetic() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1500; trial++) {
      int n = 2 + trial % 2;
      Supplier<double[]> source = source(random, trial, n);
      double[] a = source.get();
      double[] b = source.get();
      double[] c =
          D.lerp(
              D.lerp(a, b, 0.3),
              source.get(),
              trial % 5 == 0 ? Math.pow(10, -random.nextInt(18)) : 1);
      double[] point =
          D.lerp(
              D.lerp(D.lerp(a, b, random.nextInt(3) / 2.0), c, random.nextInt(3) / 4.0),
              source.get(),
              trial % 7 < 3 ? Math.pow(10, -random.nextInt(18)) : 1);
      check(a, b, c, point);
    }
  }

  private static void check(double[] first, double[] second, double[] third, double[] point) {
    Triangle triangle = Triangle.of(D, first, second, third);
    double[] a = Arrays.copyOf(first, 3);
    double[] b = Arrays.copyOf(second, 3);
    double[] c = Arrays.copyOf(third, 3);
    double[] p = Arrays.copyOf(point, 3);
    BigDecimal squared = Solids.squaredDistanceToTriangle(a, b, c, p);
    double distance = Solids.root(squared);
    assertThat(triangle.contains(point)).isEqualTo(squared.signum() == 0);
    assertThat(triangle.distance(D, point))
        .isCloseTo(distance, within(2e-12 * distance + Double.MIN_VALUE));
    double[] closest = triangle.closestPoint(D, point);
    var rounding =
        within(
            2 * Math.ulp(D.length(closest))
                + 2 * Math.ulp(distance)
                + 1e-12 * (D.distance(a, p) + D.distance(b, p) + D.distance(c, p)));
    assertThat(Oracle.distance(closest, point)).isCloseTo(distance, rounding);
    assertThat(Solids.root(Solids.squaredDistanceToTriangle(a, b, c, Arrays.copyOf(closest, 3))))
        .isCloseTo(0, rounding);
    for (double[] corner : List.of(first, second, third)) {
      // From the closest point, no corner lies towards the query.
      assertThat(Oracle.dot(closest, corner, point))
          .isLessThanOrEqualTo(
              big(rounding.value)
                  .multiply(big(2 * (D.distance(corner, closest) + distance + rounding.value))));
    }
    BigDecimal[] normal = Solids.normal(a, b, c);
    BigDecimal whole = Solids.dot(normal, normal);
    double area = Solids.root(whole.divide(big(4)));
    assertThat(triangle.area())
        .isCloseTo(area, within(Math.min(1e-12 * area, 1e300) + Double.MIN_VALUE));
    if (whole.signum() == 0) {
      assertThatThrownBy(() -> triangle.barycentric(D, point))
          .isInstanceOf(ArithmeticException.class)
          .hasMessageContaining("no area");
      assertThat(triangle.locate(point)).isNotEqualTo(Location.INSIDE);
      return;
    }
    double[] exact =
        Stream.of(Solids.normal(p, b, c), Solids.normal(p, c, a), Solids.normal(p, a, b))
            .mapToDouble(
                part -> Solids.dot(part, normal).divide(whole, Oracle.DIGITS).doubleValue())
            .toArray();
    double[] weights = triangle.barycentric(D, point);
    assertThat(weights)
        .containsExactly(exact, within(1e-12 * D.manhattanDistance(exact, new double[3])));
    assertThat(Arrays.stream(weights).map(Math::signum).toArray())
        .isEqualTo(Arrays.stream(exact).map(Math::signum).toArray());
    assertThat(triangle.locate(point) == Location.INSIDE)
        .isEqualTo(point.length == 2 && Arrays.stream(exact).allMatch(weight -> weight > 0));
  }

  @Test
  void badInputIsRefused() {
    Triangle triangle = Triangle.of(D, p(0, 0), p(4, 0), p(0, 4));
    assertThat(triangle).hasToString("Triangle[(0.0, 0.0), (4.0, 0.0), (0.0, 4.0)]");
    assertThat(triangle.closestPoint(D, p(4, 2))).containsExactly(3, 1);
    assertThat(Triangle.of(D, p(3, 0, 0), p(0, 3, 0), p(0, 0, 3)).closestPoint(D, p(8, 8, 8)))
        .containsExactly(1, 1, 1);
    assertThat(triangle.contains(p(Double.NaN, 1))).isFalse();
    assertThatThrownBy(() -> triangle.distance(D, p(Double.NaN, 1)))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> triangle.barycentric(D, p(Double.NaN, 1)))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> triangle.barycentric(D, p(1, 1), new double[2]))
        .hasMessageContaining("3 weights");
    assertThatThrownBy(() -> triangle.closestPoint(D, p(1, 1, 1)))
        .hasMessageContaining("Dimensions differ");
    assertThatThrownBy(() -> Triangle.of(D, p(0), p(1), p(2)))
        .hasMessageContaining("2 or 3 dimensions");
  }
}
