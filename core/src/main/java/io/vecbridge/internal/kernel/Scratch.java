package io.vecbridge.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * Arrays that a thread lends to itself, so that work on a point of many dimensions allocates
 * nothing. One that is not given back is simply replaced.
 */
final class Scratch {
  private static final int SLOTS = 8;

  /** No thread keeps an array longer than this. */
  private static final int MAX_KEPT = 1 << 16;

  /** It holds only classes of the JDK, so that a thread pins no class loader. */
  private static final ThreadLocal<@Nullable Object[]> POOL = new ThreadLocal<>();

  private Scratch() {}

  /** Returns the slots of this thread: first those for doubles, then those for longs. */
  private static @Nullable Object[] pool() {
    @Nullable Object[] pool = POOL.get();
    if (pool == null) {
      pool = new Object[2 * SLOTS];
      POOL.set(pool);
    }
    return pool;
  }

  private static @Nullable Object remove(int slot) {
    @Nullable Object[] pool = pool();
    Object array = pool[slot];
    pool[slot] = null;
    return array;
  }

  /** Returns an array of any content: a borrowed one, or else a new one that a point may keep. */
  static double[] take(int length, boolean borrow) {
    return borrow && remove(length % SLOTS) instanceof double[] array && array.length == length
        ? array
        : new double[length];
  }

  static long[] takeLongs(int length, boolean borrow) {
    return borrow
            && remove(SLOTS + length % SLOTS) instanceof long[] array
            && array.length == length
        ? array
        : new long[length];
  }

  static void giveBack(double[] array, boolean borrowed) {
    if (borrowed && array.length <= MAX_KEPT) {
      pool()[array.length % SLOTS] = array;
    }
  }

  static void giveBack(long[] array, boolean borrowed) {
    if (borrowed && array.length <= MAX_KEPT) {
      pool()[SLOTS + array.length % SLOTS] = array;
    }
  }
}
