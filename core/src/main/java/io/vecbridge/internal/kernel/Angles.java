package io.vecbridge.internal.kernel;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.math.WideSums;

/** Angles between vectors, accurate near 0 and π and at any scale. */
public final class Angles {
  /** The result if a vector is zero; no angle has this value. */
  static final double NONE = Double.NEGATIVE_INFINITY;

  /**
   * The least squared tangent that one projection serves. Its factor is off by under 2⁻⁴⁸ of |b| /
   * |a|, along a, so the squared length across a gains under 2⁻⁹⁶ of b²: less than half an ulp from
   * here on.
   */
  private static final double MIN_SQUARED_TANGENT = 0x1p-42;

  /**
   * Keeps the squares of tiny parts from underflowing, while 2³¹ squares of parts below 2¹⁶ still
   * do not overflow.
   */
  private static final double MAGNIFIED = 0x1p480;

  private Angles() {}

  public static double required(double angle) {
    if (angle == NONE) {
      throw Failures.zeroVector();
    }
    return angle;
  }

  public static double orElse(double angle, double fallback) {
    return angle == NONE ? fallback : angle;
  }

  public static double between(Operands operands, Object a, Object b, boolean signed) {
    PointReader<Object> left = operands.left().reader();
    PointReader<Object> right = operands.right().reader();
    int n = Operands.same(a, left.dimension(a), b, right.dimension(b));
    if (signed && n != 2) {
      throw Failures.dimension("A signed angle", "2 dimensions", a, n);
    }
    double aSize = largest(left, a, n);
    double bSize = largest(right, b, n);
    if (!Double.isFinite(aSize) || !Double.isFinite(bSize)) {
      return Double.NaN;
    }
    if (aSize == 0 || bSize == 0) {
      return NONE;
    }
    double aScale = Norms.unitScale(aSize);
    double bScale = Norms.unitScale(bSize);
    if (n > 3) {
      return wide(operands, a, aScale, b, bScale, n);
    }
    double ax = left.get(a, 0) * aScale;
    double ay = n > 1 ? left.get(a, 1) * aScale : 0;
    double az = n > 2 ? left.get(a, 2) * aScale : 0;
    double bx = right.get(b, 0) * bScale;
    double by = n > 1 ? right.get(b, 1) * bScale : 0;
    double bz = n > 2 ? right.get(b, 2) * bScale : 0;
    double z = Products.difference(ax, by, ay, bx);
    double sine =
        signed
            ? z + 0.0 // Turns -0.0 into 0.0, so that opposite vectors give +π.
            : Norms.length(
                Products.difference(ay, bz, az, by), Products.difference(az, bx, ax, bz), z);
    return Math.atan2(sine, ax * bx + ay * by + az * bz);
  }

  /** The turn from a to b about u, as seen along u: that from u × a to u × b. */
  static double about(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double ux,
      double uy,
      double uz) {
    double uu = Products.dot(3, ux, uy, uz, ux, uy, uz);
    double aa = Products.dot(3, ax, ay, az, ax, ay, az);
    double bb = Products.dot(3, bx, by, bz, bx, by, bz);
    double au = Products.dot(3, ax, ay, az, ux, uy, uz);
    double bu = Products.dot(3, bx, by, bz, ux, uy, uz);
    // Unless a vector is near the axis, little cancels.
    if (Norms.areModerate(aa, bb)
        && Norms.areModerate(uu, 1)
        && au * au < 0.9 * aa * uu
        && bu * bu < 0.9 * bb * uu) {
      return aboutPlainly(ax, ay, az, bx, by, bz, ux, uy, uz, au * bu);
    }
    double a = unitScale(ax, ay, az);
    double b = unitScale(bx, by, bz);
    double u = unitScale(ux, uy, uz);
    return aboutScaled(ax * a, ay * a, az * a, bx * b, by * b, bz * b, ux * u, uy * u, uz * u);
  }

