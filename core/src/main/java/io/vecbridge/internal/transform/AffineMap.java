package io.vecbridge.internal.transform;

import io.vecbridge.Affine;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.math.Xyzw;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** The arithmetic behind {@link Affine}: p ↦ M·p + t. */
public final class AffineMap extends PointMap {
  /** Each row of M, followed by its entry of t. */
  private final double[][] rows;

  // The first four rows again, as fields that no write to an array of points can alias.
  private final Row rowX;
  private final Row rowY;
  private final Row rowZ;
  private final Row rowW;

  /** The greatest sum of coordinates with which no sum of products overflows. */
  private final double ordinary;

  /** Threads may race to fill it, and any copy will do. */
  private @Nullable AffineMap inverse;

  private record Row(double x, double y, double z, double w, double offset) {
    static Row of(double[][] rows, int axis) {
      double[] row = rows[Math.min(axis, rows.length - 1)];
      Xyzw factors = new Xyzw(row);
      // Adding 0.0 clears the sign of a zero, so that no image is -0.0.
      return new Row(factors.x, factors.y, factors.z, factors.w, row[rows.length] + 0.0);
    }
  }

  /** Takes over n finite rows of n + 1 entries. */
  public AffineMap(double[][] rows) {
    super("the affine map", rows.length);
    this.rows = rows;
    rowX = Row.of(rows, 0);
    rowY = Row.of(rows, 1);
    rowZ = Row.of(rows, 2);
    rowW = Row.of(rows, 3);
    double largest = 1;
    for (double[] row : rows) {
      for (double entry : row) {
        largest = Math.max(largest, Math.abs(entry));
      }
    }
    ordinary = 0x1p1020 / largest;
  }

  /** Returns an entry of M, or in the column after the last, of t. */
  public double entry(int row, int column) {
    return rows[row][column];
  }

  @Override
  public double image(int axis, int n, double x, double y, double z, double w) {
    Row row = axis == 0 ? rowX : axis == 1 ? rowY : axis == 2 ? rowZ : rowW;
    double sum = n > 1 ? row.x * x + row.y * y : row.x * x;
    sum = n > 2 ? sum + row.z * z : sum;
    return (n > 3 ? sum + row.w * w : sum) + row.offset;
  }

  /** Then nothing overflows, and no entry of 0 meets a coordinate that it should ignore. */
  @Override
  public boolean isOrdinary(int n, double x, double y, double z, double w) {
    double size = n > 1 ? Math.abs(x) + Math.abs(y) : Math.abs(x);
    size = n > 2 ? size + Math.abs(z) : size;
    return (n > 3 ? size + Math.abs(w) : size) <= ordinary;
  }

  @Override
  public double image(int axis, double[] point) {
    double[] row = rows[axis];
    double sum = 0;
    for (int column = 0; column < dimension; column++) {
      if (row[column] != 0) {
        sum += row[column] * point[column];
      }
    }
    return sum + row[dimension];
  }

  /** Returns the rows of the map that applies this one and then {@code next}. */
  public double[][] andThen(AffineMap next) {
    double[][] product = new double[dimension][dimension + 1];
    for (int i = 0; i < dimension; i++) {
      for (int k = 0; k < dimension; k++) {
        for (int j = 0; j <= dimension; j++) {
          product[i][j] += next.rows[i][k] * rows[k][j];
        }
      }
      product[i][dimension] += next.rows[i][dimension];
    }
    return product;
  }

  /** Returns the map that undoes this one, or null if there is none. */
  public @Nullable AffineMap inverseOrNull() {
    AffineMap known = inverse;
    if (known == null) {
      known = invert();
      inverse = known;
    }
    return known;
  }

  /** Gauss-Jordan elimination on [M | I | −t], which leaves [I | M⁻¹ | −M⁻¹t]. */
  private @Nullable AffineMap invert() {
    int n = dimension;
    double[][] work = new double[n][];
    for (int i = 0; i < n; i++) {
      work[i] = Arrays.copyOf(Arrays.copyOf(rows[i], n), 2 * n + 1);
      work[i][n + i] = 1;
      work[i][2 * n] = -rows[i][n];
    }
    for (int column = 0; column < n; column++) {
      int best = column;
      for (int i = column + 1; i < n; i++) {
        best = Math.abs(work[i][column]) > Math.abs(work[best][column]) ? i : best;
      }
      Collections.swap(Arrays.asList(work), column, best);
      double[] pivot = work[column];
      double divisor = pivot[column];
      Arrays.setAll(pivot, j -> pivot[j] / divisor);
      if (!isFinite(pivot)) {
        return null;
      }
      for (int i = 0; i < n; i++) {
        double[] row = work[i];
        double factor = row[column];
        for (int j = 0; i != column && j < row.length; j++) {
          double rest = row[j] - factor * pivot[j];
          // What is left of an entry of M after near-total cancellation is rounding noise.
          row[j] = j < n && Math.abs(rest) <= 0x1p-48 * Math.abs(row[j]) ? 0 : rest;
        }
      }
    }
    Arrays.setAll(work, i -> Arrays.copyOfRange(work[i], n, 2 * n + 1));
    return Arrays.stream(work).allMatch(AffineMap::isFinite) ? new AffineMap(work) : null;
  }

  public static boolean isFinite(double[] row) {
    return Arrays.stream(row).allMatch(Double::isFinite);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AffineMap map && Arrays.deepEquals(rows, map.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rows);
  }
}
