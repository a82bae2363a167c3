package io.vecbridge.internal.bounds;

import io.vecbridge.BoundsAccessor;

/** An accessor that may also change a box or a ball. */
public interface WritableBounds<S> extends BoundsAccessor<S> {
  /** Whether it writes to the objects of a class. */
  boolean writes(Class<?> type);

  /** Takes numbers as {@link #create} does, and writes all or none. */
  void write(double[] numbers, S dest);
}
