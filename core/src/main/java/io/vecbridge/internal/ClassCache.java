package io.vecbridge.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A value per class that pins no class loader. The entry for a class that outlives vecbridge is
 * held here; any other is held by its class. A {@link ClassValue} alone would let {@code
 * double[].class} pin the loader of vecbridge.
 */
public final class ClassCache<V> {
  private final Map<Class<?>, V> lasting = new ConcurrentHashMap<>();
  private volatile ClassValue<AtomicReference<V>> others = empty();

  private record Entry<V>(Class<?> type, V value) {}

  private static final int SLOTS = 128;

  /** Some of the lasting entries again, for a quicker look. Threads may race to fill a slot. */
  private final @Nullable Entry<?>[] front = new Entry<?>[SLOTS];

  @SuppressWarnings("unchecked") // The front holds values of this cache.
  public @Nullable V get(Class<?> type) {
    Entry<?> entry = front[type.hashCode() & (SLOTS - 1)];
    return entry != null && entry.type == type ? (V) entry.value : find(type);
  }

  private @Nullable V find(Class<?> type) {
    V value = lasting.get(type);
    if (value != null && front[type.hashCode() & (SLOTS - 1)] == null) {
      front[type.hashCode() & (SLOTS - 1)] = new Entry<>(type, value);
    }
    return value != null || outlives(type, ClassCache.class) ? value : others.get(type).get();
  }

  /** Stores a value unless there is one, and returns the one that is stored. */
  public V keep(Class<?> type, V value) {
    V earlier =
        outlives(type, ClassCache.class)
            ? lasting.putIfAbsent(type, value)
            : others.get(type).compareAndExchange(null, value);
    return earlier == null ? value : earlier;
  }

  /** Forgets all values. One that is being stored meanwhile may stay. */
  public void clear() {
    others = empty();
    lasting.clear();
    Arrays.fill(front, null);
  }

  private static <V> ClassValue<AtomicReference<V>> empty() {
    return new ClassValue<>() {
      @Override
      protected AtomicReference<V> computeValue(Class<?> type) {
        return new AtomicReference<>();
      }
    };
  }

  /** Whether the loader of {@code type} is that of {@code other} or an ancestor of it. */
  public static boolean outlives(Class<?> type, Class<?> other) {
    ClassLoader sought = type.getClassLoader();
    ClassLoader loader = other.getClassLoader();
    while (loader != sought && loader != null) {
      loader = loader.getParent();
    }
    return loader == sought;
  }
}
