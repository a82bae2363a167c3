package io.vecbridge.benchmarks;

import com.jme3.collision.CollisionResults;
import com.jme3.collision.bih.BIHTree;
import com.jme3.scene.VertexBuffer;
import io.vecbridge.Packed;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Mesh;
import io.vecbridge.shape.Ray;
import io.vecbridge.shape.RayCaster;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;

/** Queries on meshes, from a float vertex buffer. */
final class MeshRows {
  private static final Space<Vector3f> JOML = Space.of(Vector3f.class);
  static final int QUERIES = Inputs.MILLION / 50;

  /** What Embree does beside a row: cast the rays, or build its tree. */
  record Job(Supplier<Model> model, boolean builds, double target) {}

  /** By the name of their row. {@link #all} fills it. */
  static final Map<String, Job> BESIDE_EMBREE = new HashMap<>();

  private static final String THIN = "long thin triangles";

  private MeshRows() {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  record Model(float[] xyz, int[] indices) {
    Mesh ours() {
      return Mesh.of(Packed.of(xyz).interleaved(3), indices);
    }

    com.jme3.scene.Mesh theirs() {
      var mesh = new com.jme3.scene.Mesh();
      mesh.setBuffer(VertexBuffer.Type.Position, 3, FloatBuffer.wrap(xyz));
      mesh.setBuffer(VertexBuffer.Type.Index, 3, IntBuffer.wrap(indices));
      mesh.updateBound();
      return mesh;
    }

    /** Uniform in the bounds, grown about their middle. */
    Vector3f[] points(double growth, long seed) {
      Box box = Box.bounding(Packed.of(xyz).interleaved(3));
      double[] c = Inputs.uniform(QUERIES, 3, seed);
      Arrays.setAll(
          c,
          i -> box.min(i % 3) + (0.5 + growth * c[i] / 2000) * (box.max(i % 3) - box.min(i % 3)));
      return Inputs.objects(c, 3, JOML::create).toArray(Vector3f[]::new);
    }

    /** From each of {@code points(3, 1)} towards a point in the bounds. */
    Vector3f[] directions() {
      Vector3f[] origins = points(3, 1);
      Vector3f[] directions = points(1, 2);
      Arrays.setAll(directions, i -> directions[i].sub(origins[i]).normalize());
      return directions;
    }
  }

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    scenes().forEach((name, source) -> rays(rows, name, source));
    placed(rows, "in UTM, 9 cm wide, beside a far outlier", 1e-3, 5.8e6);
    placed(rows, "10^100 times as large", 1e100, 0);
    growth(rows, "locate", 3, 1, (mesh, p) -> mesh.locate(JOML, p) == Location.INSIDE ? 1 : 0);
    growth(rows, "distance", 4, 1, (mesh, p) -> mesh.distance(JOML, p));
    growth(rows, "distance from afar", 4, 20, (mesh, p) -> mesh.distance(JOML, p));
    growth(rows, "closestPoint", Double.NaN, 1, (mesh, p) -> mesh.closestPoint(JOML, p).x);
    return rows;
  }

  static Map<String, Supplier<Model>> scenes() {
    Map<String, Supplier<Model>> scenes = new LinkedHashMap<>();
    if (Inputs.hasReferenceData()) {
      scenes.put("the bunny", MeshRows::bunny);
    }
    scenes.put("a million triangles", () -> knobbly(Inputs.MILLION));
    scenes.put("a city of boxes", () -> SolidRows.city((int) (0.12 * Math.sqrt(Inputs.MILLION))));
    scenes.put("a model under 200 slabs", () -> SolidRows.underSlabs(200));
    scenes.put(THIN, () -> knobbly(16, Inputs.MILLION / 320));
    return scenes;
  }

  /** The same rays at a model where floats could not tell its triangles apart. */
  private static void placed(List<Row> rows, String name, double scale, double shift) {
    rows.add(
        new Row(
            "mesh, nearest hit on 100k triangles " + name,
            GrowthRows.OWN + "at the origin",
            Double.NaN,
            QUERIES,
            true,
            () -> castingPlaced(scale, shift),
            () -> castingPlaced(1, 0)));
  }

