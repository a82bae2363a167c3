package io.vecbridge.internal.math;

/**
 * 3D rotations as matrices that act on column vectors, and as Hamilton quaternions in the order x,
 * y, z, w.
 */
public final class Rotations {
  /** The third term of the series for 1 / √(1 + e) is 5e³ / 16, which is below 2⁻⁵⁸ up to here. */
  private static final double NEAR_UNIT = 0x1p-19;

  private Rotations() {}

  /** Returns the matrix of a quaternion of moderate length, row after row. */
  public static double[] matrix(double x, double y, double z, double w) {
    double half = Norms.squares(4, x, y, z, w) / 2;
    double xx = y * y + z * z;
    double xy = x * y - z * w;
    double xz = x * z + y * w;
    double yx = x * y + z * w;
    double yy = x * x + z * z;
    double yz = y * z - x * w;
    double zx = x * z - y * w;
    double zy = y * z + x * w;
    double zz = x * x + y * y;
    double f = 1 / half;
    // Dividing keeps turns that take axes to axes exact. Others need no such care.
    if (x * y * z * w == 0 || Math.abs(x) == Math.abs(w)) {
      xx /= half;
      xy /= half;
      xz /= half;
      yx /= half;
      yy /= half;
      yz /= half;
      zx /= half;
      zy /= half;
      zz /= half;
      f = 1;
    }
    return new double[] {
      1 - xx * f, xy * f, xz * f, yx * f, 1 - yy * f, yz * f, zx * f, zy * f, 1 - zz * f
    };
  }

  /**
   * Writes the quaternion, of any length and sign, of the rotation nearest to a matrix that is
   * nearly one. The matrix gives all products of two components; the row of the largest square
   * loses no digits, at any angle. The nearest rotation is the dominant eigenvector of those
   * products (Bar-Itzhack, 2000), and each step of power iteration gains as many digits as are
   * right in the matrix.
   */
  public static void quaternion(double[][] m, int steps, double[] q, int at) {
    double xx = 1 + m[0][0] - m[1][1] - m[2][2];
    double yy = 1 - m[0][0] + m[1][1] - m[2][2];
    double zz = 1 - m[0][0] - m[1][1] + m[2][2];
    double ww = 1 + m[0][0] + m[1][1] + m[2][2];
    double xy = m[0][1] + m[1][0];
    double xz = m[0][2] + m[2][0];
    double yz = m[1][2] + m[2][1];
    double xw = m[2][1] - m[1][2];
    double yw = m[0][2] - m[2][0];
    double zw = m[1][0] - m[0][1];
    int best = ww >= xx && ww >= yy && ww >= zz ? 3 : xx >= yy && xx >= zz ? 0 : yy >= zz ? 1 : 2;
    double x = best == 0 ? 1 : 0;
    double y = best == 1 ? 1 : 0;
    double z = best == 2 ? 1 : 0;
    double w = best == 3 ? 1 : 0;
    for (int step = 0; step <= steps; step++) {
      double nextX = xx * x + xy * y + xz * z + xw * w;
      double nextY = xy * x + yy * y + yz * z + yw * w;
      double nextZ = xz * x + yz * y + zz * z + zw * w;
      w = xw * x + yw * y + zw * z + ww * w;
      x = nextX;
      y = nextY;
      z = nextZ;
    }
    normalize(x, y, z, w, q, at);
  }

  /** Writes a quaternion of moderate length with length 1, w ≥ 0 and no negative zero. */
  public static void normalize(double x, double y, double z, double w, double[] q, int at) {
    double squares = Norms.squares(4, x, y, z, w);
    // Near 1, two terms of the series for the inverse root are right to the last bit.
    double excess = squares - 1;
    if (Math.abs(excess) < NEAR_UNIT) {
      double factor = (w < 0 ? -1 : 1) * (1 - excess * (0.5 - 0.375 * excess));
      q[at] = x * factor + 0.0;
      q[at + 1] = y * factor + 0.0;
      q[at + 2] = z * factor + 0.0;
      q[at + 3] = w * factor + 0.0;
      return;
    }
    double length = (w < 0 ? -1 : 1) * Math.sqrt(squares);
    q[at] = x / length + 0.0;
    q[at + 1] = y / length + 0.0;
    q[at + 2] = z / length + 0.0;
    q[at + 3] = w / length + 0.0;
  }
}
