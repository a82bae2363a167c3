package io.vecbridge.internal.mesh.volume;

import io.vecbridge.internal.facet.Facets;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.mesh.DisjointSets;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshTopology;
import io.vecbridge.internal.tree.BoxTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where the triangles of a closed surface cross or touch others, exactly. Between such places, what
 * lies in front of a triangle, behind it and in its plane stays the same, and it stays so across an
 * edge where just two triangles meet.
 *
 * <p>Triangles in one plane matter to each other only at a loose side: one where no triangle leaves
 * that plane, and which no neighbour continues. That keeps two fans that lie on each other from
 * being compared.
 */
final class Contacts {
  /** A triangle cuts another with its plane, rather than with one of its sides, 0 to 2. */
  static final int PLANE = 3;

  private final MeshTopology topology;
  private final Faces faces;
  private final double[] xyz;
  private final BoxTree tree;
  private final long[] weights;

  /** Per triangle the axis that it faces most. */
  final byte[] axes;

  /** Per side the only other on its edge, or −1. */
  private final int[] partners;

  /** The triangles that are joined across such edges. */
  private final DisjointSets sheets;

  private final BitSet loose = new BitSet();
  private final BitSet touched = new BitSet();

  /** Per triangle that may be cut, four times each other triangle plus how that cuts. */
  final Map<Integer, List<Integer>> cuts = new TreeMap<>();

  // Per slot the least size of a triangle with weight, or NaN; and whether one has a loose side.
  private final double[] leastSizes;
  private final BitSet hasLoose = new BitSet();

  /** Per slot and axis the coordinate that all its corners have, or NaN. */
  private final double[] levels;

  /** How many boxes the current search has met. */
  private int visited;

  /**
   * Per triangle the area of its box. Of two, the larger looks for the smaller, whose box is
   * tighter.
   */
  private final double[] sizes;

  private final double[] box = new double[6];
  private final double[] otherBox = new double[6];
  private final int[] ownSides = new int[3];
  private final int[] otherSides = new int[3];

  /** Takes over weights in which no two triangles are equal, and clears those without area. */
  Contacts(MeshTopology topology, long[] weights) {
    this.topology = topology;
    this.weights = weights;
    faces = topology.faces;
    xyz = faces.xyz;
    tree = faces.tree();
    axes = new byte[weights.length];
    sizes = new double[weights.length];
    partners = new int[3 * weights.length];
    Arrays.fill(partners, -1);
    sheets = new DisjointSets(weights.length);
    leastSizes = new double[tree.slots()];
    levels = new double[3 * tree.slots()];
    measureTriangles();
    topology.forEachEdge(weights, this::join);
    measureSubtrees();
    for (int triangle : tree.items) {
      if (weights[triangle] != 0) {
        faces.bounds(triangle, box);
        visited = 0;
        search(triangle, faces.turn(triangle, axes[triangle]), 0);
      }
    }
  }

  /** Returns the side across an edge that nothing else touches, or −1. */
  int across(int side) {
    int other = partners[side];
    return other < 0 || touched.get(side) || touched.get(other) ? -1 : other;
  }

  /**
   * Where triangles lie on each other, only those of the least rank count. It stays the same across
   * an edge that cuts nothing.
   */
  int rank(int triangle) {
    return sheets.root(triangle);
  }

  /** Returns the triangles in the plane of one that outrank it, and may cover much of it. */
  List<Integer> covers(int triangle) {
    List<Integer> covers = new ArrayList<>();
    faces.bounds(triangle, box);
    findCovers(triangle, 0, covers);
    return covers;
  }

  private void findCovers(int triangle, int node, List<Integer> covers) {
    for (int left = tree.meeting(node, box[0], box[1], box[2], box[3], box[4], box[5]);
        left != 0;
        left &= left - 1) {
      int link = tree.link(node + Integer.numberOfTrailingZeros(left));
      if (link >= 0) {
        findCovers(triangle, link, covers);
      }
      for (int i = BoxTree.start(link); link < 0 && i < BoxTree.end(link); i++) {
        int other = tree.items[i];
        if (sizes[other] >= sizes[triangle] / 16
            && rank(other) < rank(triangle)
            && sidesOf(other, triangle, otherSides)
            && otherSides[0] == 0
            && otherSides[1] == 0
            && otherSides[2] == 0) {
          covers.add(other);
        }
      }
    }
  }

  private void measureTriangles() {
    TripleProduct scratch = new TripleProduct();
    double[] n = new double[3];
    for (int triangle = 0; triangle < weights.length; triangle++) {
      faces.normal(triangle, scratch, n);
      axes[triangle] = (byte) (Math.abs(n[0]) > 0.57 ? 0 : Math.abs(n[1]) > 0.57 ? 1 : 2);
      weights[triangle] = n[axes[triangle]] == 0 ? 0 : weights[triangle];
      faces.bounds(triangle, box);
      double size =
          (box[3] - box[0]) * (box[4] - box[1])
              + (box[5] - box[2]) * (box[3] - box[0] + box[4] - box[1]);
      sizes[triangle] =
          weights[triangle] == 0 ? Double.NaN : size < Double.MAX_VALUE ? size : Double.MAX_VALUE;
    }
  }

