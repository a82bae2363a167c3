package io.vecbridge;

import org.jspecify.annotations.Nullable;

/**
 * The optional capability to create points.
 *
 * @param <T> the point type
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface PointFactory<T> {
  /**
   * Returns a new point.
   *
   * @param template the left operand, from which to take all that is not a coordinate (a name, a
   *     row or column shape), or null if there is none
   * @param coordinates values that the accessor's {@link Scalar} holds exactly, in an array that
   *     the point may keep
   */
  T create(@Nullable T template, double[] coordinates);
}
