package io.vecbridge.internal.matrix;

/** The shapes of matrix that stand for an affine map. */
public final class MatrixShape {
  private MatrixShape() {}

  /** Whether a shape is linear, linear with a translation, or homogeneous in dimension n. */
  public static boolean fits(int n, int rows, int columns) {
    return n >= 1 && rows >= n && columns >= rows && columns - 1 <= n;
  }

  /** Says why a shape does not fit. */
  public static String misfit(int n, int rows, int columns) {
    return name(rows, columns)
        + " cannot move points of dimension "
        + n
        + (n < 1
            ? ""
            : ". That takes " + name(n, n) + ", " + name(n, n + 1) + " or " + name(n + 1, n + 1));
  }

  public static String name(int rows, int columns) {
    return rows + " x " + columns;
  }
}
