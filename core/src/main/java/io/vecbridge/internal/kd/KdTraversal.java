package io.vecbridge.internal.kd;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The search of a tree for the best k points within a radius, with reusable scratch space.
 *
 * <p>Among the points, the cuts alone bound each subtree well, and cost the least. Far from them a
 * cut says little, as the cell behind it is mostly empty, so there the search goes by the box of
 * each node.
 */
public final class KdTraversal {
  /** After this many leaves, and more for a larger k, a search is not among the points. */
  private static final int PATIENCE = 16;

  public double[] query = {};
  public final Candidates best = new Candidates();

  private KdStorage tree = FixedKdTree.EMPTY;
  private @Nullable IntPredicate filter;
  private int n;

  /** Per pending subtree: its node, start and end. */
  private int[] ranges = {};

  /**
   * Per pending subtree: its least squared distance, its gap on the axis that set it aside, and the
   * squared gap on each axis. The frame on top belongs to the subtree being searched.
   */
  private double[] frames = {};

  /** The greatest distance that can still be taken in, and a little more than its square. */
  private double reach;

  private double limit;

  /** Covers the rounding of a sum of squares, and no more: from afar, all distances are alike. */
  private double slack;

  /** How many leaves the last search looked at. */
  public int leaves;

  /** Fits the scratch space to a tree, which may have changed since the last search. */
  public void enter(KdStorage current) {
    tree = current;
    if (n != tree.dimension || ranges.length < 3 * (tree.depth() + 1)) {
      n = tree.dimension;
      query = new double[n];
      ranges = new int[3 * (tree.depth() + 4)];
      frames = new double[(n + 2) * (tree.depth() + 5)];
    }
    // A sum has n + 2 roundings, a bound 2 more per level, and the limit 3. It allows 4 times that.
    slack = 1 + (n + 2 * tree.depth() + 8) * 4 * Rounding.U;
  }

  /** Takes which slots may be results, if not all. */
  public void run(int k, double radius, @Nullable IntPredicate allowed) {
    filter = allowed;
    best.reset(Math.min(k, tree.size()), tree.indices());
    if (!best.isFull()) {
      narrow(radius);
      leaves = 0;
      // A search that takes long by the cuts is in a void. What it found still limits the next.
      if (isOutside()
          || !searchByCuts(n > 3 || k >= tree.size() ? Integer.MAX_VALUE : PATIENCE + k / 2)) {
        best.reset(Math.min(k, tree.size()), tree.indices());
        searchByBoxes();
      }
      best.sort();
    }
  }

  private void narrow(double distance) {
    reach = distance;
    // The floor covers squares that underflow.
    limit = distance * distance * slack + Rounding.UNDERFLOW;
  }

  private boolean isOutside() {
    return tree.root() >= 0 && boxBound(tree.root(), -1, 0) != 0;
  }

