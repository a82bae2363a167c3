package io.vecbridge.jts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vecbridge.Affine;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Packed;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.shape.Polygon;
import io.vecbridge.testkit.AccessorContract;
import io.vecbridge.testkit.SequenceContract;
import io.vecbridge.testkit.TransformContract;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.math.Vector3D;

class JtsTest {
  private static Coordinate coordinate(double[] c) {
    return new Coordinate(c[0], c[1], c.length > 2 ? c[2] : Double.NaN);
  }

  private static Coordinate[] coordinates(double[][] points) {
    return Arrays.stream(points).map(JtsTest::coordinate).toArray(Coordinate[]::new);
  }

  @TestFactory
  Stream<DynamicNode> everyTypeKeepsTheContract() {
    return Stream.of(
        contract(Coordinate.class, JtsAccessors.COORDINATE, JtsTest::coordinate, 2, 3),
        contract(
            Coordinate.class, JtsAccessors.COORDINATE, c -> new CoordinateXYM(c[0], c[1], 7), 2),
        contract(
            CoordinateXY.class, JtsAccessors.COORDINATE_XY, c -> new CoordinateXY(c[0], c[1]), 2),
        contract(
            CoordinateXYM.class,
            JtsAccessors.COORDINATE_XYM,
            c -> new CoordinateXYM(c[0], c[1], 7),
            2),
        contract(
            CoordinateXYZM.class,
            JtsAccessors.COORDINATE_XYZM,
            c -> new CoordinateXYZM(c[0], c[1], coordinate(c).z, 7),
            2,
            3),
        contract(
            Point.class,
            JtsAccessors.POINT,
            c -> new GeometryFactory().createPoint(coordinate(c)),
            2,
            3),
        contract(
            Point.class,
            JtsAccessors.POINT,
            c ->
                new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY)
                    .createPoint(new PackedCoordinateSequence.Double(c, c.length, 0)),
            2,
            3));
  }

  @TestFactory
  Stream<DynamicTest> coordinateSequencesAreSequences() {
    return Stream.of(2, 3)
        .flatMap(
            n ->
                Stream.of(
                    SequenceContract.of(
                        n,
                        points ->
                            JtsSequences.of(new CoordinateArraySequence(coordinates(points)))),
                    SequenceContract.of(
                        n,
                        points ->
                            JtsSequences.of(
                                new PackedCoordinateSequence.Float(coordinates(points), n, 0)))))
        .flatMap(SequenceContract::tests);
  }

  private static <T> DynamicNode contract(
      Class<T> type,
      CoordinateAccessor<T> constant,
      Function<double[], ? extends T> constructor,
      int... dimensions) {
    return dynamicContainer(
        type.getSimpleName(),
        Stream.concat(
            AccessorContract.of(constant, constructor).withDimensions(dimensions).tests(),
            Stream.of(
                dynamicTest(
                    "is discovered",
                    () -> assertThat(Space.of(type).accessor()).isEqualTo(constant)))));
  }

  @Test
  void anAbsentZMeans2d() {
    assertThat(Points.convert(new Coordinate(1, 2), double[].class)).containsExactly(1, 2);
    assertThatThrownBy(() -> Points.distance(new Coordinate(1, 2), new Coordinate(1, 2, 3)))
        .hasMessageContaining("has 2");
    assertThatThrownBy(() -> Points.convert(new double[4], Coordinate.class))
        .hasMessageContaining("2 or 3");
    CoordinateSequence mixed =
        new CoordinateArraySequence(
            new Coordinate[] {new Coordinate(1, 2), new Coordinate(1, 2, 3)});
    assertThatThrownBy(() -> JtsSequences.of(mixed)).hasMessageContaining("index 1");
    assertThat(JtsSequences.xy(mixed).dimension()).isEqualTo(2);
  }

  @Test
  void theMeasureIsNoAxisAndSurvives() {
    assertThat(Points.negate(new CoordinateXYM(1, 2, 7)).getM()).isEqualTo(7);
    assertThat(Points.negate(new CoordinateXYZM(1, 2, 3, 7)).getM()).isEqualTo(7);
    CoordinateSequence xym = new PackedCoordinateSequence.Double(new double[] {1, 2, 7}, 3, 1);
    Bulk.transform(JtsSequences.of(xym), Affine.scaling(2, 2));
    Point point = new GeometryFactory().createPoint(xym);
    point.setSRID(25832);
    point.setUserData("kept");
    Point moved = Points.negate(point);
    assertThat(
            List.of(
                moved.getX(),
                moved.getCoordinateSequence().getM(0),
                moved.getSRID(),
                moved.getUserData()))
        .containsExactly(-2.0, 7.0, 25832, "kept");
    assertThat(moved.getEnvelopeInternal().getMinY()).isEqualTo(-4);
    assertThatThrownBy(() -> Points.length(new GeometryFactory().createPoint()))
        .hasMessageContaining("empty");
  }

  @Test
  void polygonsConvertBothWays() throws ParseException {
    for (String wkt :
        List.of(
            "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))",
            "MULTIPOLYGON (((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1)), ((20 20, 21 20, 20 21, 20 20)))",
            "MULTIPOLYGON EMPTY")) {
      Geometry geometry = new WKTReader().read(wkt);
      Polygon polygon = JtsPolygons.fromJts(geometry);
      assertThat(polygon.area()).isEqualTo(geometry.getArea());
      assertThat(JtsPolygons.toJts(polygon).toText()).isEqualTo(wkt);
    }
    assertThat(
            JtsPolygons.toJts(Polygon.of(Packed.of(new int[] {0, 0, 3, 4}).interleaved(2)))
                .getLength())
        .isEqualTo(10);
    assertThatThrownBy(() -> JtsPolygons.fromJts(new WKTReader().read("POINT (1 2)")))
        .hasMessageContaining("got a Point");
  }

  @TestFactory
  Stream<DynamicTest> theMathVectorsKeepTheContract() {
    return Stream.concat(
        AccessorContract.of(Space.of(Vector2D.class).accessor(), c -> new Vector2D(c[0], c[1]))
            .tests(),
        AccessorContract.of(
                Space.of(Vector3D.class).accessor(), c -> new Vector3D(c[0], c[1], c[2]))
            .tests());
  }

  @Test
  void aCollectionOfPolygonsCoversWhatAnyOfThemDoes() throws Exception {
    String square = "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))";
    WKTReader reader = new WKTReader();
    assertThat(
            JtsPolygons.fromJts(
                    reader.read(
                        "GEOMETRYCOLLECTION ("
                            + square
                            + ", POINT EMPTY, GEOMETRYCOLLECTION (MULTIPOLYGON (((5 5, 6 5, 6 6, 5 5)))))"))
                .area())
        .isEqualTo(4.5);
    Polygon overlapping =
        JtsPolygons.fromJts(
            reader.read(
                "GEOMETRYCOLLECTION (" + square + ", POLYGON ((1 1, 3 1, 3 3, 1 3, 1 1)))"));
    assertThat(overlapping.area()).isEqualTo(7);
    assertThat(overlapping.contains(new Coordinate(1.5, 1.5))).isTrue();
    assertThatThrownBy(
            () ->
                JtsPolygons.fromJts(
                    reader.read("GEOMETRYCOLLECTION (" + square + ", POINT (1 1))")))
        .hasMessageContaining("got a Point");
  }

  @TestFactory
  Stream<DynamicTest> transformation() {
    return TransformContract.of(
            org.locationtech.jts.geom.util.AffineTransformation.class,
            2,
            (m, p) -> {
              Coordinate moved = m.transform(new Coordinate(p[0], p[1]), new Coordinate());
              return new double[] {moved.x, moved.y};
            })
        .tests();
  }
}
