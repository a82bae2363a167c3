package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.algorithm.Simplify;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Polygon;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTFileReader;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Geometry on JOML points, beside JTS on ready-made coordinates. */
final class GeometryRows {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final double TOLERANCE = 5;

  private GeometryRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    rows.add(hull("square", () -> Inputs.uniform(Inputs.MILLION, 2, 1)));
    rows.add(hull("circle", () -> Inputs.circle(Inputs.MILLION)));
    if (!System.getProperty("vecbridge.data", "").isEmpty()) {
      rows.add(locate("Africa", GeometryRows::africa));
    }
    rows.add(
        locate("wavy ring", () -> List.of(FACTORY.createPolygon(coordinates(Inputs.wavyRing())))));
    rows.add(
        new Row(
            "Douglas-Peucker, random walk",
            "JTS",
            0.7,
            1,
            true,
            () -> simplify(Inputs.MILLION),
            () -> {
              LineString line = FACTORY.createLineString(coordinates(Inputs.walk(Inputs.MILLION)));
              return () -> DouglasPeuckerSimplifier.simplify(line, TOLERANCE).getNumPoints();
            }));
    return rows;
  }

  static Work simplify(int size) {
    Space<Vector2d> space = Space.of(Vector2d.class);
    List<Vector2d> path = Inputs.objects(Inputs.walk(size), 2, Vector2d::new);
    return () -> Simplify.douglasPeucker(space, path, TOLERANCE).size();
  }

  static Work hull(double[] xy) {
    Space<Vector2d> space = Space.of(Vector2d.class);
    List<Vector2d> points = Inputs.objects(xy, 2, Vector2d::new);
    return () -> ConvexHull.of(space, points).size();
  }

  private static Row hull(String name, Supplier<double[]> input) {
    return new Row(
        "hull, " + name,
        "JTS",
        0.5,
        1,
        true,
        () -> hull(input.get()),
        () -> {
          Coordinate[] points = coordinates(input.get());
          // JTS may sort the array that it is given, which would make later runs easier.
          return () ->
              new org.locationtech.jts.algorithm.ConvexHull(points.clone(), FACTORY)
                      .getConvexHull()
                      .getNumPoints()
                  - 1;
        });
  }

  /** The queries are shared equally among the polygons, and uniform within the bounds of each. */
  private static Row locate(String name, Supplier<List<org.locationtech.jts.geom.Polygon>> input) {
    return new Row(
        "point in polygon, " + name,
        "JTS",
        0.33,
        Inputs.MILLION,
        true,
        () ->
            locating(
                input.get(),
                Vector2d::new,
                outline -> {
                  Space<Vector2d> space = Space.of(Vector2d.class);
                  Polygon polygon =
                      Polygon.of(
                          space,
                          joml(outline.getExteriorRing()),
                          IntStream.range(0, outline.getNumInteriorRing())
                              .mapToObj(i -> joml(outline.getInteriorRingN(i)))
                              .toList());
                  return point -> {
                    Location location = polygon.locate(space, point);
                    return location == Location.INSIDE
                        ? 0
                        : location == Location.BOUNDARY ? 1 : 2; // As JTS counts.
                  };
                }),
        () ->
            locating(
                input.get(),
                c -> new Coordinate(c[0], c[1]),
                outline -> new IndexedPointInAreaLocator(outline)::locate));
  }

  private static <P> Work locating(
      List<org.locationtech.jts.geom.Polygon> outlines,
      Function<double[], P> constructor,
      Function<org.locationtech.jts.geom.Polygon, ToIntFunction<P>> prepare) {
    List<ToIntFunction<P>> locators = outlines.stream().map(prepare).toList();
    List<List<P>> queries = new ArrayList<>();
    for (Geometry outline : outlines) {
      Envelope box = outline.getEnvelopeInternal();
      double[] xy = Inputs.uniform(Inputs.MILLION / outlines.size(), 2, queries.size());
      Arrays.setAll(
          xy,
          i ->
              i % 2 == 0
                  ? box.getMinX() + (xy[i] / 2000 + 0.5) * box.getWidth()
                  : box.getMinY() + (xy[i] / 2000 + 0.5) * box.getHeight());
      queries.add(Inputs.objects(xy, 2, constructor));
    }
    return () -> {
      long sum = 0;
      for (int i = 0; i < locators.size(); i++) {
        ToIntFunction<P> locator = locators.get(i);
        for (P query : queries.get(i)) {
          sum += locator.applyAsInt(query);
        }
      }
      return (double) sum;
    };
  }

  private static List<Vector2d> joml(LineString ring) {
    return Arrays.stream(ring.getCoordinates()).map(c -> new Vector2d(c.x, c.y)).toList();
  }

  private static Coordinate[] coordinates(double[] xy) {
    return Inputs.objects(xy, 2, c -> new Coordinate(c[0], c[1])).toArray(Coordinate[]::new);
  }

  private static List<org.locationtech.jts.geom.Polygon> africa() {
    try {
      List<?> read =
          new WKTFileReader(
                  new File(System.getProperty("vecbridge.data"), "africa.wkt"), new WKTReader())
              .read();
      return read.stream().map(org.locationtech.jts.geom.Polygon.class::cast).toList();
    } catch (IOException | ParseException e) {
      throw new IllegalStateException("Cannot read africa.wkt", e);
    }
  }
}
