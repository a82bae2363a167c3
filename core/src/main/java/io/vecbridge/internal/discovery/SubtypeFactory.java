package io.vecbridge.internal.discovery;

import static java.util.Objects.requireNonNull;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.accessor.Composite;
import io.vecbridge.internal.accessor.NumberTypes;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.creation.Derivation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Where an adapter makes a supertype, which the caller's cast would fail on, this derives the
 * subclass's own factory, or refuses.
 */
record SubtypeFactory<T>(
    Class<T> type,
    Class<?> adapted,
    CoordinateAccessor<T> reader,
    PointFactory<T> factory,
    @Nullable LongAccess<T> longs,
    Map<Integer, Optional<CoordinateAccessor<T>>> derived)
    implements PointFactory<T>, LongAccess<T>, Composite {
  /** Returns the accessor of a supertype, with its results checked. */
  static <T> CoordinateAccessor<T> checking(
      CoordinateAccessor<T> accessor, Class<T> type, Class<?> adapted) {
    PointFactory<T> factory = accessor.factory();
    if (factory == null) {
      return accessor;
    }
    SubtypeFactory<T> checked =
        new SubtypeFactory<>(
            type, adapted, accessor, factory, accessor.longs(), new ConcurrentHashMap<>());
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
    T result = factory.create(template, coordinates);
    CoordinateAccessor<T> own = own(result, coordinates.length);
    PointFactory<T> ownFactory = own == null ? null : own.factory();
    return ownFactory == null
        ? checked(result)
        : like(result, ownFactory.create(template, coordinates));
  }

  @Override
  public T createFromLongs(@Nullable T template, long[] coordinates) {
    T result = requireNonNull(longs).createFromLongs(template, coordinates);
    CoordinateAccessor<T> own = own(result, coordinates.length);
    LongAccess<T> ownLongs = own == null || own.factory() == null ? null : own.longs();
    return ownLongs == null
        ? checked(result)
        : like(result, ownLongs.createFromLongs(template, coordinates));
  }

  /**
   * Returns the derived accessor of the subclass, if it has one and the adapter's result will not
   * do.
   */
  private @Nullable CoordinateAccessor<T> own(T result, int dimension) {
    return type.isInstance(result)
        ? null
        : derived.computeIfAbsent(dimension, this::derive).orElse(null);
  }

  private Optional<CoordinateAccessor<T>> derive(int dimension) {
    List<String> axes = List.of("x", "y", "z", "w");
    try {
      return dimension > axes.size()
          ? Optional.empty()
          : Optional.of(Derivation.derive(Members.reachable(type), axes.subList(0, dimension)));
    } catch (IllegalArgumentException otherAxes) {
      return Optional.empty();
    }
  }

  /** Returns a point of the subclass if the adapter reads it as it does its own result. */
  private T like(T result, T point) {
    boolean shown = reader.dimension(point) == reader.dimension(result);
    for (int axis = 0; shown && axis < reader.dimension(result); axis++) {
      shown = NumberTypes.same(reader.get(point, axis), reader.get(result, axis));
    }
    return shown ? point : checked(result);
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
