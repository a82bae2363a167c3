package io.vecbridge.benchmarks;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.index.Execution;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.Neighbor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import smile.neighbor.KDTree;

/** A k-d tree of a million 3D JOML points, beside Smile on ready-made arrays. */
final class TreeRows {
  static final int QUERIES = Inputs.MILLION / 20;

  /** A build (k = 0) or a search. Queries follow the distribution of the points. */
  record Job(boolean clustered, int k) {
    String name() {
      return "k-d tree, "
          + (clustered ? "clustered, " : "uniform, ")
          + (k == 0 ? "build" : k + " nearest");
    }

    double[] points(int count) {
      return clustered ? Inputs.clustered(count, 1) : Inputs.uniform(count, 3, 1);
    }

    double[] queries() {
      return clustered ? Inputs.clustered(QUERIES, 2) : Inputs.uniform(QUERIES, 3, 2);
    }

    int operations() {
      return k == 0 ? 1 : QUERIES;
    }
  }

  private TreeRows() {}

  static List<Job> jobs() {
    return Stream.of(false, true)
        .flatMap(clustered -> Stream.of(0, 1, 10).map(k -> new Job(clustered, k)))
        .toList();
  }

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (Job job : jobs()) {
      rows.add(
          new Row(
              job.name(),
              "Smile",
              job.k() == 0 ? 0.6 : 0.5,
              job.operations(),
              true,
              () -> ours(job, Inputs.MILLION, Execution.SEQUENTIAL),
              () -> smile(job)));
    }
    Job build = new Job(false, 0);
    rows.add(
        new Row(
            "k-d tree, build on two threads",
            "one thread",
            Double.NaN,
            1,
            true,
            () -> ours(build, Inputs.MILLION, Execution.PARALLEL),
            () -> ours(build, Inputs.MILLION, Execution.SEQUENTIAL)));
    rows.add(
        new Row(
            "k-d tree, batch of 10 nearest on two threads",
            "one thread",
            Double.NaN,
            QUERIES,
            true,
            () -> batch(Execution.PARALLEL),
            () -> batch(Execution.SEQUENTIAL)));
    return rows;
  }

  static Work ours(Job job, int size, Execution execution) {
    Space<Vector3d> space = Space.of(Vector3d.class);
    List<Vector3d> points = Inputs.objects(job.points(size), 3, Vector3d::new);
    List<Vector3d> queries = Inputs.objects(job.queries(), 3, Vector3d::new);
    if (job.k() == 0) {
      return () ->
          KdTree.of(space, points, execution).nearest(queries.get(0)).orElseThrow().distance();
    }
    KdTree<Vector3d> tree = KdTree.of(space, points);
    return () -> {
      double sum = 0;
      for (Vector3d query : queries) {
        for (Neighbor<Vector3d> neighbor : tree.nearest(query, job.k())) {
          sum += neighbor.distance();
        }
      }
      return sum;
    };
  }

  private static Work batch(Execution execution) {
    Job job = new Job(false, 10);
    KdTree<Vector3d> tree =
        KdTree.of(
            Space.of(Vector3d.class), Inputs.objects(job.points(Inputs.MILLION), 3, Vector3d::new));
    PointSequence queries = Packed.of(job.queries()).interleaved(3);
    return Row.work(
        () -> tree.nearestEach(queries, job.k(), execution),
        all -> all.stream().flatMap(List::stream).mapToDouble(Neighbor::distance).sum());
  }

  private static Work smile(Job job) {
    double[][] points =
        Inputs.objects(job.points(Inputs.MILLION), 3, c -> c).toArray(double[][]::new);
    List<double[]> queries = Inputs.objects(job.queries(), 3, c -> c);
    if (job.k() == 0) {
      return () -> KDTree.of(points).nearest(queries.get(0)).distance;
    }
    KDTree<double[]> tree = KDTree.of(points);
    return () -> {
      double sum = 0;
      for (double[] query : queries) {
        if (job.k() == 1) {
          sum += tree.nearest(query).distance;
        } else {
          for (smile.neighbor.Neighbor<double[], double[]> neighbor : tree.search(query, job.k())) {
            sum += neighbor.distance;
          }
        }
      }
      return sum;
    };
  }
}
