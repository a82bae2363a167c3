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
}
