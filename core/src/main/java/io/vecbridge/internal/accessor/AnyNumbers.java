package io.vecbridge.internal.accessor;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.MissingCoordinate;
import io.vecbridge.internal.math.Numbers;
import java.math.BigInteger;
import java.util.List;

/** A list, or a {@code Number[]}, of numbers of any classes as one point. It is only read. */
public enum AnyNumbers implements CoordinateAccessor<Object> {
  INSTANCE;

  @Override
  public int dimension(Object point) {
    return point instanceof Number[] array ? array.length : ((List<?>) point).size();
  }

  @Override
  public double get(Object point, int axis) {
    Object element = point instanceof Number[] array ? array[axis] : ((List<?>) point).get(axis);
    if (!(element instanceof Number number)) {
      throw new MissingCoordinate(
          "Axis "
              + axis
              + " of "
              + Failures.name(point)
              + " is "
              + (element == null ? "null" : "a " + Failures.name(element) + ", not a number"));
    }
    return toDouble(number);
  }

  /** Refuses an integer beyond the range in which doubles are exact. */
  public static double toDouble(Number number) {
    return number instanceof Long || number instanceof BigInteger
        ? Numbers.exactLong(number.doubleValue())
        : number.doubleValue();
  }
}
