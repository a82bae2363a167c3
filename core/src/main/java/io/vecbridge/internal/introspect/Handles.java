package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.internal.NotChangeable;
import io.vecbridge.internal.accessor.Composite;
import io.vecbridge.internal.accessor.PerAxis;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.UndeclaredThrowableException;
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
        throw unchecked(e);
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
        throw unchecked(e);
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
        throw unchecked(e);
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

  /** Calls handles of type (Object, double[])Object: one for a template, and one for none. */
  record Factory<T>(List<?> key, Class<T> type, MethodHandle like, MethodHandle fresh)
      implements PointFactory<T>, Composite {
    @Override
    public T create(@Nullable T template, double[] coordinates) {
      try {
        return type.cast(
            template == null
                ? (Object) fresh.invokeExact((Object) null, coordinates)
                : (Object) like.invokeExact((Object) template, coordinates));
      } catch (Throwable e) {
        throw unchecked(e);
      }
    }

    /** The same for handles that take a {@code long[]}. */
    T createFromLongs(@Nullable T template, long[] coordinates) {
      try {
        return type.cast(
            template == null
                ? (Object) fresh.invokeExact((Object) null, coordinates)
                : (Object) like.invokeExact((Object) template, coordinates));
      } catch (Throwable e) {
        throw unchecked(e);
      }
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
      @Nullable Factory<T> factory)
      implements LongAccess<T>, Composite {
    @Override
    public long getLong(T point, int axis) {
      try {
        return (long) getters.get(axis).invokeExact((Object) point);
      } catch (Throwable e) {
        throw unchecked(e);
      }
    }

    @Override
    public void setLong(T point, int axis, long value) {
      requireNonNull(setters).get(axis).acceptLong(point, value);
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

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new UndeclaredThrowableException(thrown);
  }
}
