package io.vecbridge.internal;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A value per pair of classes that pins no class loader. */
public abstract class PairMap<V> {
  // A value is kept by whichever of its classes goes first.
  private final ClassCache<Map<Class<?>, V>> byLeft = new ClassCache<>();
  private final ClassCache<Map<Class<?>, V>> byRight = new ClassCache<>();

  protected abstract V make(Class<?> left, Class<?> right);

  /** Returns the value of two classes that outlive vecbridge, if it has been made. */
  public final @Nullable V known(Class<?> left, Class<?> right) {
    Map<Class<?>, V> values = byLeft.get(left);
    return values == null ? null : values.get(right);
  }

  /** Returns a value, which it makes if there is none. */
  public final V get(Class<?> left, Class<?> right) {
    if (mayHold(left, right)) {
      return kept(byLeft, left, right, left, right);
    }
    return mayHold(right, left) ? kept(byRight, right, left, left, right) : make(left, right);
  }

  public final void clear() {
    byLeft.clear();
    byRight.clear();
  }

  private static boolean mayHold(Class<?> owner, Class<?> other) {
    return ClassCache.outlives(other, owner) || ClassCache.outlives(other, PairMap.class);
  }

  private V kept(
      ClassCache<Map<Class<?>, V>> cache,
      Class<?> owner,
      Class<?> other,
      Class<?> left,
      Class<?> right) {
    Map<Class<?>, V> values = cache.get(owner);
    if (values == null) {
      values = cache.keep(owner, new ConcurrentHashMap<>());
    }
    V value = values.get(other);
    if (value == null) {
      value = make(left, right);
      value = Objects.requireNonNullElse(values.putIfAbsent(other, value), value);
    }
    return value;
  }
}
