package io.vecbridge.shape;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.read.Input;

/** The way three points turn or a ring winds, where x points right and y up. */
public enum Orientation {
  /** A right turn; a negative signed area. */
  CLOCKWISE,
  /** No turn; no area. */
  COLLINEAR,
  /** A left turn; a positive signed area. */
  COUNTERCLOCKWISE;

  /**
   * Returns the turn from a through b to c, exactly.
   *
   * @throws IllegalArgumentException unless all three are 2D and finite
   */
  public static <T> Orientation of(Space<T> space, T a, T b, T c) {
    double[] p = Input.query("an orientation", 2, space, a);
    double[] q = Input.query("an orientation", 2, space, b);
    double[] r = Input.query("an orientation", 2, space, c);
    return ofSign(Predicates.orient(p[0], p[1], q[0], q[1], r[0], r[1]));
  }

  /**
   * Runs {@link #of(Space, Object, Object, Object)} for points of any types that {@link Points}
   * knows.
   */
  public static Orientation of(Object a, Object b, Object c) {
    return of(Space.ofAny(), a, b, c);
  }

  static Orientation ofSign(int sign) {
    return sign > 0 ? COUNTERCLOCKWISE : sign < 0 ? CLOCKWISE : COLLINEAR;
  }
}
