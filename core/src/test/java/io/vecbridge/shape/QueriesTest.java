package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.distanceToSegment;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Oracle;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The short cuts of each shape against its plain definition. */
class QueriesTest {
  @Property(seed = "1", tries = 300)
  void aBallContainsWhatIsWithinItsRadiusToTheLastBit(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<double[]> source = hardPoints(random, random.nextInt(1, 7));
    double[] center = source.get();
    double[] point = source.get();
    double distance = D.distance(center, point);
    Ball touching = Ball.of(center, distance);
    assertThat(touching.contains(D, point)).isTrue();
    assertThat(touching.locate(D, point)).isEqualTo(Location.BOUNDARY);
    assertThat(Ball.of(center, Math.nextUp(distance)).locate(D, point)).isEqualTo(Location.INSIDE);
    if (distance > 0) {
      assertThat(Ball.of(center, Math.nextDown(distance)).contains(D, point)).isFalse();
    }
  }

  @Property(seed = "2", tries = 300)
  void aBoxLocatesAsItsBoundsSay(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 7);
    Box box =
        Box.of(
            D,
            random.ints(n, 0, 2).asDoubleStream().toArray(),
            random.ints(n, 6, 8).asDoubleStream().toArray());
    double[] point = random.ints(n, 0, 8).asDoubleStream().toArray();
    double depth =
        IntStream.range(0, n)
            .mapToDouble(i -> Math.min(point[i] - box.min(i), box.max(i) - point[i]))
            .min()
            .orElseThrow();
    assertThat(box.locate(D, point))
        .isEqualTo(depth > 0 ? Location.INSIDE : depth == 0 ? Location.BOUNDARY : Location.OUTSIDE);
    assertThat(List.of(box.contains(D, point), box.contains(point), box.asPredicate(D).test(point)))
        .containsOnly(depth >= 0);
  }

  @Property(seed = "3", tries = 1000)
  void aHalfSpaceIsExactNextToItsPlane(@ForAll long seed) {
    Random random = new Random(seed);
    double[] normal = hardPoints(random, 3).get();
    double[] point = hardPoints(random, 3).get();
    BigDecimal product = Oracle.dot(new double[3], normal, point);
    double d = -product.doubleValue();
    d += random.nextInt(-2, 3) * Math.ulp(d);
    if (Double.isFinite(d) && D.length(normal) > 0) {
      HalfSpace side = HalfSpace.of(normal[0], normal[1], normal[2], d);
      int sign = product.add(big(d)).signum();
      for (Region region : List.of(side, ConvexRegion.of(List.of(side, side)))) {
        assertThat(region.locate(D, point))
            .isEqualTo(
                sign > 0 ? Location.INSIDE : sign == 0 ? Location.BOUNDARY : Location.OUTSIDE);
        assertThat(region.contains(D, point)).isEqualTo(sign >= 0);
      }
    }
  }

  @Property(seed = "4", tries = 300)
  void theDistanceFromASegmentKeepsTwelveDigitsAtEveryOffset(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 6);
    double[] a = random.doubles(n, -1, 1).toArray();
    double[] b = random.doubles(n, -1, 1).toArray();
    double[] point =
        D.addScaled(
            D.lerp(a, b, random.nextInt(-1, 6) / 4.0),
            random.doubles(n).toArray(),
            Math.scalb(1.0, random.nextInt(-20, 8)));
    double expected = distanceToSegment(a, b, point);
    assertThat(Segment.of(D, a, b).distance(D, point))
        .isCloseTo(expected, within(1e-12 * expected));
  }

  @Test
  void noRegionContainsAPointThatIsNotFinite() {
    HalfSpace side = HalfSpace.of(1, 0, 0, 0);
    for (Region region :
        List.of(
            side,
            ConvexRegion.of(List.of(side)),
            Ball.of(p(0, 0, 0), 9),
            Ball.of(p(0, 0, 0), 1e308),
            Box.of(p(0, 0, 0), p(9, 9, 9)))) {
      assertThat(region.contains(D, p(1, 1, 1))).isTrue();
      for (double odd : p(Double.NaN, Double.POSITIVE_INFINITY)) {
        for (double[] point : points(3, odd, 1, 1, 1, 1, odd)) {
          assertThat(region.contains(D, point)).isFalse();
          assertThat(region.locate(D, point)).isEqualTo(Location.OUTSIDE);
        }
      }
    }
  }

  @Test
  void containmentAllocatesNothingAlsoOnTies() {
    double[] onFloor = p(3, 4, 2);
    double[] wide = new double[7];
    Region floor = HalfSpace.of(0, 0, 3, -6);
    Region box = Box.of(wide, wide);
    int[] hits = {0};
    assertThat(
            allocatedBy(
                () -> hits[0] += floor.contains(D, onFloor) && box.contains(D, wide) ? 1 : 0))
        .isZero();
    assertThat(hits).containsExactly(2);
  }
}
