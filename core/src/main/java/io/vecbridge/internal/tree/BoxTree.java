package io.vecbridge.internal.tree;

import io.vecbridge.internal.lanes.Slabs;
import io.vecbridge.internal.math.Norms;

/**
 * A tree of 3D boxes around items, which it knows by their numbers. Never changed once built.
 *
 * <p>Each subtree has a slot. The up to eight children of a node have slots that follow each other,
 * after that of their parent. A node goes by the first of them, which is a multiple of eight; the
 * root is 0.
 *
 * <p>Boxes are floats, rounded outwards, in the local coordinates of a {@link Frame}. A subtree
 * that is too small for the frame of its parent has its own.
 */
public final class BoxTree {
  public static final int WIDTH = Slabs.WIDTH;

  /** A leaf's link has its start above these bits, and its size within them. */
  static final int SIZE_BITS = 3;

  static final int MAX_LEAF = (1 << SIZE_BITS) - 1;

  /** The most items that a tree takes. */
  public static final int MAX_ITEMS = (1 << (31 - SIZE_BITS)) - 1;

  // The record of a node starts at SLOT times its first slot. It has the number of its frame, its
  // number of children, the slot of its parent, six rows of sides as Slabs has them, and the links.
  // With the header of the array, that fills four cache lines.
  static final int SLOT = 8;
  static final int FRAME = 0;
  static final int CHILDREN = 1;
  static final int PARENT = 2;
  static final int SIDES = 4;
  static final int LINKS = SIDES + 6 * WIDTH;

  final int[] nodes;
  final Frame[] frames;

  /** The items in the order of the leaves. */
  public final int[] items;

  /** The most nodes on any path. */
  public final int depth;

  /** Tells where items lie. */
  public interface Items {
    /** Writes an item's finite box to the first six elements of an array. */
    void bounds(int item, double[] box);
  }

  BoxTree(int[] nodes, Frame[] frames, int[] items, int depth) {
    this.nodes = nodes;
    this.frames = frames;
    this.items = items;
    this.depth = depth;
  }

  /**
   * Builds a tree with up to {@code leafSize} items a leaf, from 2 to 7. Items whose boxes mostly
   * overlap share a leaf of up to 7.
   */
  public static BoxTree of(int count, int leafSize, Items source) {
    return new TreeBuilder(count, leafSize, source).build();
  }

  /** Returns one more than the last slot. One that no child has is a leaf without items. */
  public int slots() {
    return nodes.length / SLOT;
  }

  public boolean isEmpty(int slot) {
    return slot >= endOfChildren(slot & -WIDTH);
  }

  /** Returns the slot after the last child of a node. */
  public int endOfChildren(int node) {
    return node + nodes[SLOT * node + CHILDREN];
  }

  /** Returns the frame of the boxes of a node's children. */
  public Frame frame(int node) {
    return frames[nodes[SLOT * node + FRAME]];
  }

  /** Returns the slot that links to a node other than the root. */
  public int parent(int node) {
    return nodes[SLOT * node + PARENT];
  }

  /** Returns the node in a slot; or, if negative, a leaf for {@link #start} and {@link #end}. */
  public int link(int slot) {
    return nodes[SLOT * (slot & -WIDTH) + LINKS + (slot & (WIDTH - 1))];
  }

  /** Where a leaf's items start in {@link #items}. */
  public static int start(int link) {
    return ~link >>> SIZE_BITS;
  }

  public static int end(int link) {
    return start(link) + (~link & MAX_LEAF);
  }

  /** Returns the least box around all items, or zeros if there are none. */
  public double[] bounds() {
    return frames[0].box.clone();
  }

  /** Writes a box around the items of a slot, within the bounds, and returns that array. */
  public double[] box(int slot, double[] box) {
    int record = SLOT * (slot & -WIDTH);
    Frame frame = frame(slot & -WIDTH);
    int at = record + SIDES + (slot & (WIDTH - 1));
    for (int axis = 0; axis < 3; axis++, at += WIDTH) {
      double low = frame.coordinate(axis, nodes[at]);
      double high = frame.coordinate(axis, nodes[at + 3 * WIDTH]);
      box[axis] = low < frame.box[axis] ? frame.box[axis] : low;
      box[3 + axis] = high > frame.box[3 + axis] ? frame.box[3 + axis] : high;
    }
    return box;
  }

  /** Returns a bit for each child of a node that may meet a box: bit k for slot node + k. */
  public int meeting(
      int node, double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    Frame frame = frame(node);
    return meetingCells(
        node,
        frame.cell(0, minX),
        frame.cell(1, minY),
        frame.cell(2, minZ),
        frame.cell(0, maxX),
        frame.cell(1, maxY),
        frame.cell(2, maxZ));
  }

  /** The same for what is within a distance of a point, on each axis. */
  public int near(int node, double x, double y, double z, double r) {
    return meeting(node, x - r, y - r, z - r, x + r, y + r, z + r);
  }

  /** The same for a box in the cells of the node's frame, none of which is negative. */
  public int meetingCells(int node, int lowX, int lowY, int lowZ, int highX, int highY, int highZ) {
    int[] n = nodes;
    int at = SLOT * node + SIDES;
    int apart = 0;
    for (int k = WIDTH - 1; k >= 0; k--) {
      int signs =
          (highX - n[at + k])
              | (highY - n[at + k + WIDTH])
              | (highZ - n[at + k + 2 * WIDTH])
              | (n[at + k + 3 * WIDTH] - lowX)
              | (n[at + k + 4 * WIDTH] - lowY)
              | (n[at + k + 5 * WIDTH] - lowZ);
      apart = 2 * apart + (signs >>> 31);
    }
    return ~apart & ((1 << n[SLOT * node + CHILDREN]) - 1);
  }

  /** Writes for each child of a node a little less than its distance from a finite point. */
  public void gaps(int node, double x, double y, double z, double[] gaps) {
    int[] n = nodes;
    Frame frame = frame(node);
    // The way to a child leads to the frame's box, and from there on in whole cells.
    double nearX = frame.clamp(0, x);
    double nearY = frame.clamp(1, y);
    double nearZ = frame.clamp(2, z);
    int cellX = frame.cell(0, nearX);
    int cellY = frame.cell(1, nearY);
    int cellZ = frame.cell(2, nearZ);
    double outX = Math.abs(x - nearX);
    double outY = Math.abs(y - nearY);
    double outZ = Math.abs(z - nearZ);
    double unitX = frame.unit[0];
    double unitY = frame.unit[1];
    double unitZ = frame.unit[2];
    for (int k = 0, at = SLOT * node + SIDES, end = n[SLOT * node + CHILDREN]; k < end; k++, at++) {
      gaps[k] =
          Norms.shortened(
              outX + unitX * cellsOutside(cellX, n[at], n[at + 3 * WIDTH]),
              outY + unitY * cellsOutside(cellY, n[at + WIDTH], n[at + 4 * WIDTH]),
              outZ + unitZ * cellsOutside(cellZ, n[at + 2 * WIDTH], n[at + 5 * WIDTH]));
    }
  }

  private static int cellsOutside(int cell, int low, int high) {
    return Math.max(0, Math.max(low - cell, cell - high));
  }

  /** A little less than the distance from a point to the box that starts at {@code boxes[at]}. */
  public static double gap(double[] boxes, int at, double x, double y, double z) {
    return Norms.gap(
        Math.max(boxes[at] - x, x - boxes[at + 3]),
        Math.max(boxes[at + 1] - y, y - boxes[at + 4]),
        Math.max(boxes[at + 2] - z, z - boxes[at + 5]));
  }
}
