package io.vecbridge.internal.kind;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Layout;

/** What a value can be, other than a point. */
public enum Kind {
  /** A rotation, a matrix or a pose. */
  TRANSFORM("a rotation, matrix or pose", "Affine"),
  BOX("a box", "Box"),
  BALL("a ball", "Ball");

  /** What a message calls it. */
  public final String noun;

  /** The name of our own class for it. */
  public final String ownClass;

  Kind(String noun, String ownClass) {
    this.noun = noun;
    this.ownClass = ownClass;
  }

  public static Kind of(BoundsAccessor<?> accessor) {
    return accessor.isBall() ? BALL : BOX;
  }

  static Kind of(Layout layout) {
    return switch (layout) {
      case QUATERNION, AXIS_ANGLE, RADIANS, DEGREES, POSE, ROW_FIRST, COLUMN_FIRST -> TRANSFORM;
      case CORNERS, CORNER_AND_SIZE, CENTER_AND_SIZE, CENTER_AND_EXTENTS -> BOX;
      case BALL -> BALL;
    };
  }
}
