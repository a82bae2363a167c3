package io.vecbridge.index;

import java.util.function.BiConsumer;

/**
 * What an index holds, as its searches see it. A slot is a position in its tree, and a place is one
 * in {@link #coordinates}.
 */
abstract class IndexedPoints<T> {
  abstract int size();

  /** Returns the tree, up to date. Slots hold until the next change. */
  abstract KdStorage tree();

  abstract T point(int slot);

  /** Returns the position of a slot's point in input order. */
  abstract int index(int slot);

  abstract int dimension();

  /** Returns the coordinates in each place, with no need for the tree. An empty place holds NaN. */
  abstract double[] coordinates();

  abstract int places();

  abstract int placeOf(int slot);

  /** Gives the points in two places to an action, in input order. */
  abstract void deliver(int place, int other, BiConsumer<? super T, ? super T> action);

  /** Returns scratch space that nobody else has. */
  PairGrid takeGrid() {
    return new PairGrid();
  }

  void giveBack(PairGrid grid) {}

  /** Whether slots can change, so that a result must be taken from them at once. */
  boolean changes() {
    return false;
  }

  /** Comes before the user's code is called. */
  void enterCallbacks() {}

  /** Comes after it, whatever happened. */
  void leaveCallbacks() {}
}
