package io.vecbridge;

import java.util.function.Function;

/**
 * Converts the values of one class to another, as {@link Convert} does. Get one from {@link
 * Convert#between}; it is not for others to implement. It is safe to share between threads, and is
 * fastest in a {@code static final} field.
 *
 * @param <A> the class that it reads
 * @param <B> the class that it creates or writes to
 */
public interface Converter<A, B> extends Function<A, B> {
  /** Returns a new value; see {@link Convert#to}. */
  @Override
  B apply(A value);

  /** Writes a value to {@code dest}, and returns that; see {@link Convert#into}. */
  <D extends B> D into(A value, D dest);

  /**
   * Returns a converter that also changes the axes, after any change that this one makes. With C
   * {@linkplain AxisConvention#to that change}, a point, a box or a ball becomes C·p, and a
   * rotation, a pose or a matrix becomes C·M·C⁻¹. Numbers only change their places and signs, but
   * for a corner that is stored beside a size.
   *
   * @throws IllegalArgumentException unless the values are 3D, or are 2D and z stays on its line
   */
  Converter<A, B> withAxes(AxisConvention from, AxisConvention to);
}
