package io.vecbridge.internal.matrix;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rotations;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Orthogonal;
import java.util.Arrays;

/** The ways to store a rotation or a pose in fewer numbers than its matrix has. */
public enum Parameters {
  /** Radians from +x towards +y. */
  ANGLE("angle", 2, 1),
  /** x, y, z, w. */
  QUATERNION("quaternion", 3, 4),
  /** The axis, and then radians. */
  AXIS_ANGLE("axis and angle", 3, 4),
  /** A translation, a quaternion and a scale. */
  POSE("pose", 3, 10);

  /**
   * A quaternion farther than this from length 1 is scaled first, so that no product overflows or
   * underflows before it is divided.
   */
  private static final double MAX_HALF_SQUARE = 0x1p20;

  /** A float's 2π is this near, and so is the angle of a quaternion whose w is an ulp from −1. */
  private static final double WHOLE_TURN = 1e-3;

  private final String name;
  final int dimension;
  final int count;

  Parameters(String name, int dimension, int count) {
    this.name = name;
    this.dimension = dimension;
    this.count = count;
  }

  AffineMap toMap(double[] p) {
    if (p.length != count) {
      throw unusable(p);
    } else if (this == QUATERNION) {
      return rotation(p[0], p[1], p[2], p[3]);
    } else if (this == AXIS_ANGLE) {
      return aboutAxis(p);
    } else if (!AffineMap.isFinite(p)) {
      throw unusable(p);
    } else if (this == POSE) {
      return pose(p, 0, rotation(p[3], p[4], p[5], p[6]), p, 7, true);
    }
    double cos = Math.cos(p[0]);
    double sin = Math.sin(p[0]);
    return new AffineMap(2, true, cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 0, 0);
  }

  private IllegalArgumentException unusable(double... p) {
    return new IllegalArgumentException(
        "its "
            + name
            + " "
            + Arrays.toString(p)
            + " is no rotation, which takes "
            + count
            + " finite numbers"
            + (this == QUATERNION ? " that are not all 0" : ""));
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
    double half = Norms.squares(4, x, y, z, w) / 2;
    if (!(half > 1 / MAX_HALF_SQUARE && half < MAX_HALF_SQUARE)) {
      double[] q = {x, y, z, w};
      double largest = Norms.largest(q, 4);
      if (largest == 0 || !AffineMap.isFinite(q)) {
        throw QUATERNION.unusable(q);
      }
      double unit = Norms.unitScale(largest);
      return rotation(x * unit, y * unit, z * unit, w * unit);
    }
    // Dividing last keeps turns that take axes to axes exact. Others need no such care.
    double factor = x * y * z * w != 0 && Math.abs(x) != Math.abs(w) ? 1 / half : 0;
    AffineMap map =
        new AffineMap(
            3,
            true,
            1 - over(y * y + z * z, half, factor),
            over(x * y - z * w, half, factor),
            over(x * z + y * w, half, factor),
            0,
            over(x * y + z * w, half, factor),
            1 - over(x * x + z * z, half, factor),
            over(y * z - x * w, half, factor),
            0,
            over(x * z - y * w, half, factor),
            over(y * z + x * w, half, factor),
            1 - over(x * x + y * y, half, factor),
            0);
    double[] unit = new double[4];
    Rotations.normalize(x, y, z, w, unit, 0);
    map.quaternion = unit;
    return map;
  }

  private static double over(double value, double divisor, double reciprocalOrZero) {
    return reciprocalOrZero != 0 ? value * reciprocalOrZero : value / divisor;
  }

  /** Returns the map that scales, turns and then moves. Its entries may be infinite. */
  public static AffineMap pose(
      double[] position, int at, AffineMap r, double[] scale, int scaleAt, boolean converted) {
    int n = r.dimension;
    if (n == 3) {
      double x = scale[scaleAt];
      double y = scale[scaleAt + 1];
      double z = scale[scaleAt + 2];
      return new AffineMap(
          3,
          converted,
          r.xx * x,
          r.xy * y,
          r.xz * z,
          position[at],
          r.yx * x,
          r.yy * y,
          r.yz * z,
          position[at + 1],
          r.zx * x,
          r.zy * y,
          r.zz * z,
          position[at + 2]);
    }
    double[][] rows = r.rows();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] *= scale[scaleAt + j];
      }
      rows[i][n] = position[at + i];
    }
    return AffineMap.of(rows, n, converted);
  }

  /** Writes the numbers for a map of its dimension, and allocates nothing. */
  void fill(double[] p, AffineMap map) {
    double[] known = map.quaternion;
    if (known != null && this != POSE) {
      p[0] = known[0];
      p[1] = known[1];
      p[2] = known[2];
      p[3] = known[3];
    } else {
      fillFromMatrix(p, map);
    }
    if (this == AXIS_ANGLE) {
      // An arc cosine would lose small angles.
      double sin = Norms.length(p[0], p[1], p[2]);
      p[3] = 2 * Math.atan2(sin, p[3]);
      for (int axis = 0; axis < 3; axis++) {
        p[axis] = sin != 0 ? p[axis] / sin : axis == 2 ? 1 : 0;
      }
    }
  }

  private void fillFromMatrix(double[] p, AffineMap map) {
    double[][] m = Rows.borrow(dimension, dimension);
    map.copyTo(m);
    if (this == POSE) {
      Orthogonal.takeOutScale(m, p, 7);
      p[0] = map.xt;
      p[1] = map.yt;
      p[2] = map.zt;
    } else {
      Converter.requireNoTranslation(map);
    }
    double error = Orthogonal.error(m);
    String flaw = Orthogonal.flaw(m, error);
    if (flaw != null) {
      throw new IllegalArgumentException("it holds only a rotation, and the map " + flaw);
    } else if (this == ANGLE) {
      p[0] = Math.atan2(m[1][0] - m[0][1], m[0][0] + m[1][1]);
    } else {
      Rotations.quaternion(m, error < 1e-14 ? 0 : error < 1e-6 ? 2 : 3, p, this == POSE ? 3 : 0);
    }
    Rows.giveBack(m);
  }
}
