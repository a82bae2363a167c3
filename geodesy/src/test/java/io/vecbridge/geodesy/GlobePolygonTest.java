package io.vecbridge.geodesy;

import static io.vecbridge.geodesy.GlobePathsTest.EARTH;
import static io.vecbridge.geodesy.GlobePathsTest.anywhere;
import static io.vecbridge.shape.Location.BOUNDARY;
import static io.vecbridge.shape.Location.INSIDE;
import static io.vecbridge.shape.Location.OUTSIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Accessors;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.ring.RingArcs;
import io.vecbridge.geodesy.internal.ring.RingIndex;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Polygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GlobePolygonTest {
  private static final Globe<LonLat> UNIT = Globe.sphere(1, LonLat::longitude, LonLat::latitude);

  static List<LonLat> ring(double... degrees) {
    return IntStream.range(0, degrees.length / 2)
        .mapToObj(i -> new LonLat(degrees[2 * i], degrees[2 * i + 1]))
        .toList();
  }

  private static Stream<Location> locate(GlobePolygon polygon, double... degrees) {
    return ring(degrees).stream().map(point -> polygon.locate(EARTH, point));
  }

  private static double[] up(LonLat p) {
    double east = Math.toRadians(p.longitude());
    double north = Math.toRadians(p.latitude());
    return new double[] {
      Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)
    };
  }

  private static <T> List<T> reversed(List<T> ring) {
    List<T> copy = new ArrayList<>(ring);
    Collections.reverse(copy);
    return copy;
  }

  /**
   * Seen from the centre of the globe, great circles are straight, so within a hemisphere the
   * plane's polygon is the oracle.
   */
  @Test
  void agreesWithThePlaneInACentralProjection() {
    Random random = new Random(1);
    int inside = 0;
    for (int trial = 0; trial < 300; trial++) {
      LonLat centre = anywhere(random);
      double reach = trial % 3 == 0 ? Math.pow(10, random.nextDouble(-7, 0)) : 1.3;
      int grid = trial % 3 == 1 ? 15 : 0;
      Supplier<LonLat> source =
          () -> {
            LonLat p =
                UNIT.destination(centre, random.nextDouble(360), reach * random.nextDouble());
            return grid == 0
                ? p
                : new LonLat(
                    grid * Math.rint(p.longitude() / grid) + 360 * random.nextInt(2),
                    grid * Math.rint(p.latitude() / grid));
          };
      // In order of bearing, the ring crosses itself at most where the grid moved it.
      List<LonLat> ring =
          Stream.generate(source)
              .limit(3 + random.nextInt(60))
              .sorted(Comparator.comparingDouble(p -> UNIT.bearingDegreesOrElse(centre, p, 0)))
              .toList();
      double[] east = up(new LonLat(centre.longitude() + 90, 0));
      double[] north = Points.cross(up(centre), east);
      Space<LonLat> view =
          Space.of(
              Accessors.<LonLat>of(
                  p -> Points.dot(up(p), east) / Points.dot(up(p), up(centre)),
                  p -> Points.dot(up(p), north) / Points.dot(up(p), up(centre))));
      Polygon flat = Polygon.of(view, ring);
      GlobePolygon polygon = EARTH.polygon(trial % 2 == 0 ? ring : reversed(ring));
      // So many queries that the later ones go through the index.
      for (int i = 0; i < 700; i++) {
        LonLat q = source.get();
        Location expected = flat.locate(view, q, 1e-13);
        if (expected != BOUNDARY) {
          assertThat(polygon.locate(EARTH, q)).as("%s in %s", q, ring).isEqualTo(expected);
          inside += expected == INSIDE ? 1 : 0;
        }
      }
      assertThat(ring).allMatch(vertex -> polygon.locate(EARTH, vertex) == BOUNDARY);
      assertThat(
              polygon.contains(
                  EARTH, UNIT.destination(centre, trial, random.nextDouble(1.6, Math.PI))))
          .isFalse();
    }
    assertThat(inside).isGreaterThan(50_000);
  }

  @Test
  void theIndexOfARingAgreesWithAScanAlsoOnRoundNumbers() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      int grid = trial % 2 == 0 ? 30 : 5;
      double[] degrees =
          IntStream.range(0, 2 + 2 * random.nextInt(30))
              .mapToDouble(
                  i ->
                      i % 2 == 0
                          ? 180 - grid * random.nextInt(360 / grid)
                          : 90 - grid * random.nextInt(1 + 180 / grid))
              .toArray();
      RingArcs pieces = new RingArcs(degrees);
      RingIndex chart = new RingIndex(pieces);
      for (int i = 0; i < 500; i++) {
        double[] q =
            Degrees.onMap(new LonLat(2.5 * random.nextInt(144), 2.5 * random.nextInt(-36, 37)));
        assertThat(chart.crossings(q)).isEqualTo(pieces.crossings(0, pieces.count(), q[0], q[1]));
      }
    }
  }

  /** The ring zigzags around the pole. Each arc passes 6e-6° north of its chord's middle. */
  @Test
  void theIndexOfALongRingKnowsTheBulgeOfEachEdge() {
    int size = 5000;
    double[] degrees = new double[2 * size];
    Arrays.setAll(degrees, i -> i % 2 == 0 ? 180 - 180.0 * i / size : 60 + i / 2 % 2 * 0.01);
    RingArcs pieces = new RingArcs(degrees);
    RingIndex chart = new RingIndex(pieces);
    for (int edge = 0; edge < size; edge++) {
      double[] q = {180 - 360 * (edge + 0.5) / size, 60.005 + 1e-6};
      assertThat(chart.crossings(q)).isZero();
      q[1] += 1e-4;
      assertThat(chart.crossings(q)).isOne();
    }
  }

  @Test
  void anArcStaysWithinItsBulge() {
    Random random = new Random(3);
    for (int trial = 0; trial < 100_000; trial++) {
      double turn = 180 * Math.pow(10, -random.nextDouble(4));
      double from =
          (random.nextBoolean() ? 1 : -1) * (90 - 90 * Math.pow(random.nextDouble(), 3) - 1e-6);
      double to =
          Math.max(
              -89.999,
              Math.min(
                  89.999, from + random.nextGaussian() * 90 * Math.pow(10, -random.nextDouble(4))));
      double t = random.nextDouble();
      double arc =
          Math.toDegrees(
              Math.atan(
                  (Math.tan(Math.toRadians(from)) * Math.sin(Math.toRadians(turn * (1 - t)))
                          + Math.tan(Math.toRadians(to)) * Math.sin(Math.toRadians(turn * t)))
                      / Math.sin(Math.toRadians(turn))));
      assertThat(Math.abs(arc - from - t * (to - from)))
          .isLessThanOrEqualTo(RingArcs.bulge(turn, from, to));
    }
  }

  @Test
  void neighboursLeaveNoGapAndDoNotOverlap() {
    Random random = new Random(4);
    for (int trial = 0; trial < 400; trial++) {
      LonLat a = anywhere(random);
      double length = Math.pow(10, random.nextDouble(-6, 0.3));
      LonLat b =
          UNIT.destination(
              a, trial % 4 == 0 ? 90 * random.nextInt(4) : random.nextDouble(360), length);
      LonLat middle = UNIT.midpoint(a, b);
      double bearing = UNIT.bearingDegrees(middle, b);
      GlobePolygon left =
          EARTH.polygon(List.of(a, b, UNIT.destination(middle, bearing - 90, length / 3)));
      List<LonLat> other = List.of(b, a, UNIT.destination(middle, bearing + 90, length / 3));
      GlobePolygon right = EARTH.polygon(trial % 2 == 0 ? other : reversed(other));
      for (int i = 0; i < 50; i++) {
        LonLat q = UNIT.positionAt(List.of(a, b), length * random.nextDouble(0.001, 0.999));
        assertThat(EnumSet.of(left.locate(EARTH, q), right.locate(EARTH, q)))
            .isIn(EnumSet.of(BOUNDARY), EnumSet.of(INSIDE, OUTSIDE));
      }
    }
  }

  @Test
  void polesTheAntimeridianAndExactBoundaries() {
    assertThat(
            locate(
                EARTH.polygon(ring(170, 0, -170, 0, 190, 10, 170, 10)),
                180,
                5,
                -180,
                5,
                185,
                5,
                0,
                5,
                170,
                3,
                -170,
                3,
                175,
                0,
                180,
                10.1,
                180,
                10.2))
        .containsExactly(
            INSIDE, INSIDE, INSIDE, OUTSIDE, BOUNDARY, BOUNDARY, BOUNDARY, INSIDE, OUTSIDE);
    assertThat(
            locate(
                EARTH.polygon(ring(0, -80, 120, -80, 240, -80)), 77, -90, 60, -86, 60, -84, 0, 90))
        .containsExactly(INSIDE, INSIDE, OUTSIDE, OUTSIDE);
    assertThat(
            locate(
                EARTH.polygon(ring(10, 80, 50, 80, -77, 90)),
                123,
                90,
                30,
                89,
                10,
                85,
                -77,
                89,
                -150,
                89))
        .containsExactly(BOUNDARY, INSIDE, BOUNDARY, OUTSIDE, OUTSIDE);
    assertThat(
            locate(EARTH.polygon(ring(0, 80, 90, 70, 180, 80)), 5, 90, -180, 85, 90, 85, -90, 85))
        .containsExactly(BOUNDARY, BOUNDARY, INSIDE, OUTSIDE);
    // As a map cuts Antarctica.
    GlobePolygon cut =
        EARTH.polygon(ring(-180, -70, -60, -70, 60, -70, 180, -70, 180, -90, -180, -90));
    assertThat(locate(cut, 0, -86, 179, -75, 0, 0, 180, -80))
        .containsExactly(INSIDE, INSIDE, OUTSIDE, BOUNDARY);
    assertThat(locate(EARTH.polygon(ring(20, 90, 20, 0, 20, -90, 40, 0)), 30, 0, 30, -89, 50, 0))
        .containsExactly(INSIDE, INSIDE, OUTSIDE);
    assertThat(locate(EARTH.polygon(ring(5, 5)), 5, 5, 5, 6)).containsExactly(BOUNDARY, OUTSIDE);
  }

  @Test
  void aRingEnclosesItsSmallerSideAndTheComplementTheRest() {
    // A strip over both poles, and a belt that nearly closes.
    for (List<LonLat> ring :
        List.of(
            ring(-5, 0, -90, 85, 180, 80, 90, 85, 5, 0, 90, -85, 180, -80, -90, -85),
            ring(-170, 5, -60, 5, 60, 5, 170, 5, 170, -5, 60, -5, -60, -5, -170, -5))) {
      for (GlobePolygon polygon : List.of(EARTH.polygon(ring), EARTH.polygon(reversed(ring)))) {
        assertThat(locate(polygon, 0, 0, 180, 0, 90, 45)).containsExactly(INSIDE, OUTSIDE, OUTSIDE);
        assertThat(
                locate(
                    polygon.complement(),
                    0,
                    0,
                    180,
                    0,
                    ring.get(0).longitude(),
                    ring.get(0).latitude()))
            .containsExactly(OUTSIDE, INSIDE, BOUNDARY);
        assertThat(polygon.area() + polygon.complement().area())
            .isCloseTo(510_065_621_724_088.4, within(1.0));
        assertThat(EARTH.distance(polygon.complement().centroid(), new LonLat(180, 0)))
            .isLessThan(1e-6);
      }
    }
    for (List<LonLat> equator : List.of(ring(0, 0, 120, 0, 240, 0), ring(240, 0, 120, 0, 0, 0))) {
      assertThat(locate(EARTH.polygon(equator), 0, 1, 0, -1)).containsExactly(INSIDE, OUTSIDE);
      assertThat(EARTH.polygon(equator).centroid().latitude()).isEqualTo(90);
    }
  }

  /** GeographicLib's area along n and 2n geodesics an edge, whose error falls with n². */
  private static double areaWithinGreatCircles(List<LonLat> ring) {
    double[] areas = new double[2];
    for (int k = 0; k < 2; k++) {
      List<LonLat> dense = new ArrayList<>();
      for (int i = 0, n = 400 << k; i < ring.size() * n; i++) {
        LonLat from = ring.get(i / n);
        LonLat to = ring.get((i / n + 1) % ring.size());
        double bearing = UNIT.bearingDegreesOrElse(from, to, 0);
        dense.add(UNIT.destination(from, bearing, UNIT.distance(from, to) * (i % n) / n));
      }
      areas[k] = EARTH.area(dense);
    }
    return areas[1] + (areas[1] - areas[0]) / 3;
  }

  @Test
  void areaAndCentroidAreThoseOfWhatItContains() {
    GlobePolygon wide = EARTH.polygon(ring(0, 0, 179.5, 0, 90, 10));
    assertThat(wide.contains(EARTH, wide.centroid())).isTrue();
    assertThat(wide.area()).isCloseTo(areaWithinGreatCircles(wide.rings().get(0)), within(1e3));
    assertThat(EARTH.polygon(ring(0, 0, 179.5, 0, 90, 0)).area()).isCloseTo(0, within(0.1));
    assertThat(
            EARTH.distance(
                EARTH.polygon(ring(0, 45, 8, 45, 4, 45.07)).centroid(), new LonLat(4, 45.06)))
        .isLessThan(3000);
    Random random = new Random(7);
    for (int trial = 0; trial < 60; trial++) {
      // Its tip lies between the great circle and the geodesic, or near them.
      LonLat from = anywhere(random);
      LonLat to = UNIT.destination(from, random.nextDouble(360), random.nextDouble(0.05, 1.5));
      LonLat middle = UNIT.midpoint(from, to);
      List<LonLat> sliver =
          List.of(from, to, UNIT.destination(middle, random.nextDouble(360), 1e-5));
      GlobePolygon polygon = EARTH.polygon(sliver);
      assertThat(UNIT.distance(polygon.centroid(), middle)).isLessThan(0.01);
      assertThat(polygon.area()).isCloseTo(areaWithinGreatCircles(sliver), within(1e5));
      List<LonLat> fat = List.of(from, to, anywhere(random));
      assertThat(EARTH.polygon(fat).area()).isCloseTo(areaWithinGreatCircles(fat), within(10.0));
    }
  }

  @Test
  void aSmallRingKeepsItsDigitsAnywhere() {
    for (LonLat centre : ring(0, 90, 0, -90, 180, 0, 10, 60, -70, 89.9999999)) {
      List<LonLat> dodecagon =
          IntStream.range(0, 12).mapToObj(i -> EARTH.destination(centre, 30 * i, 0.1)).toList();
      assertThat(EARTH.polygon(dodecagon).area()).isCloseTo(0.03, within(1e-8));
      assertThat(EARTH.area(reversed(dodecagon))).isCloseTo(0.03, within(1e-8));
    }
  }

  @Test
  void aPointJustOffAChordIsCountedByAllArcs() {
    List<LonLat> outline = new ArrayList<>();
    for (int east = 0; east <= 30; east += 3) {
      outline.add(new LonLat(east, 10));
      outline.add(0, new LonLat(east, 20));
    }
    GlobePolygon polygon = EARTH.polygon(outline);
    for (int query = 0; query < 400; query++) {
      assertThat(locate(polygon, 4.5, 20 - 0x1p-44, 4.5, 10 - 0x1p-44))
          .containsExactly(INSIDE, OUTSIDE);
    }
  }

  @Test
  void moreThanFitsIsRefusedAtOnce() {
    List<LonLat> endless = Collections.nCopies(Integer.MAX_VALUE, new LonLat(0, 0));
    assertThatThrownBy(() -> EARTH.polygon(endless)).hasMessageContaining("limit");
    assertThatThrownBy(() -> EARTH.index(endless)).hasMessageContaining("limit");
  }

  @Test
  void areaAndCentroidFollowTheEvenOddRule() {
    List<LonLat> octant = ring(0, 0, 90, 0, 0, 90);
    assertThat(UNIT.polygon(octant).area()).isCloseTo(Math.PI / 2, within(1e-15));
    assertThat(
            UNIT.distance(
                UNIT.polygon(reversed(octant)).centroid(),
                new LonLat(45, Math.toDegrees(Math.atan(Math.sqrt(0.5))))))
        .isLessThan(1e-15);
    List<LonLat> lake = ring(10, 10, 40, 10, 10, 40);
    List<LonLat> isle = ring(15, 15, 20, 15, 15, 20);
    GlobePolygon holed = EARTH.polygon(octant, List.of(lake));
    assertThat(holed.area())
        .isCloseTo(EARTH.area(octant) - areaWithinGreatCircles(lake), within(1.0));
    assertThat(GlobePolygon.multi(List.of(EARTH.polygon(isle), holed)).area())
        .isCloseTo(holed.area() + areaWithinGreatCircles(isle), within(1.0));
    GlobePolygon filled = GlobePolygon.multi(List.of(holed, EARTH.polygon(reversed(lake))));
    assertThat(filled.area()).isCloseTo(EARTH.area(octant), within(1.0));
    assertThat(EARTH.distance(filled.centroid(), EARTH.polygon(octant).centroid()))
        .isLessThan(1e-6);
    GlobePolygon caps =
        EARTH.polygon(ring(0, 60, 120, 60, 240, 60), List.of(ring(0, -60, 120, -60, 240, -60)));
    assertThat(caps.area())
        .isCloseTo(2 * areaWithinGreatCircles(ring(0, 60, 120, 60, 240, 60)), within(1.0));
    assertThatThrownBy(caps::centroid).isInstanceOf(ArithmeticException.class);
    GlobePolygon tile =
        EARTH.polygon(ring(10, 60, 10 + 2e-7, 60, 10 + 2e-7, 60 + 1e-7, 10, 60 + 1e-7));
    assertThat(EARTH.distance(tile.centroid(), new LonLat(10 + 1e-7, 60 + 5e-8))).isLessThan(1e-7);
    GlobePolygon line = EARTH.polygon(ring(170, 0, -170, 0, 175, 0));
    assertThat(line.area()).isZero();
    assertThat(EARTH.distance(line.centroid(), new LonLat(180, 0))).isLessThan(1e-6);
    assertThat(EARTH.distance(EARTH.polygon(ring(5, 5)).centroid(), new LonLat(5, 5)))
        .isLessThan(1e-6);
  }

  @Test
  void theDistanceIsThatOfASearchAlongEachEdge() {
    Random random = new Random(5);
    for (int trial = 0; trial < 200; trial++) {
      LonLat centre = anywhere(random);
      double reach = Math.pow(10, random.nextDouble(-6, 0.1));
      List<LonLat> ring =
          Stream.generate(
                  () ->
                      UNIT.destination(centre, random.nextDouble(360), reach * random.nextDouble()))
              .limit(1 + trial % 7)
              .toList();
      LonLat q =
          UNIT.destination(
              centre,
              random.nextDouble(360),
              trial % 3 == 0
                  ? Math.PI / 2 * random.nextInt(3)
                  : trial % 3 == 1 ? random.nextDouble(Math.PI) : reach * random.nextDouble(2));
      double expected =
          IntStream.range(0, ring.size())
              .mapToDouble(
                  i -> {
                    List<LonLat> edge = List.of(ring.get(i), ring.get((i + 1) % ring.size()));
                    return GlobePathsTest.least(
                        t -> EARTH.distance(UNIT.positionAt(edge, t * UNIT.length(edge)), q));
                  })
              .min()
              .orElseThrow();
      GlobePolygon polygon = EARTH.polygon(ring);
      assertThat(polygon.boundaryDistance(EARTH, q)).isCloseTo(expected, within(1e-6));
      assertThat(polygon.distance(EARTH, q))
          .isCloseTo(polygon.contains(EARTH, q) ? 0 : expected, within(1e-6));
    }
  }

  @Test
  void anEdgeLiesAsNearToTheGeodesicAsDocumented() {
    for (double[] row : new double[][] {{1e4, 0.007}, {1e5, 0.7}, {1e6, 70}}) {
      double worst = 0;
      for (int i = 0; i < 19 * 18; i++) {
        LonLat a = new LonLat(0, 5 * (i % 19));
        LonLat b = EARTH.destination(a, 10 * (i / 19), row[0]);
        worst = Math.max(worst, EARTH.distanceToPath(List.of(a, b), UNIT.midpoint(a, b)));
      }
      assertThat(worst).isBetween(0.7 * row[1], row[1]);
    }
  }

  @Test
  void anIndexGivesWhatAScanGives() {
    Random random = new Random(6);
    Supplier<GlobePolygon> source =
        () -> {
          LonLat centre = anywhere(random);
          return EARTH.polygon(
              Stream.generate(
                      () ->
                          UNIT.destination(centre, random.nextDouble(360), random.nextDouble(0.5)))
                  .limit(4)
                  .toList());
        };
    List<GlobePolygon> all =
        IntStream.range(0, 60)
            .mapToObj(i -> GlobePolygon.multi(Stream.generate(source).limit(i % 12).toList()))
            .map(polygon -> random.nextInt(20) == 0 ? polygon.complement() : polygon)
            .toList();
    GlobePolygonIndex<GlobePolygon> index = GlobePolygon.index(all, polygon -> polygon);
    Stream.concat(
            Stream.generate(() -> anywhere(random)).limit(2000),
            all.stream().flatMap(polygon -> polygon.rings().stream()).map(ring -> ring.get(0)))
        .forEach(
            q -> {
              List<GlobePolygon> expected =
                  all.stream().filter(polygon -> polygon.contains(EARTH, q)).toList();
              assertThat(index.containing(EARTH, q)).isEqualTo(expected);
            });
  }

  @Test
  void badInputNamesItsCause() {
    assertThatThrownBy(() -> EARTH.polygon(ring(0, 0, 10.1, 20, 190.1, -20)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("index 1", "antipodes");
    assertThatThrownBy(
            () -> EARTH.polygon(ring(0, 0, 9, 0, 0, 9), List.of(ring(0, 90, 5, 5, 70, -90))))
        .hasMessageContainingAll("hole 0", "index 2");
    assertThatThrownBy(() -> EARTH.polygon(List.of())).hasMessageContaining("no points");
    assertThatThrownBy(
            () -> GlobePolygon.multi(List.of(EARTH.polygon(ring(0, 0)), UNIT.polygon(ring(0, 0)))))
        .hasMessageContaining("index 1");
    GlobePolygon empty = GlobePolygon.multi(List.of());
    assertThat(empty.area()).isZero();
    assertThat(empty.complement().distance(EARTH, new LonLat(0, 0))).isZero();
    assertThatThrownBy(() -> empty.distance(EARTH, new LonLat(0, 0)))
        .isInstanceOf(IllegalStateException.class);
  }
}
