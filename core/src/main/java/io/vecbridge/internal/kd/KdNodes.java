package io.vecbridge.internal.kd;

import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.polyhedron.Polyhedron;
import java.util.Arrays;

/**
 * The inner nodes of a k-d tree, 32 bytes each in one array, and the box around the points of each
 * in another. A node divides a range of slots in two; a child is another node's number, {@link
 * #LEAF} or {@link #DUPLICATES}; or, in a {@link MovingKdTree}, a bucket.
 */
final class KdNodes {
  /** A few points. */
  static final int LEAF = -1;

  /** A pile: any number of equal points, in input order. */
  static final int DUPLICATES = -2;

  private long[] words;

  /** Per node the least coordinates, then the greatest. */
  private double[] boxes;

  private final int boxSize;
  private int count;

  KdNodes(int capacity, int dimension) {
    boxSize = 2 * dimension;
    boxes = new double[boxSize * capacity];
    words = new long[4 * capacity];
  }

  int axis(int node) {
    return (int) (words[4 * node + 2] >> 32);
  }

  /** The first slot of the high side. */
  int middle(int node) {
    return (int) words[4 * node + 2];
  }

  /** The greatest coordinate of the low side (0), or the least of the high side (1). */
  double edge(int node, int side) {
    return Double.longBitsToDouble(words[4 * node + side]);
  }

  int child(int node, int side) {
    return (int) (words[4 * node + 3] >> (32 * side));
  }

  /** The least (0) or greatest (1) coordinate of a node's points on an axis. */
  double bound(int node, int side, int axis) {
    return boxes[boxSize * node + side * boxSize / 2 + axis];
  }

  /** Whether all points of a node are surely outside a polyhedron. */
  boolean isOutside(int node, Polyhedron planes) {
    return planes.side(boxes, boxSize * node, boxSize * node + boxSize / 2) > 0;
  }

  /**
   * Whether all points of a node lie in a box, given by its least and then greatest coordinates.
   */
  boolean isWithin(int node, double[] box) {
    for (int axis = 0, n = boxSize / 2; axis < n; axis++) {
      if (bound(node, 0, axis) < box[axis] || bound(node, 1, axis) > box[n + axis]) {
        return false;
      }
    }
    return true;
  }

  int add(int axis, int middle, Extent extent) {
    reserve(1);
    System.arraycopy(extent.min, 0, boxes, boxSize * count, boxSize / 2);
    System.arraycopy(extent.max, 0, boxes, boxSize * count + boxSize / 2, boxSize / 2);
    words[4 * count + 2] = (long) axis << 32 | middle;
    return count++;
  }

  /** Widens a node's box to hold a point, and returns whether it had to. */
  boolean include(int node, double[] coordinates, int at) {
    boolean widened = false;
    for (int axis = 0, n = boxSize / 2, box = boxSize * node; axis < n; axis++) {
      double value = coordinates[at + axis];
      if (value < boxes[box + axis] || value > boxes[box + n + axis]) {
        boxes[value < boxes[box + axis] ? box + axis : box + n + axis] = value;
        widened = true;
      }
    }
    return widened;
  }

  void clear() {
    count = 0;
  }

  void setEdge(int node, int side, double edge) {
    words[4 * node + side] = Double.doubleToRawLongBits(edge);
  }

  void setChild(int node, int side, int child) {
    long mask = 0xFFFF_FFFFL << (32 * side);
    words[4 * node + 3] = (words[4 * node + 3] & ~mask) | ((long) child << (32 * side) & mask);
  }

  /** Appends a tree that was built apart, and returns the new number of its root. */
  int graft(KdNodes tree, int root) {
    int base = count;
    reserve(tree.count);
    System.arraycopy(tree.words, 0, words, 4 * base, 4 * tree.count);
    System.arraycopy(tree.boxes, 0, boxes, boxSize * base, boxSize * tree.count);
    count += tree.count;
    for (int node = base; node < count; node++) {
      for (int side = 0; side < 2; side++) {
        if (child(node, side) >= 0) {
          setChild(node, side, child(node, side) + base);
        }
      }
    }
    return root < 0 ? root : root + base;
  }

  void trim() {
    words = Arrays.copyOf(words, 4 * count);
    boxes = Arrays.copyOf(boxes, boxSize * count);
  }

  private void reserve(int more) {
    if (4 * (count + more) > words.length) {
      words = Arrays.copyOf(words, 4 * (count + more + count / 4));
      boxes = Arrays.copyOf(boxes, words.length / 4 * boxSize);
    }
  }
}
