package io.vecbridge.testkit;

import io.vecbridge.Scalar;
import java.math.RoundingMode;
import java.util.function.IntFunction;

/** Coordinates for tests: all different, of both signs, and as demanding as their scalar allows. */
final class Samples {
  private Samples() {}

  /** Values of ordinary size. Doubles among them are no floats, and floats no integers. */
  static double[] ordinary(IntFunction<Scalar> scalars, int dimension, int point) {
    double[] values = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      double size = 1.3 + (7 * axis + 3 * point) % 53;
      values[axis] =
          scalars.apply(axis).round((axis + point) % 2 == 0 ? size : -size, RoundingMode.HALF_UP);
    }
    return values;
  }

  /** Values near the end of each scalar's range. */
  static double[] extreme(IntFunction<Scalar> scalars, int dimension) {
    double[] values = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      values[axis] =
          switch (scalars.apply(axis)) {
            case DOUBLE -> axis % 2 == 0 ? 1e300 : -1e-300;
            case FLOAT -> axis % 2 == 0 ? 1e38f : -1e-37f;
            case LONG -> (double) ((1L << 53) - 1 - axis);
            case INT -> Integer.MAX_VALUE - axis;
            case SHORT -> Short.MAX_VALUE - axis;
            case BYTE -> Byte.MAX_VALUE - axis;
          };
    }
    return values;
  }

  /** Returns how far a sample may be off, after refusing a negative or infinite amount. */
  static double tolerance(double absolute) {
    if (absolute < 0 || !Double.isFinite(absolute)) {
      throw new IllegalArgumentException(
          "The tolerance must be finite and 0 or more, but is " + absolute);
    }
    return absolute;
  }
}
