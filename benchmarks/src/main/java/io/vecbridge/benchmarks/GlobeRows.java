package io.vecbridge.benchmarks;

import static java.util.Objects.requireNonNull;

import com.google.common.geometry.S2ContainsPointQuery;
import com.google.common.geometry.S2LatLng;
import com.google.common.geometry.S2Loop;
import com.google.common.geometry.S2Polygon;
import com.google.common.geometry.S2Shape;
import com.google.common.geometry.S2ShapeIndex;
import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.geodesy.Globe;
import io.vecbridge.geodesy.GlobePolygon;
import io.vecbridge.geodesy.GlobePolygonIndex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Polygons and paths on the globe. */
final class GlobeRows {
  private static final Globe<Coordinate> EARTH = Globe.wgs84(Coordinate::getX, Coordinate::getY);
  private static final int QUERIES = Inputs.MILLION / 500;

  private GlobeRows() {}

  private record Country(int number, GlobePolygon shape) {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    if (Inputs.hasReferenceData()) {
      rows.add(
          new Row(
              "globe: the country of a place",
              "S2",
              0.33,
              Inputs.MILLION,
              true,
              () -> {
                var index = GlobePolygon.index(ours(rings()), Country::shape);
                double[] places = World.places();
                return () -> ask(index, places, Inputs.MILLION);
              },
              () -> {
                Map<S2Shape, Integer> numbers = theirs(rings());
                S2ContainsPointQuery query = query(numbers);
                double[] places = World.places();
                return () -> ask(query, numbers, places, Inputs.MILLION);
              }));
      // Both sides put off some of the work until they are asked.
      building(rows, "globe: building it and asking 20k times", Inputs.MILLION / 50);
    }
    growth(rows, Inputs.MILLION / 10);
    rows.add(
        new Row(
            "globe: reading a point through planeAt",
            "GeographicLib",
            Double.NaN,
            QUERIES,
            false,
            () -> {
              Space<Coordinate> flat = EARTH.planeAt(new Coordinate(180, 60));
              return summing(flat::length);
            },
            () -> summing(p -> Geodesic.WGS84.Inverse(60, 180, p.y, p.x).s12)));
    return rows;
  }

  private static void building(List<Row> rows, String name, int queries) {
    rows.add(
        new Row(
            name,
            "S2",
            Double.NaN,
            1,
            true,
            () -> {
              List<List<List<Coordinate>>> rings = rings();
              double[] places = World.places();
              return () -> ask(GlobePolygon.index(ours(rings), Country::shape), places, queries);
            },
            () -> {
              List<List<List<Coordinate>>> rings = rings();
              double[] places = World.places();
              return () -> {
                Map<S2Shape, Integer> numbers = theirs(rings);
                return ask(query(numbers), numbers, places, queries);
              };
            }));
  }

  /** The rings of each country, open and without repeated vertices, as S2 needs them. */
  private static List<List<List<Coordinate>>> rings() {
    return World.countries().stream()
        .map(Geometry::getBoundary)
        .map(
            lines ->
                IntStream.range(0, lines.getNumGeometries())
                    .mapToObj(
                        i -> Stream.of(lines.getGeometryN(i).getCoordinates()).distinct().toList())
                    .filter(ring -> ring.size() > 2)
                    .toList())
        .toList();
  }

  private static List<Country> ours(List<List<List<Coordinate>>> rings) {
    return IntStream.range(0, rings.size())
        .mapToObj(
            i ->
                new Country(
                    i + 1, GlobePolygon.multi(rings.get(i).stream().map(EARTH::polygon).toList())))
        .toList();
  }

  static List<GlobePolygon> countries() {
    return ours(rings()).stream().map(Country::shape).toList();
  }

