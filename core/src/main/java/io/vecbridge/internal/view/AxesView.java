package io.vecbridge.internal.view;

import io.vecbridge.LongAccess;
import io.vecbridge.PointWriter;
import io.vecbridge.Scalar;
import io.vecbridge.internal.accessor.PerAxis;
import io.vecbridge.internal.kernel.Checkpoint;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.View;
import io.vecbridge.internal.kernel.WriteMode;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Some axes of a point, in any order. */
public record AxesView<T>(
    PointAccess<T> stored, StoredDimension needs, PerAxis<Integer> axes, int size)
    implements View<T> {
  @Override
  public int dimension(T point) {
    needs.require(point, stored.reader().dimension(point));
    return size;
  }

  @Override
  public double get(T point, int axis) {
    return stored.reader().get(point, axes.get(axis));
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(size);
  }

  @Override
  public @Nullable LongAccess<T> longs() {
    LongAccess<T> longs = stored.type().longs();
    return longs == null ? null : new ViewedLongs.OfAxes<>(this, longs);
  }

  @Override
  public Scalar scalar(int axis) {
    return stored.type().scalar(axes.get(axis));
  }

  @Override
  public T store(
      @Nullable T template, WriteMode mode, int n, double x, double y, double z, double w) {
    PointWriter<T> writer = stored.type().writer();
    if (mode.inPlace()
        && template != null
        && writer != null
        && stored.type().writerView() == null
        && stored.type().setter() == null) {
      return writeShown(template, writer, n, x, y, z, w);
    }
    int m = storedDimension(template);
    if (m > PointCode.NARROW) {
      return store(template, mode, Arrays.copyOf(new double[] {x, y, z, w}, n));
    }
    return stored
        .writer()
        .store(
            template,
            mode,
            m,
            merged(template, 0, m, x, y, z, w),
            merged(template, 1, m, x, y, z, w),
            merged(template, 2, m, x, y, z, w),
            merged(template, 3, m, x, y, z, w));
  }

  @Override
  public T store(@Nullable T template, WriteMode mode, double[] coordinates) {
    double[] all =
        template == null ? new double[storedDimension(null)] : stored.reader().toArray(template);
    for (int axis = 0; axis < size; axis++) {
      all[axes.get(axis)] = coordinates[axis];
    }
    return stored.writer().store(template, mode, all);
  }

  /** Touches no other axis. The values were rounded to the stored scalars already. */
  private T writeShown(
      T point, PointWriter<T> writer, int n, double x, double y, double z, double w) {
    double oldX = previous(point, 0);
    double oldY = previous(point, 1);
    double oldZ = previous(point, 2);
    double oldW = previous(point, 3);
    try {
      for (int axis = 0; axis < n; axis++) {
        writer.set(point, axes.get(axis), PointCode.pick(axis, x, y, z, w));
      }
      return point;
    } catch (RuntimeException refused) {
      double[] old = new double[needs.least()];
      Arrays.fill(old, Checkpoint.UNREADABLE);
      for (int axis = 0; axis < n; axis++) {
        old[axes.get(axis)] = PointCode.pick(axis, oldX, oldY, oldZ, oldW);
      }
      throw stored.writer().undone(refused, point, old.length, old);
    }
  }

  private double previous(T point, int axis) {
    return axis < size ? stored.reader().previous(point, axes.get(axis)) : 0;
  }

  int storedDimension(@Nullable T template) {
    return template == null
        ? Math.max(needs.least(), stored.type().fixedDimension())
        : stored.reader().dimension(template);
  }

  /**
   * The new value of a stored axis: from the view if it shows that axis, else from the template.
   */
  private double merged(
      @Nullable T template, int storedAxis, int m, double x, double y, double z, double w) {
    for (int axis = 0; axis < size; axis++) {
      if (axes.get(axis) == storedAxis) {
        return PointCode.pick(axis, x, y, z, w);
      }
    }
    return template == null || storedAxis >= m ? 0 : stored.reader().get(template, storedAxis);
  }

  @Override
  public List<?> parts() {
    return List.of(stored, axes.all());
  }
}
