package io.vecbridge;

import io.vecbridge.internal.Numbers;

/** The operations that treat each axis alike. */
enum Op {
  ADD,
  SUBTRACT,
  ADD_SCALED,
  LERP,
  MULTIPLY,
  DIVIDE,
  FLOOR_MOD,
  MIN,
  MAX,
  /** a·s / t, without a second operand. */
  SCALE,
  /** b, without a first operand. */
  COPY;

  /** One axis of the result. Compares by identity, which the JIT folds as it cannot a switch. */
  double apply(double a, double b, double s, double t, Scalar scalar) {
    if (this == ADD || this == SUBTRACT) {
      return this == ADD ? a + b : a - b;
    } else if (this == ADD_SCALED) {
      return Math.fma(s, b, a);
    } else if (this == LERP) {
      return Numbers.lerp(a, b, s);
    } else if (this == MULTIPLY || this == DIVIDE) {
      return this == MULTIPLY ? a * b : a / b;
    } else if (this == MIN || this == MAX) {
      return this == MIN ? Math.min(a, b) : Math.max(a, b);
    } else if (this == FLOOR_MOD) {
      return floorMod(a, b, scalar);
    }
    return this == SCALE ? a * s / t : b;
  }

  /** Keeps a remainder below its divisor even after it is rounded for storage. */
  private static double floorMod(double a, double b, Scalar scalar) {
    double remainder = Numbers.floorMod(a, b);
    if (scalar == Scalar.FLOAT && Math.abs((float) remainder) >= Math.abs(b)) {
      return Math.nextAfter((float) remainder, 0);
    }
    if (scalar.isInteger() && Math.abs(remainder) > Math.ceil(Math.abs(b)) - 1) {
      return Math.copySign(Math.ceil(Math.abs(b)) - 1, b);
    }
    return remainder == b ? Math.nextAfter(b, 0) : remainder;
  }
}
