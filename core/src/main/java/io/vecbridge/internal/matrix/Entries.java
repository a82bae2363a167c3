package io.vecbridge.internal.matrix;

import io.vecbridge.internal.accessor.NumberTypes;
import java.util.Arrays;
import java.util.function.Function;

/**
 * Goes between the rows of a matrix and one array that holds them in turn. The usual shapes are
 * spelled out, so that the JIT need not allocate either. On JDK 17, that takes making the rows
 * before the array that holds them.
 */
public final class Entries {
  private Entries() {}

  /** Returns the function from rows to one array. It refuses another shape. */
  public static Function<double[][], double[]> flattening(int height, int width) {
    return switch (MatrixShape.name(height, width)) {
      case "4 x 4" -> Entries::flat4x4;
      case "3 x 4" -> Entries::flat3x4;
      case "3 x 3" -> Entries::flat3x3;
      case "2 x 3" -> Entries::flat2x3;
      default -> rows -> flat(requireShape(rows, height, width));
    };
  }

  /** Returns the function from one array to new rows. */
  public static Function<double[], double[][]> nesting(int height, int width) {
    return switch (MatrixShape.name(height, width)) {
      case "4 x 4" -> Entries::rows4x4;
      case "3 x 4" ->
          c -> {
            double[] x = {c[0], c[1], c[2], c[3]};
            double[] y = {c[4], c[5], c[6], c[7]};
            double[] z = {c[8], c[9], c[10], c[11]};
            return new double[][] {x, y, z};
          };
      case "3 x 3" ->
          c -> {
            double[] x = {c[0], c[1], c[2]};
            double[] y = {c[3], c[4], c[5]};
            double[] z = {c[6], c[7], c[8]};
            return new double[][] {x, y, z};
          };
      case "2 x 3" ->
          c -> {
            double[] x = {c[0], c[1], c[2]};
            double[] y = {c[3], c[4], c[5]};
            return new double[][] {x, y};
          };
      default -> c -> rows(c, width);
    };
  }

  /** Takes rows of one length. */
  public static double[] flat(double[][] rows) {
    int width = rows[0].length;
    double[] c = new double[rows.length * width];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, c, i * width, width);
    }
    return c;
  }

  public static double[][] rows(double[] c, int width) {
    double[][] rows = new double[c.length / width][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = Arrays.copyOfRange(c, i * width, (i + 1) * width);
    }
    return rows;
  }

  static double[][] rows4x4(double[] c) {
    double[] x = {c[0], c[1], c[2], c[3]};
    double[] y = {c[4], c[5], c[6], c[7]};
    double[] z = {c[8], c[9], c[10], c[11]};
    double[] w = {c[12], c[13], c[14], c[15]};
    return new double[][] {x, y, z, w};
  }

  private static double[] flat4x4(double[][] m) {
    double[] a = row(m, 0, 4, 4);
    double[] b = row(m, 1, 4, 4);
    double[] c = row(m, 2, 4, 4);
    double[] d = row(m, 3, 4, 4);
    return new double[] {
      a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3], c[0], c[1], c[2], c[3], d[0], d[1], d[2], d[3]
    };
  }

  private static double[] flat3x4(double[][] m) {
    double[] a = row(m, 0, 3, 4);
    double[] b = row(m, 1, 3, 4);
    double[] c = row(m, 2, 3, 4);
    return new double[] {a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3], c[0], c[1], c[2], c[3]};
  }

  private static double[] flat3x3(double[][] m) {
    double[] a = row(m, 0, 3, 3);
    double[] b = row(m, 1, 3, 3);
    double[] c = row(m, 2, 3, 3);
    return new double[] {a[0], a[1], a[2], b[0], b[1], b[2], c[0], c[1], c[2]};
  }

  private static double[] flat2x3(double[][] m) {
    double[] a = row(m, 0, 2, 3);
    double[] b = row(m, 1, 2, 3);
    return new double[] {a[0], a[1], a[2], b[0], b[1], b[2]};
  }

  private static double[] row(double[][] rows, int i, int height, int width) {
    if (rows.length != height || rows[i].length != width) {
      throw new IllegalArgumentException("its matrix is not " + MatrixShape.name(height, width));
    }
    return rows[i];
  }

  private static double[][] requireShape(double[][] rows, int height, int width) {
    for (int i = 0; i < height; i++) {
      row(rows, i, height, width);
    }
    return rows;
  }

  /** Whether each stored entry is the wanted one but for the rounding of floats. */
  public static boolean areNear(double[] wanted, double[] stored, int width) {
    for (int i = 0; i < wanted.length; i++) {
      double scale = Math.max(MapAccessor.NOISE, Math.abs(wanted[i]));
      for (int j = 0; j < Math.min(width, 3); j++) {
        scale = Math.max(scale, Math.abs(wanted[i - i % width + j]));
      }
      if (!NumberTypes.same(wanted[i], stored[i])
          && !MapAccessor.isKept(wanted[i], stored[i], scale)) {
        return false;
      }
    }
    return true;
  }
}
