package io.vecbridge.shape;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Projection;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the edge nearest to a point, through a binary tree of boxes around consecutive edges. */
final class EdgeTree {
  /** An edge, by where it starts in the polygon's coordinates, and its distance. */
  record Hit(int at, double distance) {}

  private final Rings rings;
  private final int edgesPerLeaf;

  /** Node 1 is the root, node k has children 2k and 2k + 1, and leaves start at this number. */
  private final int leaves;

  /** Per node: min x, min y, max x, max y. */
  private final double[] boxes;

  /** With room for all edges in one leaf, the tree costs nothing to build and searches by scan. */
  EdgeTree(Rings rings, int edgesPerLeaf) {
    this.rings = rings;
    this.edgesPerLeaf = edgesPerLeaf;
    leaves = Integer.highestOneBit(2 * ((rings.edges.length - 1) / edgesPerLeaf) + 1);
    boxes = new double[8 * leaves];
    Arrays.setAll(boxes, i -> i % 4 < 2 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
    for (int edge = 0; leaves > 1 && edge < rings.edges.length; edge++) {
      include(leaves + edge / edgesPerLeaf, rings.xy, rings.edges[edge], rings.edges[edge]);
      include(leaves + edge / edgesPerLeaf, rings.xy, rings.edges[edge] + 2, rings.edges[edge] + 2);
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

  /** Returns the first of the nearest edges, or null if none is within {@code limit}. */
  @Nullable Hit nearest(double[] point, double limit) {
    Projection projection = new Projection(point);
    int bestAt = Integer.MAX_VALUE;
    double best = limit;
    int[] stack = new int[Integer.SIZE];
    stack[0] = 1;
    for (int top = 1; top > 0; ) {
      int node = stack[--top];
      if (node > 1 && gap(node, point) > best) {
        continue;
      }
      if (node < leaves) {
        int nearer = gap(2 * node, point) <= gap(2 * node + 1, point) ? 2 * node : 2 * node + 1;
        stack[top++] = nearer ^ 1;
        stack[top++] = nearer;
        continue;
      }
      int from = (node - leaves) * edgesPerLeaf;
      for (int edge = from; edge < rings.edges.length && edge - from < edgesPerLeaf; edge++) {
        int at = rings.edges[edge];
        double distance = projection.distance(rings.xy, at, at + 2);
        if (distance < best || (distance == best && at < bestAt)) {
          best = distance;
          bestAt = at;
        }
      }
    }
    return bestAt == Integer.MAX_VALUE ? null : new Hit(bestAt, best);
  }

  /** A little less than the distance to a node's box, so that rounding hides no edge. */
  private double gap(int node, double[] point) {
    double x = Math.max(0, Math.max(boxes[4 * node] - point[0], point[0] - boxes[4 * node + 2]));
    double y =
        Math.max(0, Math.max(boxes[4 * node + 1] - point[1], point[1] - boxes[4 * node + 3]));
    return Norms.length(x, y, 0) * (1 - 1e-9);
  }
}
