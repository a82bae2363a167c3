package io.vecbridge.shape;

/** Where a point lies relative to a {@link Region}. */
public enum Location {
  /** In the interior. */
  INSIDE,
  /** On the boundary. */
  BOUNDARY,
  /** Neither inside nor on the boundary, or not finite. */
  OUTSIDE
}
