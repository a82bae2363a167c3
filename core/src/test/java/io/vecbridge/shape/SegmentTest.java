package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.distanceToSegment;
import static io.vecbridge.Oracle.dot;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.turn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Oracle;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SegmentTest {
  @Property(seed = "1", tries = 1000)
  void orientationDistanceAndIntersectionAreExact(@ForAll long seed) {
    Supplier<double[]> source = hardPoints(new Random(seed), 2);
    double[] a = source.get();
    double[] b = source.get();
    double[] c = source.get();
    double[] d = source.get();
    double[] between = D.lerp(a, b, 0.3);
    assertThat(Orientation.of(D, a, b, c)).isEqualTo(Orientation.ofSign(turn(a, b, c)));
    assertThat(Orientation.of(D, a, b, between)).isEqualTo(Orientation.ofSign(turn(a, b, between)));
    Segment segment = Segment.of(D, a, b);
    double gap = distanceToSegment(a, b, between);
    assertThat(segment.distance(D, between)).isCloseTo(gap, within(1e-12 * gap + Double.MIN_VALUE));
    boolean crosses = turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
    boolean touches = isOn(a, b, c) || isOn(a, b, d) || isOn(c, d, a) || isOn(c, d, b);
    assertThat(segment.intersects(Segment.of(D, c, d))).isEqualTo(crosses || touches);
    if (touches) {
      Segment shared = segment.intersection(Segment.of(D, c, d)).orElseThrow();
      List<double[]> ends =
          Stream.of(a, b, c, d)
              .filter(p -> isOn(a, b, p) && isOn(c, d, p))
              .sorted(Comparator.comparing(p -> dot(a, b, p)))
              .toList();
      assertThat(shared.start(D)).isEqualTo(ends.get(0));
      assertThat(shared.end(D)).isEqualTo(ends.get(ends.size() - 1));
    }
  }

  private static boolean isOn(double[] a, double[] b, double[] p) {
    return turn(a, b, p) == 0 && dot(p, a, b).signum() <= 0;
  }

  @Test
  void resultsAreTheNearestDoubles() {
    Segment diagonal = Segment.of(D, p(0, 0), p(1, 1));
    assertThat(diagonal.intersection(Segment.of(D, p(0, 1), p(0.5, 0))).orElseThrow().start(D))
        .containsExactly(1 / 3.0, 1 / 3.0);
    assertThat(diagonal.intersection(Segment.of(D, p(2, 2), p(3, 3)))).isEmpty();
    assertThat(Segment.of(D, p(-1e300, 0, 0), p(1e300, 0, 0)).closestPoint(D, p(0.1, 5, 5)))
        .containsExactly(0.1, 0, 0);
    assertThatThrownBy(() -> diagonal.intersects(Segment.of(D, p(0), p(1))))
        .hasMessageContaining("2 and 1");
  }

  /**
   * The distance is convex along a segment, so a pair is closest if each is closest to the other.
   */
  @Test
  void closestPointsAreClosestToEachOther() {
    Random random = new Random(4);
    for (int trial = 0; trial < 1500; trial++) {
      int n = 1 + trial % 4;
      double scale = new double[] {1, 0x1p-600, 0x1p600}[trial % 3];
      double[][] ends =
          Stream.generate(() -> random.ints(n, 0, 4).mapToDouble(i -> i * scale).toArray())
              .limit(4)
              .toArray(double[][]::new);
      Segment link = Segment.of(D, ends[0], ends[1]).closestPoints(Segment.of(D, ends[2], ends[3]));
      var close = within(1e-14 * scale);
      assertThat(Oracle.distanceToSegment(ends[0], ends[1], link.start(D))).isCloseTo(0, close);
      assertThat(Oracle.distanceToSegment(ends[2], ends[3], link.end(D))).isCloseTo(0, close);
      assertThat(Oracle.distanceToSegment(ends[2], ends[3], link.start(D)))
          .isCloseTo(link.length(), close);
      assertThat(Oracle.distanceToSegment(ends[0], ends[1], link.end(D)))
          .isCloseTo(link.length(), close);
    }
  }

  @Test
  void parallelsAreLinkedAtTheEarliestPlace() {
    Segment road = Segment.of(D, p(0, 0, 0), p(10, 0, 0));
    assertThat(road.closestPoints(Segment.of(D, p(8, 3, 0), p(4, 3, 0))))
        .hasToString("Segment[(4.0, 0.0, 0.0), (4.0, 3.0, 0.0)]");
    assertThat(road.closestPoints(Segment.of(D, p(-5, 1, 0), p(15, 1 - 0x1p-53, 0))).start(D))
        .containsExactly(10, 0, 0);
    assertThatThrownBy(() -> road.closestPoints(Segment.of(D, p(0, 0), p(1, 1))))
        .hasMessageContaining("Dimensions differ");
  }

  @Property(seed = "21", tries = 200)
  void theClosestPointIsTheTrueOneRounded(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 6);
    Supplier<double[]> points =
        random.nextBoolean()
            ? Oracle.hardPoints(random, n)
            : () -> random.doubles(n, -1, 3).toArray();
    for (int i = 0; i < 20; i++) {
      double[] q = points.get();
      Segment segment = Segment.of(D, points.get(), points.get());
      // Between two segments, all is done in integers.
      assertThat(segment.closestPoint(D, q))
          .isEqualTo(segment.closestPoints(Segment.of(D, q, q)).start(D));
    }
  }
}
