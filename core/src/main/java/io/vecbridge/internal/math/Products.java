package io.vecbridge.internal.math;

/** Differences of products that keep their digits under cancellation. */
public final class Products {
  private Products() {}

  /** a·b − c·d within 1.5 ulps (Kahan's method), also where a product overflows. */
  public static double difference(double a, double b, double c, double d) {
    double product = c * d;
    double result = Math.fma(a, b, -product) + Math.fma(-c, d, product);
    return Double.isFinite(result) ? result : overflowed(a, b, c, d);
  }

  /** The same in floats, but not finite where a product overflows. */
  public static float difference(float a, float b, float c, float d) {
    float product = c * d;
    return Math.fma(a, b, -product) + Math.fma(-c, d, product);
  }

  private static double overflowed(double a, double b, double c, double d) {
    if (Double.isFinite(a) && Double.isFinite(b) && Double.isFinite(c) && Double.isFinite(d)) {
      return Exact.of(a).times(b).minus(Exact.of(c).times(d)).toDouble();
    }
    return a * b - c * d;
  }

  /** a·b if that is surely a double, and otherwise NaN. */
  public static double ifExact(double a, double b) {
    double product = a * b;
    boolean exact =
        Math.abs(product) > Rounding.UNDERFLOW ? Math.fma(a, b, -product) == 0 : a == 0 || b == 0;
    return exact ? product : Double.NaN;
  }

  /**
   * The sum of n products and a constant, with no overflow on the way. A factor of 0 ignores its
   * value, even one that is not finite.
   *
   * @param factors finite
   */
  public static double sum(double[] factors, double[] values, int n, double constant) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      if (factors[i] != 0) {
        sum += factors[i] * values[i];
      }
    }
    sum += constant;
    if (Double.isFinite(sum)) {
      return sum;
    }
    Exact exact = Exact.of(constant);
    for (int i = 0; i < n; i++) {
      if (factors[i] != 0) {
        if (!Double.isFinite(values[i])) {
          return sum;
        }
        exact = exact.plus(Exact.of(factors[i]).times(values[i]));
      }
    }
    return exact.toDouble();
  }

  /** The dot product of two vectors of up to three axes, of which the first n count. */
  public static double dot(
      int n, double ax, double ay, double az, double bx, double by, double bz) {
    double sum = Math.fma(ay, by, ax * bx);
    return n > 2 ? Math.fma(az, bz, sum) : sum;
  }

  /** The same in floats. */
  public static float dot(int n, float ax, float ay, float az, float bx, float by, float bz) {
    float sum = Math.fma(ay, by, ax * bx);
    return n > 2 ? Math.fma(az, bz, sum) : sum;
  }
}
