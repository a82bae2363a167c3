package io.vecbridge.ejml.internal;

/** Tells vectors from other matrices. */
final class Shapes {
  private Shapes() {}

  static int length(Object matrix, int rows, int columns) {
    if (columns == 1) {
      return rows;
    }
    if (rows == 1) {
      return columns;
    }
    throw notAVector(matrix, rows, columns);
  }

  private static IllegalArgumentException notAVector(Object matrix, int rows, int columns) {
    return new IllegalArgumentException(
        "A "
            + rows
            + " x "
            + columns
            + " "
            + matrix.getClass().getSimpleName()
            + " is not a vector. For its rows or columns as points, use EjmlSequences");
  }
}
