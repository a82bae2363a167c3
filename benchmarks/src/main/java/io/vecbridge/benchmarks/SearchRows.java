package io.vecbridge.benchmarks;

import com.jme3.collision.CollisionResults;
import com.jme3.scene.Node;
import com.jme3.scene.shape.Torus;
import io.vecbridge.Accessors;
import io.vecbridge.Affine;
import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Polylines;
import io.vecbridge.algorithm.PreparedPath;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.geodesy.Globe;
import io.vecbridge.geodesy.GlobePath;
import io.vecbridge.geodesy.GlobePolygon;
import io.vecbridge.index.RegionHit;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.Mesh;
import io.vecbridge.shape.MetricRegion;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.Ray;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.GeometryItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/** Picking, the nearest region and snapping to a path: at n and 10 n, from near and from far. */
final class SearchRows {
  private static final int QUERIES = Inputs.MILLION / 1000;
  private static final Space<Coordinate> JTS =
      Space.of(Accessors.<Coordinate>of(c -> c.x, c -> c.y));
  private static final Space<Vector3d> JOML = Space.of(Vector3d.class);
  private static final Globe<Coordinate> EARTH = Globe.wgs84(Coordinate::getX, Coordinate::getY);
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final List<Row> rows = new ArrayList<>();

  private SearchRows() {}

  static List<Row> all() {
    SearchRows rows = new SearchRows();
    for (boolean far : new boolean[] {false, true}) {
      String from = far ? " from afar, " : ", ";
      for (int tenfold : new int[] {1, 10}) {
        rows.picking(from, tenfold * Inputs.MILLION / 500, far);
        rows.polygons(from, tenfold * Inputs.MILLION / 100, far);
        rows.path(from, tenfold * Inputs.MILLION / 100, far);
      }
      int n = Inputs.MILLION / 10;
      rows.add(
          "search: snap to a path on the globe" + from + n,
          GrowthRows.OWN + "a tenth of it",
          3,
          () -> globePath(n, far),
          () -> globePath(n / 10, far));
    }
    if (Inputs.hasReferenceData()) {
      rows.countries();
    }
    rows.others(Inputs.MILLION / 500);
    return rows.rows;
  }

  private void add(
      String name, String peer, double target, Supplier<Work> ours, Supplier<Work> theirs) {
    rows.add(new Row(name, peer, target, QUERIES, true, ours, theirs));
  }

  private static <Q> Work summing(List<Q> queries, ToDoubleFunction<Q> query) {
    return () -> {
      double sum = 0;
      for (Q each : queries) {
        sum += query.applyAsDouble(each);
      }
      return sum;
    };
  }

