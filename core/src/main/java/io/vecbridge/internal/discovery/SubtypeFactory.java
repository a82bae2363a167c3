package io.vecbridge.internal.discovery;

import static java.util.Objects.requireNonNull;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.accessor.Composite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses a result of a supertype, which the caller's cast would fail on. */
record SubtypeFactory<T>(
    Class<T> type, Class<?> adapted, PointFactory<T> factory, @Nullable LongAccess<T> longs)
    implements PointFactory<T>, LongAccess<T>, Composite {
  /** Returns the accessor of a supertype, with its results checked. */
  static <T> CoordinateAccessor<T> checking(
      CoordinateAccessor<T> accessor, Class<T> type, Class<?> adapted) {
    PointFactory<T> factory = accessor.factory();
    if (factory == null) {
      return accessor;
    }
    SubtypeFactory<T> checked = new SubtypeFactory<>(type, adapted, factory, accessor.longs());
    return checked.longs == null
        ? accessor.withFactory(checked)
        : accessor.withFactory(checked).withLongs(checked);
  }

  @Override
  public List<?> parts() {
    return List.of(type, factory);
  }

  @Override
  public T create(@Nullable T template, double[] coordinates) {
    return checked(factory.create(template, coordinates));
  }

  @Override
  public T createFromLongs(@Nullable T template, long[] coordinates) {
    return checked(requireNonNull(longs).createFromLongs(template, coordinates));
  }

  @Override
  public long getLong(T point, int axis) {
    return requireNonNull(longs).getLong(point, axis);
  }

  @Override
  public void setLong(T point, int axis, long value) {
    requireNonNull(longs).setLong(point, axis, value);
  }

  private T checked(T result) {
    if (type.isInstance(result)) {
      return result;
    }
    throw new UnsupportedOperationException(
        "Cannot create "
            + type.getName()
            + ": its accessor is that of "
            + adapted.getName()
            + " and makes a "
            + Failures.name(result)
            + ". Pass a destination, or use Space.of("
            + adapted.getSimpleName()
            + ".class) to get that type");
  }
}
