package io.vecbridge.internal.tree;

import io.vecbridge.internal.math.Norms;
import java.util.Arrays;

/**
 * A binary tree of 3D boxes around items, which it knows by their numbers. Never changed once
 * built.
 *
 * <p>Each subtree has a slot, and the two children of a node have the slots 2k and 2k + 1, so that
 * one fetch from memory gets both. The root has no slot: a search starts with 0 and 1.
 */
public final class BoxTree {
  /** No path from the root is longer. */
  static final int MAX_DEPTH = TreeBuilder.MAX_MIDPOINT_DEPTH + 32;

  /** A leaf's link has its start above these bits, and its size within them. */
  static final int SIZE_BITS = 3;

  /** The most items that a tree takes. */
  public static final int MAX_ITEMS = (1 << (31 - SIZE_BITS)) - 1;

  /** Per slot the least x, y and z, and then the greatest. */
  public final double[] boxes;

  /**
   * Per slot that of its first child; or, if negative, a leaf for {@link #start} and {@link #end}.
   */
  public final int[] links;

  /** The items in the order of the leaves. */
  public final int[] items;

  /** The most nodes below the root on any path. */
  public final int depth;

  /** Per node the slot that follows once both its children are done, or −1. */
  private final int[] exits;

  /** Tells where items lie. */
  public interface Items {
    /** Writes an item's finite box to the first six elements of an array. */
    void bounds(int item, double[] box);
  }

  BoxTree(double[] boxes, int[] links, int[] exits, int[] items, int depth) {
    this.depth = depth;
    this.boxes = boxes;
    this.links = links;
    this.exits = exits;
    this.items = items;
  }

  /**
   * Builds a tree with at most {@code leafSize} items a leaf, from 1 to 7, and at least half as
   * many.
   */
  public static BoxTree of(int count, int leafSize, Items source) {
    return new TreeBuilder(count, leafSize, source).build();
  }

  /** Where a leaf's items start in {@link #items}. */
  public static int start(int link) {
    return ~link >>> SIZE_BITS;
  }

  public static int end(int link) {
    return start(link) + (~link & ((1 << SIZE_BITS) - 1));
  }

  /** The slot after a subtree in a walk from left to right, which needs no stack; or −1. */
  public int after(int slot) {
    return (slot & 1) == 0 ? slot + 1 : exits[slot >> 1];
  }

  /**
   * Returns the first leaf from a slot on that meets a box, or −1. Start at 0, and go on {@link
   * #after} the result.
   */
  public int nextLeaf(
      int from, double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    double[] b = boxes;
    int slot = from;
    while (slot >= 0) {
      int at = 6 * slot;
      if (!(maxY >= b[at + 1]
          && minY <= b[at + 4]
          && maxZ >= b[at + 2]
          && minZ <= b[at + 5]
          && maxX >= b[at]
          && minX <= b[at + 3])) {
        slot = after(slot);
      } else if (links[slot] < 0) {
        return slot;
      } else {
        slot = links[slot];
      }
    }
    return -1;
  }

  /** A little less than the distance from a point to the box that starts at {@code boxes[at]}. */
  public static double gap(double[] boxes, int at, double x, double y, double z) {
    return Norms.gap(
        Math.max(boxes[at] - x, x - boxes[at + 3]),
        Math.max(boxes[at + 1] - y, y - boxes[at + 4]),
        Math.max(boxes[at + 2] - z, z - boxes[at + 5]));
  }

  /** Returns the box around all items. */
  public double[] bounds() {
    double[] box = new double[6];
    Arrays.setAll(
        box, k -> k < 3 ? Math.min(boxes[k], boxes[6 + k]) : Math.max(boxes[k], boxes[6 + k]));
    return box;
  }
}
