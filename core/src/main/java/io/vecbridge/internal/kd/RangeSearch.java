package io.vecbridge.internal.kd;

import io.vecbridge.internal.polyhedron.Polyhedron;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One search of a k-d tree for the points that pass a test, among those in some boxes or within
 * some planes. It goes down once for all boxes, so it tests no point twice.
 */
public final class RangeSearch {
  /** Up to so many boxes are always worth comparing with a node. */
  private static final int FEW_BOXES = 8;

  /** Once more than one place in so many is found, going through all beats sorting those. */
  private static final int SPARSE = 64;

  /** Tests the point that starts at a position of an array. */
  public interface Test {
    boolean passes(double[] coordinates, int at);
  }

  private final KdStorage tree;
  private final KdNodes nodes;
  private final int n;
  private final double[][] boxes;
  private final @Nullable Polyhedron planes;
  private final @Nullable Test test;

  /** The numbers of the boxes that meet each node on the path. */
  private int[] active;

  private int[] found = new int[16];
  private int count;

  /**
   * Takes boxes by their least and then their greatest coordinates.
   *
   * @param test null for all points of a single box
   */
  public RangeSearch(
      KdStorage tree, List<double[]> boxes, @Nullable Polyhedron planes, @Nullable Test test) {
    this.tree = tree;
    this.boxes = boxes.toArray(new double[0][]);
    this.planes = planes;
    this.test = test;
    nodes = tree.nodes();
    n = tree.dimension;
    active = new int[2 * boxes.size() + 16];
    Arrays.setAll(active, box -> box);
  }

  /** Returns whether sorting boxes into a tree of so many points can take less than a scan. */
  public static boolean pays(int boxes, int points) {
    return boxes <= FEW_BOXES || boxes <= points / FEW_BOXES;
  }

  /**
   * Returns the slots in input order.
   *
   * @param places more than any of the tree's indices
   */
  public int[] slots(int places) {
    if (boxes.length > 0) {
      visit(tree.root(), 0, tree.size(), 0, boxes.length, tree.size());
    }
    int[] indices = tree.indices();
    int[] slots = new int[count];
    if (count <= places / SPARSE) {
      long[] keys = new long[count];
      Arrays.setAll(keys, i -> (long) indices[found[i]] << 32 | found[i]);
      Arrays.sort(keys);
      Arrays.setAll(slots, i -> (int) keys[i]);
      return slots;
    }
    // A slot goes after as many others as there are bits before that of its index.
    long[] bits = new long[places / 64 + 1];
    for (int i = 0; i < count; i++) {
      bits[indices[found[i]] >> 6] |= 1L << indices[found[i]];
    }
    int[] before = new int[bits.length];
    for (int word = 1; word < bits.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(bits[word - 1]);
    }
    for (int i = 0; i < count; i++) {
      int index = indices[found[i]];
      slots[before[index >> 6] + Long.bitCount(bits[index >> 6] & ~(-1L << index))] = found[i];
    }
    return slots;
  }

  /**
   * Takes the boxes that may meet a node as a range of {@link #active}. With none, no box matters
   * any more.
   *
   * @param share how many points it would have in a balanced tree
   */
  private void visit(int node, int start, int end, int from, int to, int share) {
    if (node < 0) {
      scan(tree.start(node, start), tree.end(node, end), tree.isPile(node), from, to);
      return;
    }
    // The cuts of a tree whose points move do not count them.
    int points = Math.max(share, end - start);
    // A box is compared with all planes, and a point only up to the first that it is beyond.
    if (planes != null
        && pays(planes.size() / FEW_BOXES, points)
        && nodes.isOutside(node, planes)) {
      return;
    }
    boolean open = from == to || !pays(to - from, points) || isCovered(node, from, to);
    for (int side = 0; side < 2; side++) {
      int kept = open ? to : keep(node, side, from, to);
      if (open || kept > to) {
        int middle = nodes.middle(node);
        visit(
            nodes.child(node, side),
            side == 0 ? start : middle,
            side == 0 ? middle : end,
            to,
            kept,
            share / 2);
      }
    }
  }

  private boolean isCovered(int node, int from, int to) {
    for (int i = from; i < to; i++) {
      if (nodes.isWithin(node, boxes[active[i]])) {
        return true;
      }
    }
    return false;
  }

  /** Appends the boxes that reach one side of a node, and returns where they end. */
  private int keep(int node, int side, int from, int to) {
    active = 2 * to - from <= active.length ? active : Arrays.copyOf(active, 2 * to);
    int axis = nodes.axis(node);
    double edge = nodes.edge(node, side);
    int kept = to;
    for (int i = from; i < to; i++) {
      double[] box = boxes[active[i]];
      active[kept] = active[i];
      kept += (side == 0 ? box[axis] <= edge : box[n + axis] >= edge) ? 1 : 0;
    }
    return kept;
  }

  private void scan(int start, int end, boolean pile, int from, int to) {
    if (count + end - start > found.length) {
      found = Arrays.copyOf(found, (int) Math.min(tree.size(), 4L * (count + end - start)));
    }
    double[] c = tree.coordinates();
    boolean passes = false;
    for (int slot = start; slot < end; slot++) {
      if (!pile || slot == start) {
        passes =
            (from == to || isInBoxes(c, n * slot, from, to))
                && (test == null || test.passes(c, n * slot));
      }
      if (passes) {
        found[count++] = slot;
      } else if (pile) {
        return;
      }
    }
  }

  private boolean isInBoxes(double[] c, int at, int from, int to) {
    for (int i = from; i < to; i++) {
      double[] box = boxes[active[i]];
      int axis = 0;
      while (axis < n && c[at + axis] >= box[axis] && c[at + axis] <= box[n + axis]) {
        axis++;
      }
      if (axis == n) {
        return true;
      }
    }
    return false;
  }
}
