package io.vecbridge.internal.transform;

import io.vecbridge.Affine;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.math.Directions;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Products;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic behind {@link Affine}: p ↦ M·p + t. Up to three axes its entries are fields, which
 * are quick to fill and which no write to an array of points can alias.
 */
public final class AffineMap extends PointMap {
  /**
   * Entries below this cannot overflow with each other, nor with a coordinate whose square is
   * finite.
   */
  private static final double MODERATE = 0x1p500;

  /** A sum of 32 numbers below this is finite. */
  private static final double MAX_PRODUCT = 0x1p1019;

  // Each named for its row and then its column. Those beyond the dimension are 0.
  public final double xx;
  public final double xy;
  public final double xz;
  public final double xt;
  public final double yx;
  public final double yy;
  public final double yz;
  public final double yt;
  public final double zx;
  public final double zy;
  public final double zz;
  public final double zt;

  /** With more axes, each row of M followed by its entry of t; otherwise empty. */
  private final double[][] wide;

  private static final double[][] NO_ROWS = {};

  /** The sum of the sizes of all entries. It is finite if they are, unless it overflows. */
  public final double size;

  /** Below this squared length of a point, no sum of products overflows. */
  private final double ordinary;

  /** The code that leaves out t. */
  public final LinearPart directions;

  /** The same for floats. */
  final PointMap directionsForFloats;

  private final boolean converted;

  private final PointMap forFloats;

  /** The unit quaternion that it was made from, if any. That is set before the map is shared. */
  public double @Nullable [] quaternion;

  /** Threads may race to fill it, and any copy will do. */
  private @Nullable AffineMap inverse;

  /**
   * Copies the first n rows, of n entries or with t after those.
   *
   * @param converted whether a matrix of floats moves floats in floats, as its library would
   */
  public static AffineMap of(double[][] rows, int n, boolean converted) {
    if (n > 3) {
      double[][] copy = new double[n][];
      Arrays.setAll(copy, i -> Arrays.copyOf(rows[i], n + 1));
      return new AffineMap(copy);
    }
    double[] x = rows[0];
    double[] y = n > 1 ? rows[1] : x;
    double[] z = n > 2 ? rows[2] : x;
    boolean shifts = x.length > n;
    return new AffineMap(
        n,
        converted,
        x[0],
        n > 1 ? x[1] : 0,
        n > 2 ? x[2] : 0,
        shifts ? x[n] : 0,
        n > 1 ? y[0] : 0,
        n > 1 ? y[1] : 0,
        n > 2 ? y[2] : 0,
        n > 1 && shifts ? y[n] : 0,
        n > 2 ? z[0] : 0,
        n > 2 ? z[1] : 0,
        n > 2 ? z[2] : 0,
        n > 2 && shifts ? z[n] : 0);
  }

  /** Takes up to three axes, and zeros beyond them. */
  public AffineMap(
      int n,
      boolean converted,
      double xx,
      double xy,
      double xz,
      double xt,
      double yx,
      double yy,
      double yz,
      double yt,
      double zx,
      double zy,
      double zz,
      double zt) {
    super(Failures.AFFINE, n);
    // Adding 0.0 clears the sign of a zero, so that equal maps are equal and no image is -0.0.
    this.xx = xx + 0.0;
    this.xy = xy + 0.0;
    this.xz = xz + 0.0;
    this.xt = xt + 0.0;
    this.yx = yx + 0.0;
    this.yy = yy + 0.0;
    this.yz = yz + 0.0;
    this.yt = yt + 0.0;
    this.zx = zx + 0.0;
    this.zy = zy + 0.0;
    this.zz = zz + 0.0;
    this.zt = zt + 0.0;
    wide = NO_ROWS;
    size = sum(xx, xy, xz) + sum(yx, yy, yz) + (sum(zx, zy, zz) + sum(xt, yt, zt));
    ordinary = ordinary(size);
    this.converted = converted;
    directions = new LinearPart(this);
    FloatAffineMap floats =
        converted && FloatAffineMap.holdsLinear(this) ? new FloatAffineMap(this) : null;
    forFloats = floats != null && floats.holdsTranslation() ? floats : this;
    directionsForFloats = floats != null ? floats.new Directions() : directions;
  }

  /** Takes over more than three rows with t. */
  private AffineMap(double[][] rows) {
    super(Failures.AFFINE, rows.length);
    xx = xy = xz = xt = yx = yy = yz = yt = zx = zy = zz = zt = 0;
    wide = rows;
    double total = 0;
    for (double[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        row[column] += 0.0;
        total += Math.abs(row[column]);
      }
    }
    size = total;
    ordinary = ordinary(total);
    forFloats = this;
    converted = false;
    directions = new LinearPart(this);
    directionsForFloats = directions;
  }

  /** Returns the same map without t. */
  public AffineMap linear() {
    if (!shifts()) {
      return this;
    }
    double[][] rows = rows();
    for (double[] row : rows) {
      row[dimension] = 0;
    }
    return of(rows, dimension, converted);
  }

  /** Whether t is not 0. */
  public boolean shifts() {
    boolean shifts = xt != 0 || yt != 0 || zt != 0;
    for (double[] row : wide) {
      shifts |= row[dimension] != 0;
    }
    return shifts;
  }

  private static double sum(double a, double b, double c) {
    return Math.abs(a) + Math.abs(b) + Math.abs(c);
  }

  /** No product of an entry and a coordinate may exceed {@link #MAX_PRODUCT}. */
  private static double ordinary(double size) {
    return size < MODERATE ? Double.MAX_VALUE : Norms.square(MAX_PRODUCT / size);
  }

