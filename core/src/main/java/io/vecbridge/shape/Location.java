package io.vecbridge.shape;

/** Where a point lies relative to a {@link Region}. */
public enum Location {
  /** In the interior. */
  INSIDE,
  /** On the boundary. */
  BOUNDARY,
  /** Neither inside nor on the boundary, or not finite. */
  OUTSIDE;

  /** Negative is inside, and NaN outside. */
  static Location ofSign(double sign) {
    return sign < 0 ? INSIDE : sign == 0 ? BOUNDARY : OUTSIDE;
  }

  int sign() {
    return this == INSIDE ? -1 : this == BOUNDARY ? 0 : 1;
  }
}
