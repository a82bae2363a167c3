package io.vecbridge;

import io.vecbridge.internal.Failures;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A point with further axes that are always 0. */
record PaddedView<T>(Space<T> stored, int size) implements View<T> {
  @Override
  public int dimension(T point) {
    int n = stored.dimension(point);
    if (n > size) {
      throw Failures.dimension("This view", "at most " + size + " dimensions", point, n);
    }
    return size;
  }

  @Override
  public double get(T point, int axis) {
    return axis < stored.dimension(point) ? stored.get(point, axis) : 0;
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(size);
  }

  @Override
  public Scalar scalar(int axis) {
    return stored.side().scalar(axis < stored.side().fixedDimension() ? axis : 0);
  }

  @Override
  public T emit(
      @Nullable T template,
      @Nullable T dest,
      int n,
      double x,
      double y,
      double z,
      double w,
      Store store) {
    int m = storedDimension(template);
    for (int axis = m; axis < n; axis++) {
      requireZero(axis, View.pick(axis, x, y, z, w));
    }
    return stored.emit(template, dest, m, x, y, z, w, store);
  }

  @Override
  public T emit(@Nullable T template, @Nullable T dest, double[] coordinates, Store store) {
    int m = storedDimension(template);
    for (int axis = m; axis < size; axis++) {
      requireZero(axis, coordinates[axis]);
    }
    return stored.emit(template, dest, Arrays.copyOf(coordinates, m), store);
  }

  private int storedDimension(@Nullable T template) {
    int fixed = stored.side().fixedDimension();
    return template != null ? stored.dimension(template) : fixed != 0 ? fixed : size;
  }

  private static void requireZero(int axis, double value) {
    if (value != 0) {
      throw new IllegalArgumentException(
          "Axis "
              + axis
              + " is padding and cannot store "
              + value
              + ". Put the operand with more axes on the left");
    }
  }

  @Override
  public List<?> parts() {
    return List.of(stored, size);
  }
}
