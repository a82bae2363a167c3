package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.PointSetter;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.MissingCoordinate;
import io.vecbridge.internal.NotChangeable;
import io.vecbridge.internal.accessor.Composite;
import io.vecbridge.internal.accessor.PerAxis;
import io.vecbridge.internal.introspect.Conversions;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MutableCallSite;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Accessor pieces that call method handles. Handles have no equality, so each piece is compared by
 * a key that names the type and the members behind it.
 */
final class Handles {
  private Handles() {}

  /** Calls a handle of type (Object)double. */
  record Getter<T>(List<?> key, MethodHandle handle) implements ToDoubleFunction<T>, Composite {
    @Override
    public double applyAsDouble(T point) {
      try {
        return (double) handle.invokeExact((Object) point);
      } catch (Throwable e) {
        throw Failures.unchecked(e);
      }
    }

    @Override
    public List<?> parts() {
      return key;
    }
  }

  /**
   * Writes an axis, and refuses a value that it does not then show.
   *
   * @param saver reads the field behind the axis, or gives 0 where that is not known
   * @param restorer writes that field, or does nothing. The shown value may not be the stored one.
   */
  record Setter<T>(
      List<?> key,
      String axis,
      MethodHandle setter,
      MethodHandle getter,
      MethodHandle saver,
      MethodHandle restorer)
      implements ObjDoubleConsumer<T>, Composite {
    @Override
    public void accept(T point, double value) {
      try {
        double saved = (double) saver.invokeExact((Object) point);
        setter.invokeExact((Object) point, value);
        double shown = (double) getter.invokeExact((Object) point);
        if (!Conversions.same(shown, value)) {
          restorer.invokeExact((Object) point, saved);
          throw refusal(point, value, shown);
        }
      } catch (Throwable e) {
        throw Failures.unchecked(e);
      }
    }

    /** The same for handles that take and give longs. */
    void acceptLong(T point, long value) {
      try {
        long saved = (long) saver.invokeExact((Object) point);
        setter.invokeExact((Object) point, value);
        long shown = (long) getter.invokeExact((Object) point);
        if (shown != value) {
          restorer.invokeExact((Object) point, saved);
          throw refusal(point, value, shown);
        }
      } catch (Throwable e) {
        throw Failures.unchecked(e);
      }
    }

    private NotChangeable refusal(Object point, Object value, Object shown) {
      return new NotChangeable(
          point,
          "after "
              + axis
              + " is set to "
              + value
              + ", it reads as "
              + shown
              + ". If its setters return a changed copy, leave out the destination");
    }

    @Override
    public List<?> parts() {
      return key;
    }
  }

  /**
   * Writes all axes in one call, and refuses values that the point does not then show.
   *
   * @param setter takes the point and four values of the carrier
   */
  record SetAll<T>(List<?> key, int size, MethodHandle setter, PerAxis<MethodHandle> getters)
      implements PointSetter<T>, Composite {
    @Override
    public void set(T point, double x, double y, double z, double w) {
      try {
        double oldX = previous(point, 0);
        double oldY = previous(point, 1);
        double oldZ = previous(point, 2);
        double oldW = previous(point, 3);
        boolean shown = false;
        try {
          setter.invokeExact((Object) point, x, y, z, w);
          shown =
              shows(point, 0, x) && shows(point, 1, y) && shows(point, 2, z) && shows(point, 3, w);
        } finally {
          if (!shown) {
            setter.invokeExact((Object) point, oldX, oldY, oldZ, oldW);
          }
        }
        if (!shown) {
          throw refusal(point);
        }
      } catch (Throwable e) {
        throw Failures.unchecked(e);
      }
    }

    private double previous(Object point, int axis) throws Throwable {
      try {
        return axis < size ? (double) getters.get(axis).invokeExact(point) : 0;
      } catch (MissingCoordinate stillNull) {
        return 0;
      }
    }

    private boolean shows(Object point, int axis, double value) throws Throwable {
      return axis >= size || Conversions.same((double) getters.get(axis).invokeExact(point), value);
    }

    /** Writes one axis, with handles that take and give longs. */
    void setLong(T point, int axis, long value) {
      try {
        long[] old = new long[4];
        for (int each = 0; each < size; each++) {
          old[each] = (long) getters.get(each).invokeExact((Object) point);
        }
        long[] c = old.clone();
        c[axis] = value;
        setter.invokeExact((Object) point, c[0], c[1], c[2], c[3]);
        if ((long) getters.get(axis).invokeExact((Object) point) != value) {
          setter.invokeExact((Object) point, old[0], old[1], old[2], old[3]);
          throw refusal(point);
        }
      } catch (Throwable e) {
        throw Failures.unchecked(e);
      }
    }

    private static NotChangeable refusal(Object point) {
      return new NotChangeable(point, "its axes do not read back as they were set");
    }

    @Override
    public List<?> parts() {
      return key;
    }
  }

  /** The call site of some trials, here so that the JIT finds it a constant. */
  record Maker(MutableCallSite site, Trials trials) {
    Object make(@Nullable Object template, Object coordinates) {
      try {
        Object result = (Object) site.getTarget().invokeExact(template, coordinates);
        return result != null ? result : trials.create(template, coordinates);
      } catch (Throwable e) {
        throw Failures.unchecked(e);
      }
    }
  }

  /** Has one maker for a template, and one for none. */
  record Factory<T>(List<?> key, Class<T> type, Maker like, Maker fresh)
      implements PointFactory<T>, Composite {
    @Override
    public T create(@Nullable T template, double[] coordinates) {
      return type.cast(
          template == null ? fresh.make(null, coordinates) : like.make(template, coordinates));
    }

    /** The same for makers that take a {@code long[]}. */
    T createFromLongs(@Nullable T template, long[] coordinates) {
      return type.cast(
          template == null ? fresh.make(null, coordinates) : like.make(template, coordinates));
    }

    @Override
    public List<?> parts() {
      return key;
    }
  }

  /** Calls getters of type (Object)long, and pieces that were made for longs. */
  record Longs<T>(
      PerAxis<MethodHandle> getters,
      @Nullable PerAxis<Setter<T>> setters,
      @Nullable SetAll<T> setAll,
      @Nullable Factory<T> factory)
      implements LongAccess<T>, Composite {
    @Override
    public long getLong(T point, int axis) {
      try {
        return (long) getters.get(axis).invokeExact((Object) point);
      } catch (Throwable e) {
        throw Failures.unchecked(e);
      }
    }

    @Override
    public void setLong(T point, int axis, long value) {
      if (setters != null) {
        setters.get(axis).acceptLong(point, value);
      } else {
        requireNonNull(setAll).setLong(point, axis, value);
      }
    }

    @Override
    public T createFromLongs(@Nullable T template, long[] coordinates) {
      return requireNonNull(factory).createFromLongs(template, coordinates);
    }

    /** None: the other pieces of the accessor name the same members. */
    @Override
    public List<?> parts() {
      return List.of();
    }
  }
}
