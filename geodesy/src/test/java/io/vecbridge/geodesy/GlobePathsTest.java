package io.vecbridge.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.junit.jupiter.api.Test;

class GlobePathsTest {
  static final Globe<LonLat> EARTH = Globe.wgs84(LonLat::longitude, LonLat::latitude);

  /** Anywhere, but often at a pole or on the antimeridian. */
  static LonLat anywhere(Random random) {
    return new LonLat(
        random.nextInt(4) == 0 ? 180 : random.nextDouble(-360, 360),
        random.nextInt(6) == 0 ? 180 * random.nextInt(2) - 90 : random.nextDouble(-90, 90));
  }

  private static List<LonLat> walk(Random random, int size, double step) {
    List<LonLat> path = new ArrayList<>(List.of(anywhere(random)));
    for (double bearing = random.nextDouble(360);
        path.size() < size;
        bearing += 40 * random.nextGaussian()) {
      path.add(EARTH.destination(path.get(path.size() - 1), bearing, step * random.nextInt(3)));
    }
    return path;
  }

  /** The least value of a function from 0 to 1: the best of a few samples, narrowed by thirds. */
  static double least(DoubleUnaryOperator function) {
    double best =
        IntStream.rangeClosed(0, 8)
            .mapToObj(i -> i / 8.0)
            .min(Comparator.comparingDouble(function::applyAsDouble))
            .orElseThrow();
    double low = Math.max(0, best - 0.125);
    double high = Math.min(1, best + 0.125);
    for (int i = 0; i < 75; i++) {
      double third = (high - low) / 3;
      if (function.applyAsDouble(low + third) < function.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return Math.min(function.applyAsDouble(best), function.applyAsDouble(low));
  }

  private static double distanceToLeg(LonLat a, LonLat b, LonLat query) {
    GeodesicLine line =
        Geodesic.WGS84.InverseLine(a.latitude(), a.longitude(), b.latitude(), b.longitude());
    return least(
        t -> {
          GeodesicData point = line.Position(t * line.Distance());
          return Geodesic.WGS84.Inverse(point.lat2, point.lon2, query.latitude(), query.longitude())
              .s12;
        });
  }

  @Test
  void theDistanceToAPathIsThatOfASearchAlongEachLeg() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double step = Math.pow(10, random.nextDouble(-1, 6.95));
      List<LonLat> path = walk(random, 1 + trial % 5, step);
      LonLat query =
          trial % 4 == 0
              ? anywhere(random)
              : EARTH.destination(
                  EARTH.positionAt(path, random.nextDouble(4 * step)),
                  random.nextDouble(360),
                  trial % 4 == 1
                      ? 1.0002e7 * random.nextInt(3)
                      : step * Math.pow(10, random.nextDouble(-4, 1)));
      double expected =
          IntStream.range(0, path.size())
              .mapToDouble(i -> distanceToLeg(path.get(Math.max(0, i - 1)), path.get(i), query))
              .min()
              .orElseThrow();
      assertThat(EARTH.distanceToPath(path, query)).isCloseTo(expected, within(1e-6));
      LonLat closest = EARTH.closestOnPath(path, query);
      assertThat(EARTH.distance(closest, query)).isCloseTo(expected, within(1e-6));
      assertThat(EARTH.distanceToPath(path, closest)).isLessThan(1e-6);
    }
  }

  @Test
  void roughDistancesKeepTheirPromise() {
    Random random = new Random(2);
    for (int trial = 0; trial < 20_000; trial++) {
      double length = Math.pow(10, random.nextDouble(-1, 5.9));
      LonLat a = anywhere(random);
      LonLat b = EARTH.destination(a, random.nextDouble(360), length);
      LonLat query =
          EARTH.destination(
              EARTH.positionAt(List.of(a, b), random.nextDouble(1.1 * length)),
              random.nextDouble(360),
              trial % 20 == 0
                  ? random.nextDouble(2.1e7)
                  : Math.pow(10, random.nextDouble(-4, 5.9)));
      Track.Leg leg = new Track(new Surface(Geodesic.WGS84), List.of(a, query, b)).new Leg(0, 2);
      assertThat(Math.abs(leg.distance(1) - leg.rough(1)))
          .isLessThanOrEqualTo(leg.error(leg.rough(1)) / 2);
    }
  }

