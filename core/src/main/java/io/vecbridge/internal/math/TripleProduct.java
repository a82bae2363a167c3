package io.vecbridge.internal.math;

import java.util.Arrays;

/**
 * The triple product u · (v × w) of three vectors, each a difference of finite points. It tries
 * floating point, then a sum of doubles that loses nothing (Shewchuk's expansions), and {@link
 * Exact} only for numbers near the ends of the range. An instance is reusable scratch space.
 */
public final class TripleProduct {
  /**
   * Bounds the error of floating point, as a share of the sum of the terms' sizes. A term has 8
   * roundings: three differences, two products, and three sums.
   */
  public static final double ERROR = 8 * Rounding.U;

  /** A rough value above this share of that sum has 13 digits, so that a quotient of two has 12. */
  private static final double ACCURATE = 8 * Rounding.TWELVE_DIGITS * ERROR;

  /** The unit vector of an axis starts at 2 − axis, and the zero vector at 3. */
  private static final double[] BASIS = {0, 0, 1, 0, 0, 0};

  /** Six terms, of three factors in two parts each, whose product has four parts. */
  private static final int MAX_PARTS = 6 * 8 * 4;

  // Row after row, each vector is head - tail.
  private final double[] heads = new double[9];
  private final double[] tails = new double[9];

  /** The exact sum, in parts that do not overlap, from the smallest up. */
  private double[] parts = {};

  private int count;
  private double size;

  /** Makes a row, from 0 to 2, the vector to {@code head[i]} from {@code tail[j]}. */
  public TripleProduct set(int row, double[] head, int i, double[] tail, int j) {
    for (int axis = 0; axis < 3; axis++) {
      heads[3 * row + axis] = head[i + axis];
      tails[3 * row + axis] = tail[j + axis];
    }
    return this;
  }

  public TripleProduct set(int row, double[] vector) {
    return set(row, vector, 0, BASIS, 3);
  }

  /** Makes a row the vector to a point from {@code tail}, on the axes u and v alone. */
  public TripleProduct setOnAxes(int row, int u, double headU, int v, double headV, double[] tail) {
    set(row, tail, 0, tail, 0);
    heads[3 * row + u] = headU;
    heads[3 * row + v] = headV;
    return this;
  }

  /** Makes a row the unit vector of an axis, which leaves a 2D cross product of the other two. */
  public TripleProduct setUnit(int row, int axis) {
    return set(row, BASIS, 2 - axis, BASIS, 3);
  }

  /** Returns the exact sign. */
  public int sign() {
    double rough = rough();
    if (Math.abs(rough) > ERROR * size) {
      return rough > 0 ? 1 : -1;
    }
    return !expand() ? exact().signum() : count == 0 ? 0 : parts[count - 1] > 0 ? 1 : -1;
  }

  /** Returns the value to 13 digits, and 0 only if it is; or NaN, if that takes {@link #exact}. */
  public double value() {
    double rough = rough();
    return Math.abs(rough) > ACCURATE * size ? rough : expand() ? total() : Double.NaN;
  }

  /**
   * Returns p · (u × v) of rounded differences as {@link #value} would, or NaN if floating point
   * does not do.
   */
  public static double ifAccurate(
      double px,
      double py,
      double pz,
      double ux,
      double uy,
      double uz,
      double vx,
      double vy,
      double vz) {
    double value = px * (uy * vz - uz * vy) + py * (uz * vx - ux * vz) + pz * (ux * vy - uy * vx);
    double size =
        size(px, uy * vz, uz * vy) + size(py, uz * vx, ux * vz) + size(pz, ux * vy, uy * vx);
    return Math.abs(value) > ACCURATE * size ? value : Double.NaN;
  }

  /** The same for the 2D cross product u × v. */
  public static double ifAccurate(double ux, double uy, double vx, double vy) {
    double value = ux * vy - uy * vx;
    return Math.abs(value) > ACCURATE * size(1, ux * vy, uy * vx) ? value : Double.NaN;
  }

