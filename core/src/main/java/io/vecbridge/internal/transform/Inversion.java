package io.vecbridge.internal.transform;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Rounding;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Inverts p ↦ M·p + t by Gauss–Jordan elimination on [M | I | −t], which leaves [I | M⁻¹ | −M⁻¹t].
 * It works in doubles, and again exactly unless the residual proves that result good.
 */
public final class Inversion {
  /**
   * An inverse X with |XM − 1| below this is off by that share of its size, and has over 10 digits.
   */
  private static final double MAX_RESIDUAL = 0x1p-36;

  /** Beyond this condition, a few roundings of M's entries could make its determinant 0. */
  private static final double MAX_CONDITION = 0x1p50;

  private Inversion() {}

  /** Returns the rows of the inverse, or null if there is none within the precision of a double. */
  static double @Nullable [][] of(double[][] rows) {
    double[][] inverse = inDoubles(augmented(rows));
    if (isFinite(inverse) && residual(rows, inverse) < MAX_RESIDUAL) {
      return inverse;
    }
    Ratios exact = exactly(rows);
    inverse = exact == null ? null : exact.rounded();
    return inverse != null && isFinite(inverse) && condition(rows, inverse) < MAX_CONDITION
        ? inverse
        : null;
  }

  private static double[][] augmented(double[][] rows) {
    int n = rows.length;
    double[][] work = new double[n][];
    for (int i = 0; i < n; i++) {
      work[i] = new double[2 * n + 1];
      System.arraycopy(rows[i], 0, work[i], 0, n);
      work[i][n + i] = 1;
      work[i][2 * n] = -rows[i][n];
    }
    return work;
  }

  private static double[][] inDoubles(double[][] work) {
    int n = work.length;
    for (int column = 0; column < n; column++) {
      int best = column;
      for (int i = column + 1; i < n; i++) {
        best = Math.abs(work[i][column]) > Math.abs(work[best][column]) ? i : best;
      }
      double[] pivot = work[best];
      work[best] = work[column];
      work[column] = pivot;
      double divisor = pivot[column];
      for (int j = column; j < pivot.length; j++) {
        pivot[j] /= divisor;
      }
      for (int i = 0; i < n; i++) {
        double[] row = work[i];
        double factor = row[column];
        for (int j = column; i != column && j < row.length; j++) {
          row[j] -= factor * pivot[j];
        }
      }
    }
    for (int i = 0; i < n; i++) {
      work[i] = Arrays.copyOfRange(work[i], n, 2 * n + 1);
    }
    return work;
  }

  /** The true inverse: rows of n + 1 entries, each still to be divided. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  public record Ratios(Exact[][] rows, Exact divisor, int determinantSign) {
    double[][] rounded() {
      return Arrays.stream(rows)
          .map(row -> Arrays.stream(row).mapToDouble(entry -> entry.over(divisor)).toArray())
          .toArray(double[][]::new);
    }
  }

  static int determinantSign(double[][] rows) {
    Ratios inverse = exactly(rows);
    return inverse == null ? 0 : inverse.determinantSign;
  }

  /** Bareiss's form, in which every division leaves no remainder. */
  public static @Nullable Ratios exactly(double[][] rows) {
    double[][] start = augmented(rows);
    int n = start.length;
    Exact[][] work = new Exact[n][];
    Arrays.setAll(work, i -> Arrays.stream(start[i]).mapToObj(Exact::of).toArray(Exact[]::new));
    Exact previous = Exact.ONE;
    int sign = 1;
    for (int column = 0; column < n; column++) {
      int first = column;
      while (first < n && work[first][column].signum() == 0) {
        first++;
      }
      if (first == n) {
        return null;
      }
      Collections.swap(Arrays.asList(work), column, first);
      sign = first == column ? sign : -sign;
      Exact[] pivot = work[column];
      for (int i = 0; i < n; i++) {
        Exact[] row = work[i];
        for (int j = column + 1; i != column && j < row.length; j++) {
          row[j] =
              row[j]
                  .times(pivot[column])
                  .minus(row[column].times(pivot[j]))
                  .dividedEvenly(previous);
        }
      }
      previous = pivot[column];
    }
    Arrays.setAll(work, i -> Arrays.copyOfRange(work[i], n, 2 * n + 1));
    return new Ratios(work, previous, sign * previous.signum());
  }

  /** The greatest row sum of |M⁻¹·M − I| and of the error of computing it, over n². */
  private static double residual(double[][] rows, double[][] inverse) {
    int n = rows.length;
    double worst = 0;
    for (int i = 0; i < n; i++) {
      double total = 0;
      for (int j = 0; j < n; j++) {
        double sum = i == j ? -1 : 0;
        for (int k = 0; k < n; k++) {
          sum += inverse[i][k] * rows[k][j];
          // What the rounding of this product and of its sum may hide.
          total += 2 * Rounding.U * Math.abs(inverse[i][k] * rows[k][j]);
        }
        total += Math.abs(sum);
      }
      worst = Math.max(worst, total / n / n);
    }
    return worst;
  }

  /**
   * How the determinant reacts to relative changes of the entries. No scaling of axes alters it.
   */
  private static double condition(double[][] rows, double[][] inverse) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        sum += Math.abs(rows[i][j] * inverse[j][i]);
      }
    }
    return sum;
  }

  private static boolean isFinite(double[][] rows) {
    for (double[] row : rows) {
      if (!AffineMap.isFinite(row)) {
        return false;
      }
    }
    return true;
  }
}
