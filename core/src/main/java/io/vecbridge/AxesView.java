package io.vecbridge;

import io.vecbridge.internal.Edge;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.accessor.PerAxis;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Some axes of a point, in any order.
 *
 * @param needed the least dimension that a stored point can have
 */
record AxesView<T>(Space<T> stored, PerAxis<Integer> axes, int size, int needed)
    implements View<T> {
  @Override
  public int dimension(T point) {
    int n = stored.dimension(point);
    if (n < needed) {
      throw Failures.dimension("This view", "at least " + needed + " dimensions", point, n);
    }
    return size;
  }

  @Override
  public double get(T point, int axis) {
    return stored.get(point, axes.get(axis));
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(size);
  }

  @Override
  public Scalar scalar(int axis) {
    return stored.side().scalar(axes.get(axis));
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
    PointWriter<T> writer = stored.side().writer();
    if (dest != null && writer != null && !(writer instanceof View)) {
      // The values were rounded to these same scalars, so no write can fail.
      for (int axis = 0; axis < n && !store.dryRun(); axis++) {
        writer.set(dest, axes.get(axis), View.pick(axis, x, y, z, w));
      }
      return dest;
    }
    int m = storedDimension(template);
    if (m > Edge.NARROW) {
      return emit(template, dest, Arrays.copyOf(new double[] {x, y, z, w}, n), store);
    }
    return stored.emit(
        template,
        dest,
        m,
        merged(template, 0, m, x, y, z, w),
        merged(template, 1, m, x, y, z, w),
        merged(template, 2, m, x, y, z, w),
        merged(template, 3, m, x, y, z, w),
        store);
  }

  @Override
  public T emit(@Nullable T template, @Nullable T dest, double[] coordinates, Store store) {
    double[] all = template == null ? new double[storedDimension(null)] : stored.toArray(template);
    for (int axis = 0; axis < size; axis++) {
      all[axes.get(axis)] = coordinates[axis];
    }
    return stored.emit(template, dest, all, store);
  }

  private int storedDimension(@Nullable T template) {
    return template == null
        ? Math.max(needed, stored.side().fixedDimension())
        : stored.dimension(template);
  }

  /**
   * The new value of a stored axis: from the view if it shows that axis, else from the template.
   */
  private double merged(
      @Nullable T template, int storedAxis, int m, double x, double y, double z, double w) {
    for (int axis = 0; axis < size; axis++) {
      if (axes.get(axis) == storedAxis) {
        return View.pick(axis, x, y, z, w);
      }
    }
    return template == null || storedAxis >= m ? 0 : stored.get(template, storedAxis);
  }

  @Override
  public List<?> parts() {
    return List.of(stored, axes.all());
  }
}
