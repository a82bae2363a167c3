package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.geodesy.Globe;
import io.vecbridge.geodesy.GlobeIndex;
import io.vecbridge.geodesy.GlobePath;
import io.vecbridge.geodesy.GlobePolygon;
import io.vecbridge.geodesy.GlobeRegion;
import io.vecbridge.geodesy.GlobeRegionIndex;
import io.vecbridge.geodesy.LonLat;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.Mesh;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3f;

/** Input on which a search tends to become a scan, or worse. */
final class HardSearchRows {
  /** A row whose name ends in this gets no more memory. */
  static final String SMALL_HEAP = ", in a heap of 1 GB";

  private static final String PREFIX = "hard search: ";
  private static final Space<Vector3f> FLOATS = Space.of(Vector3f.class);
  private static final Space<Vector2d> PLANE = Space.of(Vector2d.class);
  private static final Globe<LonLat> EARTH = Globe.wgs84(LonLat::longitude, LonLat::latitude);
  private static final int PLACES = Inputs.MILLION / 2000;

  private final List<Row> rows = new ArrayList<>();

  private HardSearchRows() {}

  static List<Row> all() {
    HardSearchRows rows = new HardSearchRows();
    rows.slabs("contains", (mesh, p) -> mesh.contains(FLOATS, p) ? 1 : 0);
    rows.slabs("distance", (mesh, p) -> mesh.distance(FLOATS, p));
    rows.staircase(Math.max(4, Inputs.MILLION / 10_000));
    rows.within("100 slanted strips", HardSearchRows::strips);
    rows.within("a ball around all", () -> Ball.of(new Vector2d(), 2000));
    rows.within("a box around half", () -> Box.of(new Vector2d(-1000), new Vector2d(400)));
    rows.withinOnTheGlobe();
    rows.globe();
    rows.zones(Inputs.MILLION * 37 / 1000);
    rows.frusta();
    return rows.rows;
  }

  private void add(
      String name,
      String peer,
      double target,
      int operations,
      Supplier<Work> ours,
      Supplier<Work> theirs) {
    rows.add(new Row(PREFIX + name, peer, target, operations, true, ours, theirs));
  }

  private void grows(String name, int size, int operations, IntFunction<Work> work) {
    add(
        name + ", " + size,
        GrowthRows.OWN + "a tenth of it",
        2.5,
        operations,
        () -> work.apply(size),
        () -> work.apply(size / 10));
  }

  private void slabs(String name, ToDoubleBiFunction<Mesh, Vector3f> query) {
    for (boolean below : new boolean[] {false, true}) {
      grows(
          name + (below ? " below slabs" : " among slabs"),
          2000,
          MeshRows.QUERIES,
          count -> {
            Mesh mesh = (below ? SolidRows.underSlabs(count) : SolidRows.slabs(count)).ours();
            Vector3f[] points =
                (below ? MeshRows.knobbly(1000) : SolidRows.slabs(count)).points(1, 1);
            return MeshRows.summing(i -> query.applyAsDouble(mesh, points[i]));
          });
    }
  }

  /** Twice the steps are four times the pieces. */
  private void staircase(int steps) {
    IntFunction<Work> work =
        n -> {
          MeshRows.Model model = SolidRows.boxes(n, i -> new float[] {i, 0, 0, n, 10, i + 1});
          return () -> model.ours().volume();
        };
    add(
        "volume of a staircase, " + steps,
        GrowthRows.OWN + "half the steps",
        4,
        1,
        () -> work.apply(steps),
        () -> work.apply(steps / 2));
  }

  private static Region strips() {
    return Polygon.multi(
        IntStream.range(0, 100)
            .map(i -> 20 * i - 2000)
            .mapToObj(
                x ->
                    Polygon.of(
                        List.of(
                            new Vector2d(x, -1000),
                            new Vector2d(x + 10, -1000),
                            new Vector2d(x + 2010, 1000),
                            new Vector2d(x + 2000, 1000))))
            .toList());
  }

  private void within(String name, Supplier<Region> source) {
    int size = Inputs.MILLION / 10;
    Supplier<List<Vector2d>> cloud =
        () -> Inputs.objects(Inputs.uniform(size, 2, 1), 2, Vector2d::new);
    add(
        "KdTree.within " + name + ", " + size,
        "a scan with contains",
        1.5,
        1,
        () -> {
          KdTree<Vector2d> tree = KdTree.of(PLANE, cloud.get());
          Region region = source.get();
          return () -> tree.within(region).size();
        },
        () -> {
          List<Vector2d> points = cloud.get();
          Region region = source.get();
          return () -> {
            List<Vector2d> found = new ArrayList<>();
            for (Vector2d point : points) {
              if (region.contains(PLANE, point)) {
                found.add(point);
              }
            }
            return found.size();
          };
        });
  }

