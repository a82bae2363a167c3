package io.vecbridge.internal.tree;

import io.vecbridge.internal.math.Extent;
import java.util.Arrays;

/**
 * Builds a {@link BoxTree}. It parts the items' centres in the middle of the axis on which they
 * spread most; or at their median, where that would leave too few on a side or the tree is deep.
 */
final class TreeBuilder {
  static final int MAX_MIDPOINT_DEPTH = 48;

  private final int leafSize;
  private final BoxTree.Items source;
  private final int[] items;
  private final double[] centres;
  private final double[] box = new double[6];
  private final Extent extent = new Extent(3);
  private final Partition partition;

  TreeBuilder(int count, int leafSize, BoxTree.Items source) {
    this.leafSize = leafSize;
    this.source = source;
    items = new int[count];
    centres = new double[3 * count];
    for (int item = 0; item < count; item++) {
      items[item] = item;
      source.bounds(item, box);
      for (int axis = 0; axis < 3; axis++) {
        centres[3 * item + axis] = box[axis] / 2 + box[3 + axis] / 2;
      }
    }
    partition = new Partition(centres, items, 3);
  }

  BoxTree build() {
    int[] links = new int[2 * Math.max(1, items.length / leastSide())];
    int[] exits = new int[links.length / 2];
    // Each pending node has its parent's slot, its range and its depth.
    int[] pending = new int[4 * (BoxTree.MAX_DEPTH + 1)];
    pending[0] = -1;
    pending[2] = items.length;
    int slots = 0;
    int deepest = 0;
    for (int top = 0; top >= 0; top -= 4, slots += 2) {
      int parent = pending[top];
      int start = pending[top + 1];
      int end = pending[top + 2];
      int depth = pending[top + 3];
      deepest = Math.max(deepest, depth);
      exits[slots / 2] = parent < 0 ? -1 : parent % 2 == 0 ? parent + 1 : exits[parent / 2];
      if (parent >= 0) {
        links[parent] = slots;
      }
      int middle = end - start <= leafSize ? end : divide(start, end, depth);
      for (int side = 1; side >= 0; side--) {
        int from = side == 0 ? start : middle;
        int to = side == 0 ? middle : end;
        if (to - from <= leafSize) {
          links[slots + side] = ~((from << BoxTree.SIZE_BITS) | (to - from));
        } else {
          pending[top++] = slots + side;
          pending[top++] = from;
          pending[top++] = to;
          pending[top++] = depth + 1;
        }
      }
    }
    return new BoxTree(
        enclose(links, slots),
        Arrays.copyOf(links, slots),
        Arrays.copyOf(exits, slots / 2),
        items,
        deepest);
  }

  private int leastSide() {
    return (leafSize + 1) / 2;
  }

  private int divide(int start, int end, int depth) {
    extent.reset(centres, 3 * start);
    extent.add(centres, 3 * start, 3, end - start);
    int axis = Math.max(0, extent.widestAxis());
    int middle =
        depth < MAX_MIDPOINT_DEPTH
            ? partition.below(start, end, axis, extent.min[axis] / 2 + extent.max[axis] / 2)
            : start;
    if (Math.min(middle - start, end - middle) < leastSide()) {
      middle = (start + end) >>> 1;
      partition.select(start, middle, end, axis);
    }
    return middle;
  }

  /** Children come after their parents. A leaf without items has a box that meets nothing. */
  private double[] enclose(int[] links, int slots) {
    double[] boxes = new double[6 * slots];
    for (int slot = slots - 1; slot >= 0; slot--) {
      Arrays.fill(boxes, 6 * slot, 6 * slot + 3, Double.POSITIVE_INFINITY);
      Arrays.fill(boxes, 6 * slot + 3, 6 * slot + 6, Double.NEGATIVE_INFINITY);
      int link = links[slot];
      if (link >= 0) {
        include(boxes, 6 * slot, boxes, 6 * link);
        include(boxes, 6 * slot, boxes, 6 * link + 6);
      }
      for (int i = BoxTree.start(link); link < 0 && i < BoxTree.end(link); i++) {
        source.bounds(items[i], box);
        include(boxes, 6 * slot, box, 0);
      }
    }
    return boxes;
  }

  private static void include(double[] boxes, int at, double[] other, int from) {
    for (int axis = 0; axis < 3; axis++) {
      boxes[at + axis] = Math.min(boxes[at + axis], other[from + axis]);
      boxes[at + 3 + axis] = Math.max(boxes[at + 3 + axis], other[from + 3 + axis]);
    }
  }
}