  /** A ring that S2 takes for the far side of the globe is turned round. */
  private static Map<S2Shape, Integer> theirs(List<List<List<Coordinate>>> rings) {
    Map<S2Shape, Integer> numbers = new LinkedHashMap<>();
    for (List<List<Coordinate>> country : rings) {
      List<S2Loop> loops = new ArrayList<>();
      for (List<Coordinate> ring : country) {
        S2Loop loop =
            new S2Loop(ring.stream().map(c -> S2LatLng.fromDegrees(c.y, c.x).toPoint()).toList());
        if (loop.contains(loop.vertex(0).neg())) {
          loop.invert();
        }
        loops.add(loop);
      }
      numbers.put(new S2Polygon(loops).shape(), numbers.size() + 1);
    }
    return numbers;
  }

  private static S2ContainsPointQuery query(Map<S2Shape, Integer> numbers) {
    S2ShapeIndex index = new S2ShapeIndex();
    numbers.keySet().forEach(index::add);
    return new S2ContainsPointQuery(index);
  }

  private static double ask(GlobePolygonIndex<Country> index, double[] places, int count) {
    Coordinate place = new Coordinate();
    long sum = 0;
    for (int at = 0; at < 2 * count; at += 2) {
      place.x = places[at];
      place.y = places[at + 1];
      for (Country country : index.containing(EARTH, place)) {
        sum += country.number;
      }
    }
    return (double) sum;
  }

  private static double ask(
      S2ContainsPointQuery query, Map<S2Shape, Integer> numbers, double[] places, int count) {
    long sum = 0;
    for (int at = 0; at < 2 * count; at += 2) {
      for (S2Shape shape :
          query.getContainingShapes(S2LatLng.fromDegrees(places[at + 1], places[at]).toPoint())) {
        sum += requireNonNull(numbers.get(shape));
      }
    }
    return (double) sum;
  }

  /** Beside the same at a tenth of the size. */
  private static void growth(List<Row> rows, int size) {
    grows(
        rows,
        "point in a wavy ring",
        size,
        QUERIES,
        n -> {
          GlobePolygon polygon = EARTH.polygon(wavy(n));
          return summing(p -> polygon.contains(EARTH, p) ? 1 : 0);
        });
    grows(
        rows,
        "distance to a wavy ring",
        size,
        QUERIES,
        n -> {
          GlobePolygon polygon = EARTH.polygon(wavy(n));
          return summing(p -> polygon.boundaryDistance(EARTH, p));
        });
    grows(
        rows,
        "distance to a city from another continent",
        size,
        1,
        n -> {
          GlobePolygon city =
              EARTH.polygon(
                  Inputs.objects(
                      Inputs.wavyRing(n),
                      2,
                      xy -> new Coordinate(13 + xy[0] / 10, 52 + xy[1] / 10)));
          return () -> city.distance(EARTH, new Coordinate(-74, 40));
        });
    grows(
        rows,
        "distance to a path",
        size,
        1,
        n -> {
          List<Coordinate> path = wavy(n);
          return () -> EARTH.distanceToPath(path, new Coordinate(179, 61));
        });
    grows(
        rows,
        "simplify a clean sine by 1 m",
        size,
        1,
        n -> {
          List<Coordinate> path =
              IntStream.range(0, n)
                  .mapToObj(i -> new Coordinate(179 + 1e-4 * i, 1e-3 * Math.sin(Math.PI * i / 50)))
                  .toList();
          return () -> EARTH.simplify(path, 1).size();
        });
  }

  private static void grows(
      List<Row> rows, String name, int size, int operations, IntFunction<Work> work) {
    rows.add(
        new Row(
            "globe: " + name + ", " + size,
            GrowthRows.OWN + "a tenth of it",
            Double.NaN,
            operations,
            true,
            () -> work.apply(size),
            () -> work.apply(size / 10)));
  }

  private static List<Coordinate> wavy(int vertices) {
    return Inputs.objects(
        Inputs.wavyRing(vertices), 2, xy -> new Coordinate(180 + 4 * xy[0], 60 + 2 * xy[1]));
  }

  private static Work summing(ToDoubleFunction<Coordinate> query) {
    List<Coordinate> points =
        Inputs.objects(
            Inputs.uniform(QUERIES, 2, 1),
            2,
            xy -> new Coordinate(180 + xy[0] / 200, 60 + xy[1] / 400));
    return () -> points.stream().mapToDouble(query).sum();
  }
}
