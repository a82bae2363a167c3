package io.vecbridge.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An immutable table of the classes that a program uses often, and of their pairs. If the JIT knows
 * the table and two classes, it folds a lookup to the pair itself.
 *
 * <p>Each operand's class is tested on its own, so the compiled lookup grows with the classes and
 * not with their pairs.
 *
 * @param pairs by the slots of the left and the right class. The JIT trusts the elements of a
 *     {@code List.of} to be constant.
 * @param version how many tables came before this one
 */
record HotPairs(
    List<Class<?>> classes, ClassSlots slots, boolean isFull, List<Object> pairs, int version) {
  /**
   * From this version on, only a new class gets a new table. HotSpot stops optimising a method
   * whose code was thrown away 400 times.
   */
  static final int LAST_VERSION_FOR_PAIRS = 128;

  private static final int WIDTH = ClassSlots.COUNT + 1;

  /** Stands where there is no pair. */
  private static final Object NONE = new Object();

  static HotPairs empty() {
    return of(List.of(), 0);
  }

  /** Returns a {@link ClassPair}, or another object if the table has none. */
  Object get(int leftSlot, int rightSlot) {
    return pairs.get(leftSlot * WIDTH + rightSlot);
  }

  /** The same for one class twice. */
  Object get(int slot) {
    return pairs.get(slot * (WIDTH + 1));
  }

  /** Whether a class has no slot, and could get one. */
  boolean wouldTake(Class<?> type) {
    return !isFull && slots.of(type) == 0;
  }

  /**
   * Returns a table with a pair, and with all others of its classes that are known by now; or this
   * one, if it has the pair or no room for it.
   */
  HotPairs with(ClassPair pair) {
    List<Class<?>> more = new ArrayList<>(classes);
    for (Class<?> type : List.of(pair.left(), pair.right())) {
      if (!more.contains(type)) {
        more.add(type);
      }
    }
    boolean isNew = !(get(slots.of(pair.left()), slots.of(pair.right())) instanceof ClassPair);
    boolean fits =
        more.size() == classes.size()
            ? version < LAST_VERSION_FOR_PAIRS
            : more.size() <= ClassSlots.COUNT;
    return isNew && fits ? of(more, version + 1) : this;
  }

  private static HotPairs of(List<Class<?>> classes, int version) {
    Object[] pairs = new Object[WIDTH * WIDTH];
    Arrays.fill(pairs, NONE);
    for (int i = 0; i < classes.size(); i++) {
      for (int j = 0; j < classes.size(); j++) {
        ClassPair pair = PairCache.known(classes.get(i), classes.get(j));
        pairs[(i + 1) * WIDTH + j + 1] = pair != null ? pair : NONE;
      }
    }
    return new HotPairs(
        classes,
        ClassSlots.holding(classes),
        classes.size() == ClassSlots.COUNT,
        List.of(pairs),
        version);
  }
}
