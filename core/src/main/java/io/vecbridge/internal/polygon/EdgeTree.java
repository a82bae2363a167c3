package io.vecbridge.internal.polygon;

import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.tree.Partition;
import java.util.Arrays;

/**
 * Finds the edges near a point or a ray, through a binary tree of boxes. Each node halves its edges
 * along the axis on which they spread most, so the order of the polygon's parts does not matter.
 */
public final class EdgeTree {
  private static final int MIN_EDGES_PER_LEAF = 4;

  private final double[] xy;

  /** Where each edge starts in {@link #xy}, in the order of the leaves. */
  private final int[] edges;

  /** Node 1 is the root, node k has children 2k and 2k + 1, and leaves start at this number. */
  private final int leaves;

  /** Per node: min x, min y, max x, max y. */
  private final double[] boxes;

  private EdgeTree(double[] xy, int[] edges, int leaves) {
    this.xy = xy;
    this.edges = edges;
    this.leaves = leaves;
    boxes = new double[8 * leaves];
    if (leaves > 1) {
      arrange();
      enclose();
    }
  }

  /** Returns a tree of one leaf, which costs nothing to build and searches by scan. */
  public static EdgeTree scanning(Rings rings) {
    return new EdgeTree(rings.xy, rings.edges, 1);
  }

  public static EdgeTree of(Rings rings) {
    return new EdgeTree(
        rings.xy,
        rings.edges.clone(),
        Integer.highestOneBit(Math.max(1, rings.edges.length / MIN_EDGES_PER_LEAF)));
  }

  /** Where the edges of a leaf start in {@link #edges}. */
  private int first(int leaf) {
    return (int) ((long) leaf * edges.length / leaves);
  }

  private void arrange() {
    double[] middles = new double[2 * edges.length];
    Arrays.setAll(middles, i -> xy[edges[i / 2] + i % 2] / 2 + xy[edges[i / 2] + i % 2 + 2] / 2);
    Extent extent = new Extent(2);
    Partition partition = new Partition(middles, edges, 2);
    for (int span = leaves; span > 1; span /= 2) {
      for (int leaf = 0; leaf < leaves; leaf += span) {
        int from = first(leaf);
        int to = first(leaf + span);
        extent.reset(middles, 2 * from);
        extent.add(middles, 2 * from, 2, to - from);
        partition.select(from, first(leaf + span / 2), to, Math.max(0, extent.widestAxis()));
      }
    }
  }

  private void enclose() {
    Arrays.setAll(boxes, i -> i % 4 < 2 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    for (int leaf = 0; leaf < leaves; leaf++) {
      for (int i = first(leaf), end = first(leaf + 1); i < end; i++) {
        include(leaves + leaf, xy, edges[i], edges[i]);
        include(leaves + leaf, xy, edges[i] + 2, edges[i] + 2);
      }
    }
    for (int node = 2 * leaves - 1; node > 1; node--) {
      include(node / 2, boxes, 4 * node, 4 * node + 2);
    }
  }

  private void include(int node, double[] source, int low, int high) {
    for (int axis = 0; axis < 2; axis++) {
      boxes[4 * node + axis] = Math.min(boxes[4 * node + axis], source[low + axis]);
      boxes[4 * node + 2 + axis] = Math.max(boxes[4 * node + 2 + axis], source[high + axis]);
    }
  }

  /** Offers a search all edges that may be within its reach, the likeliest first. */
  public void run(Search search) {
    int[] stack = search.stack;
    stack[0] = 1;
    for (int top = 1; top > 0; ) {
      int node = stack[--top];
      if (node > 1 && !(search.gap(boxes, 4 * node) <= search.reach())) {
        continue;
      }
      if (node < leaves) {
        int nearer =
            search.gap(boxes, 8 * node) <= search.gap(boxes, 8 * node + 4)
                ? 2 * node
                : 2 * node + 1;
        stack[top++] = nearer ^ 1;
        stack[top++] = nearer;
        continue;
      }
      for (int i = first(node - leaves), end = first(node - leaves + 1); i < end; i++) {
        search.offer(edges[i]);
      }
    }
  }

  /** One search, from a point or along a ray. */
  abstract static class Search {
    private final int[] stack = new int[Integer.SIZE];

    /** Returns no more than how far off a box is, or NaN if it does not matter at all. */
    abstract double gap(double[] boxes, int at);

    /** Returns the gap beyond which no edge matters any more. */
    abstract double reach();

    /** Takes an edge, by where it starts in the polygon's coordinates. */
    abstract void offer(int at);
  }
}
