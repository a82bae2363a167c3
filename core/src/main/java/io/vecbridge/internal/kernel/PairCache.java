package io.vecbridge.internal.kernel;

import io.vecbridge.internal.ClassCache;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps the pair for any two classes, without pinning a class loader. */
final class PairCache {
  /** A slot of the front cache. Its pair is kept alive by one of the maps. */
  private static final class Slot extends WeakReference<ClassPair> {
    Slot(ClassPair pair) {
      super(pair);
    }
  }

  private static final int SLOTS = 1024;
  private static final @Nullable Slot[] RECENT = new Slot[SLOTS];

  // A pair is kept by whichever of its classes goes first.
  private static final ClassCache<Map<Class<?>, ClassPair>> BY_LEFT = new ClassCache<>();
  private static final ClassCache<Map<Class<?>, ClassPair>> BY_RIGHT = new ClassCache<>();

  private PairCache() {}

  /** Returns a pair if the front cache has it. */
  static @Nullable ClassPair recent(Class<?> left, Class<?> right) {
    Slot slot = RECENT[index(left, right)];
    ClassPair pair = slot == null ? null : slot.get();
    return pair != null && pair.left() == left && pair.right() == right ? pair : null;
  }

  /**
   * Offers a pair to the front cache. A live one keeps its slot, so that two which collide do not
   * allocate by turns.
   */
  static void remember(ClassPair pair) {
    int index = index(pair.left(), pair.right());
    Slot slot = RECENT[index];
    if (slot == null || slot.get() == null) {
      RECENT[index] = new Slot(pair);
    }
  }

  private static int index(Class<?> left, Class<?> right) {
    return (31 * left.hashCode() + right.hashCode()) & (SLOTS - 1);
  }

  /** Returns the pair of two linkable classes, unless it would take a new bridge. */
  static @Nullable ClassPair known(Class<?> left, Class<?> right) {
    Map<Class<?>, ClassPair> pairs = BY_LEFT.get(left);
    return left == right ? get(left, right) : pairs == null ? null : pairs.get(right);
  }

  /** Returns a pair, which it makes if there is none. */
  static ClassPair get(Class<?> left, Class<?> right) {
    if (mayHold(left, right)) {
      return kept(BY_LEFT, left, right, left, right);
    }
    return mayHold(right, left)
        ? kept(BY_RIGHT, right, left, left, right)
        : ClassPair.of(left, right);
  }

  private static boolean mayHold(Class<?> owner, Class<?> other) {
    return ClassCache.outlives(other, owner) || ClassCache.outlives(other, PairCache.class);
  }

  private static ClassPair kept(
      ClassCache<Map<Class<?>, ClassPair>> cache,
      Class<?> owner,
      Class<?> other,
      Class<?> left,
      Class<?> right) {
    Map<Class<?>, ClassPair> pairs = cache.get(owner);
    if (pairs == null) {
      pairs = cache.keep(owner, new ConcurrentHashMap<>());
    }
    ClassPair pair = pairs.get(other);
    if (pair == null) {
      pair = ClassPair.of(left, right);
      pair = Objects.requireNonNullElse(pairs.putIfAbsent(other, pair), pair);
    }
    return pair;
  }
}
