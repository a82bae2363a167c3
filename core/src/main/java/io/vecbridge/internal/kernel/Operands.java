package io.vecbridge.internal.kernel;

import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import org.jspecify.annotations.Nullable;

/**
 * The two point types of a bridge, which are the same for a space.
 *
 * @param common the scalar of all axes on both sides, or null if they differ
 * @param inLongs whether both are integer types, and one has longs that a double may not hold
 */
public record Operands(
    PointAccess<Object> left, PointAccess<Object> right, @Nullable Scalar common, boolean inLongs) {
  @SuppressWarnings(
      "unchecked") // Templates are written for Object; Bridge and Space keep the types.
  static Operands of(PointAccess<?> left, PointAccess<?> right) {
    Scalar scalar = left.type().uniform();
    return new Operands(
        (PointAccess<Object>) left,
        (PointAccess<Object>) right,
        scalar == right.type().uniform() ? scalar : null,
        left.type().isInteger()
            && right.type().isInteger()
            && (left.type().longs() != null || right.type().longs() != null));
  }

  public boolean specialized() {
    return left.specialized() && right.specialized();
  }

  /** Returns the dimension of two points, after refusing two that differ. */
  static int same(Object a, int n, Object b, int m) {
    if (n != m) {
      throw Failures.dimensions(a, n, b, m);
    }
    return n;
  }

  /**
   * Whether the writer takes single axes, and no later axis of an operand can be read from what was
   * just written to a destination.
   */
  boolean writesAxisByAxis(boolean destIsRight) {
    return left.type().vectorWriter() == null
        && left.type().writerView() == null
        && right.type().writerView() == null
        && (!destIsRight || left.type().base() == right.type().base());
  }
}
