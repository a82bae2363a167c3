package io.vecbridge.internal.mesh.volume;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Rounding;
import java.util.Arrays;

/** The {@link Point}s whose dot product with three coefficients is 0, exactly. */
final class Line {
  /** Each term has two rounded factors, and up to three roundings of its own. */
  private static final double ERROR = 6 * Rounding.U;

  private final Exact[] exact;
  private final double[] rough;

  Line(Exact... coefficients) {
    exact = coefficients;
    rough = rough(exact);
  }

  /** Returns the one that is positive on the side to which the triangle's corners turn. */
  static Line through(Point from, Point to) {
    return new Line(cross(from.exact, to.exact));
  }

  /** Returns the nearest doubles; or NaN for one so small that it may have lost digits. */
  static double[] rough(Exact[] values) {
    double[] rough = new double[3];
    for (int k = 0; k < 3; k++) {
      double value = values[k].toDouble();
      rough[k] =
          Math.abs(value) > Double.MIN_NORMAL || values[k].signum() == 0 ? value : Double.NaN;
    }
    return rough;
  }

  /** Takes a line that is not parallel. */
  Point meet(Line other) {
    return new Point(cross(exact, other.exact));
  }

  private static Exact[] cross(Exact[] a, Exact[] b) {
    Exact[] cross = new Exact[3];
    Arrays.setAll(
        cross,
        k -> a[(k + 1) % 3].times(b[(k + 2) % 3]).minus(a[(k + 2) % 3].times(b[(k + 1) % 3])));
    return cross;
  }

  /** Returns the sign of the dot product. */
  int side(Point point) {
    double x = rough[0] * point.rough[0];
    double y = rough[1] * point.rough[1];
    double z = rough[2] * point.rough[2];
    double sum = x + y + z;
    if (Math.abs(sum) > ERROR * (Math.abs(x) + Math.abs(y) + Math.abs(z)) + Rounding.UNDERFLOW) {
      return sum > 0 ? 1 : -1;
    }
    return exact[0]
        .times(point.exact[0])
        .plus(exact[1].times(point.exact[1]))
        .plus(exact[2].times(point.exact[2]))
        .signum();
  }
}