  private static Work castingPlaced(double scale, double shift) {
    Model model = knobbly(Inputs.MILLION / 10);
    Space<double[]> space = Space.of(double[].class);
    // The last vertex is the origin, and a triangle without area.
    double[] xyz = new double[model.xyz.length + 3];
    Arrays.setAll(xyz, i -> i < model.xyz.length ? shift + scale * model.xyz[i] : 0);
    int[] indices = Arrays.copyOf(model.indices, model.indices.length + 3);
    Arrays.fill(indices, model.indices.length, indices.length, model.xyz.length / 3);
    Mesh mesh = Mesh.of(Packed.of(xyz).interleaved(3), indices);
    double[][] origins =
        Stream.of(model.points(3, 1))
            .map(p -> new double[] {shift + scale * p.x, shift + scale * p.y, shift + scale * p.z})
            .toArray(double[][]::new);
    double[][] directions =
        Stream.of(model.directions())
            .map(d -> new double[] {d.x, d.y, d.z})
            .toArray(double[][]::new);
    RayCaster caster = new RayCaster();
    return summing(i -> caster.aim(space, origins[i], directions[i]).cast(mesh) ? 1 : 0);
  }

  /** Gives, for the index of a ray, the distance to its hit or 0. */
  private interface Casting {
    IntToDoubleFunction of(Mesh mesh, Vector3f[] origins, Vector3f[] directions);
  }

  private static Row nearestHit(String name, String peer, Supplier<Model> source, Casting casting) {
    return new Row(
        "mesh, nearest hit " + name,
        peer,
        0.5,
        QUERIES,
        true,
        () -> {
          Model model = source.get();
          return summing(casting.of(model.ours(), model.points(3, 1), model.directions()));
        },
        () -> theirRays(source.get()));
  }

  private static void rays(List<Row> rows, String name, Supplier<Model> source) {
    // Beside jMonkeyEngine are the scenes of one surface, as it collects every hit.
    String peer = name.matches(".*(boxes|slabs)") ? ScaleRows.PEER : "jMonkeyEngine";
    rows.add(
        nearestHit(
            "on " + name,
            peer,
            source,
            (mesh, origins, directions) ->
                i ->
                    Ray.of(JOML, origins[i], directions[i])
                        .cast(mesh)
                        .map(Ray.Hit::distance)
                        .orElse(0.0)));
    for (String mode : List.of("", WideRows.SIMD)) {
      rows.add(
          nearestHit(
              "by RayCaster on " + name + mode,
              mode.isEmpty() ? peer : ScaleRows.PEER,
              source,
              (mesh, origins, directions) -> {
                RayCaster caster = new RayCaster();
                return i ->
                    caster.aim(JOML, origins[i], directions[i]).cast(mesh) ? caster.distance() : 0;
              }));
      double target = name.equals(THIN) ? 4.5 : mode.isEmpty() ? 3 : 2.3;
      BESIDE_EMBREE.put(rows.get(rows.size() - 1).name(), new Job(source, false, target));
    }
    // A ray that misses makes our mesh build its tree.
    rows.add(
        new Row(
            "mesh, building the tree of " + name,
            peer,
            1,
            1,
            true,
            () -> {
              Model model = source.get();
              return () ->
                  Ray.of(JOML, new Vector3f(9999), new Vector3f(1)).cast(model.ours()).isPresent()
                      ? 1
                      : 0;
            },
            () -> {
              com.jme3.scene.Mesh mesh = source.get().theirs();
              return Row.work(() -> tree(mesh), tree -> 0);
            }));
    BESIDE_EMBREE.put(rows.get(rows.size() - 1).name(), new Job(source, true, 2.5));
  }

  private static BIHTree tree(com.jme3.scene.Mesh mesh) {
    BIHTree tree = new BIHTree(mesh);
    tree.construct();
    return tree;
  }

