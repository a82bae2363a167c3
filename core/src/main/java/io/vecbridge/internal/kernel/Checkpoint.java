package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;

/** The coordinates that a point had. Running it writes back those that have changed since. */
final class Checkpoint<T> implements Runnable {
  private final PointType<T> type;
  private final T point;
  private final double[] saved;

  Checkpoint(PointType<T> type, T point) {
    this.type = type;
    this.point = point;
    saved = new double[type.base().dimension(point)];
    Arrays.setAll(saved, axis -> type.base().get(point, axis));
  }

  @Override
  public void run() {
    for (int axis = saved.length - 1; axis >= 0; axis--) {
      if (Double.compare(type.base().get(point, axis), saved[axis]) != 0) {
        requireNonNull(type.writer()).set(point, axis, saved[axis]);
      }
    }
  }
}
