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

  /** Returns the {@link #dot} products a·a, a·b and b·b. */
  public static double[] products(Object a, int i, Object b, int j, int n) {
    if (!(a instanceof float[] floats) || n % Lanes.COUNT != 0) {
      return new double[] {dot(a, i, a, i, n), dot(a, i, b, j, n), dot(b, j, b, j, n)};
    }
    double[] sums = new double[3];
    Sum aa = new Sum();
    Sum ab = new Sum();
    Sum bb = new Sum();
    for (int left = n; left > 0; left -= RUN) {
      LANES.products(floats, i + n - left, (float[]) b, j + n - left, Math.min(left, RUN), sums);
      aa.add(sums[0]);
      ab.add(sums[1]);
      bb.add(sums[2]);
    }
    sums[0] = aa.value();
    sums[1] = ab.value();
    sums[2] = bb.value();
    return sums;
  }

  private static double sum(boolean dot, Object a, int i, Object b, int j, int n, double t) {
    int whole = n - n % Lanes.COUNT;
    if (n == whole && n <= RUN) {
      return run(dot, a, i, b, j, n, t);
    }
    Sum sum = new Sum();
    for (int left = whole; left > 0; left -= RUN) {
      sum.add(run(dot, a, i + whole - left, b, j + whole - left, Math.min(left, RUN), t));
    }
    double rest = 0;
    for (int axis = whole; axis < n; axis++) {
      double x = get(a, i + axis);
      double y = get(b, j + axis);
      rest += dot ? x * y : Norms.square(t == -1 ? x - y : Math.fma(t, y, x));
    }
    sum.add(rest);
    return sum.value();
  }

  private static double run(boolean dot, Object a, int i, Object b, int j, int count, double t) {
    if (a instanceof float[] floats) {
      return dot
          ? LANES.dot(floats, i, (float[]) b, j, count)
          : LANES.squares(floats, i, (float[]) b, j, count, t);
    }
    return dot
        ? LANES.dot((double[]) a, i, (double[]) b, j, count)
        : LANES.squares((double[]) a, i, (double[]) b, j, count, t);
  }

  private static double get(Object array, int at) {
    return array instanceof float[] floats ? floats[at] : ((double[]) array)[at];
  }
}
