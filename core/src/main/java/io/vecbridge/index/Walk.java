package io.vecbridge.index;

import io.vecbridge.internal.math.Norms;
import java.util.Arrays;

/** The search of a tree for the best k points within a radius, with reusable scratch space. */
final class Walk {
  final double[] query;
  final Candidates best;

  private final Tree tree;
  private final int n;

  /** Per pending subtree: its node, start and end. */
  private final int[] ranges;

  /**
   * Per pending subtree: its least squared distance, its gap on the axis that set it aside, and the
   * squared gap on each axis. The frame on top belongs to the subtree being searched.
   */
  private final double[] frames;

  /** The greatest distance that can still be taken in, and a little more than its square. */
  private double reach;

  private double limit;

  Walk(Tree tree) {
    this.tree = tree;
    n = tree.dimension;
    query = new double[n];
    best = new Candidates(tree.indices);
    ranges = new int[3 * (tree.depth + 1)];
    frames = new double[(n + 2) * (tree.depth + 2)];
  }

  void run(int k, double radius) {
    best.reset(Math.min(k, tree.size));
    if (!best.isFull()) {
      narrow(radius);
      search();
      best.sort();
    }
  }

  private void narrow(double distance) {
    reach = distance;
    limit = Norms.aboveSquare(distance);
  }

  private void search() {
    Nodes nodes = tree.nodes;
    double[] frames = this.frames;
    int width = n + 2;
    Arrays.fill(frames, 0, width, 0);
    ranges[0] = tree.root;
    ranges[1] = 0;
    ranges[2] = tree.size;
    for (int top = 0; top >= 0; top--) {
      double bound = frames[top * width];
      // The plain gap still prunes at scales where squares overflow or underflow.
      if (bound > limit || frames[top * width + 1] > reach * (1 + 1e-9)) {
        continue;
      }
      int node = ranges[3 * top];
      int start = ranges[3 * top + 1];
      int end = ranges[3 * top + 2];
      while (node >= 0) {
        int axis = nodes.axis(node);
        int middle = nodes.middle(node);
        double pastLow = query[axis] - nodes.edge(node, 0);
        double beforeHigh = nodes.edge(node, 1) - query[axis];
        boolean low = pastLow < beforeHigh;
        double gap = low ? beforeHigh : pastLow;
        int frame = top * width;
        double farBound = bound + (gap * gap - frames[frame + 2 + axis]);
        if (!(farBound > limit)) {
          copyGaps(frame + 2, frame + width + 2);
          frames[frame] = farBound;
          frames[frame + 1] = gap;
          frames[frame + 2 + axis] = gap * gap;
          ranges[3 * top] = nodes.child(node, low ? 1 : 0);
          ranges[3 * top + 1] = low ? middle : start;
          ranges[3 * top + 2] = low ? end : middle;
          top++;
        }
        start = low ? start : middle;
        end = low ? middle : end;
        node = nodes.child(node, low ? 0 : 1);
      }
      scan(start, end, node == Nodes.DUPLICATES);
    }
  }

  private void copyGaps(int from, int to) {
    if (n == 2 || n == 3) {
      frames[to] = frames[from];
      frames[to + 1] = frames[from + 1];
      frames[to + n - 1] = frames[from + n - 1];
    } else {
      System.arraycopy(frames, from, frames, to, n);
    }
  }

  private void scan(int start, int end, boolean duplicates) {
    double[] c = tree.coordinates;
    double[] q = query;
    int n = this.n;
    for (int slot = start; slot < end; slot++) {
      double squares = Norms.squares(c, slot * n, q, 0, n, 1);
      // Once one duplicate is turned down, so are all later ones.
      if (!(squares <= limit && offer(slot, squares)) && duplicates) {
        return;
      }
    }
  }

  private boolean offer(int slot, double squares) {
    double distance =
        Norms.isSafe(squares)
            ? Math.sqrt(squares)
            : Norms.distance(tree.coordinates, slot * n, query, 0, n);
    if (distance > reach || !best.offer(distance, slot)) {
      return false;
    }
    if (best.isFull()) {
      narrow(best.distance(0));
    }
    return true;
  }
}
