package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Oracle;
import io.vecbridge.internal.polygon.PolygonQuery;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EdgeTreeTest {
  @Test
  void aToleranceIsComparedExactly() {
    Polygon triangle = Polygon.of(D, points(2, 0, 0, 16, 0, 16, 12));
    assertThat(triangle.locate(D, p(5, 5), 1)).isEqualTo(Location.BOUNDARY);
    assertThat(triangle.locate(D, p(5, 5), Math.nextDown(1.0))).isEqualTo(Location.OUTSIDE);
    assertThat(triangle.locate(D, p(1e300, 5), Double.POSITIVE_INFINITY))
        .isEqualTo(Location.BOUNDARY);
  }

  @Property(seed = "1", tries = 40)
  void tiesOnAGridGoToTheFirstEdgeBeforeAndAfterTheTreeIsBuilt(@ForAll long seed) {
    Random random = new Random(seed);
    double scale = random.nextBoolean() ? 1 : 0.1;
    List<double[]> ring =
        points(
            2,
            random.ints(2L * random.nextInt(3, 20), 0, 13).mapToDouble(i -> i * scale).toArray());
    Polygon polygon = Polygon.of(D, ring);
    for (int query = 0; query < 25; query++) {
      double[] point = random.ints(2, -2, 15).mapToDouble(i -> i * scale).toArray();
      List<BigDecimal> squares =
          IntStream.range(0, ring.size())
              .mapToObj(
                  i ->
                      Oracle.squaredDistanceToSegment(
                          ring.get(i), ring.get((i + 1) % ring.size()), point))
              .toList();
      int first =
          IntStream.range(0, ring.size())
              .boxed()
              .min(Comparator.comparing(squares::get))
              .orElseThrow();
      assertThat(polygon.closestBoundaryPoint(D, point))
          .isEqualTo(
              Segment.of(D, ring.get(first), ring.get((first + 1) % ring.size()))
                  .closestPoint(D, point));
      double tolerance = polygon.boundaryDistance(D, point);
      assertThat(polygon.locate(D, point, tolerance) == Location.BOUNDARY)
          .isEqualTo(squares.get(first).compareTo(big(tolerance).pow(2)) <= 0);
      assertThat(polygon.locate(D, point, scale) == Location.BOUNDARY)
          .isEqualTo(squares.get(first).compareTo(big(scale).pow(2)) <= 0);
    }
  }

  @Test
  void aQueryMeasuresFewEdgesWhateverTheOrderOfTheParts() {
    for (int islands : new int[] {1000, 10_000}) {
      Polygon polygon = Outlines.islands(islands);
      Random random = new Random(2);
      IntStream work =
          IntStream.range(0, 120)
              .map(
                  i ->
                      ((PolygonQuery) polygon.query())
                          .closest(random.doubles(2, 0, Math.sqrt(islands)).toArray())
                          .work());
      assertThat(Arrays.stream(work.toArray()).skip(20).average().orElseThrow()).isLessThan(40);
    }
  }
}