  private static Work theirRays(Model model) {
    com.jme3.scene.Mesh mesh = model.theirs();
    BIHTree tree = tree(mesh);
    Vector3f[] directions = model.directions();
    Vector3f[] origins = model.points(3, 1);
    com.jme3.math.Ray[] rays = new com.jme3.math.Ray[QUERIES];
    Arrays.setAll(
        rays,
        i ->
            new com.jme3.math.Ray(
                Points.convert(origins[i], com.jme3.math.Vector3f.class),
                Points.convert(directions[i], com.jme3.math.Vector3f.class)));
    CollisionResults results = new CollisionResults();
    return summing(
        i -> {
          results.clear();
          tree.collideWith(rays[i], com.jme3.math.Matrix4f.IDENTITY, mesh.getBound(), results);
          return results.size() > 0 ? results.getClosestCollision().getDistance() : 0;
        });
  }

  private static void growth(
      List<Row> rows,
      String name,
      double target,
      double spread,
      ToDoubleBiFunction<Mesh, Vector3f> query) {
    IntFunction<Work> work =
        size -> {
          Model model = knobbly(size);
          Mesh mesh = model.ours();
          Vector3f[] points = model.points(spread, 1);
          Work all = summing(i -> query.applyAsDouble(mesh, points[i]));
          all.run();
          return all;
        };
    rows.add(
        new Row(
            "mesh " + name + ", a million triangles",
            GrowthRows.OWN + "100k triangles",
            target,
            QUERIES,
            true,
            () -> work.apply(Inputs.MILLION),
            () -> work.apply(Inputs.MILLION / 10)));
  }

  static Work summing(IntToDoubleFunction query) {
    return () -> {
      double sum = 0;
      for (int i = 0; i < QUERIES; i++) {
        sum += query.applyAsDouble(i);
      }
      return sum;
    };
  }

  static Model bunny() {
    Function<String, Stream<String>> fields =
        kind ->
            Inputs.reference("bunny.obj").stream()
                .filter(line -> line.startsWith(kind))
                .flatMap(line -> Stream.of(line.split(" +")).skip(1));
    return new Model(
        Points.convert(
            fields.apply("v ").mapToDouble(Double::parseDouble).toArray(), float[].class),
        fields.apply("f ").mapToInt(index -> Integer.parseInt(index) - 1).toArray());
  }

  /**
   * A torus with knobs, of about so many triangles. It is large, as jMonkeyEngine takes small
   * triangles for none.
   */
  static Model knobbly(int triangles) {
    int n = (int) Math.sqrt(triangles / 4.0);
    return knobbly(2 * n, n);
  }

  /** Takes the number of steps around the axis, and around the tube. */
  private static Model knobbly(int rings, int n) {
    float[] xyz = new float[3 * rings * n];
    IntStream.Builder indices = IntStream.builder();
    for (int i = 0; i < rings; i++) {
      for (int j = 0; j < n; j++) {
        double u = 2 * Math.PI * i / rings;
        double v = 2 * Math.PI * j / n;
        double r = 12 + 3 * Math.sin(9 * u) * Math.sin(5 * v);
        int a = i * n + j;
        xyz[3 * a] = (float) ((30 + r * Math.cos(v)) * Math.cos(u));
        xyz[3 * a + 1] = (float) ((30 + r * Math.cos(v)) * Math.sin(u));
        xyz[3 * a + 2] = (float) (r * Math.sin(v));
        int b = i * n + (j + 1) % n;
        int c = (a + n) % (rings * n);
        IntStream.of(a, c, b, b, c, (b + n) % (rings * n)).forEach(indices);
      }
    }
    return new Model(xyz, indices.build().toArray());
  }

  /** Says what a mesh keeps, before and after it has built its tree. */
  static String memory() {
    Model model = knobbly(Inputs.MILLION);
    long start = ScaleRows.usedHeap();
    Mesh mesh = model.ours();
    long plain = ScaleRows.usedHeap();
    mesh.distance(JOML, new Vector3f());
    long indexed = ScaleRows.usedHeap();
    return String.format(
        Locale.ROOT,
        "%.0f bytes a triangle, and %.0f more for its tree",
        (double) (plain - start) / mesh.triangleCount(),
        (double) (indexed - plain) / mesh.triangleCount());
  }
}
