package io.vecbridge.internal.bounds;

import io.vecbridge.Scalar;

/** The values next to a given one that a scalar type can hold. */
public final class Storable {
  private Storable() {}

  public static double atLeast(Scalar scalar, double value) {
    if (scalar == Scalar.FLOAT) {
      float nearest = (float) value;
      return nearest >= value ? nearest : Math.nextUp(nearest);
    }
    return scalar.isInteger() ? Math.ceil(value) : value;
  }

  public static double atMost(Scalar scalar, double value) {
    return -atLeast(scalar, -value);
  }

  public static double above(Scalar scalar, double value) {
    return atLeast(scalar, Math.nextUp(value));
  }

  public static double below(Scalar scalar, double value) {
    return atMost(scalar, Math.nextDown(value));
  }
}
