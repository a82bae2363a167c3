package io.vecbridge.geodesy;

import static io.vecbridge.geodesy.GlobeRegionTest.EARTH;
import static io.vecbridge.geodesy.GlobeRegionTest.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Regions that hold a pole, about half of the globe, or all of it. */
class GlobeLargeRegionsTest {
  private static final Globe<LonLat> UNIT = Globe.sphere(1, LonLat::longitude, LonLat::latitude);

  /** A ring of 360 vertices on a parallel, eastwards or westwards. */
  private static List<LonLat> parallel(double latitude, int sense) {
    return IntStream.range(0, 360).mapToObj(i -> at(sense * (i + 0.5), latitude)).toList();
  }

  @Test
  void aRingOfShortEdgesHoldsItsPole() {
    for (int pole = -1; pole <= 1; pole += 2) {
      for (int sense = -1; sense <= 1; sense += 2) {
        GlobePolygon cap = EARTH.polygon(parallel(70 * pole, sense));
        GlobeRegionIndex<GlobePolygon> index = GlobeRegionIndex.of(List.of(cap), each -> each);
        for (int latitude : new int[] {-90, 0, 69, 71, 85, 90}) {
          LonLat place = at(-33, pole * latitude);
          assertThat(cap.contains(EARTH, place)).isEqualTo(latitude > 70);
          assertThat(index.containing(EARTH, place)).hasSize(latitude > 70 ? 1 : 0);
        }
      }
    }
  }

  @Test
  void theMeasuresOfNearlyAHemisphereAreThoseOfWhatItContains() {
    for (double latitude : new double[] {-0.5, -1e-13, 0, 1e-13, 0.5}) {
      for (int sense = -1; sense <= 1; sense += 2) {
        GlobePolygon half = UNIT.polygon(parallel(latitude, sense));
        double cap = 2 * Math.PI * (1 - Math.sin(Math.toRadians(Math.abs(latitude))));
        assertThat(half.area()).isCloseTo(cap, within(1e-5));
        assertThat(half.centroid().latitude())
            .isCloseTo(half.contains(UNIT, at(0, 90)) ? 90 : -90, within(1e-6));
      }
    }
  }

