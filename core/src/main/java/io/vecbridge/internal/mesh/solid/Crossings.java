package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.facet.Facets;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.internal.tree.Frame;
import java.util.Arrays;

/**
 * The winding number of a closed surface, from the triangles that a ray crosses. The ray runs along
 * an axis to a side of the bounds, and is moved by (ε, ε²) on the other two, so that it meets no
 * edge and no vertex.
 *
 * <p>All six ways give the same result. It takes the one that should come to the fewest triangles.
 * If that comes to far more, it tries the others in turn, each time with more patience.
 *
 * <p>Each triangle counts with a weight, in the arithmetic of longs.
 */
final class Crossings {
  /** The weight that gives the even-odd rule: it is its own negative, and twice it is 0. */
  static final long EVEN_ODD = Long.MIN_VALUE;

  /** The result for a point on a triangle, whatever its weight. */
  static final long ON_SURFACE = Long.MAX_VALUE;

  /** The result of a ray that came to too many triangles. */
  private static final long GIVEN_UP = ON_SURFACE - 1;

  /** A ray may come to so many triangles, and eight times as many as it should. */
  private static final long MIN_PATIENCE = 128;

  // The children that are left of a node on the path take these bits, and the next is set.
  private static final int LEFT = (1 << BoxTree.WIDTH) - 1;
  private static final int KNOWN = 1 << BoxTree.WIDTH;

  /** What a triangle adds: its weight, times 1 if the point is behind it and −1 if in front. */
  interface Weights {
    long of(int triangle, int sign);
  }

  private final double[] xyz;
  private final BoxTree tree;
  private final int[] corners;
  private final double[] bounds;

  /** Per axis how many triangles a line through the bounds comes to on average. */
  private final double[] layers = new double[3];

  /** Per axis one over the size of the bounds. */
  private final double[] perSize = new double[3];

  Crossings(Faces faces) {
    xyz = faces.xyz;
    tree = faces.tree();
    corners = faces.arranged().corners();
    bounds = tree.bounds();
    Arrays.setAll(
        perSize, axis -> 0.5 / (bounds[3 + axis] / 2 - bounds[axis] / 2 + Double.MIN_NORMAL));
    double[] box = new double[6];
    for (int slot = 0; slot < tree.slots(); slot++) {
      int link = tree.link(slot);
      for (int axis = 0; link < 0 && !tree.isEmpty(slot) && axis < 3; axis++) {
        layers[axis] +=
            (BoxTree.end(link) - BoxTree.start(link))
                * share(tree.box(slot, box), (axis + 1) % 3)
                * share(box, (axis + 2) % 3);
      }
    }
  }

  private double share(double[] box, int axis) {
    return (box[3 + axis] / 2 - box[axis] / 2) * perSize[axis] * 2;
  }

  boolean isInBounds(double x, double y, double z) {
    double[] b = bounds;
    return x >= b[0] && y >= b[1] && z >= b[2] && x <= b[3] && y <= b[4] && z <= b[5];
  }

  /** Takes a point within the bounds. */
  long winding(double x, double y, double z, Weights weights) {
    int exit = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      double share = ((axis == 0 ? x : axis == 1 ? y : z) - bounds[axis]) * perSize[axis];
      double crossed = (0.5 - Math.abs(share - 0.5)) * layers[axis];
      if (crossed < least) {
        least = crossed;
        exit = share < 0.5 ? axis : 3 + axis;
      }
    }
    for (long patience = MIN_PATIENCE + (int) (8 * Math.abs(least)); ; patience += patience / 4) {
      long winding = winding(x, y, z, weights, exit, patience);
      if (winding != GIVEN_UP || patience >= tree.items.length) {
        return winding;
      }
      exit = (exit + 1) % 6;
    }
  }

  /** It keeps its way through the tree in a long, and so allocates nothing. */
  private long winding(double x, double y, double z, Weights weights, int exit, long patience) {
    Frame frame = null;
    int minX = 0, minY = 0, minZ = 0, maxX = 0, maxY = 0, maxZ = 0;
    long winding = 0;
    long triangles = 0;
    long path = 0;
    for (int node = 0, from = 0; ; ) {
      // Those of a node far up are lost, and found again.
      if ((path & KNOWN) == 0) {
        if (tree.frame(node) != frame) {
          frame = tree.frame(node);
          minX = exit == 0 ? 0 : frame.cell(0, x);
          minY = exit == 1 ? 0 : frame.cell(1, y);
          minZ = exit == 2 ? 0 : frame.cell(2, z);
          maxX = exit == 3 ? Integer.MAX_VALUE : frame.cell(0, x);
          maxY = exit == 4 ? Integer.MAX_VALUE : frame.cell(1, y);
          maxZ = exit == 5 ? Integer.MAX_VALUE : frame.cell(2, z);
        }
        path |= KNOWN;
        path &= ~LEFT;
        path |= tree.meetingCells(node, minX, minY, minZ, maxX, maxY, maxZ) >> from << from;
      }
      if ((path & LEFT) == 0) {
        if (node == 0) {
          return winding;
        }
        from = tree.parent(node) % BoxTree.WIDTH + 1;
        node = tree.parent(node) & -BoxTree.WIDTH;
        path >>>= BoxTree.WIDTH + 1;
        continue;
      }
      int link = tree.link(node + Long.numberOfTrailingZeros(path));
      path &= path - 1;
      if (link >= 0) {
        node = link;
        from = 0;
        path <<= BoxTree.WIDTH + 1;
        continue;
      }
      triangles += BoxTree.end(link) - BoxTree.start(link);
      long part = triangles > patience ? GIVEN_UP : inLeaf(link, x, y, z, weights, exit);
      if (part >= GIVEN_UP) {
        return part;
      }
      winding += part;
    }
  }

  private long inLeaf(int leaf, double x, double y, double z, Weights weights, int exit) {
    int u = (exit + 1) % 3;
    int v = (exit + 2) % 3;
    double pu = u == 0 ? x : u == 1 ? y : z;
    double pv = v == 0 ? x : v == 1 ? y : z;
    int direction = exit < 3 ? -1 : 1;
    long winding = 0;
    for (int i = BoxTree.start(leaf), last = BoxTree.end(leaf); i < last; i++) {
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
