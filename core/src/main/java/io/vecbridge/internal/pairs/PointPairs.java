package io.vecbridge.internal.pairs;

import java.util.function.BiConsumer;

/**
 * The points among which a {@link PairGrid} finds pairs. A place is one in {@link #coordinates}.
 */
public interface PointPairs<T> {
  int size();

  int dimension();

  /** Returns the coordinates in each place. An empty place holds NaN. */
  double[] coordinates();

  int places();

  /** Gives the points in two places to an action, in input order. */
  void deliver(int place, int other, BiConsumer<? super T, ? super T> action);
}
