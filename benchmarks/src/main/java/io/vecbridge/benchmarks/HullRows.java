package io.vecbridge.benchmarks;

import com.github.quickhull3d.QuickHull3D;
import io.vecbridge.Packed;
import io.vecbridge.Points;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.benchmarks.Row.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Hulls in 3D. The answer is the number of vertices. */
final class HullRows {
  /** The inputs that Qhull gets too, by the name of their row. */
  static final Map<String, Supplier<double[]>> BESIDE_QHULL =
      new TreeMap<>(
          Map.of(
              "3D hull, a million in a cube", () -> Inputs.uniform(Inputs.MILLION, 3, 1),
              "3D hull, 100k on a sphere", () -> sphere(Inputs.MILLION / 10)));

  private HullRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    BESIDE_QHULL.forEach(
        (name, input) ->
            rows.add(
                new Row(
                    name,
                    "quickhull3d",
                    Double.NaN,
                    1,
                    true,
                    () -> ours(input.get()),
                    () -> {
                      double[] xyz = input.get();
                      return () -> new QuickHull3D(xyz).getNumVertices();
                    })));
    awkward(
        rows,
        "a lattice",
        size -> {
          int side = (int) Math.round(Math.cbrt(size));
          return points(
              size,
              i ->
                  DoubleStream.of(
                      i % side, Math.floorDiv(i, side) % side, Math.floorDiv(i, side * side)));
        });
    awkward(
        rows,
        "the rims of a cylinder",
        size -> points(size / 10, i -> rim(i / 2, size / 20, i % 2)));
    awkward(
        rows,
        "a cone",
        size -> points(size / 10, i -> i == 0 ? DoubleStream.of(0, 0, 1) : rim(i, size / 10, 0)));
    return rows;
  }

  private static void awkward(List<Row> rows, String name, IntFunction<double[]> input) {
    for (int size : new int[] {Inputs.MILLION / 10, Inputs.MILLION}) {
      boolean dense = name.contains("lattice");
      rows.add(
          new Row(
              "3D hull of " + name + ", " + (dense ? size : size / 10),
              GrowthRows.OWN + (dense ? "in a cube" : "on a sphere"),
              Double.NaN,
              1,
              true,
              () -> ours(input.apply(size)),
              () -> ours(dense ? Inputs.uniform(size, 3, 1) : sphere(size / 10))));
    }
  }

  private static DoubleStream rim(int i, int of, int z) {
    return DoubleStream.of(Math.cos(2 * Math.PI * i / of), Math.sin(2 * Math.PI * i / of), z);
  }

  private static double[] points(int count, IntFunction<DoubleStream> point) {
    return IntStream.range(0, count).boxed().flatMapToDouble(point::apply).toArray();
  }

  private static double[] sphere(int size) {
    SplittableRandom random = new SplittableRandom(1);
    return points(
        size,
        i ->
            DoubleStream.of(
                Points.normalize(
                    new double[] {
                      random.nextGaussian(), random.nextGaussian(), random.nextGaussian()
                    })));
  }

  private static Work ours(double[] xyz) {
    return () -> ConvexHull.in3D(Packed.of(xyz).interleaved(3)).vertices().size();
  }
}