  @Test
  void aCircleIsTheWholeGlobeOnlyIfItHoldsTheAntipode() {
    GlobeRegion whole = UNIT.circle(at(20, 30), 3.15);
    assertThat(whole.area()).isCloseTo(4 * Math.PI, within(1e-12));
    assertThatThrownBy(whole::centroid).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> whole.boundaryDistance(UNIT, at(1, 2)))
        .hasMessageContaining("no boundary");
    GlobeRegion nearly = UNIT.circle(at(20, 30), 3.13);
    assertThat(nearly.area()).isCloseTo(2 * Math.PI * (1 - Math.cos(3.13)), within(1e-9));
    assertThat(nearly.centroid()).isEqualTo(at(20, 30));
    assertThat(nearly.signedDistance(UNIT, at(20, 40)))
        .isCloseTo(3.13 - Math.toRadians(10), within(1e-12));
  }

  /** From the equator, the geodesic that heads east stops being the shortest at 19,970 km. */
  @Test
  void aBoundaryBeyondCrossingGeodesicsIsRefusedFromInside() {
    GlobeRegion circle = EARTH.circle(at(0, 0), 19_990_000);
    assertThatThrownBy(() -> circle.boundaryDistance(EARTH, at(10, 0)))
        .hasMessageContaining("geodesics cross");
    assertThat(circle.boundaryDistance(EARTH, at(0, 10)))
        .isCloseTo(19_990_000 - EARTH.distance(at(0, 0), at(0, 10)), within(1e-6));
  }

  @Test
  void theCentroidOfARectangleIsTheMeanOfItsVerticals() {
    for (double[] r :
        new double[][] {{10, -20, 130, 70}, {100, -85, 350, -5}, {-180, -60, 180, 20}}) {
      double[] sum = new double[3];
      for (int i = 0; i < 200 * 200; i++) {
        double lon = Math.toRadians(r[0] + (i % 200 + 0.5) / 200 * (r[2] - r[0]));
        double lat = Math.toRadians(r[1] + (Math.floorDiv(i, 200) + 0.5) / 200 * (r[3] - r[1]));
        sum[0] += Math.cos(lat) * Math.cos(lat) * Math.cos(lon);
        sum[1] += Math.cos(lat) * Math.cos(lat) * Math.sin(lon);
        sum[2] += Math.cos(lat) * Math.sin(lat);
      }
      LonLat mean =
          at(
              Math.toDegrees(Math.atan2(sum[1], sum[0])),
              Math.toDegrees(Math.atan2(sum[2], Math.hypot(sum[0], sum[1]))));
      assertThat(UNIT.distance(UNIT.rectangle(r[0], r[1], r[2], r[3]).centroid(), mean))
          .isLessThan(1e-4);
    }
    assertThatThrownBy(UNIT.rectangle(-180, -20, 180, 20)::centroid)
        .isInstanceOf(ArithmeticException.class);
    assertThat(UNIT.rectangle(0, -20, 10, 20).centroid()).isEqualTo(at(5, 0));
  }

  @Test
  void twoComplementsInOnePolygonCancel() {
    GlobePolygon north = EARTH.polygon(parallel(70, 1));
    GlobePolygon south = EARTH.polygon(parallel(-70, 1));
    assertThat(GlobePolygon.multi(List.of(north.complement(), south)).contains(EARTH, at(0, 0)))
        .isTrue();
    assertThat(
            GlobePolygon.multi(List.of(north.complement(), south.complement()))
                .contains(EARTH, at(0, 0)))
        .isFalse();
    assertThatThrownBy(GlobePolygon.multi(List.of())::centroid)
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void theFirstRegionOfAPointInAHoleIsTheNextOne() {
    GlobePolygon band = EARTH.polygon(parallel(60, 1), List.of(parallel(80, 1)));
    GlobeRegion cap = EARTH.circle(at(0, 90), 600_000);
    GlobeRegionIndex<GlobeRegion> index = GlobeRegionIndex.of(List.of(band, cap), each -> each);
    assertThat(index.size()).isEqualTo(2);
    assertThat(index.firstContainingOrNull(EARTH, at(7, 70))).isSameAs(band);
    assertThat(index.firstContainingOrNull(EARTH, at(7, 82))).isNull();
    assertThat(index.firstContainingOrNull(EARTH, at(7, 88))).isSameAs(cap);
  }

  @Test
  void aFewLongLegsAmongManyShortOnes() {
    Random random = new Random(1);
    List<LonLat> points = new ArrayList<>();
    for (int i = 0; i < 60; i++) {
      points.add(at(Math.floorDiv(i, 15) * 100 + random.nextDouble(), 40 + random.nextDouble()));
    }
    GlobePath path = EARTH.path(points);
    for (int i = 0; i < 40; i++) {
      LonLat query = at(random.nextDouble(0, 300), random.nextDouble(35, 60));
      assertThat(path.nearest(EARTH, query).distance())
          .isCloseTo(EARTH.distanceToPath(points, query), within(1e-6));
    }
  }

  /** The moment of a cap of angle ρ is π sin²ρ along its axis. */
  @Test
  void theCentroidOfALargeAndASmallRingWeighsBoth() {
    for (double degrees : new double[] {20, 1, 0.002}) {
      double angle = Math.toRadians(degrees);
      List<LonLat> small =
          IntStream.range(0, 360).mapToObj(i -> UNIT.destination(at(0, 0), i, angle)).toList();
      GlobePolygon both =
          GlobePolygon.multi(List.of(UNIT.polygon(parallel(30, 1)), UNIT.polygon(small)));
      double tilt = Math.toDegrees(Math.atan2(Math.pow(Math.sin(angle), 2), 0.75));
      assertThat(90 - both.centroid().latitude()).isCloseTo(tilt, within(1e-3 * tilt));
    }
  }
}
