package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.PointReader;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map p ↦ M·p + t within one dimension, for {@link Views#affine} and bulk transforms.
 * An entry of 0 ignores its axis, even where that is NaN or infinite.
 */
@SuppressWarnings("exports")
public final class Affine {
  private final int dimension;

  /** Each row of M, followed by its entry of t. */
  private final double[][] rows;

  private Affine(double[][] rows) {
    this.dimension = rows.length;
    this.rows = rows;
  }

  /**
   * Returns the map with these rows: n rows of n entries for M alone, or of n + 1 with t last.
   *
   * @throws IllegalArgumentException for any other shape, or an entry that is not finite
   */
  public static Affine of(double[][] rows) {
    int n = rows.length;
    if (n == 0) {
      throw new IllegalArgumentException("An affine map needs at least one axis");
    }
    double[][] copy = new double[n][];
    for (int i = 0; i < n; i++) {
      if (rows[i].length != rows[0].length || rows[i].length < n || rows[i].length > n + 1) {
        throw new IllegalArgumentException(
            n
                + " rows must all have "
                + n
                + " or all have "
                + (n + 1)
                + " entries, but row "
                + i
                + " has "
                + rows[i].length);
      }
      if (!isFinite(rows[i])) {
        throw new IllegalArgumentException(
            "Row " + i + " is not finite: " + Arrays.toString(rows[i]));
      }
      copy[i] = Arrays.copyOf(rows[i], n + 1);
    }
    return new Affine(copy);
  }

  /** Returns the map that multiplies each axis by its own finite factor. */
  public static Affine scaling(double... factors) {
    double[][] rows = new double[factors.length][factors.length];
    for (int i = 0; i < factors.length; i++) {
      rows[i][i] = factors[i];
    }
    return of(rows);
  }

  /** Returns the map that adds a finite offset to each axis. */
  public static Affine translation(double... offsets) {
    double[][] rows = new double[offsets.length][offsets.length + 1];
    for (int i = 0; i < offsets.length; i++) {
      rows[i][i] = 1;
      rows[i][offsets.length] = offsets[i];
    }
    return of(rows);
  }

  /** Returns the rotation from right-handed y-up to right-handed z-up: (x, y, z) ↦ (x, −z, y). */
  public static Affine yUpToZUp() {
    return of(new double[][] {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}});
  }

  /** Returns the number of axes. */
  public int dimension() {
    return dimension;
  }

  /**
   * Returns the map that applies this one and then {@code next}.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  public Affine andThen(Affine next) {
    if (next.dimension != dimension) {
      throw Failures.dimensions(this, dimension, next, next.dimension);
    }
    double[][] product = new double[dimension][dimension + 1];
    for (int i = 0; i < dimension; i++) {
      for (int k = 0; k < dimension; k++) {
        for (int j = 0; j <= dimension; j++) {
          product[i][j] += next.rows[i][k] * rows[k][j];
        }
      }
      product[i][dimension] += next.rows[i][dimension];
    }
    return of(product);
  }

  /**
   * Returns the map that undoes this one.
   *
   * @throws ArithmeticException if there is none, or none within the precision of a double
   */
  public Affine inverse() {
    Affine inverse = inverseOrNull();
    if (inverse == null) {
      throw new ArithmeticException(this + " has no inverse");
    }
    return inverse;
  }

  /**
   * Returns the image of a point, as a new point like it.
   *
   * @throws IllegalArgumentException if its dimension differs
   */
  public <T> T apply(Space<T> space, T point) {
    return space.createLike(point, image(space, point));
  }

  /** Writes the image of a point to {@code dest}, which may be the point, and returns it. */
  public <T> T apply(Space<T> space, T point, T dest) {
    if (dimension > PointCode.NARROW) {
      return space.assign(dest, image(space, point));
    }
    check(space, point);
    return space
        .access()
        .writer()
        .result(
            point,
            requireNonNull(dest, "dest"),
            dimension,
            row(0, space.access().reader(), point),
            dimension > 1 ? row(1, space.access().reader(), point) : 0,
            dimension > 2 ? row(2, space.access().reader(), point) : 0,
            dimension > 3 ? row(3, space.access().reader(), point) : 0);
  }

  private <T> double[] image(Space<T> space, T point) {
    check(space, point);
    double[] image = new double[dimension];
    Arrays.setAll(image, axis -> row(axis, space.access().reader(), point));
    return image;
  }

  private <T> void check(Space<T> space, T point) {
    if (space.dimension(point) != dimension) {
      throw Failures.dimensions(this, dimension, point, space.dimension(point));
    }
  }

  double entry(int row, int column) {
    return rows[row][column];
  }

  <T> double row(int axis, PointReader<T> reader, T point) {
    double[] row = rows[axis];
    double sum = 0;
    for (int column = 0; column < dimension; column++) {
      if (row[column] != 0) {
        sum += row[column] * reader.get(point, column);
      }
    }
    return sum + row[dimension];
  }

  /** Gauss-Jordan elimination on [M | I | −t], which leaves [I | M⁻¹ | −M⁻¹t]. */
  @Nullable Affine inverseOrNull() {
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
    return Arrays.stream(work).allMatch(Affine::isFinite) ? new Affine(work) : null;
  }

  private static boolean isFinite(double[] row) {
    return Arrays.stream(row).allMatch(Double::isFinite);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Affine affine && Arrays.deepEquals(rows, affine.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return "Affine" + Arrays.deepToString(rows);
  }
}
