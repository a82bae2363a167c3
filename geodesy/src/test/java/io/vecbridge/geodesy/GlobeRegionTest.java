package io.vecbridge.geodesy;

import static io.vecbridge.shape.Location.BOUNDARY;
import static io.vecbridge.shape.Location.INSIDE;
import static io.vecbridge.shape.Location.OUTSIDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.index.Neighbor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;

class GlobeRegionTest {
  static final Globe<LonLat> EARTH = Globe.wgs84(LonLat::longitude, LonLat::latitude);

  static LonLat at(double longitude, double latitude) {
    return new LonLat(longitude, latitude);
  }

  /** On a grid, with the poles and the antimeridian. */
  static LonLat node(Random random) {
    return at(15 * random.nextInt(-12, 13), 15 * random.nextInt(-6, 7));
  }

  static LonLat near(LonLat start, double reach, Random random) {
    return EARTH.destination(start, random.nextDouble(360), random.nextDouble(reach));
  }

  static GlobeRegion region(Random random) {
    LonLat a = node(random);
    double reach = Math.pow(10, random.nextDouble(2, 6.7));
    return switch (random.nextInt(3)) {
      case 0 -> EARTH.circle(a, reach);
      case 1 ->
          EARTH.rectangle(
              a.longitude(),
              a.latitude(),
              a.longitude() + 15 * random.nextInt(random.nextInt(5) == 0 ? 25 : 3),
              Math.min(90, a.latitude() + 15 * random.nextInt(3)));
      default ->
          EARTH.polygon(
              Stream.generate(() -> random.nextInt(4) == 0 ? a : near(a, reach, random))
                  .limit(random.nextInt(1, 12))
                  .toList());
    };
  }

  @Test
  void rectanglesOfAnyWidth() {
    GlobeRegion map = EARTH.rectangle(-180, -85, 180, 85);
    assertThat(Stream.of(at(0, 0), at(180, 3), at(7, 85), at(0, 90)).map(p -> map.locate(EARTH, p)))
        .containsExactly(INSIDE, INSIDE, BOUNDARY, OUTSIDE);
    GlobeRegion pacific = EARTH.rectangle(170, 10, -170, 90);
    assertThat(
            Stream.of(at(-180, 20), at(190, 20), at(0, 90), at(0, 20), at(175, 9))
                .map(p -> pacific.locate(EARTH, p)))
        .containsExactly(INSIDE, BOUNDARY, BOUNDARY, OUTSIDE, OUTSIDE);
    assertThat(pacific.centroid().longitude()).isEqualTo(180);
    GlobeRegion arctic = EARTH.rectangle(0, 80, 360, 90);
    assertThat(arctic.locate(EARTH, at(5, 90))).isEqualTo(INSIDE);
    assertThat(arctic.centroid().latitude()).isEqualTo(90);
    GlobeRegion all = EARTH.rectangle(-180, -90, 180, 90);
    assertThat(all.area()).isCloseTo(Geodesic.WGS84.EllipsoidArea(), within(1e3));
    assertThatThrownBy(() -> all.boundaryDistance(EARTH, at(0, 0)))
        .hasMessageContaining("no boundary");
    assertThatThrownBy(() -> EARTH.rectangle(0, 5, 1, 4))
        .hasMessageContaining("west, south, east, north");
    GlobePolygon octant = EARTH.polygon(List.of(at(0, 0), at(90, 0), at(0, 90)));
    assertThat(EARTH.rectangle(0, 0, 90, 90).area()).isCloseTo(octant.area(), within(1e3));
    assertThat(EARTH.distance(EARTH.rectangle(0, 0, 90, 90).centroid(), octant.centroid()))
        .isLessThan(1e-3);
  }

  @Test
  void aCircleAroundAPoleIsACap() {
    for (double latitude : new double[] {89.999, 60, -45}) {
      GlobeRegion circle = EARTH.circle(at(0, 90), EARTH.distance(at(0, 90), at(0, latitude)));
      GlobeRegion cap = EARTH.rectangle(-180, latitude, 180, 90);
      assertThat(circle.area() / cap.area()).isCloseTo(1, within(1e-9));
      for (LonLat query : List.of(at(33, 70), at(-100, -80))) {
        assertThat(circle.boundaryDistance(EARTH, query))
            .isCloseTo(cap.boundaryDistance(EARTH, query), within(1e-6));
      }
    }
    List<LonLat> ring =
        IntStream.range(0, 3600)
            .mapToObj(i -> EARTH.destination(at(9, 40), i / 10.0, 3e6))
            .toList();
    assertThat(EARTH.circle(at(9, 40), 3e6).area() / EARTH.area(ring)).isCloseTo(1, within(1e-6));
  }

