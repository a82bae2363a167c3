package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.geometry.S2LatLng;
import com.google.common.geometry.S2Loop;
import com.google.common.geometry.S2Point;
import io.vecbridge.geodesy.Globe;
import io.vecbridge.geodesy.GlobePolygon;
import io.vecbridge.geodesy.GlobePolygonIndex;
import io.vecbridge.geodesy.LonLat;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** Polygons on the globe: real countries and places, and S2 as a second oracle. */
class CountriesTest {
  private static final Globe<Coordinate> EARTH = Globe.wgs84(Coordinate::getX, Coordinate::getY);
  private static final Globe<Coordinate> UNIT = Globe.sphere(1, Coordinate::getX, Coordinate::getY);

  private record Country(String name, List<List<List<Coordinate>>> parts) {
    GlobePolygon on(Globe<Coordinate> globe) {
      return GlobePolygon.multi(
          parts.stream()
              .map(rings -> globe.polygon(rings.get(0), rings.subList(1, rings.size())))
              .toList());
    }
  }

  private static List<Country> countries() throws IOException {
    return Files.readAllLines(Data.file("countries.tsv")).stream()
        .map(line -> line.split("\t", -1))
        .map(
            fields ->
                new Country(
                    fields[0],
                    Data.atoms(Data.wkt(fields[1])).stream()
                        .map(
                            part ->
                                Data.atoms(part.getBoundary()).stream()
                                    .map(Data::vertices)
                                    .toList())
                        .toList()))
        .toList();
  }

  private static S2Point point(Coordinate c) {
    return S2LatLng.fromDegrees(c.y, c.x).toPoint();
  }

  @Test
  void everyPlaceIsInItsCountry() throws IOException {
    GlobePolygonIndex<Country> index =
        GlobePolygon.index(countries(), country -> country.on(EARTH));
    List<String> rows = Files.readAllLines(Data.file("places.tsv"));
    assertThat(index.size()).isEqualTo(177);
    assertThat(rows).hasSize(4618);
    // Later rounds go through the indexes of the rings, and have longitudes from 0 to 360.
    for (int round = 0; round < 30; round++) {
      for (String row : rows) {
        String[] fields = row.split("\t", -1);
        double longitude = Double.parseDouble(fields[0]);
        Coordinate place =
            new Coordinate(
                longitude < 0 && round % 2 == 1 ? longitude + 360 : longitude,
                Double.parseDouble(fields[1]));
        assertThat(
                index.containing(EARTH, place).stream()
                    .map(Country::name)
                    .collect(Collectors.joining("+")))
            .as(row)
            .isEqualTo(fields[2]);
      }
    }
  }

  @Test
  void whatAFlatPolygonGetsWrong() throws IOException {
    Map<String, GlobePolygon> shapes =
        countries().stream().collect(Collectors.toMap(Country::name, country -> country.on(EARTH)));
    assertThat(shapes.get("Fiji").contains(EARTH, new Coordinate(-68.15, -16.5))).isFalse();
    assertThat(shapes.get("Antarctica").contains(EARTH, new Coordinate(0, -86))).isTrue();
    assertThat(shapes.get("Sudan").contains(EARTH, new Coordinate(32.53, 15.59))).isTrue();
    assertThat(shapes.get("Sudan").area()).isBetween(1.8e12, 1.9e12);
    assertThat(shapes.get("North Korea").area()).isBetween(1.2e11, 1.3e11);
    assertThat(GlobePolygon.multi(List.copyOf(shapes.values())).area())
        .isCloseTo(
            shapes.values().stream().mapToDouble(GlobePolygon::area).sum(), withinPercentage(1e-6));
  }

  @Test
  void validRingsAgreeWithS2() throws IOException {
    Random random = new Random(1);
    int valid = 0;
    for (List<Coordinate> ring :
        countries().stream()
            .flatMap(country -> country.parts.stream())
            .flatMap(List::stream)
            .toList()) {
      S2Loop loop = new S2Loop(ring.stream().map(CountriesTest::point).distinct().toList());
      if (loop.numVertices() < 3 || !loop.isValid()) {
        continue;
      }
      valid++;
      loop.normalize();
      GlobePolygon polygon = UNIT.polygon(ring);
      assertThat(polygon.area()).isCloseTo(loop.getArea(), within(1e-13));
      LonLat centroid = polygon.centroid();
      assertThat(
              point(new Coordinate(centroid.longitude(), centroid.latitude()))
                  .angle(loop.getCentroid()))
          .isLessThan(1e-9);
      for (int i = 0; i < 600; i++) {
        LonLat near =
            UNIT.destination(
                ring.get(random.nextInt(ring.size())),
                random.nextDouble(360),
                Math.pow(10, random.nextDouble(-9, 0.5)));
        Coordinate q = new Coordinate(near.longitude(), near.latitude());
        assertThat(polygon.contains(UNIT, q)).isEqualTo(loop.contains(point(q)));
        if (i % 30 == 0) {
          assertThat(polygon.boundaryDistance(UNIT, q))
              .isCloseTo(loop.getDistance(point(q)).radians(), within(1e-12));
        }
      }
    }
    assertThat(valid).isGreaterThan(275);
  }
}
