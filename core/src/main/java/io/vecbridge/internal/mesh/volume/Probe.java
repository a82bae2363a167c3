package io.vecbridge.internal.mesh.volume;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshTopology;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.internal.tree.TreeWalk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The winding numbers just above and below an exact point of a triangle, from a ray along that
 * triangle's axis. The point is drawn with some 50 random bits, so the ray has about one chance in
 * 2⁵⁰ to meet any given edge or trace.
 */
final class Probe {
  /** Covers the rounding of a 2D cross product, as a share of its terms. */
  private static final double CROSS_ERROR = 0x1p-50;

  final long above;
  final long below;

  /** How many triangles of the same rank hold the point; or 0, if one of a lesser rank does. */
  final int layers;

  private final Faces faces;
  private final int axis;
  private final int u;
  private final int v;

  /**
   * The point, with its divisor last; and rounded. Rounding keeps order, so boxes can be compared
   * with that.
   */
  private final Exact[] exact = new Exact[4];

  private final double[] point = new double[3];

  private final double[] box = new double[6];

  /** Where the ray's line meets a triangle. */
  private final class Crossing {
    final int triangle;
    final int turn;
    final double low;
    final double high;

    Crossing(int triangle, int turn, double low, double high) {
      this.triangle = triangle;
      this.turn = turn;
      this.low = low;
      this.high = high;
    }

    Exact[] barycentric() {
      Exact[] weights = new Exact[3];
      Arrays.setAll(weights, k -> cross(3 * triangle + (k + 1) % 3).times(turn));
      return weights;
    }

    /** Its coordinate on the axis, and a positive divisor. */
    Exact[] height() {
      Exact[] height = {Exact.ZERO, Exact.ZERO};
      Exact[] weights = barycentric();
      for (int k = 0; k < 3; k++) {
        Exact weight = weights[k];
        height[0] = height[0].plus(weight.times(faces.coordinate(triangle, 3 * k + axis)));
        height[1] = height[1].plus(weight);
      }
      return height;
    }

    int compareTo(Crossing other) {
      if (low > other.high || high < other.low) {
        return low > other.high ? 1 : -1;
      }
      if (low == high && other.low == other.high) {
        return 0;
      }
      Exact[] own = height();
      Exact[] theirs = other.height();
      return own[0].times(theirs[1]).minus(theirs[0].times(own[1])).signum();
    }
  }

  Probe(Patches patches, int triangle, Exact[] barycentric) {
    faces = patches.faces;
    axis = patches.axes[triangle];
    u = (axis + 1) % 3;
    v = (axis + 2) % 3;
    Arrays.fill(exact, Exact.ZERO);
    for (int i = 0; i < 12; i++) {
      exact[i % 4] =
          exact[i % 4].plus(
              i % 4 == 3
                  ? barycentric[i / 4]
                  : barycentric[i / 4].times(faces.coordinate(triangle, i / 4 * 3 + i % 4)));
    }
    Arrays.setAll(point, k -> exact[k].over(exact[3]));
    Crossing own = crossing(triangle, faces.turn(triangle, axis));
    List<Crossing> beyond = new ArrayList<>();
    Crossing known = null;
    int knownMember = -1;
    long step = 0;
    int count = 0;
    boolean outranked = false;
    BoxTree tree = faces.tree();
    TreeWalk walk = new TreeWalk(tree);
    double reach = Double.POSITIVE_INFINITY;
    double tried = Double.NaN;
    for (int link = 0; link != TreeWalk.DONE; link = walk.next(reach - point[axis])) {
      for (int slot = link; link >= 0 && slot < tree.endOfChildren(link); slot++) {
        walk.bounds[slot - link] = entry(tree.box(slot, box)) - point[axis];
      }
      if (link >= 0) {
        walk.open(link);
      }
      for (int i = BoxTree.start(link); link < 0 && i < BoxTree.end(link); i++) {
        int other = tree.items[i];
        Crossing found = other == triangle ? own : patches.weights[other] == 0 ? null : find(other);
        if (found == null) {
          continue;
        }
        int order = other == triangle ? 0 : found.compareTo(own);
        if (order == 0) {
          step += found.turn * patches.weights[other];
          int rank = Integer.compare(patches.contacts.rank(other), patches.contacts.rank(triangle));
          count += rank == 0 ? 1 : 0;
          outranked |= rank < 0;
        } else if (order > 0) {
          beyond.add(found);
          // Of faces that lie on each other, most are covered. To try them all would not pay.
          int member =
              found.high < reach && !(found.low == tried && found.high == tried)
                  ? patches.knownMember(other, found::barycentric)
                  : -1;
          tried = found.low;
          if (member >= 0) {
            known = found;
            knownMember = member;
            reach = found.high;
          }
        }
      }
    }
    long winding = known == null ? 0 : patches.winding(knownMember, known.turn < 0);
    for (Crossing found : beyond) {
      if (known == null || (found.triangle != known.triangle && found.compareTo(known) < 0)) {
        winding += found.turn * patches.weights[found.triangle];
      }
    }
    above = winding;
    below = winding + step;
    layers = outranked ? 0 : count;
  }

  /** Where the ray's line enters a box, or NaN if the ray misses it. */
  private double entry(double[] b) {
    return b[u] <= point[u]
            && b[3 + u] >= point[u]
            && b[v] <= point[v]
            && b[3 + v] >= point[v]
            && b[3 + axis] >= point[axis]
        ? b[axis]
        : Double.NaN;
  }

  private Crossing crossing(int triangle, int turn) {
    faces.bounds(triangle, box);
    return new Crossing(triangle, turn, box[axis], box[3 + axis]);
  }

  private @Nullable Crossing find(int triangle) {
    faces.bounds(triangle, box);
    int turn = Double.isNaN(entry(box)) ? 0 : side(3 * triangle);
    return turn != 0 && side(3 * triangle + 1) == turn && side(3 * triangle + 2) == turn
        ? crossing(triangle, turn)
        : null;
  }

  private int side(int side) {
    double[] c = faces.xyz;
    int a = faces.corners[side];
    int b = faces.corners[MeshTopology.next(side)];
    double du = c[b + u] - c[a + u];
    double dv = c[b + v] - c[a + v];
    double left = du * (point[v] - c[a + v]);
    double right = dv * (point[u] - c[a + u]);
    double error =
        CROSS_ERROR * (Math.abs(left) + Math.abs(right))
            + 2 * (Math.abs(du) * Math.ulp(point[v]) + Math.abs(dv) * Math.ulp(point[u]))
            + Double.MIN_NORMAL;
    return Math.abs(left - right) > error ? (left > right ? 1 : -1) : cross(side).signum();
  }

  private Exact cross(int side) {
    double[] c = faces.xyz;
    int a = faces.corners[side];
    int b = faces.corners[MeshTopology.next(side)];
    return Exact.difference(c[b + u], c[a + u])
        .times(exact[v].minus(exact[3].times(c[a + v])))
        .minus(
            Exact.difference(c[b + v], c[a + v]).times(exact[u].minus(exact[3].times(c[a + u]))));
  }
}
