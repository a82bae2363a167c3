package io.vecbridge.internal.kd;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.convex.BoxQuery;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.LongStream;

/**
 * A k-d tree: coordinates in tree order, and in each slot a number that gives input order. Only a
 * {@link MovingKdTree} changes once it is built.
 */
public class KdStorage {
  static final KdStorage EMPTY = new KdStorage(0);

  /** The parallel build makes at least this many subtrees, of at least this many points. */
  private static final int PARALLEL_TASKS = 16;

  private static final int MIN_PARALLEL_POINTS = 4096;

  public final int dimension;
  final KdNodes nodes;
  public int size;
  public double[] coordinates = {};
  public int[] indices = {};
  int root = KdNodes.LEAF;
  public int depth;

  public KdStorage(int dimension) {
    this.dimension = dimension;
    nodes = new KdNodes(0, dimension);
  }

  public KdStorage(Blocks blocks, boolean parallel) {
    Snapshot points = Snapshot.finite(blocks);
    size = points.size;
    dimension = points.dimension;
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

  /** What to call it in a message. */
  public String name() {
    return "the tree";
  }

  /** Where a leaf's slots start, given what the cuts above it say. */
  int start(int leaf, int byCuts) {
    return byCuts;
  }

  int end(int leaf, int byCuts) {
    return byCuts;
  }

  /**
   * Whether a leaf holds one or more equal points, as a heap with the first in input order on top.
   */
  boolean isPile(int leaf) {
    return leaf == KdNodes.DUPLICATES;
  }

  /** The slots of the points in a box, in input order. */
  public int[] slotsWithin(double[] min, double[] max) {
    BoxQuery box = new BoxQuery(min, max);
    if (size > 0 && box.dimension != dimension) {
      throw Failures.mismatch(name(), dimension, "the box", box.dimension);
    }
    LongStream.Builder found = LongStream.builder();
    Deque<int[]> pending = new ArrayDeque<>();
    pending.push(new int[] {root, 0, size});
    while (!pending.isEmpty()) {
      int[] range = pending.pop();
      int node = range[0];
      if (node >= 0) {
        if (box.min(nodes.axis(node)) <= nodes.edge(node, 0)) {
          pending.push(new int[] {nodes.child(node, 0), range[1], nodes.middle(node)});
        }
        if (box.max(nodes.axis(node)) >= nodes.edge(node, 1)) {
          pending.push(new int[] {nodes.child(node, 1), nodes.middle(node), range[2]});
        }
      } else if (!isPile(node) || isIn(box, start(node, range[1]))) {
        for (int slot = start(node, range[1]), end = end(node, range[2]); slot < end; slot++) {
          if (isIn(box, slot)) {
            found.add((long) indices[slot] << 32 | slot);
          }
        }
      }
    }
    return found.build().sorted().mapToInt(packed -> (int) packed).toArray();
  }

  private boolean isIn(BoxQuery box, int slot) {
    for (int axis = 0; axis < dimension; axis++) {
      double value = coordinates[slot * dimension + axis];
      if (value < box.min(axis) || value > box.max(axis)) {
        return false;
      }
    }
    return true;
  }
}