  /** Returns false if it gave up, after {@code patience} leaves. */
  private boolean searchByCuts(int patience) {
    KdNodes nodes = tree.nodes();
    double[] frames = this.frames;
    int width = n + 2;
    Arrays.fill(frames, 0, width, 0);
    ranges[0] = tree.root();
    ranges[1] = 0;
    ranges[2] = tree.size();
    for (int top = 0; top >= 0; top--) {
      double bound = frames[top * width];
      // The plain gap still prunes at scales where squares overflow or underflow.
      if (bound > limit || frames[top * width + 1] > reach * slack) {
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
      if (leaves == patience) {
        return false;
      }
      scan(node, tree.start(node, start), tree.end(node, end));
    }
    return true;
  }

  /** Here {@link #frames} holds only the least squared distance of each pending subtree. */
  private void searchByBoxes() {
    KdNodes nodes = tree.nodes();
    push(0, tree.root(), 0, tree.size(), 0);
    for (int top = 0; top >= 0; top--) {
      int node = ranges[3 * top];
      int start = ranges[3 * top + 1];
      int end = ranges[3 * top + 2];
      double bound = frames[top];
      while (node >= 0 && bound <= limit) {
        double low = childBound(node, 0);
        double high = childBound(node, 1);
        int middle = nodes.middle(node);
        // Where squares overflow or underflow, the cut still tells which side is nearer.
        boolean lowFirst =
            low == high
                ? query[nodes.axis(node)] <= nodes.edge(node, 0)
                : low < high || Double.isNaN(high);
        if (lowFirst ? high <= limit : low <= limit) {
          push(
              top++,
              nodes.child(node, lowFirst ? 1 : 0),
              lowFirst ? middle : start,
              lowFirst ? end : middle,
              lowFirst ? high : low);
        }
        start = lowFirst ? start : middle;
        end = lowFirst ? middle : end;
        bound = lowFirst ? low : high;
        node = nodes.child(node, lowFirst ? 0 : 1);
      }
      if (bound <= limit) {
        scan(node, tree.start(node, start), tree.end(node, end));
      }
    }
  }

  private void push(int top, int node, int start, int end, double bound) {
    ranges[3 * top] = node;
    ranges[3 * top + 1] = start;
    ranges[3 * top + 2] = end;
    frames[top] = bound;
  }

  /** A leaf has no box, so it gets its side of its parent's. */
  private double childBound(int node, int side) {
    int child = tree.nodes().child(node, side);
    return child >= 0 ? boxBound(child, -1, 0) : boxBound(node, tree.nodes().axis(node), side);
  }

  /**
   * The least squared distance to a node's box, or to one side of its cut on {@code cutAxis}. It is
   * NaN, which is within no limit, if the gap on one axis is out of reach.
   */
  private double boxBound(int node, int cutAxis, int side) {
    KdNodes nodes = tree.nodes();
    double squares = 0;
    for (int axis = 0; axis < n; axis++) {
      double below =
          (axis == cutAxis && side == 1 ? nodes.edge(node, 1) : nodes.bound(node, 0, axis))
              - query[axis];
      double above =
          query[axis]
              - (axis == cutAxis && side == 0 ? nodes.edge(node, 0) : nodes.bound(node, 1, axis));
      double gap = below > 0 ? below : above > 0 ? above : 0;
      if (gap > reach) {
        return Double.NaN;
      }
      squares += gap * gap;
    }
    return squares;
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

  private void scan(int leaf, int start, int end) {
    leaves++;
    double[] c = tree.coordinates();
    double[] q = query;
    int n = this.n;
    if (tree.isPile(leaf)) {
      scanPile(start, end - start, Norms.squares(c, start * n, q, 0, n, 1));
      return;
    }
    for (int slot = start; slot < end; slot++) {
      double squares = Norms.squares(c, slot * n, q, 0, n, 1);
      if (squares <= limit) {
        offer(slot, squares);
      }
    }
  }

  /** Equal points form a heap by input order, so once one is turned down, so are all below it. */
  private void scanPile(int start, int count, double squares) {
    for (long at = 1; squares <= limit && at > 0; ) {
      if (at <= count && offer(start + (int) at - 1, squares)) {
        at *= 2;
      } else {
        // Up while this is a right child, and then over to the right.
        at >>= Long.numberOfTrailingZeros(~at);
        at += at > 0 ? 1 : 0;
      }
    }
  }

  /** Returns whether the slot was good enough, whatever the filter then said. */
  private boolean offer(int slot, double squares) {
    double distance =
        Norms.isSafe(squares)
            ? Math.sqrt(squares)
            : Norms.distance(tree.coordinates(), slot * n, query, 0, n);
    if (distance > reach || !best.hasRoomFor(distance, slot)) {
      return false;
    }
    if (filter == null || filter.test(slot)) {
      best.add(distance, slot);
      if (best.isFull()) {
        narrow(best.distance(0));
      }
    }
    return true;
  }
}