  private void join(int[] sides, int count) {
    int first = sides[0] / 3;
    boolean flat = true;
    for (int i = 1; flat && i < count; i++) {
      flat = faces.side(first, 3 * topology.apex(sides[i])) == 0;
    }
    boolean continues =
        count == 2
            && (!flat
                || turn(
                        first,
                        corner(sides[0]),
                        corner(MeshTopology.next(sides[0])),
                        3 * topology.apex(sides[1]))
                    != faces.turn(first, axes[first]));
    if (continues) {
      sheets.join(first, sides[1] / 3, false);
    }
    for (int i = 0; i < count; i++) {
      partners[sides[i]] = continues ? sides[1 - i] : -1;
      if (flat && !continues) {
        loose.set(sides[i]);
      }
    }
  }

  private void measureSubtrees() {
    for (int slot = leastSizes.length - 1; slot >= 0; slot--) {
      int link = tree.link(slot);
      leastSizes[slot] = Double.NaN;
      for (int child = link; link >= 0 && child < tree.endOfChildren(link); child++) {
        for (int k = 0; k < 6; k++) {
          box[k] = levels[3 * child + k % 3];
        }
        include(slot, child == link, leastSizes[child], hasLoose.get(child));
      }
      for (int i = BoxTree.start(link); link < 0 && i < BoxTree.end(link); i++) {
        faces.bounds(tree.items[i], box);
        include(slot, i == BoxTree.start(link), sizes[tree.items[i]], isLoose(tree.items[i]));
      }
    }
  }

  /** Adds to a slot what lies in {@link #box}. */
  private void include(int slot, boolean first, double size, boolean anyLoose) {
    leastSizes[slot] = lesser(leastSizes[slot], size);
    if (anyLoose) {
      hasLoose.set(slot);
    }
    for (int axis = 0; axis < 3; axis++) {
      boolean level = box[axis] == box[3 + axis] && (first || box[axis] == levels[3 * slot + axis]);
      levels[3 * slot + axis] = level ? box[axis] : Double.NaN;
    }
  }

  private static double lesser(double a, double b) {
    return a < b || Double.isNaN(b) ? a : b;
  }

  private boolean isLoose(int triangle) {
    return loose.get(3 * triangle) || loose.get(3 * triangle + 1) || loose.get(3 * triangle + 2);
  }

  private int corner(int side) {
    return faces.corners[side];
  }

  /** The turn of three vertices, seen along the axis of a triangle. */
  private int turn(int triangle, int a, int b, int c) {
    return c == a || c == b ? 0 : Predicates.normalSign(xyz, a, b, c, axes[triangle]);
  }

  /** Takes a triangle whose bounds are in {@link #box}. */
  private void search(int triangle, int turn, int node) {
    int axis = axes[triangle];
    boolean level = box[axis] == box[3 + axis] && !isLoose(triangle);
    for (int left = tree.meeting(node, box[0], box[1], box[2], box[3], box[4], box[5]);
        left != 0;
        left &= left - 1) {
      int slot = node + Integer.numberOfTrailingZeros(left);
      int link = tree.link(slot);
      boolean near =
          leastSizes[slot] <= sizes[triangle]
              && !(level && !Double.isNaN(levels[3 * slot + axis]) && !hasLoose.get(slot))
              // A search that takes long is that of a thin triangle, most of whose box is empty.
              && !(++visited > 4 * tree.depth
                  && isBeside(triangle, turn, tree.box(slot, otherBox)));
      if (near && link >= 0) {
        search(triangle, turn, link);
      }
      for (int i = BoxTree.start(link); near && link < 0 && i < BoxTree.end(link); i++) {
        int other = tree.items[i];
        if (sizes[other] < sizes[triangle]
            || (sizes[other] == sizes[triangle] && other < triangle)) {
          compare(triangle, turn, other);
        }
      }
    }
  }

  private boolean meetsBox(double[] b) {
    return b[0] <= box[3]
        && b[3] >= box[0]
        && b[1] <= box[4]
        && b[4] >= box[1]
        && b[2] <= box[5]
        && b[5] >= box[2];
  }

