package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.index.Execution;
import io.vecbridge.index.KdTree;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Vector3d;

/** Our own time and memory from a hundred thousand to ten million points. */
final class ScaleRows {
  static final String PEER = "none";
  static final List<Integer> SIZES =
      List.of(Inputs.MILLION / 10, Inputs.MILLION, Inputs.MILLION * 10);

  private ScaleRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    add(rows, "hull", false, size -> GeometryRows.hull(Inputs.uniform(size, 2, 1)));
    add(rows, "Douglas-Peucker", false, GeometryRows::simplify);
    add(
        rows,
        "k-d tree build",
        false,
        size -> TreeRows.ours(new TreeRows.Job(false, 0), size, Execution.SEQUENTIAL));
    add(
        rows,
        "k-d tree 10 nearest",
        true,
        size -> TreeRows.ours(new TreeRows.Job(false, 10), size, Execution.SEQUENTIAL));
    return rows;
  }

  private static void add(List<Row> rows, String name, boolean perQuery, IntFunction<Work> work) {
    for (int size : SIZES) {
      rows.add(
          new Row(
              "scale: " + name + ", " + size + " points, per " + (perQuery ? "query" : "point"),
              PEER,
              Double.NaN,
              perQuery ? TreeRows.QUERIES : size,
              true,
              () -> work.apply(size),
              () -> work.apply(size)));
    }
  }

  /** The heap that a tree of 3D points keeps alive, beyond the caller's objects. */
  static double retainedBytesPerPoint(int size) {
    List<Vector3d> points = Inputs.objects(Inputs.uniform(size, 3, 1), 3, Vector3d::new);
    Space<Vector3d> space = Space.of(Vector3d.class);
    long before = usedHeap();
    KdTree<Vector3d> tree = KdTree.of(space, points);
    try {
      return (usedHeap() - before) / (double) tree.size();
    } finally {
      Reference.reachabilityFence(points);
    }
  }

  static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
