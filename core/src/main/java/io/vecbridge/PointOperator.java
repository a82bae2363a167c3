package io.vecbridge;

import java.util.function.UnaryOperator;

/**
 * An {@link Affine} that is bound to one space, from {@link Affine#asOperator}. It is immutable and
 * thread-safe.
 *
 * @param <T> the point type
 */
public interface PointOperator<T> extends UnaryOperator<T> {
  /** Runs {@link Affine#apply(Space, Object)}. */
  @Override
  T apply(T point);

  /** Runs {@link Affine#apply(Space, Object, Object)}. */
  T apply(T point, T dest);
}
