package io.vecbridge.internal.math;

/** Arithmetic on single coordinates. */
public final class Numbers {
  /** The double whose last bit counts 1, with room for 2⁵¹ on either side. */
  private static final double BIAS = 0x1.8p52;

  /** One more than the greatest long. */
  private static final double LONG_RANGE = 0x1p63;

  /** The greatest long that a double holds exactly, and that no other long rounds to. */
  public static final double MAX_EXACT_LONG = 0x1p53 - 1;

  private Numbers() {}

  /**
   * Returns a coordinate that was read from a long, after refusing one that may have lost digits.
   */
  public static double exactLong(double value) {
    if (Math.abs(value) <= MAX_EXACT_LONG) {
      return value;
    }
    throw beyondExactLong(value);
  }

  public static ArithmeticException beyondExactLong(double value) {
    return new ArithmeticException(
        value
            + " does not fit a coordinate of type long, which is limited to +/-(2^53 - 1) where it passes through a double");
  }

  /** a + t·(b − a): exactly a at 0 and b at 1, and finite wherever the answer is. */
  public static double lerp(double a, double b, double t) {
    double span = b - a;
    if (!Double.isFinite(span)) {
      return (1 - t) * a + t * b;
    }
    return t == 1 ? b : Math.fma(t, span, a);
  }

  /**
   * a − b, exactly. It places the bits in a double itself, because on JDK 17 a conversion
   * instruction waits for whatever last used its register, such as the previous square root.
   */
  public static double difference(int a, int b) {
    return Double.longBitsToDouble(0x4338_0000_0000_0000L + a - b) - BIAS;
  }

  /** The remainder with the sign of the divisor. Rounding can make it equal to the divisor. */
  public static double floorMod(double value, double divisor) {
    double remainder = value % divisor;
    if (remainder == 0) {
      return 0;
    }
    return (remainder < 0) == (divisor < 0) ? remainder : remainder + divisor;
  }

  /** Returns a radius or tolerance after refusing a negative or NaN one. */
  public static double nonNegative(String name, double value) {
    if (value >= 0) {
      return value;
    }
    throw new IllegalArgumentException("The " + name + " must be 0 or more, but is " + value);
  }

  /** a − b, within an ulp, also where that overflows a long. */
  public static double difference(long a, long b) {
    long difference = a - b;
    return ((a ^ b) & (a ^ difference)) >= 0 ? (double) difference : (double) a - (double) b;
  }

  /** Whether two longs differ by at most a tolerance of 0 or more, exactly. */
  public static boolean isWithin(long a, long b, double tolerance) {
    // The gap and the tolerance are unsigned.
    long gap = a > b ? a - b : b - a;
    long limit =
        tolerance < LONG_RANGE
            ? (long) tolerance
            : (long) (tolerance - LONG_RANGE) + Long.MIN_VALUE;
    return Long.compareUnsigned(gap, limit) <= 0;
  }

  /** Any number times 0 is 0, unless it is NaN or infinite. */
  public static boolean areFinite(double x, double y, double z, double w) {
    return x * 0 + y * 0 + z * 0 + w * 0 == 0;
  }
}
