package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.internal.Failures;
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
 * a key that names the members behind it.
 */
final class Handles {
  private Handles() {}

  /** A handle, equal to any other that was made from the same members. */
  record Keyed(List<?> key, MethodHandle handle) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Keyed keyed && key.equals(keyed.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  /** Calls a handle of type (Object)double. */
  record Getter<T>(Keyed target) implements ToDoubleFunction<T>, Composite {
    @Override
    public double applyAsDouble(T point) {
      try {
        return (double) target.handle().invokeExact((Object) point);
      } catch (Throwable e) {
        throw unchecked(e);
      }
    }

    @Override
    public List<?> parts() {
      return List.of(target, target.key().toString());
    }
  }

  /** Calls a handle of type (Object, double)void. */
  record Setter<T>(Keyed target) implements ObjDoubleConsumer<T>, Composite {

    @Override
    public List<?> parts() {
      return List.of(target);
    }

    @Override
    public void accept(T point, double value) {
      try {
        target.handle().invokeExact((Object) point, value);
      } catch (Throwable e) {
        throw unchecked(e);
      }
    }
  }

  /**
   * Calls a handle of type (Object, double[])Object, which reads {@code kept} from the template.
   */
  record Factory<T>(Class<T> type, Keyed target, String kept)
      implements PointFactory<T>, Composite {

    @Override
    public List<?> parts() {
      return List.of(target);
    }

    @Override
    public T create(@Nullable T template, double[] coordinates) {
      requireEnough(template);
      try {
        return type.cast((Object) target.handle().invokeExact((Object) template, coordinates));
      } catch (Throwable e) {
        throw unchecked(e);
      }
    }

    /** The same for a handle that takes a {@code long[]}. */
    T createFromLongs(@Nullable T template, long[] coordinates) {
      requireEnough(template);
      try {
        return type.cast((Object) target.handle().invokeExact((Object) template, coordinates));
      } catch (Throwable e) {
        throw unchecked(e);
      }
    }

    private void requireEnough(@Nullable T template) {
      if (template == null && !kept.isEmpty()) {
        throw Failures.needsTemplate(type.getName(), kept);
      }
    }
  }

  /** Calls handles of type (Object)long and (Object, long)void. */
  record Longs<T>(
      PerAxis<MethodHandle> getters,
      @Nullable PerAxis<MethodHandle> setters,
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
      try {
        requireNonNull(setters).get(axis).invokeExact((Object) point, value);
      } catch (Throwable e) {
        throw unchecked(e);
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

  private static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException e ? e : new UndeclaredThrowableException(thrown);
  }
}
