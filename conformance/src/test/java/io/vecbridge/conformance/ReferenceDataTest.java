package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.vecbridge.Bridge;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.algorithm.Polylines;
import io.vecbridge.algorithm.Simplify;
import io.vecbridge.conformance.Data.Case;
import io.vecbridge.geodesy.Globe;
import io.vecbridge.geodesy.LonLat;
import io.vecbridge.jts.JtsPolygons;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Orientation;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.Segment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.ejml.data.DMatrix2;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTFileReader;
import org.locationtech.jts.io.WKTReader;

class ReferenceDataTest {
  private static final Space<Coordinate> JTS = Space.of(Coordinate.class);

  @Test
  void orientation() throws IOException {
    assertThat(Data.rows("orient2d.txt"))
        .hasSize(1000)
        .allSatisfy(
            r ->
                assertThat(
                        Orientation.of(
                            Space.of(Vector2d.class),
                            new Vector2d(r[1], r[2]),
                            new Vector2d(r[3], r[4]),
                            new Vector2d(r[5], r[6])))
                    .isEqualTo(r[7] > 0 ? Orientation.COUNTERCLOCKWISE : Orientation.CLOCKWISE));
  }

  @Test
  void pointInPolygon() throws Exception {
    assertThat(Data.cases("TestRelatePA.xml", "relate"))
        .hasSize(11)
        .allSatisfy(
            c -> {
              boolean pointsFirst = c.a().getDimension() == 0;
              Polygon polygon = JtsPolygons.fromJts(pointsFirst ? c.b() : c.a());
              List<Location> found =
                  Data.vertices(pointsFirst ? c.a() : c.b()).stream().map(polygon::locate).toList();

              for (int i = 0; i < 3; i++) {
                assertThat(found.contains(AgainstJtsTest.JTS_LOCATIONS.get(i)))
                    .as(c.name())
                    .isEqualTo(c.arg3().charAt(pointsFirst ? i : 3 * i) == '0');
              }
            });
  }

  @Test
  void africaAcrossThreeLibraries() throws Exception {
    List<?> countries = new WKTFileReader(Data.file("africa.wkt").toFile(), new WKTReader()).read();
    assertThat(countries).hasSize(49);
    Random random = new Random(1);
    for (Object read : countries) {
      org.locationtech.jts.geom.Polygon country = (org.locationtech.jts.geom.Polygon) read;
      Bridge<Coordinate, Vector2d> toJoml = JTS.with(Space.of(Vector2d.class));
      Polygon polygon =
          Polygon.of(
              Space.of(Vector2d.class),
              toJoml.convertAll(Data.vertices(country.getExteriorRing())),
              IntStream.range(0, country.getNumInteriorRing())
                  .mapToObj(i -> toJoml.convertAll(Data.vertices(country.getInteriorRingN(i))))
                  .toList());
      List<Coordinate> vertices = Data.vertices(country);
      List<Coordinate> queries = new ArrayList<>(vertices);
      IntStream.range(1, vertices.size())
          .forEach(i -> queries.add(JTS.lerp(vertices.get(i - 1), vertices.get(i), 0.5)));
      Box box = polygon.bounds();
      IntStream.range(0, 2000)
          .forEach(
              i ->
                  queries.add(
                      new Coordinate(
                          random.nextDouble(box.min(0) - 1, box.max(0) + 1),
                          random.nextDouble(box.min(1) - 1, box.max(1) + 1))));
      IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(country);
      for (Coordinate query : queries) {
        Location expected = AgainstJtsTest.JTS_LOCATIONS.get(locator.locate(query));
        assertThat(polygon.locate(new Vector2D(query.x, query.y))).isEqualTo(expected);
        assertThat(polygon.locate(new DMatrix2(query.x, query.y))).isEqualTo(expected);
      }
      for (Coordinate query : queries.subList(queries.size() - 30, queries.size())) {
        assertThat(polygon.distance(JTS, query))
            .isCloseTo(country.distance(country.getFactory().createPoint(query)), within(1e-12));
      }
      assertThat(polygon.area()).isCloseTo(country.getArea(), withinPercentage(1e-10));
      assertThat(Points.distance(polygon.centroid(JTS), country.getCentroid())).isLessThan(1e-10);
    }
  }

  @Test
  void convexHull() throws Exception {
    assertThat(Data.cases("TestConvexHull.xml", "convexhull"))
        .hasSize(13)
        .allSatisfy(
            c ->
                assertThat(ConvexHull.of(JTS, Data.vertices(c.a())))
                    .as(c.name())
                    .isEqualTo(AgainstJtsTest.asOurHull(Data.wkt(c.expected()))));
  }

  /**
   * Covers inputs whose highest dimension is points or polygons. The library has no centroid of
   * lines.
   */
  @Test
  void centroid() throws Exception {
    int ran = 0;
    for (Case c : Data.cases("TestCentroid.xml", "getCentroid")) {
      List<Geometry> atoms = Data.atoms(c.a());
      Polygon polygon =
          Polygon.multi(
              atoms.stream()
                  .filter(atom -> atom.getDimension() == 2)
                  .map(JtsPolygons::fromJts)
                  .toList());
      boolean onlyPoints = atoms.stream().allMatch(atom -> atom.getDimension() == 0);
      if (!atoms.isEmpty()
          && (onlyPoints || polygon.area() > 0 || polygon.parts().size() == atoms.size())) {
        Coordinate centroid =
            onlyPoints ? Bulk.centroid(JTS, Data.vertices(c.a()), JTS) : polygon.centroid(JTS);
        assertThat(Points.distance(centroid, Data.wkt(c.expected()))).as(c.name()).isLessThan(1e-9);
        ran++;
      }
    }
    assertThat(ran).isEqualTo(21);
  }

