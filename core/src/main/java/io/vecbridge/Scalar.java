package io.vecbridge;

import io.vecbridge.internal.math.Numbers;
import java.math.RoundingMode;
import java.util.Locale;

/** The primitive type in which a coordinate is stored. It decides how a result is rounded. */
public enum Scalar {
  /** 64-bit floating point. */
  DOUBLE,
  /** 32-bit floating point. */
  FLOAT,
  /**
   * 64-bit integers. Where they pass through a double, which {@link LongAccess} can avoid, they are
   * limited to ±(2⁵³ − 1).
   */
  LONG,
  /** 32-bit integers. */
  INT,
  /** 16-bit integers. */
  SHORT,
  /** 8-bit integers. */
  BYTE;

  // Constants are told apart by identity below: the JIT folds that, but not a field or a switch.

  /** Returns whether this type holds whole numbers only. */
  public boolean isInteger() {
    return this != DOUBLE && this != FLOAT;
  }

  /**
   * Returns the value that this type would store. {@code mode} applies to integer types; {@link
   * #FLOAT} takes the nearest float, or infinity beyond its range.
   *
   * @throws ArithmeticException if an integer type is given NaN or a value out of its range, or a
   *     fraction with {@link RoundingMode#UNNECESSARY}
   */
  public double round(double value, RoundingMode mode) {
    if (this == DOUBLE) {
      return value;
    }
    return this == FLOAT ? (float) value : toInteger(value, mode);
  }

  private double toInteger(double value, RoundingMode mode) {
    double whole = Math.rint(value);
    if (whole != value) {
      whole = roundFraction(value, whole, mode);
    }
    double max =
        this == INT
            ? Integer.MAX_VALUE
            : this == LONG
                ? Numbers.MAX_EXACT_LONG
                : this == SHORT ? Short.MAX_VALUE : Byte.MAX_VALUE;
    if (whole <= max && whole >= (this == LONG ? -max : -max - 1)) {
      return whole;
    }
    throw outOfRange(value);
  }

  private static double roundFraction(double value, double nearestEven, RoundingMode mode) {
    if (Double.isNaN(value)) {
      return value;
    }
    boolean tie = Math.abs(value - nearestEven) == 0.5;
    double size = Math.abs(value);
    return switch (mode) {
      case HALF_UP -> tie ? value + Math.copySign(0.5, value) : nearestEven;
      case HALF_DOWN -> tie ? value - Math.copySign(0.5, value) : nearestEven;
      case HALF_EVEN -> nearestEven;
      case FLOOR -> Math.floor(value);
      case CEILING -> Math.ceil(value);
      case UP -> Math.copySign(Math.ceil(size), value);
      case DOWN -> Math.copySign(Math.floor(size), value);
      case UNNECESSARY ->
          throw new ArithmeticException(
              value + " is not a whole number, and the rounding mode is UNNECESSARY");
    };
  }

  private ArithmeticException outOfRange(double value) {
    return this == LONG
        ? Numbers.beyondExactLong(value)
        : new ArithmeticException(
            value + " does not fit a coordinate of type " + name().toLowerCase(Locale.ROOT));
  }
}