  private void withinOnTheGlobe() {
    int size = Inputs.MILLION / 10;
    Supplier<List<LonLat>> cloud =
        () ->
            Inputs.objects(Inputs.uniform(size, 2, 1), 2, xy -> new LonLat(xy[0] / 6, xy[1] / 12));
    Supplier<GlobeRegion> source = () -> EARTH.rectangle(-170, -85, 170, 85);
    add(
        "GlobeIndex.within a rectangle around all, " + size,
        "a scan with contains",
        1.5,
        1,
        () -> {
          GlobeIndex<LonLat> index = EARTH.index(cloud.get());
          GlobeRegion region = source.get();
          return () -> index.within(region).size();
        },
        () -> {
          List<LonLat> places = cloud.get();
          GlobeRegion region = source.get();
          return () -> {
            List<LonLat> found = new ArrayList<>();
            for (LonLat place : places) {
              if (region.contains(EARTH, place)) {
                found.add(place);
              }
            }
            return found.size();
          };
        });
  }

  private void globe() {
    int bands = Inputs.MILLION / 500;
    grows(
        "nearest of rectangles 20° wide on the globe",
        bands,
        PLACES,
        n -> amongBands(n, south -> EARTH.rectangle(0, south, 20, south + 60.0 / n)));
    grows(
        "nearest of polygons 20° wide on the globe",
        bands,
        PLACES,
        n ->
            amongBands(
                n,
                south ->
                    EARTH.polygon(
                        List.of(
                            new LonLat(0, south),
                            new LonLat(20, south),
                            new LonLat(20, south + 60.0 / n),
                            new LonLat(0, south + 60.0 / n)))));
    fromThePole("near", 0.1);
    fromThePole("along", 0);
  }

  /** The queries lie among the bands, beside them and beyond them. */
  private static Work amongBands(int count, DoubleFunction<GlobeRegion> band) {
    GlobeRegionIndex<GlobeRegion> index =
        GlobeRegionIndex.of(
            IntStream.range(0, count).mapToObj(i -> band.apply(120.0 * i / count - 60)).toList(),
            region -> region);
    return asking(
        xy -> new LonLat(10 + xy[0] / 30, xy[1] / 12),
        place -> index.nearest(EARTH, place).orElseThrow().distance());
  }

  private void fromThePole(String how, double waves) {
    grows(
        "from 89° N to a path " + how + " 60° N",
        Inputs.MILLION / 10,
        PLACES,
        n -> {
          GlobePath path =
              EARTH.path(
                  IntStream.range(0, n)
                      .mapToObj(
                          i -> new LonLat(360.0 * i / n, 60 + waves * Math.sin(100.0 * i / n)))
                      .toList());
          return asking(
              xy -> new LonLat(0.18 * xy[0], 89), place -> path.nearest(EARTH, place).distance());
        });
  }

  private static Work asking(Function<double[], LonLat> place, ToDoubleFunction<LonLat> query) {
    List<LonLat> places = Inputs.objects(Inputs.uniform(PLACES, 2, 1), 2, place);
    return () -> places.stream().mapToDouble(query).sum();
  }

  /** One in a hundred has 16,000 vertices and the others 55, which makes 7.9 million of 37,000. */
  private static Stream<GlobePolygon> zonePolygons(int count) {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> rings = List.of(Inputs.wavyRing(16_000), Inputs.wavyRing(55));
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double x = random.nextDouble(-175, 175);
              double y = random.nextDouble(-70, 70);
              double size = i % 100 == 0 ? 2 : 0.1;
              return EARTH.polygon(
                  Inputs.objects(
                      rings.get(i % 100 == 0 ? 0 : 1),
                      2,
                      xy -> new LonLat(x + size * xy[0], y + size * xy[1])));
            });
  }

  private void zones(int count) {
    add(
        "indexing " + count + " polygons on the globe, and the first nearest" + SMALL_HEAP,
        GrowthRows.OWN + "making the polygons",
        1,
        1,
        () -> {
          List<GlobePolygon> zones = zonePolygons(count).toList();
          return () ->
              GlobeRegionIndex.of(zones, zone -> zone)
                  .nearest(EARTH, new LonLat(0, 80))
                  .orElseThrow()
                  .distance();
        },
        () -> () -> zonePolygons(count).mapToDouble(System::identityHashCode).sum());
  }

  private void frusta() {
    Supplier<Work> indexing =
        () -> {
          List<ConvexRegion> frusta =
              Inputs.objects(
                  Inputs.uniform(500, 3, 1),
                  3,
                  c ->
                      ConvexRegion.frustum(
                          new Matrix4d()
                              .perspective(1, 1.5, 0.1, 100)
                              .lookAt(c[0], c[1], c[2], c[1], c[2], c[0], 0, 1, 0)));
          return () -> RegionIndex.of(frusta, frustum -> frustum).size();
        };
    add("RegionIndex.of 500 frusta", ScaleRows.PEER, Double.NaN, 1, indexing, indexing);
  }
}
