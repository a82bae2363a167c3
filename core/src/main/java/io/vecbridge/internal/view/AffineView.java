package io.vecbridge.internal.view;

import static java.util.Objects.requireNonNull;

import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.View;
import io.vecbridge.internal.kernel.WriteMode;
import io.vecbridge.internal.transform.AffineMap;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A point seen through an affine map.
 *
 * @param inverse null if the map has none, which makes the view read-only
 */
public record AffineView<T>(
    PointAccess<T> stored, StoredDimension needs, AffineMap map, @Nullable AffineMap inverse)
    implements View<T> {
  @Override
  public int dimension(T point) {
    needs.require(point, stored.reader().dimension(point));
    return map.dimension;
  }

  @Override
  public double get(T point, int axis) {
    int n = map.dimension;
    double x = input(point, axis, 0);
    double y = input(point, axis, 1);
    double z = input(point, axis, 2);
    double w = input(point, axis, 3);
    return map.isOrdinary(n, x, y, z, w)
        ? map.image(axis, n, x, y, z, w)
        : map.image(axis, new double[] {x, y, z, w});
  }

  /** A stored coordinate, which is not read unless the axis depends on it. */
  private double input(T point, int axis, int column) {
    return column < map.dimension && map.entry(axis, column) != 0
        ? stored.reader().get(point, column)
        : 0;
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(map.dimension);
  }

  @Override
  public @Nullable PointFactory<T> factory() {
    return inverse == null ? null : View.super.factory();
  }

  @Override
  public @Nullable PointWriter<T> writer() {
    return inverse == null ? null : View.super.writer();
  }

  @Override
  public T store(
      @Nullable T template, WriteMode mode, int n, double x, double y, double z, double w) {
    return stored
        .writer()
        .store(
            template,
            mode,
            n,
            back(template, 0, x, y, z, w),
            back(template, 1, x, y, z, w),
            back(template, 2, x, y, z, w),
            back(template, 3, x, y, z, w));
  }

  /** The new value of a stored axis. One whose inputs did not change is spared the round trip. */
  private double back(@Nullable T template, int axis, double x, double y, double z, double w) {
    if (axis >= map.dimension) {
      return 0;
    }
    AffineMap back = requireNonNull(inverse);
    double sum = 0;
    boolean changed = false;
    for (int column = 0; column < map.dimension; column++) {
      if (back.entry(axis, column) != 0) {
        double value = PointCode.pick(column, x, y, z, w);
        sum += back.entry(axis, column) * (value - map.entry(column, map.dimension));
        changed |= template == null || value != get(template, column);
      }
    }
    if (!changed && template != null) {
      return stored.reader().get(template, axis);
    }
    // Taking off the translation first keeps more digits, but can overflow.
    return Double.isFinite(sum) ? sum : back.image(axis, new double[] {x, y, z, w});
  }

  @Override
  public boolean isLossless() {
    return false;
  }

  @Override
  public List<?> parts() {
    return List.of(stored, map);
  }
}
