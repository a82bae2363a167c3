package io.vecbridge.internal.kd;

/**
 * A k-d tree as its searches read it: coordinates in tree order, and in each slot a number that
 * gives input order.
 */
public abstract class KdStorage {
  public final int dimension;

  KdStorage(int dimension) {
    this.dimension = dimension;
  }

  abstract KdNodes nodes();

  public abstract int size();

  public abstract double[] coordinates();

  public abstract int[] indices();

  abstract int root();

  public abstract int depth();

  /** What to call it in a message. */
  public String name() {
    return "the tree";
  }

  /** Where a leaf's slots start, given what the cuts above it say. */
  int start(int leaf, int byCuts) {
    return byCuts;
  }

  int end(int leaf, int byCuts) {
    return byCuts;
  }

  /**
   * Whether a leaf holds one or more equal points, as a heap with the first in input order on top.
   */
  boolean isPile(int leaf) {
    return leaf == KdNodes.DUPLICATES;
  }
}
