package io.vecbridge.internal.math;

/** The facts about doubles that error bounds are made of. */
public final class Rounding {
  /**
   * The unit roundoff u: one operation is off by at most this share of its result. k of them are
   * off by about k·u.
   */
  public static final double U = 0x1p-53;

  /**
   * Covers what underflow loses: up to 2⁻¹⁰⁷⁵ an operation, so for any number of them. It leaves
   * room to be multiplied by u² without becoming subnormal, which is slow.
   */
  public static final double UNDERFLOW = 0x1p-900;

  /** A few numbers below this can be added, or multiplied by small factors, without overflow. */
  public static final double HUGE = 0x1p1000;

  /** A result that is this many times its error bound has 12 digits. */
  public static final double TWELVE_DIGITS = 0x1p40;

  /**
   * A vector that keeps this share of the squared length of its terms has lost at most three
   * digits, of nearly 16.
   */
  public static final double SQUARED_CANCELLATION = 0x1p-20;

  private Rounding() {}

  /**
   * Returns the grain: the greatest power of two that divides n values; for zeros alone, infinity.
   */
  public static double grain(double[] values, int at, int n) {
    double grain = Double.POSITIVE_INFINITY;
    for (int i = at; i < at + n; i++) {
      int zeros = Math.min(52, Long.numberOfTrailingZeros(Double.doubleToRawLongBits(values[i])));
      grain = values[i] == 0 ? grain : Math.min(grain, Math.ulp(values[i]) * (1L << zeros));
    }
    return grain;
  }
}
