package io.vecbridge.internal.convex;

import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.read.Input;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The equation a·x + b·y + c·z + d = 0 of a plane, beyond what one double each holds. */
final class PlaneEquation {
  /**
   * A sum of four terms in pairs of doubles is off by under 2⁻¹⁰² of their sizes, so above this
   * share it has 12 digits.
   */
  private static final double PAIR_DIGITS = 0x1p-60;

  /**
   * Within this of 1, a sum can be divided by a moderate length, and what its terms lost to
   * underflow does not count.
   */
  private static final double MAX_SUM = 0x1p700;

  /** The four coefficients rounded, and then what that left of each. */
  private final double[] parts;

  /** The length of the normal. Its error is a common factor, which changes no sign. */
  private final double length;

  /** The coefficients, if the parts may fall short of them. */
  private final @Nullable Exactly kept;

  /** Otherwise they are made when needed. Threads may race to fill it, and any copy will do. */
  private @Nullable Exactly made;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Exactly(Exact[] coefficients, Exact normalSquared) {
    Exactly(Exact[] c) {
      this(c, c[0].times(c[0]).plus(c[1].times(c[1])).plus(c[2].times(c[2])));
    }
  }

  PlaneEquation(Exact[] exact) {
    parts = new double[8];
    for (int i = 0; i < 4; i++) {
      parts[i] = exact[i].toDouble();
      Exact rest = Double.isFinite(parts[i]) ? exact[i].minus(Exact.of(parts[i])) : Exact.ONE;
      // What underflows must still show that there is a rest.
      parts[4 + i] = rest.signum() * Math.max(Math.abs(rest.toDouble()), Double.MIN_VALUE);
    }
    kept = new Exactly(exact);
    length = kept.normalSquared.sqrtOver(Exact.ONE);
  }

  private PlaneEquation(double[] parts, double length) {
    this.parts = parts;
    this.length = length;
    kept = null;
  }

  static @Nullable PlaneEquation ofSum(double[] first, int sign, double[] second) {
    double[] parts = new double[8];
    for (int i = 0; i < 4; i++) {
      parts[i] = first[i] + sign * second[i] + 0.0;
      parts[4 + i] = Sum.error(first[i], sign * second[i], parts[i]);
    }
    double squares = Norms.squares(3, parts[0], parts[1], parts[2], 0);
    if (Norms.areModerate(squares, Math.abs(parts[3]) + 1)
        && Double.isFinite(parts[4] + parts[5] + parts[6] + parts[7])) {
      return new PlaneEquation(parts, Math.sqrt(squares));
    } else if (parts[0] == 0 && parts[1] == 0 && parts[2] == 0) {
      return null;
    }
    Exact[] exact = new Exact[4];
    Arrays.setAll(exact, i -> Exact.difference(first[i], -sign * second[i]));
    return new PlaneEquation(exact);
  }

  private Exactly exactly() {
    Exactly known = kept != null ? kept : made;
    if (known == null) {
      Exact[] exact = new Exact[4];
      Arrays.setAll(exact, i -> Exact.difference(parts[i], -parts[4 + i]));
      known = new Exactly(exact);
      made = known;
    }
    return known;
  }

  Exact[] coefficients() {
    return exactly().coefficients;
  }

  boolean isPositive(int i) {
    return kept != null ? kept.coefficients[i].signum() > 0 : parts[i] > 0;
  }

  /** A coefficient over the length of the normal. */
  double normalized(int i) {
    return kept != null ? over(kept.coefficients[i]) : parts[i] / length;
  }

  private double over(Exact value) {
    return value.signum() * value.times(value).sqrtOver(exactly().normalSquared);
  }

  /** A coefficient if a double holds it, and otherwise NaN. */
  private double plain(int i) {
    return parts[4 + i] == 0 ? parts[i] : Double.NaN;
  }

  /** The left side if it needs no rounding, as for the points of a grid; and otherwise NaN. */
  double ifExact(double x, double y, double z) {
    double sum = Sum.ifExact(Products.ifExact(plain(0), x), Products.ifExact(plain(1), y));
    return Sum.ifExact(Sum.ifExact(sum, Products.ifExact(plain(2), z)), plain(3));
  }

  /** As {@link Plane#height}: in pairs of doubles, which allocates nothing, or else exactly. */
  double height(double x, double y, double z, int w) {
    double sum = 0;
    double rest = 0;
    double size = 0;
    double lost = 0;
    for (int i = 0; i < 4; i++) {
      double factor = PointCode.pick(i, x, y, z, w);
      double term = parts[i] * factor;
      double termError = Math.fma(parts[i], factor, -term) + parts[4 + i] * factor;
      double sumError = Sum.error(sum, term, sum + term);
      rest += termError + sumError;
      sum += term;
      size += Math.abs(term);
      lost +=
          factor == 0 ? 0 : Math.abs(Products.ifExact(plain(i), factor) * 0) + Math.abs(sumError);
    }
    if (Norms.areModerate(length, 1)
        && (lost == 0
            ? sum == 0 || Math.abs(sum) > 1 / MAX_SUM
            : Math.abs(sum + rest)
                > PAIR_DIGITS * size + (1 + Math.abs(x) + Math.abs(y) + Math.abs(z)) / MAX_SUM)
        && size < MAX_SUM) {
      return (sum + rest) / length;
    }
    Exact value = exact(Input.requireFinite(new double[] {x, y, z}), w);
    return value.signum() * Math.max(Math.abs(over(value)), Double.MIN_VALUE);
  }

  /** The left side, for a point (w = 1) or a vector (w = 0). */
  Exact exact(double[] p, int w) {
    Exact[] c = coefficients();
    return c[0].times(p[0]).plus(c[1].times(p[1])).plus(c[2].times(p[2])).plus(c[3].times(w));
  }
}
