package io.vecbridge.internal.facet;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.Rounding;
import java.util.Arrays;

/**
 * The weights of a 3D triangle's corners for the foot of a point in its plane. Each is ((q − p) ×
 * (r − p)) · n over n · n, where q and r are the other corners and n is the normal. An instance
 * holds what depends on the triangle alone, and takes points as their offsets from its first
 * corner.
 */
public final class Barycentric {
  /**
   * With edges u and v, the normal is off by under 6 roundings of |u||v|. That puts a weight off by
   * 6 of {@link #gain} times the offset, and by 12 more through n · n. The cross and dot products
   * and the quotient add 16, and the first weight has the errors of both others.
   */
  private static final double ERROR = 64 * Rounding.U;

  /**
   * Below this 1 / sin² of the first corner, the normal keeps 10 bits, so that errors of the second
   * order do not count.
   */
  private static final double MAX_THINNESS = 0x1p80;

  /** No offset below this overflows with a moderate triangle. */
  private static final double MAX_REACH = 0x1p500;

  // The corners, by where they start in an array.
  double[] xyz = {};
  int a;
  int b;
  int c;

  /** Between the longer of the edges u and v, and twice that. */
  double size;

  /** n · n. */
  double squares;

  // v × n and n × u.
  private double secondX;
  private double secondY;
  private double secondZ;
  private double thirdX;
  private double thirdY;
  private double thirdZ;

  /** |u||v|·size / n²; or NaN if the triangle is too thin, large or small. */
  private double gain;

  /** Turns to a triangle, and returns this. */
  public Barycentric set(double[] xyz, int a, int b, int c) {
    this.xyz = xyz;
    this.a = a;
    this.b = b;
    this.c = c;
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double vx = xyz[c] - xyz[a];
    double vy = xyz[c + 1] - xyz[a + 1];
    double vz = xyz[c + 2] - xyz[a + 2];
    double nx = uy * vz - uz * vy;
    double ny = uz * vx - ux * vz;
    double nz = ux * vy - uy * vx;
    squares = nx * nx + ny * ny + nz * nz;
    secondX = vy * nz - vz * ny;
    secondY = vz * nx - vx * nz;
    secondZ = vx * ny - vy * nx;
    thirdX = ny * uz - nz * uy;
    thirdY = nz * ux - nx * uz;
    thirdZ = nx * uy - ny * ux;
    double uu = ux * ux + uy * uy + uz * uz;
    double vv = vx * vx + vy * vy + vz * vz;
    size = Math.sqrt(uu + vv);
    gain =
        uu * vv < MAX_THINNESS * squares && Norms.areModerate(uu, vv)
            ? Math.sqrt(uu * vv) * size / squares
            : Double.NaN;
    return this;
  }

  /**
   * Whether the normal's direction has 12 digits: the product is at least 2 / sin² of the first
   * corner.
   */
  boolean hasSharpNormal() {
    return gain * size * Rounding.SQUARED_CANCELLATION < 1;
  }

  /** The weight of the second corner, in floating point. */
  double second(double x, double y, double z) {
    return (x * secondX + y * secondY + z * secondZ) / squares;
  }

  double third(double x, double y, double z) {
    return (x * thirdX + y * thirdY + z * thirdZ) / squares;
  }

  /**
   * A bound on the error of each weight, also of the first as 1 less the others. It is not finite
   * if they may not be.
   */
  double error(double x, double y, double z) {
    double reach = Math.abs(x) + Math.abs(y) + Math.abs(z);
    return reach < MAX_REACH ? ERROR * (1 + gain * reach) : Double.NaN;
  }

  /**
   * Writes the weights for a finite point, with their true signs and to 12 digits of the largest.
   * The triangle must have an area.
   */
  public void write(double x, double y, double z, double[] weights) {
    double px = x - xyz[a];
    double py = y - xyz[a + 1];
    double pz = z - xyz[a + 2];
    double second = second(px, py, pz);
    double third = third(px, py, pz);
    double first = 1 - second - third;
    double error = error(px, py, pz);
    weights[0] = first;
    weights[1] = second;
    weights[2] = third;
    if (!(Math.abs(first) > error
        && Math.abs(second) > error
        && Math.abs(third) > error
        && error * Rounding.TWELVE_DIGITS < 1)) {
      refined(new double[] {x, y, z}, error, weights);
    }
  }

  /**
   * A weight times n · n is a multiple of the fourth power of the grain, which tells the zeros of a
   * grid.
   */
  private void refined(double[] point, double error, double[] weights) {
    double grain = Rounding.grain(point, 0, 3);
    for (int corner : new int[] {a, b, c}) {
      grain = Math.min(grain, Rounding.grain(xyz, corner, 3));
    }
    boolean sure =
        error * Rounding.TWELVE_DIGITS
            < Math.abs(weights[0]) + Math.abs(weights[1]) + Math.abs(weights[2]);
    for (int i = 0; i < 3; i++) {
      if (!(Math.abs(weights[i]) > error)) {
        sure &= 4 * error * squares < Norms.square(grain * grain);
        weights[i] = 0;
      }
    }
    if (!sure) {
      Exact[] exact = exact(xyz, a, b, c, point);
      Arrays.setAll(weights, i -> exact[i].over(exact[3]));
    }
  }

  /**
   * Returns the three weights, each still to be divided by a fourth number, which is 0 without
   * area.
   */
  static Exact[] exact(double[] xyz, int a, int b, int c, double[] p) {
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
