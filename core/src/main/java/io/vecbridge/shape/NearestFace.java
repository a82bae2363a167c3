package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Projection;
import io.vecbridge.internal.math.TriangleProjection;
import io.vecbridge.internal.tree.BoxTree;
import java.util.Arrays;

/** One search for the triangles of a mesh that are nearest to a point. */
final class NearestFace {
  double distance = Double.POSITIVE_INFINITY;

  /** How many triangles were measured. */
  int work;

  private final Faces faces;
  private final double[] point;
  private final TriangleProjection projection;

  /** The triangles that may be the nearest, and perhaps a few more. */
  private int[] close = new int[8];

  private int count;

  NearestFace(Faces faces, double[] point) {
    this.faces = faces;
    this.point = point;
    projection = new TriangleProjection(point);
    BoxTree tree = faces.arranged().tree();
    int[] corners = faces.arranged().corners();
    int[] stack = new int[BoxTree.MAX_DEPTH + 2];
    for (int top = descend(tree, 0, stack, 0); top > 0; ) {
      int slot = stack[--top];
      int link = tree.links[slot];
      if (gap(tree, slot) > distance) {
        continue;
      } else if (link >= 0) {
        top = descend(tree, link, stack, top);
        continue;
      }
      for (int i = BoxTree.start(link); i < BoxTree.end(link); i++) {
        consider(
            tree.items[i],
            projection.distance(faces.xyz, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]));
      }
    }
  }

  /** Pushes two children, the nearer on top. */
  private int descend(BoxTree tree, int first, int[] stack, int top) {
    int nearer = gap(tree, first) <= gap(tree, first + 1) ? first : first + 1;
    stack[top] = nearer ^ 1;
    stack[top + 1] = nearer;
    return top + 2;
  }

  private double gap(BoxTree tree, int slot) {
    double[] b = tree.boxes;
    int at = 6 * slot;
    return Norms.gap(
        Math.max(b[at] - point[0], point[0] - b[at + 3]),
        Math.max(b[at + 1] - point[1], point[1] - b[at + 4]),
        Math.max(b[at + 2] - point[2], point[2] - b[at + 5]));
  }

  private void consider(int triangle, double candidate) {
    work++;
    boolean tie = Projection.isClose(candidate, distance);
    if (tie || candidate < distance) {
      count = tie ? count : 0;
      close = count < close.length ? close : Arrays.copyOf(close, 2 * count);
      close[count++] = triangle;
      distance = Math.min(distance, candidate);
    }
  }

  /** The closest position on the first of the nearest triangles. */
  double[] closest() {
    Arrays.sort(close, 0, count);
    TriangleProjection.Nearest best = null;
    for (int i = 0; i < count; i++) {
      int at = 3 * close[i];
      TriangleProjection.Nearest next =
          projection.nearest(
              faces.xyz, faces.corners[at], faces.corners[at + 1], faces.corners[at + 2]);
      best = best == null || next.compareDistance(best) < 0 ? next : best;
    }
    return requireNonNull(best).position();
  }
}
