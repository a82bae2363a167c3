package io.vecbridge.internal.mesh;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.facet.TriangleProjection;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.region.FacetBoundary;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.internal.tree.TreeWalk;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One search for the triangles of a mesh, or of its image under a map, that are nearest to a point.
 */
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
  private final @Nullable FacetBoundary image;
  private final double[] point;
  private final TriangleProjection projection;

  /** Where the triangles that may be the nearest, and perhaps a few more, lie in the tree. */
  private int[] close = new int[8];

  private int count;

  NearestFace(Faces faces, double[] point, @Nullable FacetBoundary image) {
    this.faces = faces;
    this.image = image;
    this.point = point;
    projection = new TriangleProjection(point);
    BoxTree tree = faces.arranged().tree();
    int[] corners = faces.arranged().corners();
    double[] xyz = image == null ? faces.xyz : new double[9];
    TreeWalk walk = new TreeWalk(tree);
    for (int link = 0; link != TreeWalk.DONE; link = walk.next(distance)) {
      if (link >= 0) {
        if (image == null) {
          tree.gaps(link, point[0], point[1], point[2], walk.bounds);
        } else {
          image.gaps(link, point[0], point[1], point[2], walk.bounds);
        }
        walk.open(link);
        continue;
      }
      for (int i = BoxTree.start(link); i < BoxTree.end(link); i++) {
        work++;
        int a = image == null ? corners[3 * i] : 0;
        int b = image == null ? corners[3 * i + 1] : 3;
        int c = image == null ? corners[3 * i + 2] : 6;
        if (!projection.isBeyond(distance, image == null ? xyz : image.facet(i, xyz), a, b, c)) {
          consider(i, projection.distance(xyz, a, b, c));
        }
      }
    }
  }

  private void consider(int position, double candidate) {
    boolean tie = Projection.isClose(candidate, distance);
    if (tie || candidate < distance) {
      count = tie ? count : 0;
      close = count < close.length ? close : Arrays.copyOf(close, 2 * count);
      close[count++] = position;
      distance = Math.min(distance, candidate);
    }
  }

  @Override
  public double distance() {
    return distance;
  }

  @Override
  public double[] position() {
    return closestOn(first());
  }

  @Override
  public int triangle() {
    return faces.tree().items[first()];
  }

  /** Where the first of the nearest triangles lies in the tree. */
  private int first() {
    int[] numbers = faces.tree().items;
    int best = close[0];
    double[] closest = count > 1 ? closestOn(best) : point;
    for (int i = 1; i < count; i++) {
      // Most ties are a vertex or an edge that the triangles share.
      double[] other = closestOn(close[i]);
      boolean same = Norms.distance(closest, 0, other, 0, 3) <= SAME_POINT * distance;
      int order = same ? 0 : projection.compare(corners(close[i]), corners(best));
      if (order < 0 || (order == 0 && numbers[close[i]] < numbers[best])) {
        best = close[i];
        closest = other;
      }
    }
    return best;
  }

  private double[] closestOn(int position) {
    return projection.closest(corners(position), 0, 3, 6);
  }

  private double[] corners(int position) {
    double[] xyz = new double[9];
    faces.copy(position, xyz);
    return image == null ? xyz : image.facet(position, xyz);
  }
}
