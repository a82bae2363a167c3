package io.vecbridge.geodesy;

import static io.vecbridge.geodesy.GlobeRegionTest.EARTH;
import static io.vecbridge.geodesy.GlobeRegionTest.at;
import static io.vecbridge.geodesy.GlobeRegionTest.near;
import static io.vecbridge.geodesy.GlobeRegionTest.node;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GlobeBoundsTest {
  private static void assertSides(GlobeRectangle bounds, double... sides) {
    assertThat(new double[] {bounds.west(), bounds.south(), bounds.east(), bounds.north()})
        .containsExactly(sides, within(1e-9));
    GlobeRegion same =
        EARTH.rectangle(bounds.west(), bounds.south(), bounds.east(), bounds.north());
    assertThat(same).hasToString(bounds.toString());
  }

  private static List<LonLat> chain(double... degrees) {
    return IntStream.range(0, degrees.length / 2)
        .mapToObj(i -> at(degrees[2 * i], degrees[2 * i + 1]))
        .toList();
  }

  private static GlobePolygon polygon(double... degrees) {
    return EARTH.polygon(chain(degrees));
  }

  @Test
  void rectanglesTellTheirSides() {
    assertSides(EARTH.rectangle(170, 5, 200, 6).bounds(), 170, 5, -160, 6);
    assertSides(EARTH.rectangle(-180, 5, -170, 6).bounds(), -180, 5, -170, 6);
    assertSides(EARTH.rectangle(170, 5, -180, 6).bounds(), 170, 5, 180, 6);
    assertSides(EARTH.rectangle(180, 5, 180, 6).bounds(), 180, 5, 180, 6);
    assertSides(EARTH.rectangle(20, -90, 380, 6).bounds(), -180, -90, 180, 6);
  }

  @Test
  void polygonsAcrossTheAntimeridianAndAtThePoles() {
    // Halfway between two points at 45° and 90° apart, tan φ = √2.
    double bulge = Math.toDegrees(Math.atan(Math.sqrt(2)));
    assertSides(polygon(135, 45, -135, 45, 180, 0).bounds(), 135, 0, -135, bulge);
    assertSides(polygon(0, -45, 90, -45, 45, 0).bounds(), 0, -bulge, 90, 0);
    GlobePolygon cap = polygon(0, 60, 120, 60, -120, 60);
    assertSides(cap.bounds(), -180, 60, 180, 90);
    assertSides(
        cap.complement().bounds(), -180, -90, 180, Math.toDegrees(Math.atan(2 * Math.sqrt(3))));
    assertSides(polygon(10, 0, 50, 0, -100, 90).bounds(), 10, 0, 50, 90);
    assertSides(polygon(0, 80, 180, 80, 90, 70).bounds(), 0, 70, 180, 90);
    assertSides(polygon(0, 80, 180, 80, -90, 70).bounds(), -180, 70, 0, 90);
    GlobePolygon lune = polygon(0, 90, 10, 0, 0, -90, 40, 0);
    assertSides(lune.bounds(), 10, -90, 40, 90);
    assertSides(lune.complement().bounds(), 40, -90, 10, 90);
    assertSides(polygon(7, -90).bounds(), 0, -90, 0, -90);
    assertSides(
        GlobePolygon.multi(List.of(polygon(-170, 1), polygon(0, 2), polygon(100, 3))).bounds(),
        0,
        1,
        -170,
        3);
    assertSides(GlobePolygon.multi(List.of()).complement().bounds(), -180, -90, 180, 90);
    assertThatThrownBy(GlobePolygon.multi(List.of())::bounds).hasMessageContaining("no bounds");
  }

  @Test
  void circlesOnASphereByTheLawOfSines() {
    Globe<LonLat> ball = Globe.sphere(180 / Math.PI, LonLat::longitude, LonLat::latitude);
    GlobeRectangle bounds = ball.circle(at(170, -45), 30).bounds();
    assertThat(new double[] {bounds.west(), bounds.south(), bounds.east(), bounds.north()})
        .containsExactly(new double[] {125, -75, -145, -15}, within(1e-9));
    assertSides(EARTH.circle(at(3, 4), 0).bounds(), 3, 4, 3, 4);
    assertSides(EARTH.circle(at(3, 4), Double.POSITIVE_INFINITY).bounds(), -180, -90, 180, 90);
    assertSides(
        EARTH.circle(at(3, -80), EARTH.distance(at(3, -80), at(3, -60))).bounds(),
        -180,
        -90,
        180,
        -60);
  }

  @Test
  void aPathReachesEachSideAndNoFarther() {
    assertSides(
        EARTH.path(chain(0, 80, 120, 80, -120, 80, -10, 80)).bounds(),
        0,
        80,
        -10,
        EARTH.midpoint(at(0, 80), at(120, 80)).latitude());
    assertSides(EARTH.path(chain(10, -80, -170, -70)).bounds(), -170, -90, 10, -70);
    assertSides(EARTH.path(chain(5, 6)).bounds(), 5, 6, 5, 6);
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      double step = Math.pow(10, random.nextDouble(0, 7.3));
      List<LonLat> fixes =
          Stream.iterate(near(node(random), 1e5, random), p -> near(p, step, random))
              .limit(4)
              .toList();
      GlobePath path = EARTH.path(fixes);
      GlobeRectangle bounds = path.bounds();
      List<LonLat> dense = new ArrayList<>(fixes);
      IntStream.range(0, 200)
          .forEach(i -> dense.add(EARTH.positionAt(fixes, path.length() * i / 200)));
      assertThat(dense).allMatch(p -> bounds.distance(EARTH, p) < 1e-7);
      for (double latitude : new double[] {bounds.south(), bounds.north()}) {
        assertThat(dense)
            .anyMatch(p -> EARTH.distance(p, at(p.longitude(), latitude)) < path.length() / 300);
      }
      assertThat(fixes.stream().map(LonLat::longitude)).contains(bounds.west(), bounds.east());
    }
  }

  @Test
  void aLateArcBulgesPastTheVerticesBeforeIt() {
    double bulge = Math.toDegrees(Math.atan(Math.sqrt(2)));
    for (int s = -1; s <= 1; s += 2) {
      GlobeRectangle bounds =
          polygon(45, -80 * s, 0, 45 * s, 90, 45 * s, 90, 50 * s, 91, 0).bounds();
      assertThat(s > 0 ? bounds.north() : -bounds.south()).isCloseTo(bulge, within(1e-9));
      bounds = polygon(0, -89 * s, 0, 45.2 * s, 0, 45 * s, 20, 45 * s, 20, -89 * s).bounds();
      assertThat(s > 0 ? bounds.north() : -bounds.south())
          .isCloseTo(Math.toDegrees(Math.atan(1 / Math.cos(Math.toRadians(10)))), within(1e-9));
    }
  }

  @Test
  void arcsThatAreSymmetricAboutAMeridian() {
    assertSides(EARTH.path(chain(5, 0, 175, 0, -100, 0, -20, 0)).bounds(), 5, 0, -20, 0);
    assertThat(EARTH.path(chain(-45, 46, -45, 45, 45, 45)).bounds().north()).isGreaterThan(54);
  }
}
