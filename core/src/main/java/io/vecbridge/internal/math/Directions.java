package io.vecbridge.internal.math;

/**
 * Operations along a direction, in any dimension and at any scale. Each changes the array a, whose
 * length is the dimension. The array b may be longer, and is scratch space afterwards.
 */
public final class Directions {
  private Directions() {}

  /**
   * Makes a into {@code times} its part along b; with {@code keep}, added to a. It divides last, so
   * that whole results of whole operands are exact.
   *
   * @return false if b is zero
   */
  public static boolean along(boolean keep, int times, double[] a, double[] b) {
    int n = a.length;
    double size = Norms.largest(b, n);
    if (size == 0) {
      return false;
    }
    double aScale = Norms.unitScale(Norms.largest(a, n));
    double bScale = Norms.unitScale(size);
    double dot = 0;
    double squares = 0;
    for (int axis = 0; axis < n; axis++) {
      b[axis] *= bScale;
      dot += a[axis] * aScale * b[axis];
      squares += b[axis] * b[axis];
    }
    for (int axis = 0; axis < n; axis++) {
      double part = times * dot * b[axis] / squares;
      a[axis] = !keep ? part / aScale : part == 0 ? a[axis] : (a[axis] * aScale + part) / aScale;
    }
    return true;
  }

  /** Moves a towards b by at most a step. */
  public static void moveTowards(double[] a, double[] b, double step) {
    int n = a.length;
    if (Norms.distance(a, 0, b, 0, n) <= step) {
      System.arraycopy(b, 0, a, 0, n);
      return;
    }
    // Halves cannot overflow when they are subtracted.
    double shrink = Math.max(Norms.largest(a, n), Norms.largest(b, n)) > Rounding.HUGE ? 0.5 : 1;
    for (int axis = 0; axis < n; axis++) {
      b[axis] = b[axis] * shrink - a[axis] * shrink;
    }
    resize(b, n, step);
    for (int axis = 0; axis < n; axis++) {
      a[axis] += b[axis];
    }
  }

  /** Gives the first n values, which are not all 0, a finite length. */
  public static void resize(double[] v, int n, double length) {
    double scale = Norms.unitScale(Norms.largest(v, n));
    double squares = 0;
    for (int axis = 0; axis < n; axis++) {
      v[axis] *= scale;
      squares += v[axis] * v[axis];
    }
    double root = Math.sqrt(squares);
    double lengthScale = Norms.unitScale(length);
    for (int axis = 0; axis < n; axis++) {
      v[axis] = v[axis] * (length * lengthScale) / root / lengthScale;
    }
  }
}
