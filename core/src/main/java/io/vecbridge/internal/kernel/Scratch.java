package io.vecbridge.internal.kernel;

/**
 * Arrays that a thread lends to itself, so that work on a point of many dimensions allocates
 * nothing. One that is not given back is simply replaced.
 */
final class Scratch {
  private static final int SLOTS = 8;

  /** No thread keeps an array longer than this. */
  private static final int MAX_KEPT = 1 << 16;

  /** It holds only classes of the JDK, so that a thread pins no class loader. */
  private static final ThreadLocal<double[][]> POOL = new ThreadLocal<>();

  private static final double[] NONE = {};

  private Scratch() {}

  private static double[][] pool() {
    double[][] pool = POOL.get();
    if (pool == null) {
      pool = new double[SLOTS][0];
      POOL.set(pool);
    }
    return pool;
  }

  /** Returns an array of any content: a borrowed one, or else a new one that a point may keep. */
  static double[] take(int length, boolean borrow) {
    if (!borrow) {
      return new double[length];
    }
    double[][] pool = pool();
    double[] array = pool[length % SLOTS];
    pool[length % SLOTS] = NONE;
    return array.length == length ? array : new double[length];
  }

  static void giveBack(double[] array, boolean borrowed) {
    if (borrowed && array.length <= MAX_KEPT) {
      pool()[array.length % SLOTS] = array;
    }
  }
}
