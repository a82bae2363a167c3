package io.vecbridge.internal.view;

import io.vecbridge.Scalar;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.View;
import io.vecbridge.internal.kernel.WriteMode;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A point with further axes that are always 0. */
public record PaddedView<T>(PointAccess<T> stored, StoredDimension needs, int size)
    implements View<T> {
  @Override
  public int dimension(T point) {
    needs.require(point, stored.reader().dimension(point));
    return size;
  }

  @Override
  public double get(T point, int axis) {
    return axis < stored.reader().dimension(point) ? stored.reader().get(point, axis) : 0;
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(size);
  }

  @Override
  public Scalar scalar(int axis) {
    return stored.type().scalar(axis < stored.type().fixedDimension() ? axis : 0);
  }

  @Override
  public T store(
      @Nullable T template, WriteMode mode, int n, double x, double y, double z, double w) {
    int m = storedDimension(template);
    for (int axis = m; axis < n; axis++) {
      requireZero(axis, PointCode.pick(axis, x, y, z, w));
    }
    return stored.writer().store(template, mode, m, x, y, z, w);
  }

  @Override
  public T store(@Nullable T template, WriteMode mode, double[] coordinates) {
    int m = storedDimension(template);
    for (int axis = m; axis < size; axis++) {
      requireZero(axis, coordinates[axis]);
    }
    return stored.writer().store(template, mode, Arrays.copyOf(coordinates, m));
  }

  private int storedDimension(@Nullable T template) {
    int fixed = stored.type().fixedDimension();
    return template != null ? stored.reader().dimension(template) : fixed != 0 ? fixed : size;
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
