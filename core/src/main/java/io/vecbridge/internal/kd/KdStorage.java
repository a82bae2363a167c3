package io.vecbridge.internal.kd;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.convex.BoxQuery;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.LongStream;

/**
 * A k-d tree as its searches read it: coordinates in tree order, and in each slot a number that
 * gives input order.
 */
public abstract class KdStorage {
  public final int dimension;

  KdStorage(int dimension) {
    this.dimension = dimension;
  }

  abstract KdNodes nodes();

  public abstract int size();

  public abstract double[] coordinates();

  public abstract int[] indices();

  abstract int root();

  public abstract int depth();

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
    if (size() > 0 && box.dimension != dimension) {
      throw Failures.mismatch(name(), dimension, "the box", box.dimension);
    }
    LongStream.Builder found = LongStream.builder();
    Deque<int[]> pending = new ArrayDeque<>();
    pending.push(new int[] {root(), 0, size()});
    while (!pending.isEmpty()) {
      int[] range = pending.pop();
      int node = range[0];
      if (node >= 0) {
        if (box.min(nodes().axis(node)) <= nodes().edge(node, 0)) {
          pending.push(new int[] {nodes().child(node, 0), range[1], nodes().middle(node)});
        }
        if (box.max(nodes().axis(node)) >= nodes().edge(node, 1)) {
          pending.push(new int[] {nodes().child(node, 1), nodes().middle(node), range[2]});
        }
      } else if (!isPile(node) || isIn(box, start(node, range[1]))) {
        for (int slot = start(node, range[1]), end = end(node, range[2]); slot < end; slot++) {
          if (isIn(box, slot)) {
            found.add((long) indices()[slot] << 32 | slot);
          }
        }
      }
    }
    return found.build().sorted().mapToInt(packed -> (int) packed).toArray();
  }

  private boolean isIn(BoxQuery box, int slot) {
    for (int axis = 0; axis < dimension; axis++) {
      double value = coordinates()[slot * dimension + axis];
      if (value < box.min(axis) || value > box.max(axis)) {
        return false;
      }
    }
    return true;
  }
}
