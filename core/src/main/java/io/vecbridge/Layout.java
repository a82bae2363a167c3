package io.vecbridge;

/**
 * What the members of a class mean, where their names leave that open. State it once, with {@link
 * Holds} on a class of your own or with {@link Convert#declare(Class, Layout, String...)}.
 *
 * <p>Each constant says which members it takes, and in which order. A member that is a point or an
 * array stands for all its numbers.
 */
public enum Layout {
  /** Hamilton's quaternion: x, y, z, and then the scalar. By default x, y, z and w or s. */
  QUATERNION,
  /**
   * A 3D rotation: the axis, and then radians by the right hand. By default axis and angle, or x,
   * y, z and angle.
   */
  AXIS_ANGLE,
  /**
   * A 2D rotation or pose whose angle is in radians, from +x towards +y. Name the angle alone, or
   * the members of a {@link #POSE}. By default the angle is the one member that is named like one,
   * such as {@code heading}.
   */
  RADIANS,
  /** The same in degrees. */
  DEGREES,
  /**
   * A position, a rotation and perhaps a scale. The rotation is one member, or the four numbers of
   * a quaternion. The scale is one number, or one for each axis.
   */
  POSE,
  /**
   * A matrix for column vectors whose {@code m03} is in row 0 and column 3. The members are 4, 6,
   * 9, 12 or 16 numbers or an array of 16, row after row. By default they are {@code m00} and its
   * like, or start at {@code m11}.
   */
  ROW_FIRST,
  /** The same with {@code m30} in row 0 and column 3, and the members column after column. */
  COLUMN_FIRST,
  /** A box: its least coordinates, and then its greatest. */
  CORNERS,
  /**
   * A box: its least coordinates, and then its sizes. By default x, y[, z], width, height[, depth].
   */
  CORNER_AND_SIZE,
  /** A box: its centre, and then its sizes. The default is as for {@link #CORNER_AND_SIZE}. */
  CENTER_AND_SIZE,
  /** A box: its centre, and then half of each size. */
  CENTER_AND_EXTENTS,
  /** A ball: its centre, and then its radius. */
  BALL
}
