package io.vecbridge.internal.math;

import java.math.BigInteger;

/** A number of the form integer × 2ⁿ. Sums and products of finite doubles are exact in it. */
public final class Exact {
  public static final Exact ZERO = new Exact(BigInteger.ZERO, 0);
  public static final Exact ONE = new Exact(BigInteger.ONE, 0);

  private final BigInteger mantissa;
  private final int exponent;

  private Exact(BigInteger mantissa, int exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** The value of a finite double. */
  public static Exact of(double value) {
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.getExponent(value) - 52;
    long bits = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(bits);
    return new Exact(BigInteger.valueOf(bits >> zeros), exponent + zeros);
  }

  public static Exact difference(double a, double b) {
    return of(a).plus(of(-b));
  }

  public Exact plus(Exact other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    int low = Math.min(exponent, other.exponent);
    return new Exact(
        mantissa.shiftLeft(exponent - low).add(other.mantissa.shiftLeft(other.exponent - low)),
        low);
  }

  public Exact minus(Exact other) {
    return plus(new Exact(other.mantissa.negate(), other.exponent));
  }

  public Exact times(Exact other) {
    return new Exact(mantissa.multiply(other.mantissa), exponent + other.exponent);
  }

  public Exact times(double factor) {
    return times(of(factor));
  }

  /** The quotient by a divisor of which this is known to be a multiple. */
  public Exact dividedEvenly(Exact divisor) {
    int zeros = divisor.mantissa.getLowestSetBit();
    return new Exact(
        mantissa.divide(divisor.mantissa.shiftRight(zeros)), exponent - divisor.exponent - zeros);
  }

  /** The greatest integer that is at most the quotient by a positive divisor. */
  public Exact floorOver(Exact divisor) {
    int low = Math.min(exponent, divisor.exponent);
    BigInteger[] parts =
        mantissa
            .shiftLeft(exponent - low)
            .divideAndRemainder(divisor.mantissa.shiftLeft(divisor.exponent - low));
    return new Exact(parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0], 0);
  }

  public int signum() {
    return mantissa.signum();
  }

  public double toDouble() {
    double whole = mantissa.doubleValue();
    return Double.isFinite(whole) ? Math.scalb(whole, exponent) : over(ONE);
  }

  /** The quotient, correctly rounded unless it is subnormal. */
  public double over(Exact divisor) {
    Exact quotient = quotient(divisor);
    return Math.scalb(quotient.mantissa.doubleValue(), quotient.exponent);
  }

  /** The square root of the quotient, which itself may lie outside the range of a double. */
  public double sqrtOver(Exact divisor) {
    Exact quotient = quotient(divisor);
    double even = Math.scalb(quotient.mantissa.doubleValue(), quotient.exponent & 1);
    return Math.scalb(Math.sqrt(even), quotient.exponent >> 1);
  }

  /** At least 64 bits of the quotient. The last is set if any were lost, so that ties stay true. */
  private Exact quotient(Exact divisor) {
    int shift = 66 + divisor.mantissa.bitLength() - mantissa.bitLength();
    BigInteger top = mantissa.abs().shiftLeft(Math.max(shift, 0));
    BigInteger[] parts =
        top.divideAndRemainder(divisor.mantissa.abs().shiftLeft(Math.max(-shift, 0)));
    BigInteger bits = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    return new Exact(
        signum() == divisor.signum() ? bits : bits.negate(), exponent - divisor.exponent - shift);
  }
}
