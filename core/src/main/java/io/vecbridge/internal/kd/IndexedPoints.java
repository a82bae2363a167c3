package io.vecbridge.internal.kd;

import io.vecbridge.internal.pairs.PairGrid;
import io.vecbridge.internal.pairs.PointPairs;

/**
 * What an index holds, as its searches see it. A slot is a position in its tree, and a place is one
 * in {@link #coordinates}.
 */
public abstract class IndexedPoints<T> implements PointPairs<T> {

  /** Returns the tree, up to date. Slots hold until the next change. */
  public abstract KdStorage tree();

  public abstract T point(int slot);

  /** Returns the position of a slot's point in input order. */
  public abstract int index(int slot);

  public abstract int placeOf(int slot);

  /** Returns scratch space that nobody else has. */
  public PairGrid takeGrid() {
    return new PairGrid();
  }

  public void giveBack(PairGrid grid) {}

  /** Whether slots can change, so that a result must be taken from them at once. */
  public boolean changes() {
    return false;
  }

  /** Comes before the user's code is called. */
  public void enterCallbacks() {}

  /** Comes after it, whatever happened. */
  public void leaveCallbacks() {}
}
