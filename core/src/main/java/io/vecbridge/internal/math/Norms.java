package io.vecbridge.internal.math;

/**
 * Euclidean lengths without overflow or underflow. Squares are summed as they are; if the sum left
 * the safe range they are summed again, scaled by a power of two.
 */
public final class Norms {
  /** Within this of 1, a squared radius is over 2¹⁰⁰ from where squares overflow or underflow. */
  private static final double MAX_RADIUS = 0x1p400;

  /**
   * Takes the terms of an unsafe sum, which are below 2⁻⁴⁸⁰ or above 2⁴⁹⁶, to where their squares
   * are normal numbers.
   */
  private static final double RESCUE = 0x1p600;

  /**
   * A gap is compared with distances that have 12 digits, so it is shortened by 16 times their
   * error.
   */
  private static final double GAP_SHARE = 1 - 0x1p-36;

  /** Up to this many squares are added one by one; longer vectors go in runs of this length. */
  public static final int RUN = 16;

  private Norms() {}

  /** Whether a sum of squares is free of overflow and of underflow that would show. */
  public static boolean isSafe(double squares) {
    // From 2^-960 to the largest double, as one unsigned comparison of the bits.
    return Double.doubleToRawLongBits(squares) - (63L << 52) + Long.MIN_VALUE
        < ((2047L - 63) << 52) + Long.MIN_VALUE;
  }

  /** The same for a sum in floats, of either sign: from 2⁻¹⁰⁰ to the largest float. */
  public static boolean isSafe(float sum) {
    // Exponent fields 27 to 254 map to the signed bytes -128 to 99, and all others to greater ones.
    return (Float.floatToRawIntBits(sum) << 1) + (101 << 24) < (100 << 24);
  }

  /**
   * Whether two numbers have sizes from 2⁻²⁵⁵ to 2²⁵⁷, so that their product and quotient are far
   * from the ends of the range.
   */
  public static boolean areModerate(double a, double b) {
    long least = 768L << 53;
    return (((Double.doubleToRawLongBits(a) << 1) - least)
                | ((Double.doubleToRawLongBits(b) << 1) - least))
            >>> 62
        == 0;
  }

  /** The same for floats, from 2⁻³¹ to 2³³. */
  public static boolean areModerate(float a, float b) {
    int least = 96 << 24;
    return (((Float.floatToRawIntBits(a) << 1) - least)
                | ((Float.floatToRawIntBits(b) << 1) - least))
            >>> 30
        == 0;
  }

  /**
   * Whether squares that overflow or underflow still compare rightly with the {@link #limit} of a
   * radius.
   */
  public static boolean hasLimit(double radius) {
    return radius > 1 / MAX_RADIUS && radius < MAX_RADIUS;
  }

  /** The greatest sum of squares whose rounded root is within a radius that {@link #hasLimit}. */
  public static double limit(double radius) {
    // The root of a rounded square is the radius again, and so may be that of the next few doubles.
    double squares = radius * radius;
    while (Math.sqrt(Math.nextUp(squares)) <= radius) {
      squares = Math.nextUp(squares);
    }
    return squares;
  }

  /** The factor for each term that brings an unsafe sum of squares into range. */
  public static double rescue(double squares) {
    return squares < 1 ? RESCUE : 1 / RESCUE;
  }

  /** The largest magnitude among the first n values. */
  public static double largest(double[] v, int n) {
    double largest = 0;
    for (int axis = 0; axis < n; axis++) {
      largest = Math.max(largest, Math.abs(v[axis]));
    }
    return largest;
  }

  /** A power of two that brings a finite magnitude near 1. */
  public static double unitScale(double magnitude) {
    int exponent = Math.getExponent(magnitude);
    return exponent < 1023
        ? Double.longBitsToDouble((long) (1023 - exponent) << 52)
        : Math.scalb(1.0, -exponent);
  }

  public static double length(double x, double y, double z) {
    return length(3, x, y, z, 0);
  }

  /**
   * A little less than the distance to a box, so that rounding hides nothing within it. Takes how
   * far the point lies outside on each axis, which is negative where it does not.
   */
  public static double gap(double x, double y, double z) {
    return shortened(Math.max(0, x), Math.max(0, y), Math.max(0, z));
  }

  /** The {@link #gap} of a point that lies outside by amounts that are not negative. */
  public static double shortened(double x, double y, double z) {
    return length(x, y, z) * GAP_SHARE - 4 * Double.MIN_VALUE;
  }

  /** The length of the vector of the first n values. The others must be 0. */
  public static double length(int n, double x, double y, double z, double w) {
    double squares = squares(n, x, y, z, w);
    if (isSafe(squares)) {
      return Math.sqrt(squares);
    }
    // The JIT inlines only tiny methods on a rare path, and any call there slows the whole loop.
    double scale = rescue(squares);
    return Math.sqrt(square(x * scale) + square(y * scale) + square(z * scale) + square(w * scale))
        / scale;
  }

  /** The distance of the n-dimensional points that start at {@code a[i]} and {@code b[j]}. */
  public static double distance(double[] a, int i, double[] b, int j, int n) {
    double squares = squares(a, i, b, j, n, 1);
    if (isSafe(squares)) {
      return Math.sqrt(squares);
    }
    double scale = rescue(squares);
    return Math.sqrt(squares(a, i, b, j, n, scale)) / scale;
  }

  /** The sum of the squares of the first n values. */
  public static double squares(int n, double x, double y, double z, double w) {
    double sum = n > 1 ? x * x + y * y : x * x;
    sum = n > 2 ? sum + z * z : sum;
    return n > 3 ? sum + w * w : sum;
  }

  /** Adds in the order that a space does, so that both give the same distance to the last bit. */
  public static double squares(double[] a, int i, double[] b, int j, int n, double scale) {
    if (n == 2 || n == 3) {
      double sum = square((a[i] - b[j]) * scale) + square((a[i + 1] - b[j + 1]) * scale);
      return n == 2 ? sum : sum + square((a[i + 2] - b[j + 2]) * scale);
    }
    if (n >= WideSums.MIN_AXES) {
      return scale == 1 ? WideSums.squares(a, i, b, j, n, -1) : scaledSquares(a, i, b, j, n, scale);
    }
    double total = 0;
    double error = 0;
    for (int from = 0; from < n; from += RUN) {
      double run = 0;
      for (int axis = from, to = Math.min(n, from + RUN); axis < to; axis++) {
        run += square((a[i + axis] - b[j + axis]) * scale);
      }
      double next = total + run;
      error += Sum.error(total, run, next);
      total = next;
    }
    return Sum.corrected(total, error);
  }

  private static double scaledSquares(double[] a, int i, double[] b, int j, int n, double scale) {
    double[] delta = new double[n];
    for (int axis = 0; axis < n; axis++) {
      delta[axis] = (a[i + axis] - b[j + axis]) * scale;
    }
    return WideSums.dot(delta, 0, delta, 0, n);
  }

  public static double square(double value) {
    return value * value;
  }
}
