package io.vecbridge.internal.tree;

/**
 * The way through a {@link BoxTree} for a search that wants near boxes first, and none beyond a
 * reach that shrinks. It is reusable scratch space. The loop is the caller's, so that the JIT
 * inlines its bounds:
 *
 * <pre>{@code
 * for (int link = walk.start(tree); link != DONE; ) {
 *   if (link >= 0) {
 *     link = walk.descend(link, bound(link), bound(link + 1), reach);
 *   } else {
 *     visit(link);
 *     link = walk.resume(reach);
 *   }
 * }
 * }</pre>
 */
public final class TreeWalk {
  public static final int DONE = Integer.MAX_VALUE;

  private static final int[] NO_LINKS = {};
  private static final double[] NO_BOUNDS = {};

  private int[] links = NO_LINKS;

  // The subtrees that were put off.
  private int[] pending = NO_LINKS;
  private double[] bounds = NO_BOUNDS;
  private int top;

  /** Returns the link of the root. */
  public int start(BoxTree tree) {
    links = tree.links;
    if (pending.length <= tree.depth) {
      pending = new int[tree.depth + 1];
      bounds = new double[pending.length];
    }
    top = 0;
    return 0;
  }

  /**
   * Takes no more than how far off two children are, or NaN for one that does not matter. Returns
   * the next link.
   */
  public int descend(int first, double left, double right, double reach) {
    if (left <= reach && right <= reach) {
      int later = left <= right ? 1 : 0;
      pending[top] = links[first + later];
      bounds[top++] = left <= right ? right : left;
      return links[first + 1 - later];
    }
    return left <= reach ? links[first] : right <= reach ? links[first + 1] : resume(reach);
  }

  /** Returns the link that comes after a leaf. */
  public int resume(double reach) {
    while (top > 0) {
      if (bounds[--top] <= reach) {
        return pending[top];
      }
    }
    return DONE;
  }
}
