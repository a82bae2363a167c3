package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.DIGITS;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.cross;
import static io.vecbridge.Oracle.distanceToSegment;
import static io.vecbridge.Oracle.dot;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.packed;
import static io.vecbridge.Oracle.points;
import static io.vecbridge.Oracle.turn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PolygonTest {
  private static Polygon ring(double... xy) {
    return Polygon.of(D, points(2, xy));
  }

  /** Casts its ray upwards, unlike the library. */
  private static Location expectedLocation(List<double[]> ring, double[] point) {
    boolean inside = false;
    for (int i = 0; i < ring.size(); i++) {
      double[] a = ring.get(i);
      double[] b = ring.get((i + 1) % ring.size());
      if ((a[0] < point[0] && b[0] < point[0]) || (a[0] > point[0] && b[0] > point[0])) {
        continue;
      }
      int turn = turn(a, b, point);
      if (turn == 0 && dot(point, a, b).signum() <= 0) {
        return Location.BOUNDARY;
      }
      inside ^= (a[0] < point[0]) != (b[0] < point[0]) && (turn < 0) == (a[0] < b[0]);
    }
    return inside ? Location.INSIDE : Location.OUTSIDE;
  }

  @Property(seed = "1", tries = 50)
  void locatesExactlyWithAndWithoutItsIndex(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<double[]> source = hardPoints(random, 2);
    List<double[]> ring = Stream.generate(source).limit(random.nextInt(1, 40)).toList();
    Polygon polygon = Polygon.of(D, ring);
    for (int i = 0; i < 600; i++) {
      int edge = random.nextInt(ring.size());
      double[] point =
          i % 2 == 0
              ? D.lerp(source.get(), source.get(), 0.5)
              : D.lerp(ring.get(edge), ring.get((edge + 1) % ring.size()), random.nextInt(5) / 4.0);
      Location expected = expectedLocation(ring, point);
      assertThat(polygon.locate(point)).isEqualTo(expected);
      assertThat(Polygon.locateInRing(D, ring, D, point)).isEqualTo(expected);
      assertThat(Polygon.locateInRing(packed(2, ring), D, point)).isEqualTo(expected);
    }
  }

  @Property(seed = "2", tries = 200)
  void measuresAgreeWithExactArithmetic(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<double[]> source = hardPoints(random, 2);
    List<double[]> ring = Stream.generate(source).limit(random.nextInt(1, 20)).toList();
    Polygon polygon = Polygon.of(D, ring);
    BigDecimal twice = BigDecimal.ZERO;
    BigDecimal moment = BigDecimal.ZERO;
    double[] query = source.get();
    double distance = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ring.size(); i++) {
      double[] a = ring.get(i);
      double[] b = ring.get((i + 1) % ring.size());
      twice = twice.add(cross(p(0, 0), a, b, 0, 1));
      moment = moment.add(cross(p(0, 0), a, b, 0, 1).multiply(big(a[1]).add(big(b[1]))));
      distance = Math.min(distance, distanceToSegment(a, b, query));
    }
    double area = twice.divide(big(2)).doubleValue();
    assertThat(polygon.winding()).isEqualTo(Orientation.ofSign(twice.signum()));
    assertThat(polygon.signedArea())
        .isCloseTo(area, within(Double.isFinite(area) ? 1e-12 * Math.abs(area) : 0));
    if (twice.signum() != 0) {
      double y = moment.divide(twice.multiply(big(3)), DIGITS).doubleValue();
      assertThat(polygon.centroid(D)[1])
          .isCloseTo(y, within(1e-11 * polygon.perimeter() + 2 * Math.ulp(y)));
    }
    for (int scanThenIndex = 0; scanThenIndex < 2; scanThenIndex++) {
      assertThat(polygon.boundaryDistance(D, query))
          .isCloseTo(distance, within(1e-12 * distance + Double.MIN_VALUE));
    }
  }

  @Test
  void knownContainmentCases() {
    Polygon lot =
        ring(
            -115.1752969,
            36.0873974,
            -115.1752628,
            36.0873974,
            -115.1752628,
            36.0874526,
            -115.1752969,
            36.0874526);
    assertThat(lot.locate(p(-115.1752799, 36.0873974))).isEqualTo(Location.BOUNDARY);
    assertThat(lot.locate(p(-115.1752799, 36.0874526))).isEqualTo(Location.BOUNDARY);
    assertThat(ring(1, 0, 0, 1, -1, 0, 0, -1).locate(p(0, 0))).isEqualTo(Location.INSIDE);
    Polygon sliver = ring(0.9, 0.1, 1, 0, 0, 0);
    assertThat(sliver.locate(p(0.92, 0.08))).isNotEqualTo(Location.BOUNDARY);
    assertThat(sliver.locate(D, p(0.92, 0.08), 1e-12)).isEqualTo(Location.BOUNDARY);
    assertThat(sliver.locate(D, p(0.8, 0.04), 1e-12)).isEqualTo(Location.INSIDE);
    assertThat(sliver.locate(D, p(Double.NaN, 0), 1)).isEqualTo(Location.OUTSIDE);
    assertThat(ring(0, 3, 2, -3, -3, 1, 3, 1, -2, -3).locate(p(0, 0)))
        .as("even-odd")
        .isEqualTo(Location.OUTSIDE);
  }

  @Test
  void knownMeasures() {
    assertThat(ring(-1, -1, 1, -1, 1, 1, -1, 1, -1, -1).centroid(D)).containsExactly(0, 0);
    assertThat(ring(1.5e8 + 1, 1.5e8, 1.5e8, 1.5e8 + 1, 1.5e8 - 1, 1.5e8, 1.5e8, 1.5e8 - 1).area())
        .isEqualTo(2);
    assertThat(ring(0, 0, 1, 0, 1, 1, 1, 0, 0, 0).centroid(D)).containsExactly(0.75, 0.25);
    assertThat(ring(-1e308, 1, 1e308, 1).centroid(D)).containsExactly(0, 1);
    Polygon frame =
        Polygon.of(
            D, points(2, 0, 0, 0, 10, 10, 10, 10, 0), List.of(points(2, 2, 2, 2, 8, 8, 8, 8, 2)));
    assertThat(p(frame.area(), frame.signedArea(), frame.perimeter())).containsExactly(64, -64, 64);
    assertThat(
            p(
                frame.distance(D, p(5, 4)),
                frame.distance(D, p(1, 5)),
                frame.boundaryDistance(D, p(1, 5))))
        .containsExactly(2, 0, 1);
    assertThat(frame.closestPoint(D, p(5, 4))).containsExactly(5, 2);
    assertThat(frame.closestPoint(D, p(1, 5))).containsExactly(1, 5);
    Polygon withIsland = Polygon.multi(List.of(frame, ring(4, 4, 6, 4, 6, 6, 4, 6)));
    assertThat(withIsland.area()).isEqualTo(68);
    assertThat(withIsland.contains(p(5, 5))).isTrue();
    assertThat(withIsland.parts()).extracting(part -> part.rings().size()).containsExactly(2, 1);
    assertThat(withIsland.bounds()).isEqualTo(Box.of(D, p(10, 0), p(0, 10)));
  }

  @Test
  void convexity() {
    assertThat(ring(0, 0, 1, 0, 2, 0, 2, 0, 2, 2, 0, 2).isConvex()).isTrue();
    assertThat(ring(0, 0, 0, 2, 2, 0).isConvex()).isTrue();
    assertThat(ring(0, 0, 2, 0, 1, 1, 2, 2, 0, 2).isConvex()).isFalse();
    assertThat(ring(0, 3, 2, -3, -3, 1, 3, 1, -2, -3).isConvex()).as("pentagram").isFalse();
    assertThat(ring(0, 0, 1, 1).isConvex()).isFalse();
  }

  @Test
  void badInputIsNamed() {
    assertThatThrownBy(
            () -> Polygon.of(D, points(2, 0, 0), List.of(points(2, 0, 0, Double.NaN, 1))))
        .hasMessageContainingAll("hole 0", "index 1");
    assertThatThrownBy(
            () -> Polygon.locateInRing(D, points(2, 0, 0, 1, 1, Double.NaN, 1), D, p(0, 0)))
        .hasMessageContaining("index 2");
    assertThatThrownBy(PolygonTest::ring).hasMessageContaining("no points");
    assertThatThrownBy(() -> ring(0, 0).locate(p(0, 0, 0)))
        .hasMessageContaining("has 2 and double[] has 3");
    assertThatThrownBy(() -> ring(0, 0).rings().get(0).set(0, 0, 1))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThat(Polygon.multi(List.of()).contains(p(0, 0))).isFalse();
    assertThatThrownBy(() -> Polygon.multi(List.of()).distance(D, p(0, 0)))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aSingleQueryCopiesNothing() {
    List<double[]> ring =
        IntStream.range(0, 50_000).mapToObj(i -> p(Math.cos(i), Math.sin(i))).toList();
    assertThat(allocatedBy(() -> Polygon.locateInRing(D, ring, D, p(0.1, 0.2)))).isLessThan(5000);
  }

  @Test
  void theStoredFormOpensAndStaysTheSame() throws Exception {
    try (InputStream file = PolygonTest.class.getResourceAsStream("polygon-0.1.0.ser")) {
      byte[] stored = file.readAllBytes();
      Polygon polygon =
          (Polygon) new ObjectInputStream(new ByteArrayInputStream(stored)).readObject();
      assertThat(polygon.parts()).extracting(Polygon::signedArea).containsExactly(-64.0, 4.0);
      ByteArrayOutputStream again = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(again)) {
        out.writeObject(polygon);
      }
      assertThat(again.toByteArray()).isEqualTo(stored);
    }
  }

  @Test
  void aHoleOutsideItsOutlineIsSubtractedAllTheSame() {
    Polygon invalid =
        Polygon.of(
            D, points(2, 0, 0, 1, 0, 1, 1, 0, 1), List.of(points(2, 3, 0, 5, 0, 5, 2, 3, 2)));
    assertThat(invalid.area()).isEqualTo(-3);
    assertThat(invalid.contains(p(4, 1))).isTrue();
  }
}
