package io.vecbridge.internal.kernel;

import io.vecbridge.internal.PairMap;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** Keeps the pair for any two classes, without pinning a class loader. */
final class PairCache {
  /** A slot of the front cache. Its pair is kept alive by the map. */
  private static final class Slot extends WeakReference<ClassPair> {
    Slot(ClassPair pair) {
      super(pair);
    }
  }

  private static final int SLOTS = 1024;
  private static final @Nullable Slot[] RECENT = new Slot[SLOTS];

  private static final PairMap<ClassPair> ALL =
      new PairMap<>() {
        @Override
        protected ClassPair make(Class<?> left, Class<?> right) {
          return ClassPair.of(left, right);
        }
      };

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
    return left == right ? get(left, right) : ALL.known(left, right);
  }

  /** Returns a pair, which it makes if there is none. */
  static ClassPair get(Class<?> left, Class<?> right) {
    return ALL.get(left, right);
  }
}