  /** Whether a box lies wholly beyond one side of a triangle, seen along its axis. */
  private boolean isBeside(int triangle, int turn, double[] other) {
    int u = (axes[triangle] + 1) % 3;
    int v = (axes[triangle] + 2) % 3;
    for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
      int a = corner(side);
      int b = corner(MeshTopology.next(side));
      double pu = other[u + ((xyz[b + v] < xyz[a + v]) == (turn > 0) ? 3 : 0)];
      double pv = other[v + ((xyz[b + u] > xyz[a + u]) == (turn > 0) ? 3 : 0)];
      if (Predicates.orient(xyz[a + u], xyz[a + v], xyz[b + u], xyz[b + v], pu, pv) == -turn) {
        return true;
      }
    }
    return false;
  }

  private void compare(int one, int turn, int other) {
    for (int side = 3 * one; side < 3 * one + 3; side++) {
      if (partners[side] >= 0 && partners[side] / 3 == other) {
        return;
      }
    }
    faces.bounds(other, otherBox);
    if (!meetsBox(otherBox)
        || separates(one, one, turn, other)
        || separates(one, other, faces.turn(other, axes[one]), one)) {
      return;
    }
    if (!sidesOf(other, one, otherSides)) {
      return;
    }
    if (otherSides[0] == 0 && otherSides[1] == 0 && otherSides[2] == 0) {
      cutByLooseSides(one, other);
      cutByLooseSides(other, one);
    } else if (sidesOf(one, other, ownSides) && shareASegment(one, other)) {
      cut(one, ownSides, other, PLANE);
      cut(other, otherSides, one, PLANE);
    }
  }

  /**
   * Whether two triangles have more than a point in common, where each has that in the plane of the
   * other. The two sides at its lone corner come to the line in which the planes meet. How a side
   * of one passes a side of the other tells their order on that line, as Guigue and Devillers show.
   */
  private boolean shareASegment(int one, int other) {
    int own = loneCorner(ownSides);
    int theirs = loneCorner(otherSides);
    int a = corner(3 * one + own);
    int c = corner(3 * other + theirs);
    int first = 0;
    for (int pair = 0; pair < 4; pair++) {
      int b = corner(3 * one + (own + 1 + pair / 2) % 3);
      int d = corner(3 * other + (theirs + 1 + pair % 2) % 3);
      int order = b == d ? 0 : Predicates.orient(xyz, a, b, c, xyz[d], xyz[d + 1], xyz[d + 2]);
      if (order * first < 0) {
        return true;
      }
      first = order != 0 ? order : first;
    }
    return false;
  }

  /** Returns a corner that is alone on its side of a plane. */
  private static int loneCorner(int[] sides) {
    int k = 0;
    while (sides[k] == 0 || sides[k] == sides[(k + 1) % 3] || sides[k] == sides[(k + 2) % 3]) {
      k++;
    }
    return k;
  }

  /**
   * Whether, seen along the axis of {@code view}, a side of one triangle has all of another beyond
   * it but a corner.
   */
  private boolean separates(int view, int one, int turn, int other) {
    for (int side = 3 * one; turn != 0 && side < 3 * one + 3; side++) {
      int a = corner(side);
      int b = corner(MeshTopology.next(side));
      int touching = 0;
      for (int k = 3 * other; touching < 2 && k < 3 * other + 3; k++) {
        touching += 1 + turn * turn(view, a, b, corner(k));
      }
      if (touching < 2) {
        return true;
      }
    }
    return false;
  }

  /**
   * Writes the sides of a triangle's corners to a plane, and returns whether it has more than a
   * point in that.
   */
  private boolean sidesOf(int triangle, int plane, int[] sides) {
    for (int k = 0; k < 3; k++) {
      int vertex = topology.tail(3 * triangle + k);
      boolean shared =
          vertex == topology.tail(3 * plane)
              || vertex == topology.head(3 * plane)
              || vertex == topology.apex(3 * plane);
      sides[k] = shared ? 0 : faces.side(plane, 3 * vertex);
    }
    return Math.abs(sides[0] + sides[1] + sides[2]) < 2;
  }

  private void cutByLooseSides(int triangle, int other) {
    for (int side = 3 * other; side < 3 * other + 3; side++) {
      if (loose.get(side)) {
        for (int k = 0; k < 3; k++) {
          ownSides[k] =
              turn(
                  triangle,
                  corner(side),
                  corner(MeshTopology.next(side)),
                  corner(3 * triangle + k));
        }
        cut(triangle, ownSides, other, side % 3);
      }
    }
  }

  /** Takes the sides of a triangle's corners to the line on which another meets it. */
  private void cut(int triangle, int[] sides, int other, int how) {
    if (Facets.differ(sides[0], sides[1], sides[2])) {
      cuts.computeIfAbsent(triangle, key -> new ArrayList<>()).add(4 * other + how);
    }
    for (int k = 0; k < 3; k++) {
      if (sides[k] == 0 && sides[(k + 1) % 3] == 0 && mayRunAlong(3 * triangle + k, other)) {
        touched.set(3 * triangle + k);
      }
    }
  }

  private boolean mayRunAlong(int side, int other) {
    for (int axis = 0; axis < 3; axis++) {
      double from = xyz[corner(side) + axis];
      double to = xyz[corner(MeshTopology.next(side)) + axis];
      double a = faces.coordinate(other, axis);
      double b = faces.coordinate(other, 3 + axis);
      double c = faces.coordinate(other, 6 + axis);
      if (from != to
          && (Math.max(a, Math.max(b, c)) <= Math.min(from, to)
              || Math.min(a, Math.min(b, c)) >= Math.max(from, to))) {
        return false;
      }
    }
    return true;
  }
}
