package io.vecbridge.internal.math;

/**
 * 3D rotations as matrices that act on column vectors, and as Hamilton quaternions in the order x,
 * y, z, w.
 */
public final class Rotations {
  private Rotations() {}

  /** The 3 × 3 rows for a finite quaternion of any length but 0. */
  public static double[][] matrix(double[] quaternion) {
    double scale = Norms.unitScale(Norms.largest(quaternion, quaternion.length));
    double x = quaternion[0] * scale;
    double y = quaternion[1] * scale;
    double z = quaternion[2] * scale;
    double w = quaternion[3] * scale;
    // Dividing last keeps quarter and half turns about an axis exact.
    double half = Norms.squares(4, x, y, z, w) / 2;
    return new double[][] {
      {1 - (y * y + z * z) / half, (x * y - z * w) / half, (x * z + y * w) / half},
      {(x * y + z * w) / half, 1 - (x * x + z * z) / half, (y * z - x * w) / half},
      {(x * z - y * w) / half, (y * z + x * w) / half, 1 - (x * x + y * y) / half}
    };
  }

  /**
   * The unit quaternion, with w ≥ 0, of a matrix that is nearly a rotation. The matrix gives all
   * products of two components; the row of the largest square loses no digits, at any angle.
   */
  public static double[] quaternion(double[][] m) {
    double[][] products = {
      {1 + m[0][0] - m[1][1] - m[2][2], m[0][1] + m[1][0], m[0][2] + m[2][0], m[2][1] - m[1][2]},
      {m[0][1] + m[1][0], 1 - m[0][0] + m[1][1] - m[2][2], m[1][2] + m[2][1], m[0][2] - m[2][0]},
      {m[0][2] + m[2][0], m[1][2] + m[2][1], 1 - m[0][0] - m[1][1] + m[2][2], m[1][0] - m[0][1]},
      {m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1], 1 + m[0][0] + m[1][1] + m[2][2]}
    };
    int best = 3;
    for (int i = 0; i < 3; i++) {
      best = products[i][i] > products[best][best] ? i : best;
    }
    double[] q = products[best];
    double length = (q[3] < 0 ? -1 : 1) * Norms.length(4, q[0], q[1], q[2], q[3]);
    for (int i = 0; i < 4; i++) {
      q[i] = q[i] / length + 0.0;
    }
    return q;
  }
}
