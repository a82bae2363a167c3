package io.vecbridge.internal.kernel;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link Template} of {@link Runner}. */
final class RunnerTemplate extends Runner<Object> {
  private static final @Nullable PointAccess<Object> CONSTANT =
      Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new RunnerTemplate(CONSTANT));
    }
  }

  private final PointAccess<Object> access;

  RunnerTemplate(PointAccess<Object> access) {
    this.access = access;
  }

  private PointAccess<Object> access() {
    return CONSTANT != null ? CONSTANT : access;
  }

  private double get(Object point, int axis) {
    return access().reader().get(point, axis);
  }

  @Override
  public int read(List<?> points, int from, int count, int dimension, double[] target) {
    // A constant stride lets the JIT check the bounds of the target once.
    int n = access().type().fixedDimension() != 0 ? access().type().fixedDimension() : dimension;
    for (int i = 0; i < count; i++) {
      int at = i * n;
      Object point = points.get(from + i);
      int own = point == null ? 0 : access().reader().uncheckedDimension(point);
      if (point == null || own != n) {
        return i;
      }
      target[at] = get(point, 0);
      if (own > 1) {
        target[at + 1] = get(point, 1);
      }
      if (own > 2) {
        target[at + 2] = get(point, 2);
      }
      for (int axis = 3; axis < own; axis++) {
        target[at + axis] = get(point, axis);
      }
    }
    return count;
  }
}
