package io.vecbridge.internal.math;

/**
 * A number as the sum of two doubles, with a bound on its error. Its 100 bits nearly always tell
 * how a result rounds; where they do not, or anything overflows, the answer is NaN. It is changed
 * in place, so that the JIT keeps it in registers through a loop.
 */
public final class Twofold {
  // Each error includes these shares of its two parts: 8u of the low one, and 16u² of the high one.
  // A step makes at most four roundings among terms of the size low or u·high, so counting the
  // errors of its operands twice covers its own.
  private static final double LOW_SHARE = 8 * Rounding.U;
  private static final double HIGH_SHARE = 16 * Rounding.U * Rounding.U;

  public double high;
  public double low;

  /** 0 only for a fraction that is known to be 0 or 1. */
  public double error;

  private Twofold(double high, double low, double error) {
    this.high = high;
    this.low = low;
    this.error = error;
  }

  public static Twofold zero() {
    return new Twofold(0, 0, Rounding.UNDERFLOW);
  }

  public static Twofold of(double value) {
    return new Twofold(value, 0, HIGH_SHARE * Math.abs(value) + Rounding.UNDERFLOW);
  }

  public static Twofold difference(double a, double b) {
    return new Twofold(
        a - b, Sum.error(a, -b, a - b), 2 * HIGH_SHARE * Math.abs(a - b) + Rounding.UNDERFLOW);
  }

  public Twofold negated() {
    return new Twofold(-high, -low, error);
  }

  /** Adds x·y to this, and returns it. */
  public Twofold add(Twofold x, Twofold y) {
    double product = x.high * y.high;
    double sum = high + product;
    low +=
        Sum.error(high, product, sum)
            + Math.fma(
                x.low, y.high + y.low, Math.fma(x.high, y.low, Math.fma(x.high, y.high, -product)));
    high = sum;
    error +=
        Math.fma(
            2,
            Math.fma(x.error, y.size(), y.error * x.size()),
            Math.fma(LOW_SHARE, Math.abs(low), HIGH_SHARE * Math.abs(sum)));
    return this;
  }

  /**
   * As {@link #add}, for one of the n terms of a dot product, whose y is a {@link #difference}. It
   * bounds the error with less work. Let E be the sum of the errors of x times |y|: the low part
   * stays below (n + 5)·E / 16u, and is rounded n times; each term adds under 2 E.
   */
  public Twofold addTerm(Twofold x, Twofold y, int n) {
    double product = x.high * y.high;
    double sum = high + product;
    low +=
        Sum.error(high, product, sum)
            + Math.fma(x.low, y.high, Math.fma(x.high, y.low, Math.fma(x.high, y.high, -product)));
    high = sum;
    error = Math.fma(x.error * Norms.square(0.5 * n + 2), Math.abs(y.high), error);
    return this;
  }

  /** No less than the true magnitude. */
  public double size() {
    return Math.abs(high) + Math.abs(low) + error;
  }

  public double value() {
    return high + low;
  }

  /**
   * Returns the quotient. A divisor within a quarter of its value magnifies the errors less than
   * twice.
   */
  public Twofold over(Twofold divisor) {
    double magnitude = Math.abs(divisor.value());
    double inverse =
        magnitude > 4 * divisor.error && magnitude < Rounding.HUGE
            ? 1 / divisor.value()
            : Double.NaN;
    double quotient = value() * inverse;
    return new Twofold(
        quotient,
        (Math.fma(-quotient, divisor.high, high) + Math.fma(-quotient, divisor.low, low)) * inverse,
        4 * (error + Math.abs(quotient) * divisor.error) * Math.abs(inverse) + Rounding.UNDERFLOW);
  }

  /**
   * Limits this to the range from 0 to 1, and returns it. Near an end it stays, as its error then
   * covers the end too.
   */
  public Twofold clamp() {
    boolean before = value() < -2 * error;
    if (before || (high - 1) + low > 2 * error) {
      high = before ? 0 : 1;
      low = 0;
      error = 0;
    }
    return this;
  }

  /** Whether {@link #clamp} found it beyond an end. */
  public boolean isClamped() {
    return error == 0;
  }

  /** Whether it is surely nearer to 0 than a limit. */
  public boolean isBelow(double limit) {
    return 2 * (Math.abs(value()) + error) < limit;
  }

  /** Whether {@link #value} is within two roundings of the truth. */
  public boolean isAccurate() {
    return error <= Rounding.U * Math.abs(value()) && error < Rounding.HUGE;
  }

  /**
   * Returns the number that lies this fraction of the way from a to b, correctly rounded; or NaN.
   * Grids and diagonals often put it at 0, or halfway between two doubles. That shows from how near
   * it can come without being there: for each power of two g up to the grain of the input, it is a
   * multiple of g or at least g · spacing off.
   *
   * @param grain no more than that of the input; 0 if it is not known
   * @param spacing at most 1
   */
  public double between(double a, double b, double grain, double spacing) {
    if (error == 0 || a == b) {
      return (high == 0 ? a : b) + 0.0;
    }
    double span = b - a;
    double step = high * span;
    double sum = a + step;
    double rest =
        Sum.error(a, step, sum)
            + Math.fma(
                low, span, Math.fma(high, Sum.error(b, -a, span), Math.fma(high, span, -step)));
    // As in add, and once more for the rounding of the two trials.
    double doubt =
        Math.fma(
            3 * error, Math.abs(span), Math.fma(HIGH_SHARE, Math.abs(sum), Rounding.UNDERFLOW));
    double below = sum + (rest - doubt);
    double above = sum + (rest + doubt);
    if (below == above && Math.abs(below) < Rounding.HUGE) {
      return below;
    } else if (2 * (Math.abs(below) + 2 * doubt) < grain * spacing) {
      return 0;
    }
    // Doubles that are farther apart than neighbours are so by less than 4 · doubt.
    boolean isTie =
        8 * doubt < grain * spacing
            && 16 * doubt < (above - below) * spacing
            && Math.abs(below) < Rounding.HUGE;
    return !isTie ? Double.NaN : (Double.doubleToRawLongBits(below) & 1) == 0 ? below : above;
  }
}
