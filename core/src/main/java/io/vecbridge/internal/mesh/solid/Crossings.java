package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.facet.Facets;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.tree.BoxTree;

/**
 * The winding number of a closed surface, from the triangles that a ray crosses. The ray runs along
 * an axis to the nearest side of the bounds, and is moved by (ε, ε²) on the other two, so that it
 * meets no edge and no vertex.
 *
 * <p>Each triangle counts with a weight, in the arithmetic of longs.
 */
final class Crossings {
  /** The weight that gives the even-odd rule: it is its own negative, and twice it is 0. */
  static final long EVEN_ODD = Long.MIN_VALUE;

  /** The result for a point on a triangle, whatever its weight. */
  static final long ON_SURFACE = Long.MAX_VALUE;

  /** What a triangle adds: its weight, times 1 if the point is behind it and −1 if in front. */
  interface Weights {
    long of(int triangle, int sign);
  }

  private final double[] xyz;
  private final BoxTree tree;
  private final int[] corners;
  private final double[] bounds;

  Crossings(Faces faces) {
    xyz = faces.xyz;
    tree = faces.tree();
    corners = faces.arranged().corners();
    bounds = tree.bounds();
  }

  boolean isInBounds(double x, double y, double z) {
    double[] b = bounds;
    return x >= b[0] && y >= b[1] && z >= b[2] && x <= b[3] && y <= b[4] && z <= b[5];
  }

  /** Takes a point within the bounds. */
  long winding(double x, double y, double z, Weights weights) {
    double[] b = bounds;
    int exit = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int side = 0; side < 6; side++) {
      double way = Math.abs(b[side] - (side % 3 == 0 ? x : side % 3 == 1 ? y : z));
      exit = way < least ? side : exit;
      least = way < least ? way : least;
    }
    double minX = exit == 0 ? b[0] : x;
    double minY = exit == 1 ? b[1] : y;
    double minZ = exit == 2 ? b[2] : z;
    double maxX = exit == 3 ? b[3] : x;
    double maxY = exit == 4 ? b[4] : y;
    double maxZ = exit == 5 ? b[5] : z;
    int u = (exit + 1) % 3;
    int v = (exit + 2) % 3;
    double pu = u == 0 ? x : u == 1 ? y : z;
    double pv = v == 0 ? x : v == 1 ? y : z;
    int direction = exit < 3 ? -1 : 1;
    long winding = 0;
    for (int slot = tree.nextLeaf(0, minX, minY, minZ, maxX, maxY, maxZ);
        slot >= 0;
        slot = tree.nextLeaf(tree.after(slot), minX, minY, minZ, maxX, maxY, maxZ)) {
      for (int i = BoxTree.start(tree.links[slot]), last = BoxTree.end(tree.links[slot]);
          i < last;
          i++) {
        int p = corners[3 * i];
        int q = corners[3 * i + 1];
        int r = corners[3 * i + 2];
        int first = orient(p, q, u, v, pu, pv);
        int second = orient(q, r, u, v, pu, pv);
        if (first * second < 0) {
          continue;
        }
        int third = orient(r, p, u, v, pu, pv);
        if (first * second * third == 0) {
          if (Facets.holds(xyz, p, q, r, x, y, z)) {
            return ON_SURFACE;
          }
          first = first != 0 ? first : moved(p, q, u, v);
          second = second != 0 ? second : moved(q, r, u, v);
          third = third != 0 ? third : moved(r, p, u, v);
        }
        if (first != 0 && first == second && first == third) {
          int side = Predicates.orient(xyz, p, q, r, x, y, z);
          if (side == 0) {
            return ON_SURFACE;
          }
          winding += side == -first * direction ? weights.of(tree.items[i], -side) : 0;
        }
      }
    }
    return winding;
  }

  private int orient(int a, int b, int u, int v, double pu, double pv) {
    return Predicates.orient(xyz[a + u], xyz[a + v], xyz[b + u], xyz[b + v], pu, pv);
  }

  /**
   * The side of an edge to which a ray through its line moves. It is 0 only for an edge along the
   * ray.
   */
  private int moved(int a, int b, int u, int v) {
    return (int)
        Math.signum(xyz[a + v] != xyz[b + v] ? xyz[a + v] - xyz[b + v] : xyz[b + u] - xyz[a + u]);
  }
}
