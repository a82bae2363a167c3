package io.vecbridge.shape;

import io.vecbridge.Scalar;

/** The values next to a given one that a scalar type can hold. */
final class Storable {
  private Storable() {}

  static double atLeast(Scalar scalar, double value) {
    if (scalar == Scalar.FLOAT) {
      float nearest = (float) value;
      return nearest >= value ? nearest : Math.nextUp(nearest);
    }
    return scalar.isInteger() ? Math.ceil(value) : value;
  }

  static double atMost(Scalar scalar, double value) {
    return -atLeast(scalar, -value);
  }

  static double above(Scalar scalar, double value) {
    return atLeast(scalar, Math.nextUp(value));
  }

  static double below(Scalar scalar, double value) {
    return atMost(scalar, Math.nextDown(value));
  }
}
