package io.vecbridge.internal.transform;

import io.vecbridge.Affine;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.Xyzw;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arithmetic behind {@link Affine}: p ↦ M·p + t. */
public final class AffineMap extends PointMap {
  /** Each row of M, followed by its entry of t. */
  final double[][] rows;

  // The first four rows again, as fields that no write to an array of points can alias.
  private final Row rowX;
  private final Row rowY;
  private final Row rowZ;
  private final Row rowW;

  /** Below this squared length of a point, no sum of products overflows. */
  private final double ordinary;

  /** The same map without t; this one if t is 0. */
  public final AffineMap linear;

  private final PointMap forFloats;

  /** Threads may race to fill it, and any copy will do. */
  private @Nullable AffineMap inverse;

  private record Row(double x, double y, double z, double w, double offset) {
    static Row of(double[][] rows, int axis) {
      double[] row = rows[Math.min(axis, rows.length - 1)];
      Xyzw factors = new Xyzw(row);
      return new Row(factors.x, factors.y, factors.z, factors.w, row[rows.length]);
    }
  }

  /** Takes over n finite rows of n + 1 entries. */
  public AffineMap(double[][] rows) {
    this(rows, false);
  }

  /** With {@code converted}, a matrix of floats moves floats in floats, as its library would. */
  public AffineMap(double[][] rows, boolean converted) {
    super(Failures.AFFINE, rows.length);
    this.rows = rows;
    for (double[] row : rows) {
      // Adding 0.0 clears the sign of a zero, so that equal maps are equal and no image is -0.0.
      Arrays.setAll(row, column -> row[column] + 0.0);
    }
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
    ordinary = Norms.square(0x1p1019 / largest);
    boolean shifts = false;
    double[][] unshifted = new double[dimension][];
    for (int i = 0; i < dimension; i++) {
      shifts |= rows[i][dimension] != 0;
      unshifted[i] = rows[i].clone();
      unshifted[i][dimension] = 0;
    }
    linear = shifts ? new AffineMap(unshifted, converted) : this;
    forFloats = converted && FloatAffineMap.holds(rows, largest) ? new FloatAffineMap(this) : this;
  }

  /** Returns an entry of M, or in the column after the last, of t. */
  public double entry(int row, int column) {
    return rows[row][column];
  }

  @Override
  public PointMap forFloats() {
    return forFloats;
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
    double squares = n > 1 ? Products.dot(n, x, y, z, x, y, z) : x * x;
    return (n > 3 ? Math.fma(w, w, squares) : squares) < ordinary;
  }

  @Override
  public double image(int axis, double[] point) {
    return Products.sum(rows[axis], point, dimension, rows[axis][dimension]);
  }

  /** Returns the rows of the map that applies this one and then {@code next}. */
  public double[][] andThen(AffineMap next) {
    double[][] product = new double[dimension][dimension + 1];
    double[] column = new double[dimension];
    for (int j = 0; j <= dimension; j++) {
      for (int k = 0; k < dimension; k++) {
        column[k] = rows[k][j];
      }
      for (int i = 0; i < dimension; i++) {
        product[i][j] =
            Products.sum(next.rows[i], column, dimension, j == dimension ? next.rows[i][j] : 0);
      }
    }
    return product;
  }

  /** Returns the map that undoes this one, or null if there is none. */
  public @Nullable AffineMap inverseOrNull() {
    AffineMap known = inverse;
    if (known == null) {
      double[][] inverted = Inversion.of(rows);
      known = inverted == null ? null : new AffineMap(inverted);
      inverse = known;
    }
    return known;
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