  @Test
  void theClosestPositionIsOnTheBoundaryAndNoneIsNearer() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      GlobeRegion region = region(random);
      LonLat query = random.nextBoolean() ? node(random) : near(node(random), 2e6, random);
      LonLat foot = region.closestBoundaryPoint(EARTH, query);
      double distance = region.boundaryDistance(EARTH, query);
      assertThat(EARTH.distance(query, foot)).isCloseTo(distance, within(1e-6));
      assertThat(region.boundaryDistance(EARTH, foot)).isLessThan(1e-6);
      for (int sample = 0; sample < 8; sample++) {
        LonLat other = region.closestBoundaryPoint(EARTH, near(foot, Math.pow(10, sample), random));
        assertThat(EARTH.distance(query, other))
            .as("%s %s", region, query)
            .isGreaterThan(distance - 1e-6);
      }
    }
  }

  @Test
  void indexesEqualScans() {
    Random random = new Random(2);
    List<LonLat> places =
        Stream.generate(() -> random.nextBoolean() ? node(random) : near(node(random), 1e6, random))
            .limit(600)
            .toList();
    GlobeIndex<LonLat> points = EARTH.index(places);
    for (int round = 0; round < 8; round++) {
      List<GlobeRegion> regions =
          new ArrayList<>(Stream.generate(() -> region(random)).limit(15).toList());
      regions.add(regions.get(3));
      GlobeRegionIndex<GlobeRegion> index = GlobeRegionIndex.of(regions, region -> region);
      for (GlobeRegion region : regions) {
        assertThat(points.within(region))
            .isEqualTo(places.stream().filter(p -> region.contains(EARTH, p)).toList());
      }
      for (LonLat place : places.subList(40 * round, 40 * round + 40)) {
        List<GlobeRegion> holders =
            regions.stream().filter(region -> region.contains(EARTH, place)).toList();
        assertThat(index.containing(EARTH, place)).isEqualTo(holders);
        assertThat(index.firstContainingOrNull(EARTH, place))
            .isSameAs(holders.isEmpty() ? null : holders.get(0));
        assertThat(index.nearest(EARTH, place))
            .isEqualTo(
                IntStream.range(0, regions.size())
                    .mapToObj(
                        i ->
                            new Neighbor<>(
                                regions.get(i), i, regions.get(i).distance(EARTH, place)))
                    .min(Comparator.comparingDouble(Neighbor::distance)));
      }
    }
    assertThat(
            GlobeRegionIndex.of(List.of(GlobePolygon.multi(List.of())), region -> region)
                .nearest(EARTH, at(0, 0)))
        .isEmpty();
  }

  @Test
  void aPreparedPathAgreesWithAScan() {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      double step = Math.pow(10, random.nextDouble(0, 7));
      List<LonLat> fixes =
          Stream.iterate(
                  node(random),
                  p ->
                      random.nextInt(6) == 0
                          ? p
                          : near(p, random.nextInt(30) == 0 ? 1e6 : step, random))
              .limit(random.nextInt(1, round < 5 ? 3 : 200))
              .toList();
      GlobePath path = EARTH.path(fixes);
      assertThat(path.length()).isCloseTo(EARTH.length(fixes), within(1e-6));
      for (int i = 0; i < 9; i++) {
        LonLat query =
            near(
                fixes.get(random.nextInt(fixes.size())),
                i == 0 ? 1e-99 : 2 * Math.pow(10, i - 1),
                random);
        GlobePath.Nearest nearest = path.nearest(EARTH, query);
        assertThat(nearest.distance()).isCloseTo(EARTH.distanceToPath(fixes, query), within(1e-6));
        assertThat(EARTH.distance(nearest.position(), query))
            .isCloseTo(nearest.distance(), within(1e-6));
        assertThat(EARTH.distance(nearest.position(), EARTH.positionAt(fixes, nearest.along())))
            .isLessThan(1e-5);
        assertThat(nearest.along())
            .isGreaterThanOrEqualTo(EARTH.length(fixes.subList(0, nearest.segment() + 1)) - 1e-6);
      }
    }
    List<LonLat> laps = List.of(at(0, 0), at(1, 0), at(0, 0), at(1, 0));
    assertThat(EARTH.path(laps).nearest(EARTH, at(0.5, 1)).segment()).isZero();
  }

  @Test
  void theBoundaryOfSeveralRingsIsAsNearAsTheNearestRing() {
    Random random = new Random(8);
    List<GlobePolygon> rings =
        IntStream.of(3, 7, 11)
            .mapToObj(n -> Stream.generate(() -> near(at(n, 10), 3e5, random)).limit(n).toList())
            .map(EARTH::polygon)
            .toList();
    GlobePolygon all = GlobePolygon.multi(rings);
    for (int i = 0; i < 60; i++) {
      LonLat query = near(at(7, 10), 8e5, random);
      double least =
          rings.stream().mapToDouble(r -> r.boundaryDistance(EARTH, query)).min().orElseThrow();
      assertThat(all.boundaryDistance(EARTH, query)).isCloseTo(least, within(1e-6));
    }
  }
}
