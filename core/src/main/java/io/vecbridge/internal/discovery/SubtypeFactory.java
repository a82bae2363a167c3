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
    Map<Integer, Optional<PointFactory<T>>> derived)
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
    PointFactory<T> own =
        type.isInstance(result)
            ? null
            : derived.computeIfAbsent(coordinates.length, this::derive).orElse(null);
    if (own == null) {
      return checked(result);
    }
    T point = own.create(template, coordinates);
    boolean shown = reader.dimension(point) == reader.dimension(result);
    for (int axis = 0; shown && axis < reader.dimension(result); axis++) {
      shown = NumberTypes.same(reader.get(point, axis), reader.get(result, axis));
    }
    return shown ? point : checked(result);
  }

  private Optional<PointFactory<T>> derive(int dimension) {
    try {
      List<String> axes = List.of("x", "y", "z", "w");
      return Optional.ofNullable(
          dimension > axes.size()
              ? null
              : Derivation.derive(Members.reachable(type), axes.subList(0, dimension)).factory());
    } catch (IllegalArgumentException otherAxes) {
      return Optional.empty();
    }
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
