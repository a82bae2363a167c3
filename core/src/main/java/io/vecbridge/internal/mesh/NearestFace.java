package io.vecbridge.internal.mesh;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.facet.TriangleProjection;
import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.internal.tree.TreeWalk;
import java.util.Arrays;

/** One search for the triangles of a mesh that are nearest to a point. */
public final class NearestFace implements Closest {
  /**
   * Two closest points within this share of their distance count as one: a quarter of the 12 digits
   * that each has.
   */
  private static final double SAME_POINT = 0x1p-42;

  private double distance = Double.POSITIVE_INFINITY;

  /** How many triangles were looked at. */
  public int work;

  private final Faces faces;
  private final double[] point;
  private final TriangleProjection projection;

  /** The triangles that may be the nearest, and perhaps a few more. */
  private int[] close = new int[8];

  private int count;

  public NearestFace(Faces faces, double[] point) {
    this.faces = faces;
    this.point = point;
    projection = new TriangleProjection(point);
    BoxTree tree = faces.arranged().tree();
    int[] corners = faces.arranged().corners();
    TreeWalk walk = new TreeWalk();
    for (int link = walk.start(tree); link != TreeWalk.DONE; ) {
      if (link >= 0) {
        link = walk.descend(link, gap(tree, link), gap(tree, link + 1), distance);
        continue;
      }
      for (int i = BoxTree.start(link); i < BoxTree.end(link); i++) {
        work++;
        if (!projection.isBeyond(
            distance, faces.xyz, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2])) {
          consider(
              tree.items[i],
              projection.distance(
                  faces.xyz, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]));
        }
      }
      link = walk.resume(distance);
    }
  }

  private double gap(BoxTree tree, int slot) {
    return BoxTree.gap(tree.boxes, 6 * slot, point[0], point[1], point[2]);
  }

  private void consider(int triangle, double candidate) {
    boolean tie = Projection.isClose(candidate, distance);
    if (tie || candidate < distance) {
      count = tie ? count : 0;
      close = count < close.length ? close : Arrays.copyOf(close, 2 * count);
      close[count++] = triangle;
      distance = Math.min(distance, candidate);
    }
  }

  @Override
  public double distance() {
    return distance;
  }

  @Override
  public double[] position() {
    return closestOn(3 * triangle());
  }

  /** The first of the nearest triangles. */
  @Override
  public int triangle() {
    Arrays.sort(close, 0, count);
    int best = 3 * close[0];
    double[] closest = closestOn(best);
    for (int i = 1; i < count; i++) {
      // Most ties are a vertex or an edge that the triangles share.
      double[] other = closestOn(3 * close[i]);
      if (!(Norms.distance(closest, 0, other, 0, 3) <= SAME_POINT * distance)
          && projection.compare(faces.xyz, faces.corners, 3 * close[i], best) < 0) {
        best = 3 * close[i];
        closest = other;
      }
    }
    return best / 3;
  }

  private double[] closestOn(int first) {
    return projection.closest(
        faces.xyz, faces.corners[first], faces.corners[first + 1], faces.corners[first + 2]);
  }
}
