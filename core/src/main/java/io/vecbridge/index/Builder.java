package io.vecbridge.index;

import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.tree.Partition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Sorts a range of points into a k-d tree, in place. It cuts the widest axis of the points' bounds
 * in half, which keeps cells plump on clustered data. Equal points never part, so they end in one
 * leaf.
 */
final class Builder {
  private static final int LEAF_SIZE = 24;

  /**
   * Below this depth, or after a cut that parts fewer than {@link #MIN_SIDE}, cuts go by median.
   */
  private static final int MAX_MIDPOINT_DEPTH = 48;

  private static final int MIN_SIDE = 4;
  private static final int MEDIAN_SAMPLE = 15;

  /** A range of slots that is to become a child of {@code parent}, or the root if that is −1. */
  record Task(int start, int end, int parent, int side, int depth) {}

  final Nodes nodes;
  int root = Nodes.LEAF;
  int depth;

  private final double[] c;
  private final int[] indices;
  private final int n;
  private final Extent extent;
  private final Partition partition;

  Builder(double[] coordinates, int[] indices, int dimension, int points) {
    this.c = coordinates;
    this.indices = indices;
    this.n = dimension;
    nodes = new Nodes(points / (LEAF_SIZE * 5 / 8), dimension);
    extent = new Extent(dimension);
    partition = new Partition(coordinates, indices, dimension);
  }

  /**
   * Builds a tree, except for subtrees of fewer than {@code deferBelow} points, which it returns.
   */
  List<Task> build(Task whole, int deferBelow) {
    List<Task> deferred = new ArrayList<>();
    Deque<Task> pending = new ArrayDeque<>();
    pending.push(new Task(whole.start(), whole.end(), -1, 0, whole.depth()));
    while (!pending.isEmpty()) {
      Task task = pending.pop();
      int size = task.end() - task.start();
      depth = Math.max(depth, task.depth());
      if (size <= LEAF_SIZE) {
        link(task, Nodes.LEAF);
      } else if (size < deferBelow) {
        deferred.add(task);
      } else {
        divide(task, pending);
      }
    }
    return deferred;
  }

  void link(Task task, int child) {
    if (task.parent() < 0) {
      root = child;
    } else {
      nodes.setChild(task.parent(), task.side(), child);
    }
  }

  private void divide(Task task, Deque<Task> pending) {
    int start = task.start();
    int end = task.end();
    extent.reset(c, start * n);
    extent.add(c, start * n, n, end - start);
    int axis = extent.widestAxis();
    if (axis < 0) {
      Arrays.sort(indices, start, end);
      link(task, Nodes.DUPLICATES);
      return;
    }
    int middle = start;
    if (task.depth() < MAX_MIDPOINT_DEPTH) {
      middle = partition.below(start, end, axis, extent.min[axis] / 2 + extent.max[axis] / 2);
    }
    if (Math.min(middle - start, end - middle) < MIN_SIDE) {
      middle =
          partition.below(
              start, end, axis, Math.max(median(start, end, axis), Math.nextUp(extent.min[axis])));
    }
    int node = nodes.add(axis, middle, extent);
    link(task, node);
    nodes.setEdge(node, 0, outermost(start, middle, axis, 1));
    nodes.setEdge(node, 1, outermost(middle, end, axis, -1));
    pending.push(new Task(middle, end, node, 1, task.depth() + 1));
    pending.push(new Task(start, middle, node, 0, task.depth() + 1));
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
    SplittableRandom random = new SplittableRandom(31L * start + end);
    double[] sample = new double[MEDIAN_SAMPLE];
    Arrays.setAll(sample, i -> c[random.nextInt(start, end) * n + axis]);
    Arrays.sort(sample);
    return sample[MEDIAN_SAMPLE / 2];
  }
}
