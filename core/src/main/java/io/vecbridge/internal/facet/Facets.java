package io.vecbridge.internal.facet;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.TripleProduct;

/** Plain facts about one 3D triangle, whose corners are given by where they start in one array. */
public final class Facets {
  /**
   * A coordinate of a normal has four roundings of its terms, so one that keeps this share of them
   * has 13 digits.
   */
  static final double MIN_NORMAL_SHARE = 0x1p-8;

  private Facets() {}

  /** Whether a point lies on the triangle, exactly. It may have no area. */
  public static boolean holds(double[] xyz, int a, int b, int c, double x, double y, double z) {
    // Within the plane and the box, at least one of the three views shows all there is.
    return spans(xyz, a, b, c, 0, x)
        && spans(xyz, a, b, c, 1, y)
        && spans(xyz, a, b, c, 2, z)
        && covers(xyz, a, b, c, 0, 1, x, y)
        && covers(xyz, a, b, c, 1, 2, y, z)
        && covers(xyz, a, b, c, 2, 0, z, x)
        && Predicates.orient(xyz, a, b, c, x, y, z) == 0;
  }

  /** Whether a value lies within the corners' range on an axis. */
  public static boolean spans(double[] xyz, int a, int b, int c, int axis, double value) {
    return (value >= xyz[a + axis] || value >= xyz[b + axis] || value >= xyz[c + axis])
        && (value <= xyz[a + axis] || value <= xyz[b + axis] || value <= xyz[c + axis]);
  }

  /** Whether, in the plane of two axes, no two edges have a point on different sides. */
  private static boolean covers(
      double[] xyz, int a, int b, int c, int u, int v, double pu, double pv) {
    return !differ(
        Predicates.orient(xyz[a + u], xyz[a + v], xyz[b + u], xyz[b + v], pu, pv),
        Predicates.orient(xyz[b + u], xyz[b + v], xyz[c + u], xyz[c + v], pu, pv),
        Predicates.orient(xyz[c + u], xyz[c + v], xyz[a + u], xyz[a + v], pu, pv));
  }

  /** Whether one sign is positive and another negative. */
  public static boolean differ(int first, int second, int third) {
    return (first > 0 || second > 0 || third > 0) && (first < 0 || second < 0 || third < 0);
  }

  /**
   * Writes the unit vector along (b − a) × (c − a), or zeros if that is zero, and returns the area.
   * Both have about 13 digits.
   */
  public static double normal(
      double[] xyz, int a, int b, int c, TripleProduct scratch, double[] normal) {
    double size = 0;
    for (int axis = 0; axis < 3; axis++) {
      int u = axis == 2 ? 0 : axis + 1;
      int v = axis == 0 ? 2 : axis - 1;
      double left = (xyz[b + u] - xyz[a + u]) * (xyz[c + v] - xyz[a + v]);
      double right = (xyz[b + v] - xyz[a + v]) * (xyz[c + u] - xyz[a + u]);
      normal[axis] = left - right;
      size += Math.abs(left) + Math.abs(right);
    }
    double length = Norms.length(normal[0], normal[1], normal[2]);
    if (!(length > MIN_NORMAL_SHARE * size + Rounding.UNDERFLOW && length < Rounding.HUGE)) {
      scratch.set(1, xyz, b, xyz, a).set(2, xyz, c, xyz, a);
      for (int axis = 0; axis < 3; axis++) {
        normal[axis] = scratch.setUnit(0, axis).value();
      }
      length = Norms.length(normal[0], normal[1], normal[2]);
      if (!Double.isFinite(length)) {
        return exactNormal(scratch, normal);
      }
    }
    for (int axis = 0; length > 0 && axis < 3; axis++) {
      normal[axis] /= length;
    }
    return length / 2;
  }

  private static double exactNormal(TripleProduct edges, double[] normal) {
    Exact[] parts = new Exact[3];
    Exact squares = Exact.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      parts[axis] = edges.setUnit(0, axis).exact();
      squares = squares.plus(parts[axis].times(parts[axis]));
    }
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] =
          parts[axis].signum() == 0
              ? 0
              : parts[axis].signum() * parts[axis].times(parts[axis]).sqrtOver(squares);
    }
    return squares.sqrtOver(Exact.of(4));
  }
}
