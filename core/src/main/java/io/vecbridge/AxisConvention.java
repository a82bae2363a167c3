package io.vecbridge;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where x, y and z point, as seen by a viewer or a vehicle. It is immutable. */
@SuppressWarnings("exports")
public final class AxisConvention {
  /** Where an axis points. */
  public enum Direction {
    /** To the right. */
    RIGHT,
    /** To the left. */
    LEFT,
    /** Upwards. */
    UP,
    /** Downwards. */
    DOWN,
    /** Where the viewer looks, or the vehicle goes. */
    FORWARD,
    /** The other way. */
    BACKWARD;

    /** Returns 1 for the same direction, −1 for the opposite one, and else 0. */
    private int dot(Direction other) {
      return this == other ? 1 : opposite() == other ? -1 : 0;
    }

    private Direction opposite() {
      return switch (this) {
        case RIGHT -> LEFT;
        case LEFT -> RIGHT;
        case UP -> DOWN;
        case DOWN -> UP;
        case FORWARD -> BACKWARD;
        case BACKWARD -> FORWARD;
      };
    }
  }

  /** Right, up, backward. It is right-handed. */
  public static final AxisConvention OPENGL = of(Direction.RIGHT, Direction.UP, Direction.BACKWARD);

  /** Right, up, forward. It is left-handed. */
  public static final AxisConvention UNITY = of(Direction.RIGHT, Direction.UP, Direction.FORWARD);

  /** Forward, right, up. It is left-handed. */
  public static final AxisConvention UNREAL = of(Direction.FORWARD, Direction.RIGHT, Direction.UP);

  /** Right, forward, up. It is right-handed. */
  public static final AxisConvention BLENDER = of(Direction.RIGHT, Direction.FORWARD, Direction.UP);

  /** Forward, left, up. It is right-handed. */
  public static final AxisConvention ROS = of(Direction.FORWARD, Direction.LEFT, Direction.UP);

  /** Forward, right, down: north, east and down in aviation. It is right-handed. */
  public static final AxisConvention NED = of(Direction.FORWARD, Direction.RIGHT, Direction.DOWN);

  /** Right, down, forward. It is right-handed. */
  public static final AxisConvention OPENCV =
      of(Direction.RIGHT, Direction.DOWN, Direction.FORWARD);

  private final List<Direction> axes;

  private AxisConvention(List<Direction> axes) {
    this.axes = axes;
  }

  /**
   * Returns the convention whose axes point this way.
   *
   * @throws IllegalArgumentException if two of them lie on one line
   */
  public static AxisConvention of(Direction x, Direction y, Direction z) {
    List<Direction> axes = List.of(x, y, z);
    if (x.dot(y) != 0 || x.dot(z) != 0 || y.dot(z) != 0) {
      throw new IllegalArgumentException("Two of the axes " + axes + " lie on one line");
    }
    return new AxisConvention(axes);
  }

  /**
   * Returns the map that takes a point's coordinates in this convention to those in another. It is
   * a mirror if their handedness differs.
   */
  public Affine to(AxisConvention other) {
    double[][] rows = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        rows[i][j] = other.axes.get(i).dot(axes.get(j));
      }
    }
    return Affine.of(rows);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AxisConvention convention && axes.equals(convention.axes);
  }

  @Override
  public int hashCode() {
    return axes.hashCode();
  }

  @Override
  public String toString() {
    return "AxisConvention" + axes;
  }
}
