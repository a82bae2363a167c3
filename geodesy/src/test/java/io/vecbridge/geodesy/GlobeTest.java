package io.vecbridge.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Accessors;
import io.vecbridge.Points;
import io.vecbridge.index.Neighbor;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GlobeTest {
  private static final Globe<LonLat> EARTH = Globe.wgs84(LonLat::longitude, LonLat::latitude);
  private static final Globe<LonLat> UNIT = Globe.sphere(1, LonLat::longitude, LonLat::latitude);

  private static LonLat at(double longitude, double latitude) {
    return new LonLat(longitude, latitude);
  }

  @Test
  void antipodesAndTheAntimeridian() {
    assertThat(UNIT.distance(at(-94, -12), at(86, 12))).isCloseTo(Math.PI, within(1e-15));
    for (Globe<LonLat> globe : List.of(EARTH, UNIT)) {
      LonLat middle = globe.midpoint(at(179, 0), at(-177, 0));
      assertThat(new double[] {middle.longitude(), middle.latitude()})
          .containsExactly(new double[] {-179, 0}, within(1e-12));
    }
    assertThat(EARTH.isWithinDistance(at(179.9999, 0), at(-179.9999, 0), 23)).isTrue();
    assertThat(EARTH.isWithinDistance(at(179.9999, 0), at(-179.9999, 0), 22)).isFalse();
  }

  @Test
  void polesAndBearings() {
    assertThat(EARTH.distance(at(10, 90), at(-120, 90))).isZero();
    assertThat(EARTH.distance(at(0, 0), at(33, 90)))
        .as("the quarter meridian")
        .isCloseTo(10_001_965.729, within(1e-3));
    assertThat(EARTH.bearingDegrees(at(0, 0), at(-1, 0))).isEqualTo(270);
    assertThat(Math.abs(UNIT.destination(at(0, 80), 0, Math.toRadians(20)).longitude()))
        .isEqualTo(180);
    assertThatThrownBy(() -> EARTH.bearingDegrees(at(10, 90), at(20, 90)))
        .isInstanceOf(ArithmeticException.class);
    assertThat(EARTH.bearingDegreesOrElse(at(1, 2), at(361, 2), -1)).isEqualTo(-1);
  }

  @Test
  void lengthAndArea() {
    assertThat(UNIT.length(List.of(at(0, 0), at(90, 0), at(90, 90))))
        .isCloseTo(Math.PI, within(1e-14));
    assertThat(UNIT.length(List.of())).isZero();
    assertThat(UNIT.area(List.of(at(135, 0), at(-135, 0), at(0, 90))))
        .isCloseTo(Math.PI / 2, within(1e-14));
    assertThat(UNIT.area(List.of(at(0, 90), at(-135, 0), at(135, 0), at(0, 90))))
        .isCloseTo(Math.PI / 2, within(1e-14));
    double corner = Math.toDegrees(Math.asin(1 / Math.sqrt(3)));
    assertThat(UNIT.area(List.of(at(0, corner), at(90, corner), at(180, corner), at(270, corner))))
        .as("one face of a cube, around the pole")
        .isCloseTo(4 * Math.PI / 6, within(1e-14));
  }

  @Test
  void rightAscensionAndDeclination() {
    Globe<double[]> sky = Globe.sphere(1, Accessors.DOUBLE_ARRAY, AxisOrder.LATITUDE_LONGITUDE);
    assertThat(Math.toDegrees(sky.distance(new double[] {0, 359.5}, new double[] {0, 0.25})))
        .isCloseTo(0.75, within(1e-13));
  }

  @Test
  void badInputIsNamed() {
    Globe<double[]> globe = Globe.wgs84(Accessors.DOUBLE_ARRAY, AxisOrder.LONGITUDE_LATITUDE);
    List<double[]> points = List.of(new double[] {0, 0}, new double[] {35.7, 139.7});
    assertThatThrownBy(() -> globe.distance(points.get(0), points.get(1)))
        .hasMessageContaining("swapped");
    assertThatThrownBy(() -> globe.index(points)).hasMessageContainingAll("index 1", "swapped");
    assertThatThrownBy(() -> globe.position(new double[] {Double.NaN, 0}))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> globe.position(new double[4])).hasMessageContaining("has 4");
    assertThatThrownBy(() -> Globe.sphere(0, LonLat::longitude, LonLat::latitude))
        .hasMessageContaining("radius");
    assertThatThrownBy(() -> Points.distance(at(0, 0), at(1, 1))).hasMessageContaining("Globe");
  }

  @Test
  void searchAgreesWithAScan() {
    Random random = new Random(1);
    List<Supplier<LonLat>> sources =
        List.of(
            () -> at(random.nextDouble(-180, 180), random.nextDouble(-90, 90)),
            () -> at(random.nextDouble(179.9, 180.1), random.nextDouble(-0.1, 0.1)),
            () -> at(45 * random.nextInt(-4, 5), 90 - random.nextInt(4) * 1e-7));
    for (Globe<LonLat> globe : List.of(EARTH, UNIT)) {
      for (Supplier<LonLat> source : sources) {
        List<LonLat> points = Stream.generate(source).limit(400).toList();
        GlobeIndex<LonLat> index = globe.index(points);
        for (int i = 0; i < 30; i++) {
          LonLat query = sources.get(i % 3).get();
          List<Neighbor<LonLat>> all =
              IntStream.range(0, 400)
                  .mapToObj(
                      j -> new Neighbor<>(points.get(j), j, globe.distance(query, points.get(j))))
                  .sorted(Comparator.comparingDouble(Neighbor::distance))
                  .toList();
          int k = random.nextInt(400);
          double radius = all.get(k).distance();
          assertThat(index.nearest(query)).contains(all.get(0));
          assertThat(index.nearest(query, k)).isEqualTo(all.subList(0, k));
          assertThat(index.withinDistance(query, radius))
              .isEqualTo(all.stream().filter(found -> found.distance() <= radius).toList());
        }
      }
    }
    assertThat(EARTH.index(List.of()).nearest(at(0, 0), 3)).isEmpty();
  }

  @Test
  void wholeTurnsOfLongitudeChangeNothing() {
    assertThat(EARTH.area(List.of(at(180, 80), at(270, 80), at(360, 80))))
        .isCloseTo(1.254e12, within(1e9));
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      List<LonLat> ring =
          Stream.generate(() -> at(45 * random.nextInt(-4, 5), 20 * random.nextInt(-4, 5)))
              .limit(3)
              .toList();
      List<LonLat> turned =
          ring.stream()
              .map(p -> at(p.longitude() + 360 * random.nextInt(-3, 4), p.latitude()))
              .toList();
      assertThat(everything(turned)).as("%s", turned).isEqualTo(everything(ring));
    }
  }

  private static List<Object> everything(List<LonLat> ring) {
    LonLat a = ring.get(0);
    LonLat b = ring.get(1);
    return List.of(
        EARTH.area(ring),
        EARTH.length(ring),
        EARTH.distance(a, b),
        EARTH.bearingDegreesOrElse(a, b, -1),
        EARTH.midpoint(a, b),
        EARTH.destination(a, 30, 1e6),
        EARTH.index(ring).nearest(a, 3).stream().map(Neighbor::index).toList());
  }

  @Test
  void theAreaOfATriangleIsItsSphericalExcessWhereverItLies() {
    for (int west = -360; west <= 360; west += 45) {
      for (int latitude : new int[] {-80, 10, 80}) {
        List<LonLat> ring =
            List.of(at(west, latitude), at(west + 90, latitude), at(west + 180, latitude));
        double sine = Math.sin(Math.toRadians(Math.abs(latitude)));
        double cosine = Math.cos(Math.toRadians(latitude));
        assertThat(UNIT.area(ring))
            .as("%s", ring)
            .isCloseTo(2 * Math.atan2(2 * sine * cosine * cosine, 4 * sine * sine), within(1e-13));
      }
    }
  }
}