  /** Returns the value if it is surely a double, and otherwise NaN. */
  public double valueIfExact() {
    if (!expand()) {
      return Double.NaN;
    }
    double total = total();
    add(-total);
    return count == 0 ? total : Double.NaN;
  }

  public Exact exact() {
    Exact sum = Exact.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      int j = (axis + 1) % 3;
      int k = (axis + 2) % 3;
      sum =
          sum.plus(
              exact(axis)
                  .times(exact(3 + j).times(exact(6 + k)).minus(exact(3 + k).times(exact(6 + j)))));
    }
    return sum;
  }

  private Exact exact(int at) {
    return Exact.difference(heads[at], tails[at]);
  }

  private double entry(int at) {
    return heads[at] - tails[at];
  }

  private double rough() {
    double yz = entry(4) * entry(8);
    double zy = entry(5) * entry(7);
    double zx = entry(5) * entry(6);
    double xz = entry(3) * entry(8);
    double xy = entry(3) * entry(7);
    double yx = entry(4) * entry(6);
    size = size(entry(0), yz, zy) + size(entry(1), zx, xz) + size(entry(2), xy, yx);
    return entry(0) * (yz - zy) + entry(1) * (zx - xz) + entry(2) * (xy - yx);
  }

  /**
   * The size of factor · (a − b) before anything cancels, with room for products that underflow.
   */
  static double size(double factor, double a, double b) {
    return Math.abs(factor) * (Math.abs(a) + Math.abs(b) + Rounding.UNDERFLOW) + Rounding.UNDERFLOW;
  }

  /** Fills {@link #parts}, or returns false if a product could leave the range. */
  private boolean expand() {
    count = 0;
    for (int axis = 0; axis < 3; axis++) {
      int j = (axis + 1) % 3;
      int k = (axis + 2) % 3;
      if (!addTerm(1, axis, 3 + j, 6 + k) || !addTerm(-1, axis, 3 + k, 6 + j)) {
        return false;
      }
    }
    return true;
  }

  private boolean addTerm(int sign, int u, int v, int w) {
    if (entry(u) == 0 || entry(v) == 0 || entry(w) == 0) {
      return true;
    }
    double restU = rest(u);
    double restV = rest(v);
    double restW = rest(w);
    for (int choice = 0, end = restU == 0 && restV == 0 && restW == 0 ? 1 : 8;
        choice < end;
        choice++) {
      double a = sign * ((choice & 1) == 0 ? entry(u) : restU);
      double b = (choice & 2) == 0 ? entry(v) : restV;
      double c = (choice & 4) == 0 ? entry(w) : restW;
      if (a != 0 && b != 0 && c != 0) {
        if (!Norms.areModerate(a, b) || !Norms.areModerate(c, 1)) {
          return false;
        }
        addProduct(a * b, c);
        addProduct(Math.fma(a, b, -(a * b)), c);
      }
    }
    return true;
  }

  /** What rounding took from an entry. */
  private double rest(int at) {
    return Sum.error(heads[at], -tails[at], entry(at));
  }

  private void addProduct(double a, double b) {
    add(Math.fma(a, b, -(a * b)));
    add(a * b);
  }

  private void add(double term) {
    if (term == 0) {
      return;
    }
    if (count == parts.length) {
      parts = Arrays.copyOf(parts, count == 0 ? 16 : MAX_PARTS + 1);
    }
    double carry = term;
    int kept = 0;
    for (int i = 0; i < count; i++) {
      double sum = carry + parts[i];
      double error = Sum.error(carry, parts[i], sum);
      if (error != 0) {
        parts[kept++] = error;
      }
      carry = sum;
    }
    parts[kept] = carry;
    count = carry == 0 ? kept : kept + 1;
  }

  /** From the top down, so that parts which nearly cancel do so exactly. */
  private double total() {
    double total = 0;
    for (int i = count - 1; i >= 0; i--) {
      total += parts[i];
    }
    return total;
  }
}
