package io.vecbridge.internal.convex;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.matrix.MatrixShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The sides of what a projection matrix keeps: sums and differences of its rows, taken exactly. */
public final class Frustum {
  private Frustum() {}

  public static List<Plane> sides(Object matrix, double[][] rows, boolean zeroToOne) {
    if (rows[0].length != 4 || (rows.length != 4 && rows.length != 3)) {
      throw new IllegalArgumentException(
          "A frustum needs a 4 x 4 matrix, but this "
              + Failures.name(matrix)
              + " is "
              + MatrixShape.name(rows.length, rows[0].length));
    }
    double[] w = rows.length == 4 ? rows[3] : new double[] {0, 0, 0, 1};
    List<Plane> sides = new ArrayList<>();
    for (int side = 0; side < 6; side++) {
      double[] row = rows[side / 2];
      Exact[] equation = new Exact[4];
      for (int i = 0; i < 4; i++) {
        equation[i] =
            Exact.difference(side == 4 && zeroToOne ? 0 : w[i], side % 2 == 0 ? -row[i] : row[i]);
      }
      if (equation[0].signum() != 0 || equation[1].signum() != 0 || equation[2].signum() != 0) {
        sides.add(new Plane(equation, ""));
      } else if (side < 4 || equation[3].toDouble() < -1e-6 * Math.abs(w[3])) {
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
    return sides;
  }
}
