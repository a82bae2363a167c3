package io.vecbridge.internal.kernel;

import io.vecbridge.Scalar;
import io.vecbridge.internal.math.Numbers;

/**
 * The operations that treat each axis alike. Each has a body of its own: a kernel method then stays
 * small enough to inline, as it holds either one body or one virtual call.
 */
public enum AxisOperation {
  ADD {
    @Override
    double apply(double a, double b, double s, double t, Scalar scalar) {
      return a + b;
    }
  },
  SUBTRACT {
    @Override
    double apply(double a, double b, double s, double t, Scalar scalar) {
      return a - b;
    }
  },
  ADD_SCALED {
    @Override
    double apply(double a, double b, double s, double t, Scalar scalar) {
      return Math.fma(s, b, a);
    }
  },
  LERP {
    @Override
    double apply(double a, double b, double s, double t, Scalar scalar) {
      return Numbers.lerp(a, b, s);
    }
  },
  MULTIPLY {
    @Override
    double apply(double a, double b, double s, double t, Scalar scalar) {
      return a * b;
    }
  },
  DIVIDE {
    @Override
    double apply(double a, double b, double s, double t, Scalar scalar) {
      return a / b;
    }
  },
  MIN {
    @Override
    double apply(double a, double b, double s, double t, Scalar scalar) {
      return Math.min(a, b);
    }
  },
  MAX {
    @Override
    double apply(double a, double b, double s, double t, Scalar scalar) {
      return Math.max(a, b);
    }
  },
  /** Keeps a remainder below its divisor even after it is rounded for storage. */
  FLOOR_MOD {
    @Override
    double apply(double a, double b, double s, double t, Scalar scalar) {
      double remainder = Numbers.floorMod(a, b);
      if (scalar == Scalar.FLOAT && Math.abs((float) remainder) >= Math.abs(b)) {
        return Math.nextAfter((float) remainder, 0);
      }
      if (scalar.isInteger() && Math.abs(remainder) > Math.ceil(Math.abs(b)) - 1) {
        return Math.copySign(Math.ceil(Math.abs(b)) - 1, b);
      }
      return remainder == b ? Math.nextAfter(b, 0) : remainder;
    }
  },
  /** Has no second operand. */
  SCALE {
    @Override
    double apply(double a, double b, double s, double t, Scalar scalar) {
      return a * s / t;
    }
  };

  /** One axis of the result, from that axis of the operands and up to two plain numbers. */
  abstract double apply(double a, double b, double s, double t, Scalar scalar);

  /** Whether {@link #apply(long, long)} has this operation. */
  final boolean isExactInLongs() {
    return this == ADD || this == SUBTRACT || this == MIN || this == MAX;
  }

  final long apply(long a, long b) {
    if (this == ADD || this == SUBTRACT) {
      return this == ADD ? Math.addExact(a, b) : Math.subtractExact(a, b);
    }
    return this == MIN ? Math.min(a, b) : Math.max(a, b);
  }
}