  @Test
  void everyDroppedPointIsWithinTheTolerance() {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      double step = Math.pow(10, random.nextDouble(0, 6.5));
      List<LonLat> path = walk(random, 60, step);
      double tolerance = step * random.nextDouble(3);
      List<Integer> indices = IntStream.range(0, path.size()).boxed().toList();
      List<Integer> kept =
          Globe.<Integer>wgs84(i -> path.get(i).longitude(), i -> path.get(i).latitude())
              .simplify(indices, tolerance);
      assertThat(kept).isSorted().startsWith(0).endsWith(59).hasSizeLessThan(55);
      for (int k = 1; k < kept.size(); k++) {
        for (int i = kept.get(k - 1) + 1; i < kept.get(k); i++) {
          assertThat(
                  EARTH.distanceToPath(
                      List.of(path.get(kept.get(k - 1)), path.get(kept.get(k))), path.get(i)))
              .isLessThanOrEqualTo(tolerance + 1e-6);
        }
      }
    }
  }

  @Test
  void theToleranceIsInMetresAndAGeodesicIsStraight() {
    List<LonLat> flight = List.of(new LonLat(139.8, 35.5), new LonLat(-73.8, 40.6));
    List<LonLat> track =
        new ArrayList<>(
            IntStream.rangeClosed(0, 110)
                .mapToObj(i -> EARTH.positionAt(flight, 1e5 * i))
                .toList());
    assertThat(EARTH.simplify(track, 0.001)).isEqualTo(flight);
    track.set(
        50,
        EARTH.destination(
            track.get(50), EARTH.bearingDegrees(track.get(50), track.get(51)) + 90, 10));
    assertThat(EARTH.simplify(track, 10.001)).hasSize(2);
    assertThat(EARTH.simplify(track, 9.999))
        .containsExactly(flight.get(0), track.get(50), flight.get(1));
    assertThat(
            EARTH.simplify(
                IntStream.range(0, 500).mapToObj(i -> new LonLat(0.13 * i, 0)).toList(), 0))
        .hasSize(2);
    List<LonLat> wave =
        IntStream.rangeClosed(0, 100_000)
            .mapToObj(i -> new LonLat(179.5 + 1e-5 * i, 1e-3 * Math.abs(i % 20 - 10)))
            .toList();
    assertThat(EARTH.simplify(wave, 0.01)).hasSize(10_001);
  }

  @Test
  void positionsAlongAPathAndItsEnds() {
    List<LonLat> path =
        List.of(new LonLat(179, 0), new LonLat(179, 0), new LonLat(181, 0), new LonLat(181, 1));
    double degree = 6_378_137 * Math.PI / 180;
    assertThat(EARTH.positionAt(path, 1.5 * degree).longitude()).isCloseTo(-179.5, within(1e-12));
    assertThat(EARTH.distance(path.get(2), EARTH.positionAt(path, 2 * degree + 500)))
        .isCloseTo(500, within(1e-7));
    assertThat(EARTH.positionAt(path, 0)).isEqualTo(path.get(0));
    assertThat(EARTH.positionAt(path, Double.POSITIVE_INFINITY)).isEqualTo(new LonLat(-179, 1));
    assertThat(EARTH.closestOnPath(path, new LonLat(-178, 5))).isEqualTo(new LonLat(-179, 1));
    assertThat(EARTH.distanceToPath(path, path.get(2))).isZero();
    assertThat(
            EARTH.closestOnPath(
                List.of(new LonLat(1, 0), new LonLat(0, 50), new LonLat(-1, 0)), new LonLat(0, -1)))
        .isEqualTo(new LonLat(1, 0));
    assertThat(EARTH.simplify(List.of(), 1)).isEmpty();
    assertThat(EARTH.simplify(path.subList(0, 1), 1)).hasSize(1);
    assertThatThrownBy(() -> EARTH.positionAt(List.of(), 1)).hasMessageContaining("no points");
    assertThatThrownBy(() -> EARTH.positionAt(path, -1)).hasMessageContaining("distance");
    assertThatThrownBy(() -> EARTH.simplify(path, Double.NaN)).hasMessageContaining("tolerance");
    assertThatThrownBy(
            () ->
                Globe.<double[]>wgs84(p -> p[0], p -> p[1])
                    .simplify(List.of(new double[2], new double[] {0, 91}), 1))
        .hasMessageContaining("index 1");
  }
}
