package io.vecbridge.internal.tree;

import static io.vecbridge.internal.tree.BoxTree.WIDTH;

/**
 * The way through a {@link BoxTree} for one search that wants near boxes first, and none beyond a
 * reach that shrinks. The loop is the caller's, so that the JIT inlines its bounds:
 *
 * <pre>{@code
 * for (int link = 0; link != DONE; link = walk.next(reach)) {
 *   if (link >= 0) {
 *     tree.gaps(link, x, y, z, walk.bounds);
 *     walk.open(link);
 *   } else {
 *     visit(link);
 *   }
 * }
 * }</pre>
 */
public final class TreeWalk {
  public static final int DONE = Integer.MAX_VALUE;

  private static final long NO_CHILD = Long.MAX_VALUE;

  /**
   * Takes no more than how far off each child of a node is, or NaN for one that does not matter.
   * Negative numbers count as 0.
   */
  public final double[] bounds = new double[WIDTH];

  private final BoxTree tree;

  // The nodes on the path. For each child that is left, the bits of its bound, with its number in
  // place of the last three.
  private final int[] path;
  private final long[] keys;
  private int top = -1;

  public TreeWalk(BoxTree tree) {
    this.tree = tree;
    path = new int[tree.depth];
    keys = new long[WIDTH * tree.depth];
  }

  /** Goes down into a node, whose children have their {@link #bounds}. */
  public void open(int node) {
    path[++top] = node;
    int count = tree.endOfChildren(node) - node;
    for (int k = 0; k < WIDTH; k++) {
      long bits = Double.doubleToLongBits(bounds[k]);
      keys[WIDTH * top + k] =
          (bits & ~(bits >> 63) & -WIDTH) | k | ((long) (count - 1 - k) >> 63 >>> 1);
    }
  }

  /** Returns the link of the nearest child that is left of the last node with one in reach. */
  public int next(double reach) {
    long limit = Double.doubleToRawLongBits(reach + 0.0) | (WIDTH - 1);
    for (long[] k = keys; top >= 0; top--) {
      int at = WIDTH * top;
      long key =
          min(
              min(min(k[at + 7], k[at]), min(k[at + 1], k[at + 2])),
              min(min(k[at + 3], k[at + 4]), min(k[at + 5], k[at + 6])));
      if (key <= limit) {
        int child = (int) key & (WIDTH - 1);
        k[at + child] = NO_CHILD;
        return tree.link(path[top] + child);
      }
    }
    return DONE;
  }

  /** Of two that are not negative, with no branch to predict. */
  private static long min(long a, long b) {
    return b + ((a - b) & ((a - b) >> 63));
  }
}
