package io.vecbridge.internal.kernel;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Products;

/** Angles between vectors, accurate near 0 and π and at any scale. */
public final class Angles {
  /** The result if a vector is zero; no angle has this value. */
  static final double NONE = Double.NEGATIVE_INFINITY;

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

  /** Splits b into its parts along a and across it. A second pass takes out the first's error. */
  private static double wide(
      Operands operands, Object a, double aScale, Object b, double bScale, int n) {
    PointReader<Object> left = operands.left().reader();
    PointReader<Object> right = operands.right().reader();
    double along = 0;
    double correction = 0;
    double aSquares = 0;
    double across = 0;
    for (int pass = 0; pass < 3; pass++) {
      double dot = 0;
      aSquares = 0;
      across = 0;
      for (int axis = 0; axis < n; axis++) {
        double x = left.get(a, axis) * aScale;
        double rest = Math.fma(-correction, x, Math.fma(-along, x, right.get(b, axis) * bScale));
        aSquares += x * x;
        dot += x * rest;
        across += Norms.square(rest * 0x1p480);
      }
      if (pass == 0) {
        along = dot / aSquares;
      } else if (pass == 1) {
        correction = dot / aSquares;
      }
    }
    return Math.atan2(Math.sqrt(across) * 0x1p-480, (along + correction) * Math.sqrt(aSquares));
  }

  private static double largest(PointReader<Object> reader, Object point, int n) {
    double largest = 0;
    for (int axis = 0; axis < n; axis++) {
      largest = Math.max(largest, Math.abs(reader.get(point, axis)));
    }
    return largest;
  }
}
