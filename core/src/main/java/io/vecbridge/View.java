package io.vecbridge;

import io.vecbridge.internal.Edge;
import io.vecbridge.internal.accessor.Composite;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An accessor that presents the points of another space differently. One axis of a view may depend
 * on several stored ones, so a kernel hands it all coordinates of a result at once.
 */
interface View<T> extends CoordinateAccessor<T>, PointFactory<T>, PointWriter<T>, Composite {
  Space<?> stored();

  /** Writes the first n values to {@code dest}, which is then the template too, or creates. */
  T emit(
      @Nullable T template,
      @Nullable T dest,
      int n,
      double x,
      double y,
      double z,
      double w,
      Store store);

  /** The same from an array. A view that can have more than four axes overrides this. */
  default T emit(@Nullable T template, @Nullable T dest, double[] coordinates, Store store) {
    double[] c = Arrays.copyOf(coordinates, Edge.NARROW);
    return emit(template, dest, coordinates.length, c[0], c[1], c[2], c[3], store);
  }

  @Override
  default T create(@Nullable T template, double[] coordinates) {
    return emit(template, null, coordinates, stored().side().store());
  }

  @Override
  default void set(T point, int axis, double value) {
    double[] coordinates = new double[dimension(point)];
    Arrays.setAll(coordinates, i -> i == axis ? value : get(point, i));
    emit(point, point, coordinates, stored().side().store());
  }

  @Override
  default @Nullable PointFactory<T> factory() {
    return stored().side().factory() == null ? null : this;
  }

  @Override
  default @Nullable PointWriter<T> writer() {
    return stored().side().writer() == null ? null : this;
  }

  static double pick(int axis, double x, double y, double z, double w) {
    return axis == 0 ? x : axis == 1 ? y : axis == 2 ? z : w;
  }
}
