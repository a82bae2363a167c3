package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import io.vecbridge.benchmarks.MeshRows.Model;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.shape.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Vector3f;

/** Containment and volume, on meshes of many parts and on open ones. */
final class SolidRows {
  private static final Space<Vector3f> JOML = Space.of(Vector3f.class);

  /** The inputs that CGAL gets too, by the name of their row. */
  static final Map<String, Supplier<Model>> BESIDE_CGAL = new LinkedHashMap<>();

  static {
    MeshRows.scenes()
        .forEach((name, source) -> BESIDE_CGAL.put("solid: contains, " + name, source));
    BESIDE_CGAL.put("solid: contains, 200 slabs", () -> slabs(200));
  }

  private SolidRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    BESIDE_CGAL.forEach(
        (name, input) ->
            rows.add(
                new Row(
                    name,
                    ScaleRows.PEER,
                    Double.NaN,
                    MeshRows.QUERIES,
                    true,
                    () -> containing(input.get(), false),
                    () -> containing(input.get(), false))));
    rows.add(
        new Row(
            "solid: filled and open, contains, " + Inputs.MILLION,
            GrowthRows.OWN + "a tenth of it",
            3,
            MeshRows.QUERIES,
            true,
            () -> containing(holed(Inputs.MILLION), true),
            () -> containing(holed(Inputs.MILLION / 10), true)));
    rows.add(
        new Row(
            "solid: filled and open, signedDistance, " + Inputs.MILLION,
            GrowthRows.OWN + "a tenth of it",
            Double.NaN,
            MeshRows.QUERIES,
            true,
            () -> measuring(holed(Inputs.MILLION)),
            () -> measuring(holed(Inputs.MILLION / 10))));
    int parts = Math.max(40, Inputs.MILLION / 500);
    rows.add(
        new Row(
            "solid: filling touching cubes with flipped triangles, " + 10 * parts,
            GrowthRows.OWN + "a tenth of it",
            15,
            1,
            true,
            () -> filling(10 * parts),
            () -> filling(parts)));
    volume(
        rows,
        "touching cubes in a row",
        parts,
        n -> boxes(n, i -> new float[] {i, 0, 0, i + 1, 1, 1}));
    volume(
        rows,
        "overlapping cubes in a row",
        parts,
        n ->
            boxes(
                n,
                i ->
                    new float[] {
                      i, i % 2 * 0.3f, i % 2 * 0.2f, i + 1.4f, 1 + i % 2 * 0.3f, 1 + i % 2 * 0.2f
                    }));
    volume(
        rows,
        "nested cubes",
        parts,
        n -> boxes(n, i -> new float[] {-1 - i, -1 - i, -1 - i, 1 + i, 1 + i, 1 + i}));
    volume(rows, "two cylinders that share a fan", 12 * parts, n -> cylinders(n / 8, 1));
    volume(rows, "a cylinder on the fan of a wider one", 12 * parts, n -> cylinders(n / 8, 0.7));
    volume(rows, "one smooth shell", Inputs.MILLION / 10, MeshRows::knobbly);
    return rows;
  }

  private static void volume(List<Row> rows, String name, int size, IntFunction<Model> source) {
    IntFunction<Work> work =
        n -> {
          Model model = source.apply(n);
          return () -> model.ours().volume();
        };
    rows.add(
        new Row(
            "solid: volume of " + name + ", " + size,
            GrowthRows.OWN + "a tenth of it",
            15,
            1,
            true,
            () -> work.apply(size),
            () -> work.apply(size / 10)));
  }

  private static Work filling(int cubes) {
    int side = (int) Math.ceil(Math.cbrt(cubes));
    Model block =
        boxes(
            cubes,
            i -> {
              int x = i % side;
              int y = i / side % side;
              int z = i / side / side;
              return new float[] {x, y, z, x + 1, y + 1, z + 1};
            });
    int[] indices = block.indices();
    for (int at = 0; at < indices.length; at += 3 * 97) {
      int first = indices[at];
      indices[at] = indices[at + 1];
      indices[at + 1] = first;
    }
    return () -> block.ours().filled().isClosed() ? 1 : 0;
  }

  private static Work measuring(Model model) {
    Mesh mesh = model.ours().filled();
    Vector3f[] points = model.points(1, 1);
    Work work = () -> Arrays.stream(points).mapToDouble(p -> mesh.signedDistance(JOML, p)).sum();
    work.run();
    return work;
  }

  private static Work containing(Model model, boolean filled) {
    Mesh mesh = filled ? model.ours().filled() : model.ours();
    Vector3f[] points = model.points(1, 1);
    Work work =
        () -> {
          int inside = 0;
          for (Vector3f point : points) {
            inside += mesh.contains(JOML, point) ? 1 : 0;
          }
          return inside;
        };
    work.run();
    return work;
  }

  /**
   * The knobbly torus without a twentieth of its length, and one in 1,000 of its other triangles.
   */
  private static Model holed(int triangles) {
    Model whole = MeshRows.knobbly(triangles);
    int[] all = whole.indices();
    return new Model(
        whole.xyz(),
        IntStream.range(all.length / 60 * 3, all.length)
            .filter(i -> i / 3 % 1000 != 0)
            .map(i -> all[i])
            .toArray());
  }

  /** They lie above the knobbly torus, and are as thick as the gaps between them. */
  static Model slabs(int count) {
    return boxes(
        count,
        i -> new float[] {-50, -50, 20 + 60f * i / count, 50, 50, 20 + 60f * (i + 0.5f) / count});
  }

  static Model underSlabs(int count) {
    Model model = MeshRows.knobbly(Inputs.MILLION / 10);
    Model slabs = slabs(count);
    float[] xyz = Arrays.copyOf(model.xyz(), model.xyz().length + slabs.xyz().length);
    System.arraycopy(slabs.xyz(), 0, xyz, model.xyz().length, slabs.xyz().length);
    return new Model(
        xyz,
        IntStream.concat(
                IntStream.of(model.indices()),
                IntStream.of(slabs.indices()).map(index -> index + model.xyz().length / 3))
            .toArray());
  }

  static Model city(int blocks) {
    return boxes(
        blocks * blocks,
        i -> {
          int x = 10 * (i % blocks);
          int z = 10 * (i / blocks);
          return new float[] {x, 0, z, x + 8, 10 + i * 37 % 41, z + 8};
        });
  }

  static Model boxes(int count, IntFunction<float[]> box) {
    int[] faces = {
      0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1,
      3, 7, 1, 7, 5
    };
    float[] xyz = new float[24 * count];
    for (int i = 0; i < xyz.length; i++) {
      xyz[i] = box.apply(i / 24)[i % 3 + 3 * (((i / 3 % 8) >> (i % 3)) & 1)];
    }
    return new Model(
        xyz, IntStream.range(0, 36 * count).map(i -> i / 36 * 8 + faces[i % 36]).toArray());
  }

  /** One of radius 1, and another on top of it. Each ring of vertices ends with its centre. */
  private static Model cylinders(int sides, double upperRadius) {
    int ring = sides + 1;
    float[] xyz = new float[12 * ring];
    IntStream.Builder indices = IntStream.builder();
    for (int i = 0; i < 4 * ring; i++) {
      int level = i / ring;
      int k = i % ring;
      double radius = k == sides ? 0 : level < 2 ? 1 : upperRadius;
      xyz[3 * i] = (float) (radius * Math.cos(2 * Math.PI * k / sides));
      xyz[3 * i + 1] = (float) (radius * Math.sin(2 * Math.PI * k / sides));
      xyz[3 * i + 2] = level < 2 ? level : level - 1;
      int next = i - k + (k + 1) % sides;
      if (k < sides && level % 2 == 0) {
        IntStream.of(
                i - k + sides,
                next,
                i,
                i - k + sides + ring,
                i + ring,
                next + ring,
                i,
                next,
                next + ring,
                i,
                next + ring,
                i + ring)
            .forEach(indices);
      }
    }
    return new Model(xyz, indices.build().toArray());
  }
}
