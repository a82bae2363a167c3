package io.vecbridge.internal.polyhedron;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Rounding;
import java.util.Arrays;

/**
 * Whether a triangle or a segment shares a point with a polyhedron, exactly. It clips in floating
 * point, against planes that are moved out and then in by more than the error, and solves exactly
 * if the two differ.
 */
public final class FacetClip {
  private FacetClip() {}

  /** Takes where the corners start in an array. A segment repeats its end. */
  public static boolean meets(Polyhedron planes, double[] xyz, int a, int b, int c) {
    int m = planes.unit.length;
    // Each cut moves a corner by a few roundings of the facet's size.
    double margin =
        Polyhedron.HEIGHT_ERROR
                * (m + 4)
                * (planes.size(xyz, a) + planes.size(xyz, b) + planes.size(xyz, c))
            + Rounding.UNDERFLOW;
    double sum = margin;
    double least = Double.POSITIVE_INFINITY;
    for (int plane = 0; plane < m; plane++) {
      double first = planes.height(plane, xyz, a);
      double second = planes.height(plane, xyz, b);
      double third = planes.height(plane, xyz, c);
      if (first < -margin && second < -margin && third < -margin) {
        return false;
      }
      least = Math.min(least, first);
      sum += Math.abs(first) + Math.abs(second) + Math.abs(third);
    }
    if (sum < Rounding.HUGE) {
      if (least > margin || survives(planes, xyz, a, b, c, margin)) {
        return true;
      } else if (!survives(planes, xyz, a, b, c, -margin)) {
        return false;
      }
    }
    Exact[][] point = new Exact[planes.n][];
    Arrays.setAll(
        point,
        k ->
            new Exact[] {
              Exact.difference(xyz[b + k], xyz[a + k]),
              Exact.difference(xyz[c + k], xyz[a + k]),
              Exact.of(xyz[a + k])
            });
    Polyhedron weights =
        Polyhedron.of(
            new Exact[][] {
              ActiveSet.exact(new double[] {1, 0, 0}),
              ActiveSet.exact(new double[] {0, 1, 0}),
              ActiveSet.exact(new double[] {-1, -1, 1})
            });
    return weights.touches(Substitution.of(planes, point, Exact.ONE));
  }

  /** Sutherland and Hodgman's method, on the weights of the second and third corner. */
  private static boolean survives(
      Polyhedron planes, double[] xyz, int a, int b, int c, double level) {
    double[] ring = {0, 0, 1, 0, 0, 1};
    int size = b == c ? 4 : 6;
    for (int plane = 0; size > 0 && plane < planes.unit.length; plane++) {
      double base = planes.height(plane, xyz, a);
      double byU = planes.height(plane, xyz, b) - base;
      double byV = planes.height(plane, xyz, c) - base;
      double[] kept = new double[2 * size];
      int count = 0;
      for (int from = size - 2, to = 0; to < size; from = to, to += 2) {
        double before = base - level + byU * ring[from] + byV * ring[from + 1];
        double after = base - level + byU * ring[to] + byV * ring[to + 1];
        if ((before < 0) != (after < 0)) {
          double t = before / (before - after);
          kept[count++] = ring[from] + t * (ring[to] - ring[from]);
          kept[count++] = ring[from + 1] + t * (ring[to + 1] - ring[from + 1]);
        }
        if (after >= 0) {
          kept[count++] = ring[to];
          kept[count++] = ring[to + 1];
        }
      }
      ring = kept;
      size = count;
    }
    return size > 0;
  }
}
