package io.vecbridge.geodesy;

import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.Points;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.search.Caps;
import io.vecbridge.geodesy.internal.search.Caps.Cap;
import io.vecbridge.geodesy.internal.search.GlobeSearch;
import io.vecbridge.index.Neighbor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.junit.jupiter.api.Test;

class GlobeSearchTest {
  private static final Globe<LonLat> EARTH = Globe.wgs84(LonLat::longitude, LonLat::latitude);
  private static final LonLat BERLIN = new LonLat(13.4, 52.5);
  private static final List<LonLat> AFAR =
      List.of(
          new LonLat(-74, 40.7), new LonLat(151, -34), new LonLat(13.4, -34), new LonLat(11, 48));

  private static LonLat anywhere(Random random) {
    return new LonLat(
        random.nextDouble(-180, 180),
        random.nextInt(10) == 0 ? 90 * random.nextInt(-1, 2) : random.nextDouble(-90, 90));
  }

  /** At any scale from metres to half the Earth. */
  private static LonLat near(LonLat position, Random random) {
    return EARTH.destination(
        position,
        random.nextDouble(360),
        2e7
            * (random.nextBoolean()
                ? random.nextDouble()
                : Math.pow(10, -7 * random.nextDouble())));
  }

  @Test
  void aTouchingCapHoldsEveryPositionWithinItsDistance() {
    Random random = new Random(1);
    Caps caps = new Caps(Geodesic.WGS84);
    int checked = 0;
    for (int trial = 0; trial < Integer.getInteger("trials", 40_000); trial++) {
      LonLat end = anywhere(random);
      LonLat query =
          near(trial % 4 == 0 ? new LonLat(end.longitude() + 180, -end.latitude()) : end, random);
      Cap cap =
          caps.touching(
              end,
              new Surface(Geodesic.WGS84)
                  .inverse(query, end, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH));
      if (cap != null) {
        LonLat other = near(trial % 5 == 0 ? query : end, random);
        assertThat(Points.distance(cap.center(), caps.onUnitSphere(other)))
            .isLessThanOrEqualTo(cap.chord().applyAsDouble(EARTH.distance(query, other)));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(25_000);
  }

  private static List<LonLat> city(int size, Random random) {
    return Stream.generate(
            () ->
                new LonLat(
                    13.4 + random.nextDouble(-0.3, 0.3), 52.5 + random.nextDouble(-0.2, 0.2)))
        .limit(size)
        .toList();
  }

  @Test
  void farQueriesAgreeWithAScan() {
    Random random = new Random(2);
    List<LonLat> points = new ArrayList<>(city(1500, random));
    points.addAll(List.copyOf(points.subList(0, 500)));
    GlobeIndex<LonLat> index = EARTH.index(points);
    for (LonLat query :
        Stream.of(
                AFAR,
                List.of(new LonLat(-166.6, -52.5)),
                Stream.generate(() -> near(BERLIN, random)).limit(30).toList())
            .flatMap(List::stream)
            .toList()) {
      List<Neighbor<LonLat>> scan =
          IntStream.range(0, points.size())
              .mapToObj(i -> new Neighbor<>(points.get(i), i, EARTH.distance(query, points.get(i))))
              .sorted(Comparator.comparingDouble(Neighbor::distance))
              .toList();
      int k = random.nextInt(1, 20);
      assertThat(index.nearest(query, k)).isEqualTo(scan.subList(0, k));
      assertThat(index.withinDistance(query, scan.get(k).distance()))
          .isEqualTo(
              scan.stream().filter(found -> found.distance() <= scan.get(k).distance()).toList());
    }
  }

  @Test
  void aQueryFromAfarOrAmongEqualPointsTakesFewGeodesics() {
    for (int size : new int[] {5000, 50_000}) {
      for (List<LonLat> points :
          List.of(city(size, new Random(3)), Collections.nCopies(size, BERLIN))) {
        GlobeIndex<LonLat> index = EARTH.index(points);
        for (LonLat query : AFAR) {
          GlobeSearch search = index.search(query);
          double distance = search.nearest(1).get(0).path().s12;
          assertThat(search.work()).isLessThan(30);
          GlobeSearch grazing = index.search(query);
          assertThat(grazing.within(distance - 1)).isEmpty();
          assertThat(grazing.work()).isLessThan(30);
        }
      }
    }
  }
}
