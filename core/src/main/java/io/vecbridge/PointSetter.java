package io.vecbridge;

/**
 * Changes all coordinates of a point in one call; see {@link CoordinateAccessor#withSetter}.
 *
 * @param <T> the point type
 */
@FunctionalInterface
public interface PointSetter<T> {
  /**
   * Changes all coordinates or, if it throws, none. The values are those that the accessor's {@link
   * Scalar} holds exactly, and 0 beyond the point's dimension.
   */
  void set(T point, double x, double y, double z, double w);
}
