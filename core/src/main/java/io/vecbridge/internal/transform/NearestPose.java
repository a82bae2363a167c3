package io.vecbridge.internal.transform;

import io.vecbridge.internal.math.Norms;
import java.util.Arrays;

/**
 * Finds the orthogonal Q and the diagonal D that make |M − Q·D| least. For a given Q, D is the
 * diagonal of B = QᵀM. So this turns two rows of B at a time, as Jacobi's method does, each time by
 * the angle that makes the squares on that diagonal greatest.
 */
public final class NearestPose {
  /** The result is a pose after any number of sweeps. More only bring it nearer. */
  private static final int MAX_SWEEPS = 200;

  /** A smaller angle is lost in rounding. */
  private static final double SETTLED = 0x1p-52;

  /**
   * With a strong shear, a search can end where no turn of two rows helps, though another would.
   */
  private static final int STARTS = 8;

  /**
   * If B is this near to diagonal, as a share of its least square there, no other start is tried.
   */
  private static final double NEARLY_DIAGONAL = 0.01;

  private final int n;
  private final double[][] b;
  private final double[][] transposed;

  /** Searches from the identity, or from one of some turns that have no symmetry. */
  private NearestPose(AffineMap map, double unit, int start) {
    n = map.dimension;
    b = map.linear().rows();
    transposed = new double[n][n];
    for (int i = 0; i < n; i++) {
      double[] row = b[i];
      Arrays.setAll(row, j -> row[j] * unit);
      transposed[i][i] = 1;
      for (int j = 0; j < i; j++) {
        turn(i, j, start * (i + 3 * j));
      }
    }
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MAX_SWEEPS; sweep++) {
      turned = false;
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < i; j++) {
          double angle = bestAngle(b[i][i], b[j][i], b[j][j], b[i][j]);
          turn(i, j, angle);
          turned |= Math.abs(angle) > SETTLED;
        }
      }
    }
  }

  /** Returns Q·D with the same t. Its entries may be infinite. */
  public static AffineMap of(AffineMap map) {
    int n = map.dimension;
    double[][] rows = map.rows();
    double largest = 0;
    for (double[] row : rows) {
      largest = Math.max(largest, Norms.largest(row, n));
    }
    double unit = Norms.unitScale(largest);
    NearestPose best = new NearestPose(map, unit, 0);
    for (int start = 1; start < STARTS && !best.isNearlyDiagonal(); start++) {
      NearestPose other = new NearestPose(map, unit, start);
      best = other.error() < best.error() * (1 - 1e-9) ? other : best;
    }
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] = best.transposed[j][i] * best.b[j][j] / unit;
      }
    }
    return AffineMap.of(rows, n, false);
  }

  /** |M − Q·D|², which is the sum of the squares off the diagonal of B. */
  private double error() {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        sum += b[i][j] * b[i][j] + b[j][i] * b[j][i];
      }
    }
    return sum;
  }

  private boolean isNearlyDiagonal() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      least = Math.min(least, b[i][i] * b[i][i]);
    }
    return error() <= NEARLY_DIAGONAL * least;
  }

  private void turn(int i, int j, double angle) {
    turn(b[i], b[j], angle);
    turn(transposed[i], transposed[j], angle);
  }

  /** The θ for which (a cos θ + b sin θ)² + (c cos θ − d sin θ)² is greatest. */
  private static double bestAngle(double a, double b, double c, double d) {
    double unit = Norms.unitScale(Norms.largest(new double[] {a, b, c, d}, 4));
    double p = a * unit;
    double q = b * unit;
    double r = c * unit;
    double s = d * unit;
    return Math.atan2(2 * (p * q - r * s), p * p + r * r - q * q - s * s) / 2;
  }

  private static void turn(double[] first, double[] second, double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int k = 0; k < first.length; k++) {
      double old = first[k];
      first[k] = cos * old + sin * second[k];
      second[k] = cos * second[k] - sin * old;
    }
  }
}