  private static double aboutScaled(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double ux,
      double uy,
      double uz) {
    double px = Products.difference(uy, az, uz, ay);
    double py = Products.difference(uz, ax, ux, az);
    double pz = Products.difference(ux, ay, uy, ax);
    double qx = Products.difference(uy, bz, uz, by);
    double qy = Products.difference(uz, bx, ux, bz);
    double qz = Products.difference(ux, by, uy, bx);
    if ((px == 0 && py == 0 && pz == 0) || (qx == 0 && qy == 0 && qz == 0)) {
      throw new ArithmeticException(
          "There is no angle about an axis if it or a vector is zero, or a vector lies along it");
    }
    double p = unitScale(px, py, pz);
    double q = unitScale(qx, qy, qz);
    return aboutPlainly(px * p, py * p, pz * p, qx * q, qy * q, qz * q, ux, uy, uz, 0);
  }

  /** Takes (a·u)(b·u) as {@code along}. Opposite vectors give +π. */
  private static double aboutPlainly(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double ux,
      double uy,
      double uz,
      double along) {
    double uu = Products.dot(3, ux, uy, uz, ux, uy, uz);
    double sin =
        Products.dot(
            3,
            Products.difference(ay, bz, az, by),
            Products.difference(az, bx, ax, bz),
            Products.difference(ax, by, ay, bx),
            ux,
            uy,
            uz);
    double cos = Products.dot(3, ax, ay, az, bx, by, bz) * uu - along;
    return of(sin * Math.sqrt(uu), cos);
  }

  /** This is faster than atan2, which also sorts out zeros and infinities. */
  private static double of(double sin, double cos) {
    double tangent = sin / cos;
    return cos > 0
        ? Math.atan(tangent + 0.0)
        : cos < 0
            ? Math.atan(tangent) + (sin < 0 ? -Math.PI : Math.PI)
            : Math.signum(sin) * (Math.PI / 2);
  }

  private static double unitScale(double x, double y, double z) {
    return Norms.unitScale(Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z))));
  }

  /**
   * The angle of two vectors that {@link WideSums} takes, of which the second starts at {@code
   * b[j]}. It is NaN unless they are of moderate size and not nearly parallel.
   */
  static double ordinary(Object a, Object b, int j, int n) {
    double[] products = WideSums.products(a, 0, b, j, n);
    double aa = products[0];
    double ab = products[1];
    double bb = products[2];
    return ordinary(
        aa, ab, bb, isSteep(aa, ab, bb) ? 0 : WideSums.squares(b, j, a, 0, n, -ab / aa));
  }

  /** From 45° on, at most one bit cancels in the sine that the three products give. */
  static boolean isSteep(double aa, double ab, double bb) {
    return 2 * ab * ab < aa * bb;
  }

  /** The same from the products; and unless it is steep, the square of the part of b across a. */
  static double ordinary(double aa, double ab, double bb, double across) {
    if (!Norms.areModerate(aa, bb)) {
      return Double.NaN;
    }
    double sineSquared = isSteep(aa, ab, bb) ? Math.fma(aa, bb, -ab * ab) : aa * across;
    return sineSquared > MIN_SQUARED_TANGENT * ab * ab
        ? of(Math.sqrt(sineSquared), ab)
        : Double.NaN;
  }

  /** Splits b into its parts along a and across it. A second pass takes out the first's error. */
  private static double wide(
      Operands operands, Object a, double aScale, Object b, double bScale, int n) {
    PointReader<Object> left = operands.left().reader();
    PointReader<Object> right = operands.right().reader();
    double along = 0;
    double correction = 0;
    Sum aSquares = new Sum();
    for (int axis = 0; axis < n; axis++) {
      aSquares.add(Norms.square(left.get(a, axis) * aScale));
    }
    Sum across = new Sum();
    for (int pass = 0; pass < 3; pass++) {
      double dot = 0;
      for (int axis = 0; axis < n; axis++) {
        double x = left.get(a, axis) * aScale;
        double rest = Math.fma(-correction, x, Math.fma(-along, x, right.get(b, axis) * bScale));
        dot += x * rest;
        across.add(pass < 2 ? 0 : Norms.square(rest * MAGNIFIED));
      }
      if (pass == 0) {
        along = dot / aSquares.value();
      } else if (pass == 1) {
        correction = dot / aSquares.value();
      }
    }
    return Math.atan2(
        Math.sqrt(across.value()) / MAGNIFIED, (along + correction) * Math.sqrt(aSquares.value()));
  }

  private static double largest(PointReader<Object> reader, Object point, int n) {
    double largest = 0;
    for (int axis = 0; axis < n; axis++) {
      largest = Math.max(largest, Math.abs(reader.get(point, axis)));
    }
    return largest;
  }
}
