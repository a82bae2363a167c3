package io.vecbridge;

/**
 * The optional capability to change points.
 *
 * @param <T> the point type
 */
@FunctionalInterface
public interface PointWriter<T> {
  /**
   * Changes one coordinate and no other. The caller keeps {@code axis} in range and passes a value
   * that the accessor's {@link Scalar} holds exactly. It may throw to refuse a value; the caller
   * then writes back the axes that it had already changed.
   */
  void set(T point, int axis, double value);

  /**
   * Returns whether {@link #set} may throw for a valid axis and value, as it may by default. If
   * not, a write need not save the old coordinates first.
   */
  default boolean canRefuse() {
    return true;
  }

  /**
   * Returns whether setting the axes that a point lacks gives it {@code dimension} axes, as setting
   * z does to a JTS coordinate without one. Such a point can be the destination of a larger result.
   * Then {@link CoordinateAccessor#get} must give a value for an absent axis that makes it absent
   * again when it is set. The default is false.
   */
  default boolean canGrow(T point, int dimension) {
    return false;
  }
}
