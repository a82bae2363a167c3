package io.vecbridge.internal.math;

/** A running sum that carries its own rounding error along. */
public final class Sum {
  private double total;
  private double error;

  public void add(double term) {
    double next = total + term;
    error += error(total, term, next);
    total = next;
  }

  public double value() {
    return corrected(total, error);
  }

  /** The sum divided, within little more than one rounding; not finite after an overflow. */
  public double over(double divisor) {
    double quotient = total / divisor;
    return quotient + (Math.fma(-quotient, divisor, total) + error) / divisor;
  }

  /** What rounding took from {@code sum = a + b} (Knuth's two-sum). */
  public static double error(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  /** A total with its collected error, which is NaN and of no use once the total is infinite. */
  public static double corrected(double total, double error) {
    return Double.isFinite(total) ? total + error : total;
  }

  /** a + b if that is a double, and otherwise NaN. */
  public static double ifExact(double a, double b) {
    double sum = a + b;
    return error(a, b, sum) == 0 ? sum : Double.NaN;
  }
}
