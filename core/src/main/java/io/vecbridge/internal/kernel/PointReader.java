package io.vecbridge.internal.kernel;

import io.vecbridge.LongAccess;
import org.jspecify.annotations.Nullable;

/** Reads the points of one type, with the checks that an accessor leaves to its caller. */
public abstract class PointReader<T> {
  PointReader() {}

  /** Returns the number of axes, after refusing null and a point without axes. */
  public abstract int dimension(T point);

  /** Returns what the accessor says is the number of axes. */
  abstract int uncheckedDimension(T point);

  /** Returns a coordinate, after refusing a long that lost digits. The axis must be in range. */
  public abstract double get(T point, int axis);

  /** Returns the accessor's backing array, if its values need no check. */
  public abstract @Nullable Object array(T point);

  /** Returns a coordinate of an integer type, exactly. */
  public abstract long getLong(T point, int axis);

  /**
   * Returns a coordinate that is about to be overwritten, for {@link Checkpoint#restore}. It is
   * {@link Checkpoint#UNREADABLE} if reading fails, as for a null in a fresh bean. For a type with
   * {@link LongAccess}, its bits are those of the long.
   */
  public abstract double previous(T point, int axis);

  public final double[] toArray(T point) {
    double[] coordinates = new double[dimension(point)];
    for (int axis = 0; axis < coordinates.length; axis++) {
      coordinates[axis] = get(point, axis);
    }
    return coordinates;
  }
}
