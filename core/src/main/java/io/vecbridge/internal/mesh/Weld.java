package io.vecbridge.internal.mesh;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.tree.BoxTree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;

/** Joins vertices that are equal, or near each other. */
public final class Weld {
  private Weld() {}

  /** Returns per vertex the first at its position. */
  static int[] equalVertices(double[] xyz) {
    int[] welded = new int[xyz.length / 3];
    // Open addressing, of vertices counted from 1.
    int[] table = new int[Math.multiplyExact(4, Integer.highestOneBit(welded.length | 1))];
    for (int vertex = 0; vertex < welded.length; vertex++) {
      long hash = 0;
      for (int axis = 0; axis < 3; axis++) {
        hash =
            (hash + Double.doubleToRawLongBits(xyz[3 * vertex + axis] + 0.0))
                * 0x9E37_79B9_7F4A_7C15L;
        hash = (hash ^ (hash >>> 32)) * 0xBF58_476D_1CE4_E5B9L;
      }
      int slot = (int) (hash >>> 33) & (table.length - 1);
      while (table[slot] != 0 && !coincide(xyz, 3 * table[slot] - 3, 3 * vertex)) {
        slot = (slot + 1) & (table.length - 1);
      }
      table[slot] = table[slot] == 0 ? vertex + 1 : table[slot];
      welded[vertex] = table[slot] - 1;
    }
    return welded;
  }

  private static boolean coincide(double[] xyz, int p, int q) {
    return xyz[p] == xyz[q] && xyz[p + 1] == xyz[q + 1] && xyz[p + 2] == xyz[q + 2];
  }

  /** Returns the same triangles on joined vertices, which are in the order of their first use. */
  public static Faces of(Faces faces, double tolerance) {
    int[] targets = targets(faces.xyz, faces.corners, tolerance);
    int[] numbers = new int[faces.xyz.length / 3];
    DoubleStream.Builder xyz = DoubleStream.builder();
    int[] corners = new int[targets.length];
    for (int i = 0, count = 0; i < corners.length; i++) {
      int at = targets[i];
      if (numbers[at / 3] == 0) {
        numbers[at / 3] = ++count;
        xyz.add(faces.xyz[at] + 0.0).add(faces.xyz[at + 1] + 0.0).add(faces.xyz[at + 2] + 0.0);
      }
      corners[i] = 3 * numbers[at / 3] - 3;
    }
    return new Faces(xyz.build().toArray(), corners);
  }

  /**
   * Returns for each of some vertices, given by where they start, the one that it goes to: the
   * least by x, y and z among those that steps within the tolerance lead to.
   */
  static int[] targets(double[] xyz, int[] vertices, double tolerance) {
    int[] equal = equalVertices(xyz);
    BitSet isUsed = new BitSet();
    Arrays.stream(vertices).forEach(at -> isUsed.set(equal[at / 3]));
    int[] used = isUsed.stream().toArray();
    BoxTree tree =
        BoxTree.of(
            used.length, 6, (item, box) -> Arrays.setAll(box, k -> xyz[3 * used[item] + k % 3]));
    DisjointSets sets = new DisjointSets(equal.length);
    Neighbours neighbours = new Neighbours(xyz, used, tree, tolerance, sets);
    for (int item : tree.items) {
      neighbours.join(used[item], 0);
    }
    int[] least = new int[equal.length];
    Arrays.setAll(least, vertex -> 3 * vertex);
    for (int vertex : used) {
      int root = sets.root(vertex);
      least[root] = isBefore(xyz, 3 * vertex, least[root]) ? 3 * vertex : least[root];
    }
    return Arrays.stream(vertices).map(at -> least[sets.root(equal[at / 3])]).toArray();
  }

  /** Joins vertices to those within the tolerance. */
  private static final class Neighbours {
    private final double[] xyz;
    private final int[] used;
    private final BoxTree tree;
    private final double tolerance;
    private final DisjointSets sets;

    /** Per slot one of its vertices if all are within the tolerance of each other; or −1. */
    private final int[] members;

    Neighbours(double[] xyz, int[] used, BoxTree tree, double tolerance, DisjointSets sets) {
      this.xyz = xyz;
      this.used = used;
      this.tree = tree;
      this.tolerance = tolerance;
      this.sets = sets;
      members = new int[tree.slots()];
      double[] box = new double[6];
      for (int slot = members.length - 1; slot >= 0; slot--) {
        boolean small =
            !tree.isEmpty(slot) && Norms.distance(tree.box(slot, box), 0, box, 3, 3) <= tolerance;
        members[slot] = small ? joinAll(tree.link(slot)) : -1;
      }
    }

    /** Joins all vertices below a link, and returns one. */
    private int joinAll(int link) {
      int member = link >= 0 ? memberOf(link) : used[tree.items[BoxTree.start(link)]];
      for (int slot = link + 1; link >= 0 && slot < tree.endOfChildren(link); slot++) {
        sets.join(member, memberOf(slot), false);
      }
      for (int i = BoxTree.start(link); link < 0 && i < BoxTree.end(link); i++) {
        sets.join(member, used[tree.items[i]], false);
      }
      return member;
    }

    /** Rounding can leave the box of a child larger than that of its parent. */
    private int memberOf(int slot) {
      return members[slot] >= 0 ? members[slot] : joinAll(tree.link(slot));
    }

    void join(int vertex, int node) {
      double x = xyz[3 * vertex];
      double y = xyz[3 * vertex + 1];
      double z = xyz[3 * vertex + 2];
      // A difference may round down to the tolerance.
      double r = Math.nextUp(tolerance);
      for (int left = tree.near(node, x, y, z, r); left != 0; left &= left - 1) {
        int slot = node + Integer.numberOfTrailingZeros(left);
        int link = tree.link(slot);
        if (members[slot] >= 0 && sets.root(members[slot]) == sets.root(vertex)) {
          continue;
        }
        if (link >= 0) {
          join(vertex, link);
        }
        for (int i = BoxTree.start(link); link < 0 && i < BoxTree.end(link); i++) {
          if (Norms.distance(xyz, 3 * vertex, xyz, 3 * used[tree.items[i]], 3) <= tolerance) {
            sets.join(vertex, used[tree.items[i]], false);
          }
        }
      }
    }
  }

  private static boolean isBefore(double[] xyz, int a, int b) {
    int axis = xyz[a] != xyz[b] ? 0 : xyz[a + 1] != xyz[b + 1] ? 1 : 2;
    return xyz[a + axis] < xyz[b + axis];
  }
}
