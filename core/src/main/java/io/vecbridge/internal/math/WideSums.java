package io.vecbridge.internal.math;

import io.vecbridge.internal.lanes.Lanes;

/**
 * Sums over vectors of many axes. Each run of them goes through the {@link Lanes}, and the runs are
 * added with their rounding errors. The vectors start at {@code a[i]} and {@code b[j]}, in two
 * {@code double[]} or two {@code float[]}.
 */
public final class WideSums {
  /**
   * From this many axes on, every sum of squares or products is taken here, so that all agree to
   * the bit.
   */
  public static final int MIN_AXES = 2 * Lanes.COUNT;

  /** A lane adds no more terms one by one than a short sum does. */
  private static final int RUN = Norms.RUN * Lanes.COUNT;

  private static final Lanes LANES = Lanes.fastest();

  private WideSums() {}

  /** Whether two objects are arrays that this class takes. */
  public static boolean takes(Object a, Object b) {
    return a instanceof double[]
        ? b instanceof double[]
        : a instanceof float[] && b instanceof float[];
  }

  /** Σ a·b. */
  public static double dot(Object a, int i, Object b, int j, int n) {
    return sum(true, a, i, b, j, n, 0);
  }

  /** Σ (a + t·b)². */
  public static double squares(Object a, int i, Object b, int j, int n, double t) {
    return sum(false, a, i, b, j, n, t);
  }

  private static double sum(boolean dot, Object a, int i, Object b, int j, int n, double t) {
    int whole = n - n % Lanes.COUNT;
    double total = run(dot, a, i, b, j, Math.min(whole, RUN), t);
    if (n == whole && n <= RUN) {
      return total;
    }
    double error = 0;
    for (int left = whole - RUN; left > 0; left -= RUN) {
      double run = run(dot, a, i + whole - left, b, j + whole - left, Math.min(left, RUN), t);
      error += Sum.error(total, run, total + run);
      total += run;
    }
    double rest = 0;
    for (int axis = whole; axis < n; axis++) {
      double x = get(a, i + axis);
      double y = get(b, j + axis);
      rest += dot ? x * y : Norms.square(Math.fma(t, y, x));
    }
    return Sum.corrected(total + rest, error + Sum.error(total, rest, total + rest));
  }

  private static double run(boolean dot, Object a, int i, Object b, int j, int count, double t) {
    if (a instanceof float[] floats) {
      return !dot
          ? LANES.squares(floats, i, (float[]) b, j, count, t)
          : a == b && i == j
              ? LANES.squares(floats, i, count)
              : LANES.dot(floats, i, (float[]) b, j, count);
    }
    return dot
        ? LANES.dot((double[]) a, i, (double[]) b, j, count)
        : LANES.squares((double[]) a, i, (double[]) b, j, count, t);
  }

  private static double get(Object array, int at) {
    return array instanceof float[] floats ? floats[at] : ((double[]) array)[at];
  }
}
