package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.algorithm.Simplify;
import io.vecbridge.benchmarks.Row.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.joml.Vector2d;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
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

  static Coordinate[] coordinates(double[] xy) {
    return Inputs.objects(xy, 2, c -> new Coordinate(c[0], c[1])).toArray(Coordinate[]::new);
  }
}
