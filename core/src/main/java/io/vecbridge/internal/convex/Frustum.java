package io.vecbridge.internal.convex;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.matrix.MatrixShape;
import java.util.Arrays;

/** The sides of what a projection matrix keeps: sums and differences of its rows, taken exactly. */
public final class Frustum {
  private Frustum() {}

  public static Plane[] sides(Object matrix, double[][] rows, boolean zeroToOne) {
    if (rows[0].length != 4 || (rows.length != 4 && rows.length != 3)) {
      throw new IllegalArgumentException(
          "A frustum needs a 4 x 4 matrix, but this "
              + Failures.name(matrix)
              + " is "
              + MatrixShape.name(rows.length, rows[0].length));
    }
    double[] w = rows.length == 4 ? rows[3] : new double[] {0, 0, 0, 1};
    Plane[] sides = new Plane[6];
    int count = 0;
    for (int side = 0; side < 6; side++) {
      double[] row = rows[side / 2];
      double[] base = side == 4 && zeroToOne ? new double[4] : w;
      int sign = side % 2 == 0 ? 1 : -1;
      Plane plane = Plane.ofSum(base, sign, row);
      if (plane != null) {
        sides[count++] = plane;
      } else if (side < 4 || base[3] + sign * row[3] < -1e-6 * Math.abs(w[3])) {
        // Otherwise it is a plane at infinity, whose offset may be only rounding.
        throw new IllegalArgumentException(
            "This "
                + Failures.name(matrix)
                + " is no projection: rows "
                + side / 2
                + " and 3 give no plane. They are "
                + Arrays.toString(row)
                + " and "
                + Arrays.toString(w));
      }
    }
    return count < 6 ? Arrays.copyOf(sides, count) : sides;
  }
}
