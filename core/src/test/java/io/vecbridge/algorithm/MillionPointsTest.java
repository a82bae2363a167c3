package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.index.KdTree;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Polygon;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Shapes that drive recursive versions of the algorithms deep. */
class MillionPointsTest {
  private static final int SIZE = 1_000_000;

  @TestFactory
  Stream<DynamicTest> noneOverflowsTheStack() {
    return Stream.of(
        dynamicTest(
            "circle",
            () ->
                check(
                    i -> p(Math.cos(i * 2 * Math.PI / SIZE), Math.sin(i * 2 * Math.PI / SIZE)),
                    1e-6)),
        dynamicTest(
            "spiral", () -> check(i -> p(i * Math.cos(i * 1e-3), i * Math.sin(i * 1e-3)), 10)),
        dynamicTest("zigzag", () -> check(i -> p(i, i % 2), 0.1)));
  }

  private static void check(IntFunction<double[]> shape, double tolerance) {
    PointSequence points =
        Packed.of(
                IntStream.range(0, SIZE).mapToObj(shape).flatMapToDouble(Arrays::stream).toArray())
            .interleaved(2);
    double[] probe = shape.apply(654_321);
    Polygon hull = Polygon.of(D, Arrays.stream(ConvexHull.of(points)).mapToObj(shape).toList());
    assertThat(hull.isConvex()).isTrue();
    assertThat(hull.contains(probe)).isTrue();
    List<double[]> simple =
        Arrays.stream(Simplify.douglasPeucker(points, tolerance)).mapToObj(shape).toList();
    assertThat(Polylines.distance(D, simple, D, probe)).isLessThanOrEqualTo(tolerance);
    assertThat(KdTree.of(points).nearest(probe).orElseThrow().index()).isEqualTo(654_321);
    assertThat(EnclosingBall.of(points).contains(probe)).isTrue();
    Polygon ring = Polygon.of(points);
    for (int i = 0; i < 80; i++) {
      assertThat(ring.locate(shape.apply(i * 12_345))).isEqualTo(Location.BOUNDARY);
    }
  }
}
