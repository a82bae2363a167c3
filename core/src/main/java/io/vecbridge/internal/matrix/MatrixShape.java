package io.vecbridge.internal.matrix;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Orthogonal;
import java.util.Arrays;

/** The shapes of matrix that stand for an affine map. */
public final class MatrixShape {
  static final String LEAVES_THE_PLANE =
      "it is a 3D map that takes points out of the plane z = 0, so it is no 2D map. Read it in 3D, and move points through Views.padded";

  private MatrixShape() {}

  /** Returns the argument, which must have one or more rows of one length. */
  public static double[][] requireRectangle(double[][] rows) {
    if (rows.length == 0) {
      throw new IllegalArgumentException("it has no rows");
    }
    for (int i = 0; i < rows.length; i++) {
      if (requireNonNull(rows[i], "a row of the matrix").length != rows[0].length) {
        throw new IllegalArgumentException(
            "row " + i + " has " + rows[i].length + " entries, and row 0 has " + rows[0].length);
      }
    }
    return rows;
  }

  static void requireFinite(double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      if (!AffineMap.isFinite(rows[i])) {
        throw new IllegalArgumentException(
            "row " + i + " is not finite: " + Arrays.toString(rows[i]));
      }
    }
  }

  /**
   * Returns the map of a rectangular matrix for points of dimension n.
   *
   * @param usual the dimension that the matrix's type is meant for, or 0
   */
  static AffineMap toMap(double[][] rows, int n, int usual) {
    int columns = rows[0].length;
    if (n == MapAccessor.OWN) {
      throw new IllegalArgumentException(ambiguity(rows.length, columns));
    } else if (!fits(n, rows.length, columns)) {
      throw new IllegalArgumentException(misfit(n, rows.length, columns));
    }
    AffineMap map = AffineMap.of(rows, n, true);
    if (!(map.size <= Double.MAX_VALUE)) {
      requireFinite(rows);
    }
    if (rows.length > n && !isAffine(rows[n])) {
      requireFinite(rows);
      throw new IllegalArgumentException(
          usual == 3 && n == 2 ? LEAVES_THE_PLANE : perspective(rows));
    }
    return map;
  }

  private static boolean isAffine(double[] lastRow) {
    int n = lastRow.length - 1;
    for (int j = 0; j < n; j++) {
      if (!(Math.abs(lastRow[j]) <= MapAccessor.NOISE)) {
        return false;
      }
    }
    return Math.abs(lastRow[n] - 1) <= MapAccessor.FLOAT_ROUNDING;
  }

  private static String perspective(double[][] rows) {
    // A perspective that is slight is nearly orthogonal too.
    boolean turn =
        rows.length == 3
            && Orthogonal.error(rows)
                <= Math.min(
                    Orthogonal.TOLERANCE,
                    (Math.abs(rows[2][0]) + Math.abs(rows[2][1]) + Math.abs(rows[2][2] - 1)) / 8);
    return turn
        ? LEAVES_THE_PLANE
        : "its last row is "
            + Arrays.toString(rows[rows.length - 1])
            + ", not zeros and then 1, so it is a perspective, which no Affine holds."
            + " If that is only rounding, drop the row with Affine.fromUpperRows(matrix)."
            + " For what a camera sees, use ConvexRegion.frustum(matrix)."
            + " If that row is a translation, transpose the matrix";
  }

  private static String ambiguity(int rows, int columns) {
    String start = "a general matrix of " + name(rows, columns);
    if (!fits(rows, rows, columns)) {
      return start + " is no affine map, which has as many columns as rows, or one more";
    }
    return start
        + " needs the dimension of the points. Use Affine.from(matrix, "
        + rows
        + ")"
        + (rows == columns && rows > 1
            ? " if it is linear, or Affine.from(matrix, " + (rows - 1) + ") if it is homogeneous"
            : "");
  }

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
