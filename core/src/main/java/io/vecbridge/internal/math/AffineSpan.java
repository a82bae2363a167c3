package io.vecbridge.internal.math;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Finds how many dimensions some 3D points fill. */
public final class AffineSpan {
  private AffineSpan() {}

  /**
   * Returns where up to four points start that span all the others, exactly: one if they are equal,
   * two if they lie on a line, three in a plane. It prefers points that are far apart, and the
   * first of equal ones.
   *
   * @param starts where each of one or more points starts in {@code xyz}
   */
  public static int[] of(double[] xyz, int[] starts) {
    int low = starts[0];
    int high = low;
    for (int at : starts) {
      low = precedes(xyz, at, low) ? at : low;
      high = precedes(xyz, high, at) ? at : high;
    }
    int a = low;
    int b = high;
    if (a == b) {
      return new int[] {a};
    }
    int c =
        best(
            starts,
            at ->
                Norms.squares(
                    3,
                    cross(xyz, a, b, at, 1, 2),
                    cross(xyz, a, b, at, 2, 0),
                    cross(xyz, a, b, at, 0, 1),
                    0),
            at -> Predicates.facingAxis(xyz, a, b, at) >= 0);
    if (c < 0) {
      return new int[] {a, b};
    }
    double nx = cross(xyz, a, b, c, 1, 2);
    double ny = cross(xyz, a, b, c, 2, 0);
    double nz = cross(xyz, a, b, c, 0, 1);
    int d =
        best(
            starts,
            at ->
                Math.abs(
                    nx * (xyz[at] - xyz[a])
                        + ny * (xyz[at + 1] - xyz[a + 1])
                        + nz * (xyz[at + 2] - xyz[a + 2])),
            at -> Predicates.orient(xyz, a, b, c, xyz[at], xyz[at + 1], xyz[at + 2]) != 0);
    return d < 0 ? new int[] {a, b, c} : new int[] {a, b, c, d};
  }

  private static boolean precedes(double[] xyz, int p, int q) {
    return xyz[p] != xyz[q]
        ? xyz[p] < xyz[q]
        : xyz[p + 1] != xyz[q + 1] ? xyz[p + 1] < xyz[q + 1] : xyz[p + 2] < xyz[q + 2];
  }

  private static double cross(double[] xyz, int a, int b, int c, int u, int v) {
    return (xyz[b + u] - xyz[a + u]) * (xyz[c + v] - xyz[a + v])
        - (xyz[b + v] - xyz[a + v]) * (xyz[c + u] - xyz[a + u]);
  }

  /**
   * The point with the greatest rough score if it truly suits; else the first that does; else −1.
   */
  private static int best(int[] starts, IntToDoubleFunction score, IntPredicate suits) {
    int best = starts[0];
    double most = 0;
    for (int at : starts) {
      double value = score.applyAsDouble(at);
      if (value > most) {
        most = value;
        best = at;
      }
    }
    return suits.test(best) ? best : Arrays.stream(starts).filter(suits).findFirst().orElse(-1);
  }
}
