package io.vecbridge;

import org.jspecify.annotations.Nullable;

/**
 * The constants of one kernel: its two operand types, which are the same for a space.
 *
 * @param common the scalar of all axes on both sides, or null if they differ
 */
record Plan(Side<Object> left, Side<Object> right, @Nullable Scalar common) {
  @SuppressWarnings("unchecked") // A kernel is written for Object; Bridge and Space keep the types.
  static Plan of(Side<?> left, Side<?> right) {
    return new Plan(
        (Side<Object>) left,
        (Side<Object>) right,
        left.uniform() == right.uniform() ? left.uniform() : null);
  }
}
