package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.tree.BoxTree;

/**
 * The generalised winding number of triangles that need not be closed: the sum of their solid
 * angles, over that of a sphere. As in Barill and others, "Fast winding numbers for soups and
 * clouds" (2018), a far subtree counts as a dipole at its centre, with the next term of that
 * expansion.
 */
final class WindingTree {
  /** Beyond this squared distance, its cube under the root does not underflow. */
  private static final double MIN_SQUARE = 0x1p-600;

  // A slot has its centre, its squared radius, the sum of its area vectors, and their moments about
  // the centre.
  private static final int RADIUS = 3;
  private static final int AREA = 4;
  private static final int MOMENT = 7;
  private static final int SLOT = 16;

  /**
   * Beyond how many radii a subtree is far; tried in turn, while the result is within the doubt of
   * one half.
   */
  private static final double[] RADII = {2, 5, 16};

  private static final double[] DOUBTS = {0.2, 0.02, 0};

  private final Faces faces;
  private final BoxTree tree;
  private final int[] weights;
  private final double[] slots;

  /** Brings the size of the mesh near 1. */
  private final double scale;

  WindingTree(Faces faces, int[] weights) {
    this.faces = faces;
    this.weights = weights;
    tree = faces.tree();
    double[] all = tree.bounds();
    scale =
        Norms.unitScale(
            Math.max(
                    all[3] / 2 - all[0] / 2,
                    Math.max(all[4] / 2 - all[1] / 2, all[5] / 2 - all[2] / 2))
                + Rounding.UNDERFLOW);
    slots = new double[Math.multiplyExact(SLOT, tree.slots())];
    double[] leaf = new double[SLOT];
    double[] c = new double[9];
    for (int slot = tree.slots() - 1; slot >= 0; slot--) {
      if (tree.isEmpty(slot)) {
        continue;
      }
      int link = tree.link(slot);
      tree.box(slot, c);
      for (int axis = 0; axis < 3; axis++) {
        double low = c[axis] * scale;
        double high = c[3 + axis] * scale;
        slots[SLOT * slot + axis] = (low + high) / 2;
        slots[SLOT * slot + RADIUS] += Norms.square((high - low) / 2);
      }
      for (int child = link; link >= 0 && child < tree.endOfChildren(link); child++) {
        add(slot, slots, SLOT * child);
      }
      for (int i = BoxTree.start(link); link < 0 && i < BoxTree.end(link); i++) {
        relative(i, 0, 0, 0, c);
        for (int axis = 0; axis < 3; axis++) {
          leaf[axis] = (c[axis] + c[3 + axis] + c[6 + axis]) / 3;
          leaf[AREA + axis] = weights[tree.items[i]] * Sheet.areaOn(axis, c);
        }
        add(slot, leaf, 0);
      }
    }
  }

  private void add(int slot, double[] part, int from) {
    int to = SLOT * slot;
    for (int i = 0; i < 3; i++) {
      slots[to + AREA + i] += part[from + AREA + i];
      for (int j = 0; j < 3; j++) {
        slots[to + MOMENT + 3 * i + j] +=
            part[from + MOMENT + 3 * i + j]
                + part[from + AREA + i] * (part[from + j] - slots[to + j]);
      }
    }
  }

  private void relative(int position, double x, double y, double z, double[] c) {
    faces.copy(position, c);
    for (int at = 0; at < 9; at += 3) {
      c[at] = c[at] * scale - x * scale;
      c[at + 1] = c[at + 1] * scale - y * scale;
      c[at + 2] = c[at + 2] * scale - z * scale;
    }
  }

  /** Returns whether |whole + winding number| − cavities > ½, for a point on no triangle. */
  boolean isInside(double x, double y, double z, int whole, int cavities) {
    for (int tier = 0; ; tier++) {
      double excess = Math.abs(whole + winding(x, y, z, RADII[tier])) - cavities - 0.5;
      if (!(Math.abs(excess) < DOUBTS[tier])) {
        return excess > 0;
      }
    }
  }

  double winding(double x, double y, double z, double radii) {
    return solidAngle(0, x, y, z, radii, new double[9]) / (4 * Math.PI);
  }

  private double solidAngle(int node, double x, double y, double z, double radii, double[] c) {
    double[] s = slots;
    double sum = 0;
    for (int slot = node, end = tree.endOfChildren(node); slot < end; slot++) {
      int at = SLOT * slot;
      double rx = s[at] - x * scale;
      double ry = s[at + 1] - y * scale;
      double rz = s[at + 2] - z * scale;
      double square = rx * rx + ry * ry + rz * rz;
      int link = tree.link(slot);
      boolean far = square > radii * radii * s[at + RADIUS] + MIN_SQUARE;
      if (far) {
        int m = at + MOMENT;
        double moment =
            rx * (s[m] * rx + s[m + 1] * ry + s[m + 2] * rz)
                + ry * (s[m + 3] * rx + s[m + 4] * ry + s[m + 5] * rz)
                + rz * (s[m + 6] * rx + s[m + 7] * ry + s[m + 8] * rz);
        double dipole = s[at + AREA] * rx + s[at + AREA + 1] * ry + s[at + AREA + 2] * rz;
        sum +=
            (dipole + s[m] + s[m + 4] + s[m + 8] - 3 * moment / square)
                / (square * Math.sqrt(square));
      } else if (link >= 0) {
        sum += solidAngle(link, x, y, z, radii, c);
      }
      for (int i = BoxTree.start(link); !far && link < 0 && i < BoxTree.end(link); i++) {
        int weight = weights[tree.items[i]];
        sum += weight == 0 ? 0 : weight * solidAngle(i, x, y, z, c);
      }
    }
    return sum;
  }

  /** Van Oosterom and Strackee's formula, with the exact side. */
  private double solidAngle(int position, double x, double y, double z, double[] c) {
    relative(position, x, y, z, c);
    double a = Norms.length(c[0], c[1], c[2]);
    double b = Norms.length(c[3], c[4], c[5]);
    double d = Norms.length(c[6], c[7], c[8]);
    double top =
        c[0] * (c[4] * c[8] - c[5] * c[7])
            + c[1] * (c[5] * c[6] - c[3] * c[8])
            + c[2] * (c[3] * c[7] - c[4] * c[6]);
    double bottom = a * b * d + dot(c, 0, 3) * d + dot(c, 3, 6) * a + dot(c, 6, 0) * b;
    if (bottom <= 0) {
      faces.copy(position, c);
      top = Math.copySign(top, -Predicates.orient(c, 0, 3, 6, x, y, z));
    }
    return 2 * Math.atan2(top, bottom);
  }

  private static double dot(double[] c, int i, int j) {
    return c[i] * c[j] + c[i + 1] * c[j + 1] + c[i + 2] * c[j + 2];
  }
}
