package io.vecbridge.internal.convert;

import io.vecbridge.Scalar;
import io.vecbridge.internal.tuple.Selector;
import io.vecbridge.internal.tuple.TupleCode;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Refuses finite numbers that floats would turn into infinity, and a row of a matrix that is so
 * small that they would lose its digits.
 *
 * @param width the length of a row; 0 for numbers that are no matrix
 */
record FloatRange(int width, TupleCode code) implements UnaryOperator<double[]> {
  /** Takes up to 16 numbers. */
  static FloatRange of(int count, int width) {
    return new FloatRange(width, Selector.first(count).code());
  }

  /** Whether the numbers of one storage may not fit another. */
  static boolean isNeeded(@Nullable Scalar source, @Nullable Scalar target) {
    return target == Scalar.FLOAT && source != Scalar.FLOAT;
  }

  @Override
  public double[] apply(double[] c) {
    if (!(code.size(c) <= Float.MAX_VALUE)
        || (width > 0 && (isTiny(c, 0, width) || isTiny(c, 1, width) || isTiny(c, 2, width)))) {
      // A copy keeps this rare call from making the array escape.
      check(code.apply(c), width);
    }
    return c;
  }

  /** A fourth entry is a translation, and a fourth row is homogeneous; either may be noise. */
  private static boolean isTiny(double[] c, int row, int width) {
    int i = row * width;
    return i < c.length && isTiny(size(c, i, width));
  }

  private static boolean isTiny(double size) {
    return size < Float.MIN_NORMAL && size > 0;
  }

  private static double size(double[] c, int i, int width) {
    return Math.abs(c[i]) + size(c, i, width, 1) + size(c, i, width, 2);
  }

  private static double size(double[] c, int i, int width, int column) {
    return column < width ? Math.abs(c[i + column]) : 0;
  }

  /** The same for any count. */
  static void check(double[] c, int width) {
    for (double value : c) {
      if (Double.isFinite(value) && Float.isInfinite((float) value)) {
        throw new IllegalArgumentException(value + " is beyond the range of a float");
      }
    }
    for (int row = 0; width > 0 && width <= 4 && row < 3; row++) {
      if (isTiny(c, row, width)) {
        throw new IllegalArgumentException("row " + row + " is too small for floats");
      }
    }
  }
}
