package io.vecbridge.internal.kernel;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import io.vecbridge.internal.accessor.Composite;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An accessor that presents the points of another space differently. One axis of a view may depend
 * on several stored ones, so a {@link ResultWriter} hands it all coordinates of a result at once.
 */
public interface View<T> extends CoordinateAccessor<T>, PointFactory<T>, PointWriter<T>, Composite {
  PointAccess<?> stored();

  /** As {@link ResultWriter#store}, with values that are rounded to this view's scalars. */
  T store(@Nullable T point, WriteMode mode, int n, double x, double y, double z, double w);

  /** The same from an array. A view that can have more than four axes overrides this. */
  default T store(@Nullable T point, WriteMode mode, double[] coordinates) {
    double[] c = Arrays.copyOf(coordinates, PointCode.NARROW);
    return store(point, mode, coordinates.length, c[0], c[1], c[2], c[3]);
  }

  /**
   * Whether coordinates are stored as they are shown, so that writing them back restores a point.
   */
  default boolean isLossless() {
    return stored().type().isLossless();
  }

  /**
   * As {@link ResultWriter#checkpoint}. A view of other objects than its stored space overrides
   * this.
   */
  @SuppressWarnings("unchecked")
  default Runnable checkpoint(T point) {
    return ((PointAccess<T>) stored()).writer().checkpoint(point);
  }

  @Override
  default T create(@Nullable T template, double[] coordinates) {
    return store(template, stored().type().creating(), coordinates);
  }

  @Override
  default void set(T point, int axis, double value) {
    double[] coordinates = new double[dimension(point)];
    Arrays.setAll(coordinates, i -> i == axis ? value : get(point, i));
    store(point, stored().type().inPlace(), coordinates);
  }

  @Override
  default @Nullable PointFactory<T> factory() {
    return stored().type().factory() == null ? null : this;
  }

  @Override
  default @Nullable PointWriter<T> writer() {
    return stored().type().writer() == null ? null : this;
  }
}
