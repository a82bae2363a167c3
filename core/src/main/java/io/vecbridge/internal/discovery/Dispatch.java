package io.vecbridge.internal.discovery;

import io.vecbridge.Bridge;
import io.vecbridge.Space;
import io.vecbridge.internal.ClassCache;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the bridge for two objects by their classes, fast and without pinning a class loader. */
public final class Dispatch {
  private record Pair(Class<?> left, Class<?> right, Bridge<Object, Object> bridge) {}

  /** A slot of the front cache. Its pair is kept alive by one of the maps. */
  private static final class Slot extends WeakReference<Pair> {
    Slot(Pair pair) {
      super(pair);
    }
  }

  private static final int SLOTS = 1024;
  private static final @Nullable Slot[] RECENT = new Slot[SLOTS];

  // A pair is kept by whichever of its classes goes first.
  private static final ClassCache<Map<Class<?>, Pair>> BY_LEFT = new ClassCache<>();
  private static final ClassCache<Map<Class<?>, Pair>> BY_RIGHT = new ClassCache<>();

  private Dispatch() {}

  public static Bridge<Object, Object> bridge(Class<?> left, Class<?> right) {
    int index = (31 * left.hashCode() + right.hashCode()) & (SLOTS - 1);
    Slot slot = RECENT[index];
    Pair pair = slot == null ? null : slot.get();
    if (pair == null || pair.left() != left || pair.right() != right) {
      pair = find(left, right);
      // A live pair keeps its slot, so that two which collide do not allocate by turns.
      if (slot == null || slot.get() == null) {
        RECENT[index] = new Slot(pair);
      }
    }
    return pair.bridge();
  }

  private static Pair find(Class<?> left, Class<?> right) {
    if (mayHold(left, right)) {
      return kept(BY_LEFT, left, right, left, right);
    }
    return mayHold(right, left) ? kept(BY_RIGHT, right, left, left, right) : pair(left, right);
  }

  private static boolean mayHold(Class<?> owner, Class<?> other) {
    return ClassCache.outlives(other, owner) || ClassCache.outlives(other, Dispatch.class);
  }

  private static Pair kept(
      ClassCache<Map<Class<?>, Pair>> cache,
      Class<?> owner,
      Class<?> other,
      Class<?> left,
      Class<?> right) {
    Map<Class<?>, Pair> pairs = cache.get(owner);
    if (pairs == null) {
      pairs = cache.keep(owner, new ConcurrentHashMap<>());
    }
    Pair pair = pairs.get(other);
    if (pair == null) {
      pair = pair(left, right);
      pair = Objects.requireNonNullElse(pairs.putIfAbsent(other, pair), pair);
    }
    return pair;
  }

  @SuppressWarnings("unchecked") // The bridge only gets objects of these two classes.
  private static Pair pair(Class<?> left, Class<?> right) {
    return new Pair(left, right, (Bridge<Object, Object>) Space.of(left).with(Space.of(right)));
  }
}
