package io.vecbridge.internal.view;

import static java.util.Objects.requireNonNull;

import io.vecbridge.LongAccess;
import io.vecbridge.internal.accessor.Composite;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Exact longs through a view that picks axes, or the point within an entity. */
final class ViewedLongs {
  private ViewedLongs() {}

  record OfAxes<T>(AxesView<T> view, LongAccess<T> stored) implements LongAccess<T>, Composite {
    @Override
    public long getLong(T point, int axis) {
      return stored.getLong(point, view.axes().get(axis));
    }

    @Override
    public void setLong(T point, int axis, long value) {
      stored.setLong(point, view.axes().get(axis), value);
    }

    @Override
    public T createFromLongs(@Nullable T template, long[] coordinates) {
      long[] all = new long[view.storedDimension(template)];
      Arrays.setAll(all, axis -> template == null ? 0 : stored.getLong(template, axis));
      for (int axis = 0; axis < coordinates.length; axis++) {
        all[view.axes().get(axis)] = coordinates[axis];
      }
      return stored.createFromLongs(template, all);
    }

    @Override
    public List<?> parts() {
      return view.parts();
    }
  }

  record OfEntity<E, P>(NestedView<E, P> view, LongAccess<P> stored)
      implements LongAccess<E>, Composite {
    @Override
    public long getLong(E entity, int axis) {
      return stored.getLong(view.point().apply(entity), axis);
    }

    @Override
    public void setLong(E entity, int axis, long value) {
      P inner = view.point().apply(entity);
      stored.setLong(inner, axis, value);
      view.written(entity, inner);
    }

    @Override
    public E createFromLongs(@Nullable E template, long[] coordinates) {
      E entity = view.entity(template);
      return requireNonNull(view.wither())
          .apply(entity, stored.createFromLongs(view.point().apply(entity), coordinates));
    }

    @Override
    public List<?> parts() {
      return view.parts();
    }
  }
}
