package io.vecbridge.internal.math;

/**
 * The weights of a 3D triangle's corners for the foot of a point in its plane. Each is ((q − p) ×
 * (r − p)) · n over n · n, where q and r are the other corners and n is the normal.
 */
public final class Barycentric {
  private Barycentric() {}

  /**
   * Writes the weights in floating point, and returns a bound on the error of each. That is NaN or
   * infinite if the triangle is too thin, or the numbers too large or small.
   */
  public static double rough(
      double[] xyz, int a, int b, int c, double x, double y, double z, double[] weights) {
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double vx = xyz[c] - xyz[a];
    double vy = xyz[c + 1] - xyz[a + 1];
    double vz = xyz[c + 2] - xyz[a + 2];
    double px = x - xyz[a];
    double py = y - xyz[a + 1];
    double pz = z - xyz[a + 2];
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    double nn = nx * nx + ny * ny + nz * nz;
    double second =
        ((py * vz - pz * vy) * nx + (pz * vx - px * vz) * ny + (px * vy - py * vx) * nz) / nn;
    double third =
        ((uy * pz - uz * py) * nx + (uz * px - ux * pz) * ny + (ux * py - uy * px) * nz) / nn;
    weights[0] = 1 - second - third;
    weights[1] = second;
    weights[2] = third;
    double uu = ux * ux + uy * uy + uz * uz;
    double vv = vx * vx + vy * vy + vz * vz;
    // The normal is off by some ulps of |u||v|, and each other cross product by some of |p||u| or
    // |p||v|.
    double thinness = uu * vv / nn;
    double error =
        0x1p-48 * (1 + Math.sqrt(thinness * (px * px + py * py + pz * pz) * (uu + vv) / nn));
    return thinness < 0x1p80 && Norms.areModerate(uu, vv) ? error : Double.NaN;
  }

  /**
   * Returns the three weights, each still to be divided by a fourth number, which is 0 without
   * area.
   */
  public static Exact[] exact(double[] xyz, int a, int b, int c, double[] p) {
    Exact[] sums = {Exact.ZERO, Exact.ZERO, Exact.ZERO, Exact.ZERO};
    for (int axis = 0; axis < 3; axis++) {
      int u = (axis + 1) % 3;
      int v = (axis + 2) % 3;
      Exact normal =
          Predicates.cross(xyz[a + u], xyz[a + v], xyz[b + u], xyz[b + v], xyz[c + u], xyz[c + v]);
      if (normal.signum() != 0) {
        sums[1] =
            sums[1].plus(
                normal.times(
                    Predicates.cross(xyz[a + u], xyz[a + v], p[u], p[v], xyz[c + u], xyz[c + v])));
        sums[2] =
            sums[2].plus(
                normal.times(
                    Predicates.cross(xyz[a + u], xyz[a + v], xyz[b + u], xyz[b + v], p[u], p[v])));
        sums[3] = sums[3].plus(normal.times(normal));
      }
    }
    sums[0] = sums[3].minus(sums[1]).minus(sums[2]);
    return sums;
  }
}
