package io.vecbridge.internal.confine;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Sum;

/**
 * Takes whole widths off a coordinate. The width is the true max − min, which need not be a double.
 */
final class Wrapping {
  /** The quotient of two differences has 3 roundings. */
  private static final double ERROR = 16 * Rounding.U;

  /**
   * Below this, that error is far less than one period, so the true count is the nearest or the one
   * before.
   */
  private static final double MAX_COUNT = 0x1p40;

  private Wrapping() {}

  /** Returns ⌊(value − min) / (max − min)⌋ for min &lt; max, rounded if it is beyond 2⁵³. */
  static double count(double value, double min, double max) {
    double count = quickCount(value, min, max);
    return Double.isNaN(count) && Double.isFinite(value)
        ? exactCount(value, min, max).toDouble()
        : count;
  }

  /** Returns the value less that many widths, within an ulp or two. */
  static double position(double value, double min, double max) {
    double count = quickCount(value, min, max);
    if (count == 0 || value == max) {
      return count == 0 ? value : min;
    } else if (Double.isNaN(count)) {
      return Double.isFinite(value)
          ? Exact.of(value)
              .minus(exactCount(value, min, max).times(Exact.difference(max, min)))
              .toDouble()
          : count;
    }
    double width = max - min;
    return Math.fma(-count, width, value) - count * Sum.error(max, -min, width);
  }

  /** NaN where doubles cannot tell. */
  private static double quickCount(double value, double min, double max) {
    if (value >= min && value <= max) {
      return value == max ? 1 : 0;
    }
    double quotient = (value - min) / (max - min);
    double nearest = Math.rint(quotient);
    if (Math.abs(quotient - nearest) > ERROR * Math.abs(quotient) + Double.MIN_NORMAL) {
      return Math.floor(quotient);
    }
    // On a grid, the common tie, nothing needs rounding.
    double rest = Sum.ifExact(value, -min) - Products.ifExact(nearest, Sum.ifExact(max, -min));
    return Math.abs(nearest) < MAX_COUNT && Math.abs(rest) < max - min && max - min < Rounding.HUGE
        ? (rest < 0 ? nearest - 1 : nearest)
        : Double.NaN;
  }

  private static Exact exactCount(double value, double min, double max) {
    return Exact.difference(value, min).floorOver(Exact.difference(max, min));
  }
}
