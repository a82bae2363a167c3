package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.jts.JtsPolygons;
import io.vecbridge.shape.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** Which of many regions hold a point. The answer adds up their numbers. */
final class ZoneRows {
  private static final Space<Vector2d> JOML = Space.of(Vector2d.class);
  private static final int ZONES = Inputs.MILLION / 10;

  private ZoneRows() {}

  private record Zone<S>(int number, S shape) {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    if (Inputs.hasReferenceData()) {
      add(
          rows,
          "the country of a place, in the plane",
          Inputs.MILLION,
          World::countries,
          World::places);
    }
    add(
        rows,
        "100k small zones",
        ZONES,
        () -> zones(Inputs.uniform(ZONES, 2, 1), 3),
        () -> Inputs.uniform(ZONES, 2, 2));
    add(
        rows,
        "100k small zones in clusters",
        ZONES,
        () -> zones(clustered(1), 0.5),
        () -> clustered(2));
    return rows;
  }

  private static double[] clustered(long seed) {
    double[] xyz = Inputs.clustered(ZONES, seed);
    return IntStream.range(0, xyz.length).filter(i -> i % 3 < 2).mapToDouble(i -> xyz[i]).toArray();
  }

  /** Ragged octagons. */
  private static List<Geometry> zones(double[] centres, double radius) {
    SplittableRandom random = new SplittableRandom(3);
    GeometryFactory factory = new GeometryFactory();
    return Inputs.objects(
        centres,
        2,
        centre -> {
          Coordinate[] ring = new Coordinate[9];
          for (int i = 0; i < 8; i++) {
            double r = radius * random.nextDouble(0.7, 1.3);
            ring[i] =
                new Coordinate(
                    centre[0] + r * Math.cos(i * Math.PI / 4),
                    centre[1] + r * Math.sin(i * Math.PI / 4));
          }
          ring[8] = ring[0];
          return factory.createPolygon(ring);
        });
  }

  private static void add(
      List<Row> rows,
      String name,
      int queries,
      Supplier<List<Geometry>> shapes,
      Supplier<double[]> places) {
    for (boolean firstOnly : new boolean[] {true, false}) {
      rows.add(
          new Row(
              "zones: " + name + (firstOnly ? ", the first" : ", all"),
              "JTS",
              0.2,
              queries,
              true,
              () -> ours(shapes.get(), places.get(), firstOnly),
              () -> theirs(shapes.get(), places.get(), firstOnly)));
    }
  }

  private static Work ours(List<Geometry> shapes, double[] places, boolean firstOnly) {
    RegionIndex<Zone<Region>> index =
        RegionIndex.of(
            IntStream.range(0, shapes.size())
                .mapToObj(i -> new Zone<Region>(i + 1, JtsPolygons.fromJts(shapes.get(i))))
                .toList(),
            Zone::shape);
    Vector2d point = new Vector2d();
    return () -> {
      long sum = 0;
      for (int at = 0; at < places.length; at += 2) {
        point.set(places[at], places[at + 1]);
        if (firstOnly) {
          Zone<Region> zone = index.firstContainingOrNull(JOML, point);
          sum += zone == null ? 0 : zone.number;
        } else {
          for (Zone<Region> zone : index.containing(JOML, point)) {
            sum += zone.number;
          }
        }
      }
      return (double) sum;
    };
  }

  private static Work theirs(List<Geometry> shapes, double[] places, boolean firstOnly) {
    STRtree tree = new STRtree();
    for (int i = 0; i < shapes.size(); i++) {
      tree.insert(
          shapes.get(i).getEnvelopeInternal(),
          new Zone<>(i + 1, new IndexedPointInAreaLocator(shapes.get(i))));
    }
    Coordinate point = new Coordinate();
    return () -> {
      long sum = 0;
      for (int at = 0; at < places.length; at += 2) {
        point.x = places[at];
        point.y = places[at + 1];
        int first = Integer.MAX_VALUE;
        for (Object found : tree.query(new Envelope(point))) {
          Zone<?> zone = (Zone<?>) found;
          if (zone.number < first
              && ((IndexedPointInAreaLocator) zone.shape).locate(point)
                  != org.locationtech.jts.geom.Location.EXTERIOR) {
            first = firstOnly ? zone.number : first;
            sum += firstOnly ? 0 : zone.number;
          }
        }
        sum += first == Integer.MAX_VALUE ? 0 : first;
      }
      return (double) sum;
    };
  }
}
