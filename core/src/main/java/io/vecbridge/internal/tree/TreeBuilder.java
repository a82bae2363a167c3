package io.vecbridge.internal.tree;

import static io.vecbridge.internal.tree.BoxTree.CHILDREN;
import static io.vecbridge.internal.tree.BoxTree.FRAME;
import static io.vecbridge.internal.tree.BoxTree.LINKS;
import static io.vecbridge.internal.tree.BoxTree.PARENT;
import static io.vecbridge.internal.tree.BoxTree.SIDES;
import static io.vecbridge.internal.tree.BoxTree.SLOT;
import static io.vecbridge.internal.tree.BoxTree.WIDTH;

import io.vecbridge.internal.tree.ItemBoxes.Areas;
import io.vecbridge.internal.tree.ItemBoxes.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Builds a {@link BoxTree} from the top. A node starts with one child, and splits the one with the
 * largest surface until it has eight.
 */
final class TreeBuilder {
  /** Below so many nodes, ranges are halved as they lie, which bounds the depth. */
  private static final int MAX_DEPTH_BY_AREA = 64;

  /** A subtree that spans fewer cells on an axis gets its own frame, unless it has few items. */
  private static final int MIN_CELLS = 512;

  private static final int FEW_ITEMS = 32;

  /** A range that fits a leaf stays whole if its halves would have this many times its surface. */
  private static final double MAX_SPLIT_AREA = 1.75;

  private final int count;
  private final int leafSize;
  private final ItemBoxes boxes;
  private final List<Frame> frames = new ArrayList<>();
  private int[] nodes;
  private int slots;
  private int deepest;

  TreeBuilder(int count, int leafSize, BoxTree.Items source) {
    this.count = count;
    this.leafSize = leafSize;
    boxes = new ItemBoxes(count, source);
    nodes = new int[SLOT * WIDTH * (1 + count / leafSize / 4)];
  }

  BoxTree build() {
    addFramed(0, count, -1, 1);
    return new BoxTree(
        Arrays.copyOf(nodes, SLOT * slots), frames.toArray(new Frame[0]), boxes.items(), deepest);
  }

  private int addFramed(int start, int end, int parent, int depth) {
    frames.add(boxes.reframe(start, end));
    return add(boxes.range(start, end), frames.size() - 1, parent, depth);
  }

  /** Adds a node and all below it, and returns its first slot. */
  private int add(Range all, int frame, int parent, int depth) {
    int node = slots;
    int record = SLOT * node;
    slots += WIDTH;
    if (record == nodes.length) {
      nodes = Arrays.copyOf(nodes, Math.multiplyExact(SLOT * WIDTH, 1 + slots / WIDTH * 3 / 2));
    }
    deepest = Math.max(deepest, depth);
    Range[] children = new Range[WIDTH];
    int size = count == 0 ? 0 : divide(all, frames.get(frame), depth, children);
    nodes[record + FRAME] = frame;
    nodes[record + CHILDREN] = size;
    nodes[record + PARENT] = parent;
    for (int k = 0; k < WIDTH; k++) {
      for (int side = 0; side < 6; side++) {
        int outwards = side < 3 ? -1 : 1;
        // Where there is no child, the box is inside out.
        nodes[record + SIDES + WIDTH * side + k] =
            Frame.CENTRE_CELL
                + (k < size
                    ? children[k].box[side] + outwards * Frame.MARGIN
                    : -outwards << Frame.BITS);
      }
      int link = k < size ? link(children[k], frame, node + k, depth + 1) : ~0;
      nodes[record + LINKS + k] = link;
    }
    return node;
  }

  private int link(Range range, int frame, int slot, int depth) {
    if (range.size() <= leafSize || range.isLeaf) {
      return ~((range.start << BoxTree.SIZE_BITS) | range.size());
    }
    return needsFrame(range, frames.get(frame))
        ? addFramed(range.start, range.end, slot, depth)
        : add(range, frame, slot, depth);
  }

  private static boolean needsFrame(Range range, Frame frame) {
    for (int axis = 0; range.size() > FEW_ITEMS && axis < 3; axis++) {
      if (range.cells(axis) < MIN_CELLS && frame.unit[axis] > Double.MIN_NORMAL) {
        return true;
      }
    }
    return false;
  }

  /** Writes the children of a node, and returns how many there are. */
  private int divide(Range all, Frame frame, int depth, Range[] children) {
    Areas areas = new Areas(frame, all);
    // Per child its surface, or −1 if it stays whole in this node.
    double[] open = new double[WIDTH];
    children[0] = all;
    open[0] = areas.of(all);
    int size = 1;
    for (int k = next(children, open, size); k >= 0; k = next(children, open, size)) {
      Range range = children[k];
      open[k] = -1;
      if (range.size() <= 2 || needsFrame(range, frame)) {
        continue;
      }
      int middle = depth < MAX_DEPTH_BY_AREA ? boxes.split(range, frame) : range.middle();
      Range first = boxes.range(range.start, middle);
      Range second = boxes.range(middle, range.end);
      if (range.size() > BoxTree.MAX_LEAF
          || areas.of(first) + areas.of(second) < MAX_SPLIT_AREA * areas.of(range)) {
        children[k] = first;
        open[k] = areas.of(first);
        children[size] = second;
        open[size++] = areas.of(second);
      } else {
        range.isLeaf = true;
      }
    }
    return size;
  }

  /** Returns the child to split next, or −1. Those too long for a leaf come first. */
  private int next(Range[] children, double[] open, int size) {
    int best = -1;
    for (int k = 0; size < WIDTH && k < size; k++) {
      int order = best < 0 ? 1 : Boolean.compare(isLong(children[k]), isLong(children[best]));
      best = open[k] >= 0 && (order > 0 || (order == 0 && open[k] > open[best])) ? k : best;
    }
    return best;
  }

  private boolean isLong(Range range) {
    return range.size() > leafSize;
  }
}
