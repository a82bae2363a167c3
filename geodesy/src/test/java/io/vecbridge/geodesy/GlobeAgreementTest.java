package io.vecbridge.geodesy;

import static io.vecbridge.geodesy.GlobeRegionTest.EARTH;
import static io.vecbridge.geodesy.GlobeRegionTest.at;
import static io.vecbridge.geodesy.GlobeRegionTest.near;
import static io.vecbridge.geodesy.GlobeRegionTest.node;
import static io.vecbridge.geodesy.GlobeRegionTest.region;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.shape.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No two answers of a region on the globe, or of an index of it, contradict each other. */
class GlobeAgreementTest {
  /** In metres, as numbers.md states. */
  private static final double BOUND = 1e-6;

  private static void assertAgreement(GlobeRegion region, List<LonLat> places) {
    GlobeRegionIndex<GlobeRegion> index = GlobeRegionIndex.of(List.of(region), same -> same);
    GlobeRectangle bounds = region.bounds();
    List<LonLat> inside = places.stream().filter(p -> region.contains(EARTH, p)).toList();
    assertThat(EARTH.index(places).within(region)).as("%s", region).isEqualTo(inside);
    for (LonLat p : places) {
      String scene = region + " at " + p;
      double distance = region.distance(EARTH, p);
      double toBoundary = region.boundaryDistance(EARTH, p);
      boolean contains = inside.contains(p);
      assertThat(distance).as(scene).isEqualTo(contains ? 0 : toBoundary);
      assertThat(region.signedDistance(EARTH, p))
          .as(scene)
          .isEqualTo(contains ? toBoundary : -toBoundary);
      assertThat(EARTH.distance(p, region.closestPoint(EARTH, p)))
          .as(scene)
          .isCloseTo(distance, within(BOUND));
      assertThat(places)
          .as(scene)
          .allMatch(
              q -> inside.contains(q) == contains || EARTH.distance(p, q) > toBoundary - BOUND);
      assertThat(!contains || bounds.contains(EARTH, p)).as(scene).isTrue();
      assertThat(bounds.distance(EARTH, p)).as(scene).isLessThan(distance + BOUND);
      assertThat(index.containing(EARTH, p)).as(scene).hasSize(contains ? 1 : 0);
      assertThat(index.nearest(EARTH, p).orElseThrow().distance())
          .as(scene)
          .isCloseTo(distance, within(BOUND));
    }
    // The poles are as far from the region as from its bounds.
    for (LonLat pole : List.of(at(0, 90), at(0, -90))) {
      assertThat(bounds.distance(EARTH, pole))
          .as("%s", region)
          .isCloseTo(region.distance(EARTH, pole), within(BOUND));
    }
  }

  void aRandomRegionAgreesWithItself(long seed) {
    Random random = new Random(seed);
    GlobeRegion plain = region(random);
    GlobeRegion region =
        plain instanceof GlobePolygon polygon && random.nextInt(3) == 0
            ? polygon.complement()
            : plain;
    List<LonLat> places = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      LonLat foot = region.closestBoundaryPoint(EARTH, node(random));
      places.addAll(
          List.of(
              node(random), foot, near(foot, Math.pow(10, random.nextDouble(-8, 6.5)), random)));
    }
    assertAgreement(region, places);
  }

  @Test
  void everyRegionAgreesWithItself() {
    new Random(1).longs(200).forEach(this::aRandomRegionAgreesWithItself);
  }

  @Test
  void aRectangleThatEndsAtTheAntimeridianHoldsIt() {
    GlobeRegion rectangle = EARTH.rectangle(170, 0, 180, 10);
    assertThat(Stream.of(at(180, 5), at(-180, 5)))
        .allMatch(p -> rectangle.locate(EARTH, p) == Location.BOUNDARY);
    assertAgreement(rectangle, List.of(at(180, 5), at(-180, 10), at(-179, 5), at(175, 5)));
  }

  /**
   * The region has a rival a little farther off, which an index with too small a cap would prefer.
   */
  private static void assertFoundBeforeARival(GlobeRegion region, LonLat query) {
    double distance = region.distance(EARTH, query);
    double away = EARTH.bearingDegrees(query, region.closestPoint(EARTH, query)) + 180;
    GlobeRegion rival = EARTH.circle(EARTH.destination(query, away, 1.01 * distance), 0);
    assertThat(
            GlobeRegionIndex.of(List.of(rival, region), same -> same)
                .nearest(EARTH, query)
                .orElseThrow()
                .point())
        .isSameAs(region);
  }

  @Test
  void capsAndBoxesAllowForTheFlattening() {
    assertAgreement(
        EARTH.circle(at(0, 0), 100_000),
        List.of(EARTH.destination(at(0, 0), 0, 99_700), EARTH.destination(at(0, 0), 180, 99_990)));
    assertFoundBeforeARival(EARTH.rectangle(0, 86, 0, 90), at(0, 85.9999));
    assertFoundBeforeARival(EARTH.rectangle(0, 80, 40, 86), at(-0.001, 79.999));
    assertFoundBeforeARival(EARTH.rectangle(0, -1, 90, 1), at(90.001, 1));
    assertFoundBeforeARival(
        EARTH.circle(at(0, 0), 100_000), EARTH.destination(at(0, 0), 0, 100_010));
  }

  @Test
  void theBulgeOfALongArcIsNearerThanTheWayBack() {
    // The first leg is 2 km above its chord, and the last passes 100 m beside it in short steps.
    List<LonLat> fixes = new ArrayList<>(List.of(at(0, 0), at(2.8, 0), at(2.8, 3), at(0, 3)));
    for (double longitude : new double[] {1.39, 1.4, 1.41}) {
      fixes.add(at(longitude, 0.001));
    }
    GlobePath.Nearest nearest = EARTH.path(fixes).nearest(EARTH, at(1.4, 0));
    assertThat(nearest.segment()).isZero();
    assertThat(nearest.distance()).isLessThan(BOUND);
  }

  @Test
  void aWideRectangleIsFoundFromEitherEnd() {
    GlobeRegion wide = EARTH.rectangle(10, -5, 50, 5);
    assertFoundBeforeARival(wide, at(55, 0));
    assertFoundBeforeARival(wide, at(5, 0));
  }
}
