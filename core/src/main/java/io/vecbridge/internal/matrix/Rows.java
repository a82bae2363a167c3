package io.vecbridge.internal.matrix;

import org.jspecify.annotations.Nullable;

/** Arrays of rows: new ones, and those that a thread keeps so that a write allocates nothing. */
final class Rows {
  /** Fewer rows and columns than this are kept. */
  private static final int SIDE = 11;

  /** It holds only classes of the JDK, so that a thread pins no class loader. */
  private static final ThreadLocal<double[] @Nullable [][]> POOL = new ThreadLocal<>();

  /** A NaN that no arithmetic gives. As the first entry, it says that nobody has the rows. */
  private static final long FREE = 0x7FFA_F4EE_0000_0001L;

  private Rows() {}

  /** Quicker than an array of two dimensions whose lengths are not constants. */
  static double[][] allocate(int rows, int columns) {
    double[][] all = new double[rows][];
    for (int i = 0; i < rows; i++) {
      all[i] = new double[columns];
    }
    return all;
  }

  /** Returns rows of any content, which nobody else has until they are given back. */
  static double[][] borrow(int rows, int columns) {
    if (rows >= SIDE || columns >= SIDE) {
      return allocate(rows, columns);
    }
    double[] @Nullable [][] pool = pool();
    double[][] kept = pool[rows * SIDE + columns];
    if (kept == null || Double.doubleToRawLongBits(kept[0][0]) != FREE) {
      kept = allocate(rows, columns);
      pool[rows * SIDE + columns] = kept;
    }
    kept[0][0] = 0;
    return kept;
  }

  static void giveBack(double[][] rows) {
    rows[0][0] = Double.longBitsToDouble(FREE);
  }

  private static double[] @Nullable [][] pool() {
    double[] @Nullable [][] pool = POOL.get();
    if (pool == null) {
      pool = new double[SIDE * SIDE][][];
      POOL.set(pool);
    }
    return pool;
  }
}
