package io.vecbridge.internal.kd;

import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import java.util.Arrays;
import java.util.List;

/** A k-d tree that never changes once it is built. A slot's number is its point's index. */
public final class FixedKdTree extends KdStorage {
  static final KdStorage EMPTY =
      new FixedKdTree(Snapshot.of(Blocks.of(Input.ARRAYS, List.of())), false);

  /** The parallel build makes at least this many subtrees, of at least this many points. */
  private static final int PARALLEL_TASKS = 16;

  private static final int MIN_PARALLEL_POINTS = 4096;

  private final KdNodes nodes;
  private final int size;
  private final double[] coordinates;
  private final int[] indices;
  private final int root;
  private final int depth;

  /** Takes over finite points. */
  public FixedKdTree(Snapshot points, boolean parallel) {
    super(points.dimension);
    size = points.size;
    coordinates = points.coordinates;
    indices = new int[size];
    Arrays.setAll(indices, slot -> slot);
    int deferBelow = parallel ? Math.max(size / PARALLEL_TASKS, MIN_PARALLEL_POINTS) : 0;
    KdBuilder top = new KdBuilder(coordinates, indices, dimension, size);
    List<KdBuilder.Task> tasks = top.build(new KdBuilder.Task(0, size, -1, 0, 0), deferBelow);
    List<KdBuilder> subtrees =
        (parallel ? tasks.parallelStream() : tasks.stream()).map(this::subtree).toList();
    for (int i = 0; i < tasks.size(); i++) {
      KdBuilder subtree = subtrees.get(i);
      top.link(
          tasks.get(i).parent(), tasks.get(i).side(), top.nodes.graft(subtree.nodes, subtree.root));
      top.depth = Math.max(top.depth, subtree.depth);
    }
    top.nodes.trim();
    nodes = top.nodes;
    root = top.root;
    depth = top.depth;
  }

  private KdBuilder subtree(KdBuilder.Task task) {
    KdBuilder builder = new KdBuilder(coordinates, indices, dimension, task.end() - task.start());
    builder.build(task, 0);
    return builder;
  }

  @Override
  KdNodes nodes() {
    return nodes;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double[] coordinates() {
    return coordinates;
  }

  @Override
  public int[] indices() {
    return indices;
  }

  @Override
  int root() {
    return root;
  }

  @Override
  public int depth() {
    return depth;
  }
}
