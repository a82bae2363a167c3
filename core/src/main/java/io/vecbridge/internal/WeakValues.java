package io.vecbridge.internal;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A map that does not keep its values alive. Reading takes no lock and allocates nothing. */
public final class WeakValues<K, V> {
  private final Map<K, WeakReference<V>> map = new ConcurrentHashMap<>();
  private int sweepAt = 16;

  public @Nullable V get(K key) {
    WeakReference<V> reference = map.get(key);
    return reference == null ? null : reference.get();
  }

  /** Stores a value unless there is one, and returns the one that is stored. */
  public synchronized V keep(K key, V value) {
    V earlier = get(key);
    if (earlier != null) {
      return earlier;
    }
    if (map.size() >= sweepAt) {
      map.values().removeIf(reference -> reference.get() == null);
      sweepAt = 2 * map.size() + 16;
    }
    map.put(key, new WeakReference<>(value));
    return value;
  }
}