  /** Returns an entry of M, or in the column after the last, of t. */
  public double entry(int row, int column) {
    if (dimension > 3) {
      return wide[row][column];
    }
    int at = column == dimension ? 3 : column;
    return row == 0
        ? pick(at, xx, xy, xz, xt)
        : row == 1 ? pick(at, yx, yy, yz, yt) : pick(at, zx, zy, zz, zt);
  }

  /** Returns each row of M followed by its entry of t, in new arrays. */
  public double[][] rows() {
    double[][] rows = new double[dimension][];
    for (int i = 0; i < dimension; i++) {
      rows[i] = new double[dimension + 1];
    }
    copyTo(rows);
    return rows;
  }

  /** Fills a matrix of a linear or a homogeneous shape, or one with t as its last column. */
  public void copyTo(double[][] rows) {
    int n = dimension;
    if (n == 3) {
      fill(rows[0], xx, xy, xz, xt);
      fill(rows[1], yx, yy, yz, yt);
      fill(rows[2], zx, zy, zz, zt);
      if (rows.length > 3) {
        fill(rows[3], 0, 0, 0, 1);
      }
      return;
    }
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] = i < n ? entry(i, j) : j == n ? 1 : 0;
      }
    }
  }

  private static void fill(double[] row, double x, double y, double z, double t) {
    row[0] = x;
    row[1] = y;
    row[2] = z;
    if (row.length > 3) {
      row[3] = t;
    }
  }

  @Override
  public PointMap forFloats() {
    return forFloats;
  }

  @Override
  public double image(int axis, int n, double x, double y, double z, double w) {
    return product(axis, n, x, y, z, w)
        + (n > 3 ? wide[axis][4] : axis == 0 ? xt : axis == 1 ? yt : zt);
  }

  /** Returns one coordinate of M·p. */
  double product(int axis, int n, double x, double y, double z, double w) {
    if (n > 3) {
      double[] row = wide[axis];
      return row[0] * x + row[1] * y + row[2] * z + row[3] * w;
    }
    double sum = (axis == 0 ? xx : axis == 1 ? yx : zx) * x;
    sum = n > 1 ? sum + (axis == 0 ? xy : axis == 1 ? yy : zy) * y : sum;
    return n > 2 ? sum + (axis == 0 ? xz : axis == 1 ? yz : zz) * z : sum;
  }

  /** Then nothing overflows, and no entry of 0 meets a coordinate that it should ignore. */
  @Override
  public boolean isOrdinary(int n, double x, double y, double z, double w) {
    double squares = n > 1 ? Products.dot(n, x, y, z, x, y, z) : x * x;
    return (n > 3 ? Math.fma(w, w, squares) : squares) < ordinary;
  }

  @Override
  public double image(int axis, double[] point) {
    return Products.sum(row(axis), point, dimension, entry(axis, dimension));
  }

  double[] row(int axis) {
    return dimension > 3
        ? wide[axis]
        : axis == 0
            ? new double[] {xx, xy, xz}
            : axis == 1 ? new double[] {yx, yy, yz} : new double[] {zx, zy, zz};
  }

  /** Returns the map that applies this one and then {@code next}. Its entries may be infinite. */
  public AffineMap andThen(AffineMap next) {
    if (dimension <= 3 && size < MODERATE && next.size < MODERATE) {
      AffineMap m = next;
      return new AffineMap(
          dimension,
          false,
          m.xx * xx + m.xy * yx + m.xz * zx,
          m.xx * xy + m.xy * yy + m.xz * zy,
          m.xx * xz + m.xy * yz + m.xz * zz,
          m.xx * xt + m.xy * yt + m.xz * zt + m.xt,
          m.yx * xx + m.yy * yx + m.yz * zx,
          m.yx * xy + m.yy * yy + m.yz * zy,
          m.yx * xz + m.yy * yz + m.yz * zz,
          m.yx * xt + m.yy * yt + m.yz * zt + m.yt,
          m.zx * xx + m.zy * yx + m.zz * zx,
          m.zx * xy + m.zy * yy + m.zz * zy,
          m.zx * xz + m.zy * yz + m.zz * zz,
          m.zx * xt + m.zy * yt + m.zz * zt + m.zt);
    }
    double[][] product = new double[dimension][dimension + 1];
    double[] column = new double[dimension];
    for (int j = 0; j <= dimension; j++) {
      for (int k = 0; k < dimension; k++) {
        column[k] = entry(k, j);
      }
      for (int i = 0; i < dimension; i++) {
        product[i][j] =
            Products.sum(next.row(i), column, dimension, j == dimension ? next.entry(i, j) : 0);
      }
    }
    return of(product, dimension, false);
  }

  /** Returns the map that undoes this one, or null if there is none. */
  public @Nullable AffineMap inverseOrNull() {
    AffineMap known = inverse;
    if (known == null) {
      double[][] inverted = Inversion.of(rows());
      known = inverted == null ? null : of(inverted, dimension, false);
      inverse = known;
    }
    return known;
  }

  /** Returns the first row with an entry that is not finite, or −1. */
  public int infiniteRow() {
    double[][] rows = size <= Double.MAX_VALUE ? NO_ROWS : rows();
    for (int i = 0; i < rows.length; i++) {
      if (!isFinite(rows[i])) {
        return i;
      }
    }
    return -1;
  }

  public static boolean isFinite(double[] row) {
    for (double value : row) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AffineMap map && Arrays.deepEquals(rows(), map.rows());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows());
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rows());
  }
}
