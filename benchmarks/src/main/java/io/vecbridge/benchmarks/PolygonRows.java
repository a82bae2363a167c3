package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.jts.JtsPolygons;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Polygon;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTFileReader;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Queries on polygons with JOML points, beside the indexes of JTS on ready-made coordinates. */
final class PolygonRows {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final Space<Vector2d> JOML = Space.of(Vector2d.class);
  private static final int FEW = Inputs.MILLION / 100;

  private PolygonRows() {}

  /** A polygon, and where its queries lie. */
  private record Target(Geometry shape, Envelope window) {
    Target(Geometry shape) {
      this(shape, shape.getEnvelopeInternal());
    }
  }

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    if (Inputs.hasReferenceData()) {
      rows.add(locate("Africa", Inputs.MILLION, PolygonRows::africa));
    }
    rows.add(locate("wavy ring", Inputs.MILLION, () -> List.of(new Target(ring(10_000, 0, 0, 1)))));
    rows.add(locate("slanted comb", FEW / 10, () -> List.of(new Target(comb()))));
    for (int size : new int[] {Inputs.MILLION / 10, Inputs.MILLION}) {
      rows.add(
          locate("mainland and a far islet, " + size, 10 * FEW, () -> List.of(mainland(size))));
      rows.add(
          locate(
              "shuffled islands, " + size / 10,
              FEW,
              () -> List.of(new Target(islands(size / 10)))));
      rows.add(distance(size / 10));
    }
    return rows;
  }

  /** The queries are shared equally among the polygons, and uniform within the window of each. */
  private static Row locate(String name, int queries, Supplier<List<Target>> input) {
    return new Row(
        "point in polygon, " + name,
        "JTS",
        0.33,
        queries,
        true,
        () ->
            querying(
                input.get(),
                queries,
                Vector2d::new,
                shape -> {
                  Polygon polygon = JtsPolygons.fromJts(shape);
                  return point -> {
                    Location location = polygon.locate(point);
                    return location == Location.INSIDE
                        ? 0
                        : location == Location.BOUNDARY ? 1 : 2; // As JTS counts.
                  };
                }),
        () ->
            querying(
                input.get(),
                queries,
                c -> new Coordinate(c[0], c[1]),
                shape -> new IndexedPointInAreaLocator(shape)::locate));
  }

  private static Row distance(int islands) {
    return new Row(
        "distance to polygon, shuffled islands, " + islands,
        "JTS",
        Double.NaN,
        FEW,
        true,
        () ->
            querying(
                List.of(new Target(islands(islands))),
                FEW,
                Vector2d::new,
                shape -> {
                  Polygon polygon = JtsPolygons.fromJts(shape);
                  return point -> polygon.boundaryDistance(JOML, point);
                }),
        () ->
            querying(
                List.of(new Target(islands(islands))),
                FEW,
                c -> FACTORY.createPoint(new Coordinate(c[0], c[1])),
                shape -> new IndexedFacetDistance(shape)::distance));
  }

  private static <P> Work querying(
      List<Target> targets,
      int count,
      Function<double[], P> constructor,
      Function<Geometry, ToDoubleFunction<P>> prepare) {
    List<ToDoubleFunction<P>> functions =
        targets.stream().map(target -> prepare.apply(target.shape())).toList();
    List<List<P>> queries = new ArrayList<>();
    for (Target target : targets) {
      Envelope box = target.window();
      double[] xy = Inputs.uniform(count / targets.size(), 2, queries.size());
      Arrays.setAll(
          xy,
          i ->
              i % 2 == 0
                  ? box.getMinX() + (xy[i] / 2000 + 0.5) * box.getWidth()
                  : box.getMinY() + (xy[i] / 2000 + 0.5) * box.getHeight());
      queries.add(Inputs.objects(xy, 2, constructor));
    }
    Work work =
        () -> {
          double sum = 0;
          for (int i = 0; i < functions.size(); i++) {
            ToDoubleFunction<P> function = functions.get(i);
            for (P query : queries.get(i)) {
              sum += function.applyAsDouble(query);
            }
          }
          return sum;
        };
    // Both sides build their index on the way.
    work.run();
    return work;
  }

  private static org.locationtech.jts.geom.Polygon ring(
      int vertices, double x, double y, double radius) {
    double[] xy = Inputs.wavyRing(vertices);
    Arrays.setAll(xy, i -> xy[i] * radius + (i % 2 == 0 ? x : y));
    return FACTORY.createPolygon(GeometryRows.coordinates(xy));
  }

  /** Queries lie around the mainland, and the islet is 1,000 radii away. */
  private static Target mainland(int vertices) {
    Geometry mainland = ring(vertices, 0, 0, 1);
    return new Target(
        FACTORY.buildGeometry(List.of(mainland, ring(7, 700, 700, 0.1))),
        mainland.getEnvelopeInternal());
  }

  private static Geometry islands(int count) {
    int side = (int) Math.sqrt(count);
    Random random = new Random(1);
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(
          ring(
              7,
              i % side + random.nextDouble(0.25),
              Math.floorDiv(i, side) + random.nextDouble(0.25),
              0.3));
    }
    Collections.shuffle(parts, random);
    return FACTORY.buildGeometry(parts);
  }

  /** 5,000 long teeth side by side, which no grid of the allowed size parts. */
  private static Geometry comb() {
    DoubleStream teeth =
        IntStream.rangeClosed(0, 10_000)
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(i / 1e4 + i % 2 * 0.5, i % 2));
    return FACTORY.createPolygon(
        GeometryRows.coordinates(
            DoubleStream.concat(teeth, DoubleStream.of(1, -0.1, 0, -0.1, 0, 0)).toArray()));
  }

  private static List<Target> africa() {
    try {
      List<?> read =
          new WKTFileReader(
                  new File(System.getProperty("vecbridge.data"), "africa.wkt"), new WKTReader())
              .read();
      return read.stream().map(shape -> new Target((Geometry) shape)).toList();
    } catch (IOException | ParseException e) {
      throw new IllegalStateException("Cannot read africa.wkt", e);
    }
  }

  /** Says what the containment index of many polygons keeps, and costs to build. */
  static String indexCost(int edges) {
    List<Polygon> polygons =
        IntStream.range(0, 3 * Inputs.MILLION / edges)
            .mapToObj(i -> JtsPolygons.fromJts(ring(edges, i, 0, 1)))
            .toList();
    long before = ScaleRows.usedHeap();
    double[] slowest = new double[polygons.size()];
    double[] scans = new double[polygons.size()];
    for (int i = 0; i < polygons.size(); i++) {
      // The query that builds the index is the slowest.
      double total = 0;
      for (int query = 0; query < 500; query++) {
        long start = System.nanoTime();
        polygons.get(i).locate(JOML, new Vector2d(i, query / 500.0));
        double nanos = (double) (System.nanoTime() - start);
        scans[i] = nanos > slowest[i] ? total : scans[i];
        slowest[i] = Math.max(slowest[i], nanos);
        total += nanos;
      }
    }
    double bytes = (double) (ScaleRows.usedHeap() - before) / edges / polygons.size();
    double[] shares =
        IntStream.range(0, slowest.length)
            .mapToDouble(i -> slowest[i] / scans[i])
            .sorted()
            .toArray();
    return String.format(
        Locale.ROOT,
        "%.1f bytes an edge, built in %.2f of the time of the queries before it",
        bytes,
        shares[shares.length / 2]);
  }
}
