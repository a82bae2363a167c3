package io.vecbridge;

import org.jspecify.annotations.Nullable;

/**
 * The optional capability to move {@code long} coordinates without passing them through a double.
 * With it, these are exact on all 64 bits between integer types: {@code add}, {@code subtract},
 * {@code min}, {@code max}, {@code equal}, {@code equalWithin}, {@code convert}, {@code format} and
 * {@code parse}, and the differences within a distance.
 *
 * <p>The caller keeps {@code axis} in range.
 *
 * @param <T> the point type
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface LongAccess<T> {
  /** Returns a coordinate. */
  long getLong(T point, int axis);

  /**
   * Changes one coordinate and no other. Override it if the accessor has a {@link PointWriter}.
   *
   * @throws UnsupportedOperationException by default
   */
  default void setLong(T point, int axis, long value) {
    throw new UnsupportedOperationException(
        "The accessor has a writer, so its LongAccess must override setLong");
  }

  /**
   * Returns a new point, as {@link PointFactory#create} does. Override it if the accessor has a
   * factory.
   *
   * @throws UnsupportedOperationException by default
   */
  default T createFromLongs(@Nullable T template, long[] coordinates) {
    throw new UnsupportedOperationException(
        "The accessor has a factory, so its LongAccess must override createFromLongs");
  }
}