  private static <Q> List<Q> random(int count, long seed, Function<SplittableRandom, Q> make) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> make.apply(random)).limit(count).toList();
  }

  private static Vector3d inCube(SplittableRandom random, double half) {
    return new Vector3d(random.doubles(3, -half, half).toArray());
  }

  /** Twenty tori of about 1,000 triangles, turned and unevenly scaled, at one density. */
  private static List<com.jme3.scene.Geometry> scene(int n) {
    List<Torus> models =
        IntStream.range(0, 20).mapToObj(i -> new Torus(24 + i, 16, 3, 10)).toList();
    return random(
        n,
        1,
        random -> {
          var part = new com.jme3.scene.Geometry("", models.get(random.nextInt(models.size())));
          part.setLocalTranslation(
              Points.convert(inCube(random, 30 * Math.cbrt(n)), com.jme3.math.Vector3f.class));
          part.rotate(random.nextFloat(6), random.nextFloat(6), random.nextFloat(6));
          part.setLocalScale(random.nextFloat(0.5f, 2), 1, random.nextFloat(0.5f, 2));
          part.updateGeometricState();
          return part;
        });
  }

  private static List<MetricRegion> placed(int n) {
    Map<com.jme3.scene.Mesh, Mesh> meshes = new HashMap<>();
    return scene(n).stream()
        .map(
            part ->
                meshes
                    .computeIfAbsent(part.getMesh(), SearchRows::ours)
                    .transformed(Affine.from(part.getWorldMatrix())))
        .toList();
  }

  private static Mesh ours(com.jme3.scene.Mesh mesh) {
    return Mesh.of(
        Packed.of(
                mesh.getFloatBuffer(com.jme3.scene.VertexBuffer.Type.Position).duplicate().clear())
            .interleaved(3),
        IntStream.range(0, 3 * mesh.getTriangleCount()).map(mesh.getIndexBuffer()::get).toArray());
  }

  private static List<com.jme3.math.Ray> rays(int n, boolean far) {
    double half = 30 * Math.cbrt(n);
    return random(
        QUERIES,
        2,
        random -> {
          Vector3d origin = far ? inCube(random, 1).normalize(5 * half) : inCube(random, half);
          return new com.jme3.math.Ray(
              Points.convert(origin, com.jme3.math.Vector3f.class),
              Points.convert(
                  inCube(random, half).sub(origin).normalize(), com.jme3.math.Vector3f.class));
        });
  }

  private void picking(String from, int n, boolean far) {
    add(
        "search: pick among placed meshes" + from + n,
        "jMonkeyEngine",
        0.05,
        () -> {
          var index = RegionIndex.of(placed(n), region -> region);
          var space = Space.of(com.jme3.math.Vector3f.class);
          return summing(
              rays(n, far),
              ray ->
                  index
                      .cast(Ray.of(space, ray.origin, ray.direction))
                      .map(RegionHit::distance)
                      .orElse(0.0));
        },
        () -> {
          Node root = new Node();
          scene(n).forEach(root::attachChild);
          root.updateGeometricState();
          CollisionResults results = new CollisionResults();
          return summing(
              rays(n, far),
              ray -> {
                results.clear();
                return root.collideWith(ray, results) > 0
                    ? results.getClosestCollision().getDistance()
                    : 0;
              });
        });
  }

  /** Closed stars of 6 to 20 vertices, which cover about a fifth of a square. */
  private static List<List<Coordinate>> stars(int n) {
    return random(
        n,
        1,
        random -> {
          Vector3d at = inCube(random, Math.sqrt(n));
          double[] radii = random.doubles(random.nextInt(6, 21), 0.3, 0.8).toArray();
          return IntStream.rangeClosed(0, radii.length)
              .map(i -> i % radii.length)
              .mapToObj(
                  i ->
                      new Coordinate(
                          at.x + radii[i] * Math.cos(2 * Math.PI * i / radii.length),
                          at.y + radii[i] * Math.sin(2 * Math.PI * i / radii.length)))
              .toList();
        });
  }

  private static STRtree strTree(int n) {
    STRtree tree = new STRtree();
    for (List<Coordinate> star : stars(n)) {
      Geometry polygon = FACTORY.createPolygon(star.toArray(Coordinate[]::new));
      tree.insert(polygon.getEnvelopeInternal(), polygon);
    }
    tree.build();
    return tree;
  }

  private void polygons(String from, int n, boolean far) {
    Supplier<List<Coordinate>> points =
        () ->
            random(
                QUERIES,
                2,
                random -> {
                  Vector3d at = inCube(random, Math.sqrt(n));
                  at.mul(far ? 10 * Math.sqrt(n) / Math.hypot(at.x, at.y) : 1);
                  return new Coordinate(at.x, at.y);
                });
    Supplier<RegionIndex<List<Coordinate>>> ours =
        () -> RegionIndex.of(stars(n), star -> Polygon.of(JTS, star));
    add(
        "search: nearest polygon" + from + n,
        "JTS STRtree",
        0.5,
        () -> {
          var index = ours.get();
          return summing(points.get(), p -> index.nearest(JTS, p).orElseThrow().distance());
        },
        () -> {
          STRtree tree = strTree(n);
          return summing(
              points.get(),
              p -> {
                Geometry point = FACTORY.createPoint(p);
                return point.distance(
                    (Geometry)
                        tree.nearestNeighbour(new Envelope(p), point, new GeometryItemDistance()));
              });
        });
    // A box from afar would meet nothing, so that row has a larger one.
    double side = far ? 30 : 5;
    Supplier<List<Envelope>> boxes =
        () ->
            random(
                QUERIES,
                2,
                random -> {
                  Vector3d at = inCube(random, Math.sqrt(n));
                  return new Envelope(at.x, at.x + side, at.y, at.y + side);
                });
    add(
        "search: polygons that meet a " + (far ? "large" : "small") + " box, " + n,
        "JTS STRtree",
        0.5,
        () -> {
          var index = ours.get();
          return summing(
              boxes.get().stream().map(Box::from).toList(), box -> index.intersecting(box).size());
        },
        () -> {
          STRtree tree = strTree(n);
          return summing(
              boxes.get().stream().map(FACTORY::toGeometry).toList(),
              box -> {
                int[] count = {0};
                tree.query(
                    box.getEnvelopeInternal(),
                    polygon -> count[0] += box.intersects((Geometry) polygon) ? 1 : 0);
                return count[0];
              });
        });
  }

  /** A route whose heading drifts, in steps of about 10 m if it is read as degrees. */
  private static List<Coordinate> route(int n) {
    SplittableRandom random = new SplittableRandom(1);
    List<Coordinate> route = new ArrayList<>(List.of(new Coordinate(10, 45)));
    for (double heading = 0; route.size() < n; heading += 0.1 * random.nextGaussian()) {
      Coordinate last = route.get(route.size() - 1);
      route.add(
          new Coordinate(last.x + 1e-4 * Math.cos(heading), last.y + 1e-4 * Math.sin(heading)));
    }
    return route;
  }

  /** Within three steps of the route, or up to 30 degrees off. */
  private static List<Coordinate> fixes(List<Coordinate> route, boolean far) {
    return random(
        QUERIES,
        2,
        random -> {
          Coordinate on = route.get(random.nextInt(route.size()));
          Vector3d off = inCube(random, far ? 30 : 3e-4);
          return new Coordinate(on.x + off.x, on.y + off.y);
        });
  }

  private void path(String from, int n, boolean far) {
    add(
        "search: snap to a path" + from + n,
        "JTS IndexedFacetDistance",
        0.5,
        () -> {
          PreparedPath path = Polylines.path(JTS, route(n));
          Space<double[]> result = Space.of(double[].class);
          return summing(fixes(route(n), far), p -> path.nearest(JTS, p).position(result)[0]);
        },
        () -> {
          var index =
              new IndexedFacetDistance(
                  FACTORY.createLineString(route(n).toArray(Coordinate[]::new)));
          return summing(
              fixes(route(n), far), p -> index.nearestPoints(FACTORY.createPoint(p))[0].x);
        });
  }

  private static Work globePath(int n, boolean far) {
    GlobePath path = EARTH.path(route(n));
    return summing(fixes(route(n), far), p -> path.nearest(EARTH, p).along());
  }

  private void countries() {
    add(
        "search: nearest country to a place at sea, 177",
        "a scan with distance",
        0.03,
        () -> {
          var index = GlobePolygon.index(GlobeRows.countries(), country -> country);
          return summing(atSea(), p -> index.nearest(EARTH, p).orElseThrow().distance());
        },
        () -> {
          List<GlobePolygon> all = GlobeRows.countries();
          return summing(
              atSea(),
              p ->
                  all.stream()
                      .mapToDouble(country -> country.distance(EARTH, p))
                      .min()
                      .orElseThrow());
        });
  }

  private static List<Coordinate> atSea() {
    var index = GlobePolygon.index(GlobeRows.countries(), country -> country);
    return random(
            4 * QUERIES,
            2,
            random ->
                new Coordinate(
                    random.nextDouble(-180, 180),
                    Math.toDegrees(Math.asin(random.nextDouble(-1, 1)))))
        .stream()
        .filter(p -> index.containing(EARTH, p).isEmpty())
        .limit(QUERIES)
        .toList();
  }

  /** Rows with no target. */
  private void others(int n) {
    Supplier<List<Vector3d>> points = () -> random(QUERIES, 2, random -> inCube(random, 40));
    Affine map = Affine.scaling(1, 2, 3).andThen(Affine.rotation(new Vector3d(1, 2, 3), 1));
    Supplier<Mesh> torus = () -> ours(new Torus(200, 50, 3, 10));
    Function<MetricRegion, Work> distances =
        region -> summing(points.get(), p -> region.boundaryDistance(JOML, p));
    add(
        "search: distance to a placed mesh, 20000",
        "its copy in world space",
        Double.NaN,
        () -> distances.apply(torus.get().transformed(map)),
        () -> distances.apply(copy(torus.get(), map)));
    Box box = Box.of(new Vector3d(-5), new Vector3d(5));
    add(
        "search: distance to a placed box, 1",
        GrowthRows.OWN + "not placed",
        Double.NaN,
        () -> distances.apply(box.transformed(map)),
        () -> distances.apply(box));
    Ball ball = Ball.of(new Vector3d(), 5);
    add(
        "search: distance to a placed ball, 1",
        GrowthRows.OWN + "not placed",
        Double.NaN,
        () -> distances.apply(ball.transformed(map)),
        () -> distances.apply(ball));
    Supplier<List<ConvexRegion>> views =
        () ->
            random(
                QUERIES,
                2,
                random ->
                    ConvexRegion.frustum(
                        new Matrix4d()
                            .perspective(1, 1.5, 1, 200)
                            .lookAt(
                                inCube(random, 200), inCube(random, 200), new Vector3d(0, 1, 0))));
    add(
        "search: placed meshes in a frustum, " + n,
        GrowthRows.OWN + "the quick test of all bounds",
        Double.NaN,
        () -> {
          var index = RegionIndex.of(placed(n), region -> region);
          return summing(views.get(), view -> index.intersecting(view).size());
        },
        () -> {
          List<Box> bounds = placed(n).stream().map(MetricRegion::bounds).toList();
          return summing(
              views.get(), view -> (double) bounds.stream().filter(view::intersects).count());
        });
  }

  private static Mesh copy(Mesh mesh, Affine map) {
    PointSequence vertices = mesh.vertices();
    return Mesh.of(
        JOML,
        IntStream.range(0, vertices.size())
            .mapToObj(
                i ->
                    map.apply(
                        JOML,
                        new Vector3d(vertices.get(i, 0), vertices.get(i, 1), vertices.get(i, 2))))
            .toList(),
        mesh.indices());
  }
}