  /**
   * Covers all pairs that are not empty, by the least distance from a vertex or 0 where edges meet.
   */
  @Test
  void distance() throws Exception {
    assertThat(
            Data.cases("TestDistance.xml", "distance").stream()
                .filter(c -> !c.a().isEmpty() && !c.b().isEmpty()))
        .hasSize(26)
        .allSatisfy(
            c -> {
              double least = Double.POSITIVE_INFINITY;
              for (Geometry a : Data.atoms(c.a())) {
                for (Geometry b : Data.atoms(c.b())) {
                  boolean meet =
                      edges(a).stream()
                          .anyMatch(edge -> edges(b).stream().anyMatch(edge::intersects));
                  least =
                      Math.min(least, meet ? 0 : Math.min(fromVertices(a, b), fromVertices(b, a)));
                }
              }
              assertThat(least)
                  .as(c.name())
                  .isCloseTo(Double.parseDouble(c.expected()), within(1e-12));
            });
  }

  private static List<Segment> edges(Geometry atom) {
    List<Coordinate> vertices = Data.vertices(atom);
    return IntStream.range(1, vertices.size())
        .mapToObj(i -> Segment.of(JTS, vertices.get(i - 1), vertices.get(i)))
        .toList();
  }

  private static double fromVertices(Geometry from, Geometry to) {
    return Data.vertices(from).stream()
        .mapToDouble(
            vertex ->
                to.getDimension() == 2
                    ? JtsPolygons.fromJts(to).distance(JTS, vertex)
                    : Polylines.distance(JTS, Data.vertices(to), JTS, vertex))
        .min()
        .orElseThrow();
  }

  /** JTS repairs a simplified polygon by overlay, so the test has it do that to ours too. */
  @Test
  void simplify() throws Exception {
    assertThat(Data.cases("TestSimplify.xml", "simplifyDP"))
        .hasSize(18)
        .allSatisfy(
            c -> {
              double tolerance = Double.parseDouble(c.arg2());
              List<Geometry> results =
                  Data.atoms(c.a()).stream()
                      .map(atom -> simplified(atom, tolerance))
                      .flatMap(result -> Data.atoms(result).stream())
                      .toList();
              assertThat(results.stream().map(Geometry::norm))
                  .as(c.name())
                  .containsExactlyInAnyOrderElementsOf(
                      Data.atoms(Data.wkt(c.expected())).stream().map(Geometry::norm).toList());
            });
  }

  private static Geometry simplified(Geometry atom, double tolerance) {
    if (atom.getDimension() < 2) {
      Coordinate[] kept =
          Simplify.douglasPeucker(JTS, Data.vertices(atom), tolerance).toArray(Coordinate[]::new);
      return kept.length == 1
          ? atom.getFactory().createPoint(kept[0])
          : atom.getFactory().createLineString(kept);
    }
    List<List<Coordinate>> rings =
        JtsPolygons.fromJts(atom).rings().stream()
            .map(ring -> Simplify.douglasPeuckerRing(JTS, Bulk.toList(ring, JTS), tolerance))
            .toList();
    Geometry result =
        JtsPolygons.toJts(
            Polygon.of(
                JTS,
                rings.get(0),
                rings.stream().skip(1).filter(hole -> hole.size() > 2).toList()));
    return result.isValid() ? result : result.buffer(0);
  }

  @Test
  void geodesics() throws IOException {
    Globe<LonLat> earth = Globe.wgs84(LonLat::longitude, LonLat::latitude);
    assertThat(Data.rows("GeodTest-100.dat"))
        .hasSize(100)
        .allSatisfy(
            r -> {
              LonLat a = new LonLat(r[1], r[0]);
              LonLat b = new LonLat(r[4], r[3]);
              assertThat(earth.distance(a, b)).isCloseTo(r[6], within(2e-8));
              // The reduced length turns an error in bearing into one in metres at the far end.
              assertThat(
                      Math.toRadians(Math.IEEEremainder(earth.bearingDegrees(a, b) - r[2], 360))
                          * r[8])
                  .isCloseTo(0, within(2e-8));
              assertThat(earth.distance(earth.destination(a, r[2], r[6]), b)).isLessThan(2e-8);
              assertThat(earth.distance(earth.midpoint(a, b), b)).isCloseTo(r[6] / 2, within(2e-8));
              if (r[7] < 170) {
                assertThat(
                        earth.area(
                            List.of(
                                a,
                                b,
                                new LonLat(r[4], 0),
                                new LonLat(r[4] / 2, 0),
                                new LonLat(r[1], 0))))
                    .isCloseTo(Math.abs(r[9]), within(1e-9 * Math.abs(r[9]) + 1));
              }
            });
  }
}
