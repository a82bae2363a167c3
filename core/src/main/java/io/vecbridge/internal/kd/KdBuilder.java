package io.vecbridge.internal.kd;

import io.vecbridge.internal.math.Extent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sorts a range of points into a k-d tree, in place. It cuts the widest axis of the points' bounds
 * in half, which keeps cells plump on clustered data. Equal points never part, so they end in one
 * leaf.
 */
class KdBuilder {
  private static final int LEAF_SIZE = 24;

  /**
   * Below this depth, or after a cut that parts fewer than {@link #MIN_SIDE}, cuts go by median.
   */
  private static final int MAX_MIDPOINT_DEPTH = 48;

  private static final int MIN_SIDE = 4;
  private static final int MEDIAN_SAMPLE = 15;

  /** A range of slots that is to become a child of {@code parent}, or the root if that is −1. */
  record Task(int start, int end, int parent, int side, int depth) {}

  final KdNodes nodes;
  int root = KdNodes.LEAF;
  int depth;

  private final double[] c;
  private final int[] indices;
  private final int n;
  private final Extent extent;
  private final Partition partition;

  private final double[] sample = new double[MEDIAN_SAMPLE];

  /** The ranges that are still to be built, each as the five numbers of a {@link Task}. */
  private int[] pending = new int[5 * 32];

  private int top;

  KdBuilder(double[] coordinates, int[] indices, int dimension, int points) {
    this(coordinates, indices, dimension, new KdNodes(points / (LEAF_SIZE * 5 / 8), dimension));
  }

  /** Adds to the nodes that there are. */
  KdBuilder(double[] coordinates, int[] indices, int dimension, KdNodes nodes) {
    this.c = coordinates;
    this.indices = indices;
    this.n = dimension;
    this.nodes = nodes;
    extent = new Extent(dimension);
    partition = new Partition(coordinates, indices, dimension);
  }

  /**
   * Builds a tree, except for subtrees of fewer than {@code deferBelow} points, which it returns.
   */
  List<Task> build(Task whole, int deferBelow) {
    List<Task> deferred = new ArrayList<>();
    build(whole.start(), whole.end(), whole.depth(), deferBelow, deferred);
    return deferred;
  }

  /** Builds a tree of the first points, allocating nothing once warm. */
  void build(int count) {
    build(0, count, 0, 0, List.of());
  }

  private void build(int from, int to, int firstDepth, int deferBelow, List<Task> deferred) {
    depth = 0;
    push(from, to, -1, 0, firstDepth);
    while (top > 0) {
      int level = pending[--top];
      int side = pending[--top];
      int parent = pending[--top];
      int end = pending[--top];
      int start = pending[--top];
      depth = Math.max(depth, level);
      if (end - start <= LEAF_SIZE) {
        link(parent, side, leaf(start, end, false));
      } else if (end - start < deferBelow) {
        deferred.add(new Task(start, end, parent, side, level));
      } else {
        link(parent, side, divide(start, end, level));
      }
    }
  }

  private void push(int start, int end, int parent, int side, int level) {
    pending = top < pending.length ? pending : Arrays.copyOf(pending, 2 * top);
    pending[top++] = start;
    pending[top++] = end;
    pending[top++] = parent;
    pending[top++] = side;
    pending[top++] = level;
  }

  /** Returns the child that stands for a finished range. */
  int leaf(int start, int end, boolean pile) {
    return pile ? KdNodes.DUPLICATES : KdNodes.LEAF;
  }

  /** Hears of each new node, and the number of its points. */
  void added(int node, int points) {}

  void link(int parent, int side, int child) {
    if (parent < 0) {
      root = child;
    } else {
      nodes.setChild(parent, side, child);
    }
  }

  private int divide(int start, int end, int level) {
    extent.reset(c, start * n);
    extent.add(c, start * n, n, end - start);
    int axis = extent.widestAxis();
    if (axis < 0) {
      Arrays.sort(indices, start, end);
      return leaf(start, end, true);
    }
    int middle = start;
    if (level < MAX_MIDPOINT_DEPTH) {
      middle = partition.below(start, end, axis, extent.min[axis] / 2 + extent.max[axis] / 2);
    }
    if (Math.min(middle - start, end - middle) < MIN_SIDE) {
      middle =
          partition.below(
              start, end, axis, Math.max(median(start, end, axis), Math.nextUp(extent.min[axis])));
    }
    int node = nodes.add(axis, middle, extent);
    added(node, end - start);
    nodes.setEdge(node, 0, outermost(start, middle, axis, 1));
    nodes.setEdge(node, 1, outermost(middle, end, axis, -1));
    push(middle, end, node, 1, level + 1);
    push(start, middle, node, 0, level + 1);
    return node;
  }

  /** The greatest coordinate in a range for a sign of 1, the least for −1. */
  private double outermost(int start, int end, int axis, double sign) {
    double best = Double.NEGATIVE_INFINITY;
    for (int at = start * n + axis, stop = end * n; at < stop; at += n) {
      if (sign * c[at] > best) {
        best = sign * c[at];
      }
    }
    return sign * best;
  }

  private double median(int start, int end, int axis) {
    long state = 31L * start + end;
    for (int i = 0; i < MEDIAN_SAMPLE; i++) {
      state = state * 0x5851_F42D_4C95_7F2DL + 0x1405_7B7E_F767_814FL;
      sample[i] = c[(start + (int) (((state >>> 32) * (end - start)) >>> 32)) * n + axis];
    }
    Arrays.sort(sample);
    return sample[MEDIAN_SAMPLE / 2];
  }
}
