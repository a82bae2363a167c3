package io.vecbridge.internal.kernel;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs code on the points of one type. */
public abstract class Runner<T> {
  private static final Template TEMPLATE =
      new Template(MethodHandles.lookup(), RunnerTemplate.class);

  Runner() {}

  @SuppressWarnings("unchecked") // A copy of the template is a runner.
  static Runner<Object> of(PointAccess<Object> access) {
    Object copy = access.specialized() ? TEMPLATE.copy(access) : null;
    return copy != null ? (Runner<Object>) copy : new RunnerTemplate(access);
  }

  /**
   * Copies the coordinates of {@code count} points from {@code from} on into {@code target}.
   *
   * @return how many were copied: fewer if it met a null or a point of another dimension
   */
  public abstract int read(
      List<? extends T> points, int from, int count, int dimension, double[] target);

  /** Writes the image of a point to {@code dest}, or without one creates a point like it. */
  public abstract T map(PointMap map, T point, @Nullable T dest);
}
