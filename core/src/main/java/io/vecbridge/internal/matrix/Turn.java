package io.vecbridge.internal.matrix;

import io.vecbridge.AngleUnit;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rotations;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Orthogonal;
import io.vecbridge.internal.transform.Trigonometry;
import java.util.Arrays;

/** The ways to store a rotation in fewer numbers than its matrix has. */
public enum Turn {
  /** From +x towards +y. */
  RADIANS,
  /** Likewise. */
  DEGREES,
  /** x, y, z, w. */
  QUATERNION,
  /** The axis, and then radians. */
  AXIS_ANGLE;

  /**
   * A quaternion farther than this from length 1 is scaled first, so that no product overflows or
   * underflows before it is divided.
   */
  private static final double MAX_HALF_SQUARE = 0x1p20;

  /** A float's 2π is this near, and so is the angle of a quaternion whose w is an ulp from −1. */
  private static final double WHOLE_TURN = 1e-3;

  public int dimension() {
    return this == RADIANS || this == DEGREES ? 2 : 3;
  }

  public int count() {
    return this == RADIANS || this == DEGREES ? 1 : 4;
  }

  private AngleUnit unit() {
    return this == DEGREES ? AngleUnit.DEGREES : AngleUnit.RADIANS;
  }

  String label() {
    return this == QUATERNION ? "quaternion" : this == AXIS_ANGLE ? "axis and angle" : "angle";
  }

  IllegalArgumentException unusable(double... p) {
    return PoseLayout.unusable(
        label(), count(), this == QUATERNION ? " that are not all 0" : "", p);
  }

  /** Returns the map of the numbers from an index on. */
  AffineMap toMap(double[] p, int at) {
    if (this == QUATERNION) {
      return rotation(p[at], p[at + 1], p[at + 2], p[at + 3]);
    } else if (this == AXIS_ANGLE) {
      return aboutAxis(at == 0 ? p : Arrays.copyOfRange(p, at, at + 4));
    } else if (!Double.isFinite(p[at])) {
      throw unusable(p[at]);
    }
    double cos = Trigonometry.cos(unit(), p[at]);
    double sin = Trigonometry.sin(unit(), p[at]);
    return new AffineMap(2, true, cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 0, 0);
  }

  /** Without a turn, a library may leave the axis zero or NaN. */
  private AffineMap aboutAxis(double[] p) {
    double length = Norms.length(p[0], p[1], p[2]);
    boolean noAxis = !(length > 0 && length <= Double.MAX_VALUE);
    if (p[3] == 0 || (noAxis && Math.abs(Math.IEEEremainder(p[3], 2 * Math.PI)) < WHOLE_TURN)) {
      return rotation(0, 0, 0, 1);
    } else if (!AffineMap.isFinite(p)) {
      throw unusable(p);
    } else if (length == 0) {
      throw new IllegalArgumentException("its axis is zero");
    }
    double unit = Norms.unitScale(Norms.largest(p, 3));
    double sin = Math.sin(p[3] / 2) / Norms.length(p[0] * unit, p[1] * unit, p[2] * unit);
    return rotation(p[0] * unit * sin, p[1] * unit * sin, p[2] * unit * sin, Math.cos(p[3] / 2));
  }

  /** Returns the map of a quaternion of any length but 0. */
  public static AffineMap rotation(double x, double y, double z, double w) {
    double unit = moderating(x, y, z, w);
    double[] r = Rotations.matrix(x * unit, y * unit, z * unit, w * unit);
    AffineMap map =
        new AffineMap(3, true, r[0], r[1], r[2], 0, r[3], r[4], r[5], 0, r[6], r[7], r[8], 0);
    map.quaternion = new double[4];
    Rotations.normalize(x * unit, y * unit, z * unit, w * unit, map.quaternion, 0);
    return map;
  }

  /** Returns the power of two that gives a quaternion a moderate length, or refuses it. */
  static double moderating(double x, double y, double z, double w) {
    double half = Norms.squares(4, x, y, z, w) / 2;
    return half > 1 / MAX_HALF_SQUARE && half < MAX_HALF_SQUARE
        ? 1
        : moderating(new double[] {x, y, z, w});
  }

  private static double moderating(double[] q) {
    double largest = Norms.largest(q, 4);
    if (largest == 0 || !AffineMap.isFinite(q)) {
      throw QUATERNION.unusable(q);
    }
    return Norms.unitScale(largest);
  }

  /**
   * Returns how far some rows are from a rotation, or refuses them if rounding does not explain it.
   */
  public static double requireRotation(double[][] m) {
    double error = Orthogonal.error(m);
    String flaw = Orthogonal.flaw(m, error);
    if (flaw != null) {
      throw new IllegalArgumentException("it holds only a rotation, and the map " + flaw);
    }
    return error;
  }

  /** Writes the numbers for rows that are nearly a rotation, or refuses them. */
  void fill(double[] p, int at, double[][] m) {
    double error = requireRotation(m);
    if (dimension() == 2) {
      double radians = Math.atan2(m[1][0] - m[0][1], m[0][0] + m[1][1]);
      p[at] = this == DEGREES ? Math.toDegrees(radians) : radians;
    } else {
      Rotations.quaternion(m, error < 1e-14 ? 0 : error < 1e-6 ? 2 : 3, p, at);
      replaceQuaternion(p, at);
    }
  }

  /** Returns the quaternion of 3 × 3 rows that are nearly a rotation, or refuses them. */
  public static double[] quaternion(double[][] m) {
    double[] q = new double[4];
    QUATERNION.fill(q, 0, m);
    return q;
  }

  /** Replaces a unit quaternion by the numbers of this 3D turn. */
  void replaceQuaternion(double[] p, int at) {
    if (this == AXIS_ANGLE) {
      // An arc cosine would lose small angles.
      double sin = Norms.length(p[at], p[at + 1], p[at + 2]);
      p[at + 3] = 2 * Math.atan2(sin, p[at + 3]);
      for (int axis = 0; axis < 3; axis++) {
        p[at + axis] = sin != 0 ? p[at + axis] / sin : axis == 2 ? 1 : 0;
      }
    }
  }
}
