package io.vecbridge.internal.matrix;

import org.jspecify.annotations.Nullable;

/** Arrays of rows: new ones, and those that a thread keeps so that a write allocates nothing. */
final class Rows {
  /** Fewer rows and columns than this are kept. */
  private static final int SIDE = 11;

  /** It holds only classes of the JDK, so that a thread pins no class loader. */
  private static final ThreadLocal<double[] @Nullable [][]> POOL = new ThreadLocal<>();

  private Rows() {}

  /** Quicker than an array of two dimensions whose lengths are not constants. */
  static double[][] allocate(int rows, int columns) {
    if (rows == 4 && columns == 4) {
      return new double[][] {new double[4], new double[4], new double[4], new double[4]};
    }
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
    pool[rows * SIDE + columns] = null;
    return kept != null ? kept : allocate(rows, columns);
  }

  static void giveBack(double[][] rows) {
    if (rows.length < SIDE && rows[0].length < SIDE) {
      pool()[rows.length * SIDE + rows[0].length] = rows;
    }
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
