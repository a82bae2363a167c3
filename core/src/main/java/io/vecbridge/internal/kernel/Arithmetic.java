package io.vecbridge.internal.kernel;

import io.vecbridge.Bridge;
import io.vecbridge.Space;
import org.jspecify.annotations.Nullable;

/**
 * The operations of {@link Bridge} and {@link Space} that give a point. Each writes to {@code
 * dest}, or without one creates a point like a.
 */
public abstract class Arithmetic {
  Arithmetic() {}

  /** Adds or subtracts, in the operands' own scalar where that gives the same result. */
  public abstract Object sum(AxisOperation op, Object a, Object b, @Nullable Object dest);

  /** Applies an operation to each axis, with s as its plain number. */
  public abstract Object perAxis(
      AxisOperation op, Object a, Object b, double s, @Nullable Object dest);

  public abstract Object scale(Object a, double factor, @Nullable Object dest);

  /** Returns null for the zero vector. */
  public abstract @Nullable Object normalize(Object a, @Nullable Object dest);

  public abstract Object cross(Object a, Object b, @Nullable Object dest);

  /** Gives the coordinates of b to a point of the left type, or to a new one like it. */
  public abstract Object convert(Object b, @Nullable Object point, boolean inPlace);
}
