package io.vecbridge.internal.polygon;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Projection;

/** One search among the edges of a polygon. Near-ties are decided on true distances. */
public abstract class EdgeSearch extends EdgeTree.Search {
  final double[] point;
  final double[] xy;
  final Projection projection;

  /** How many edges were measured. */
  public int work;

  EdgeSearch(Rings rings, double[] point) {
    this.point = point;
    xy = rings.xy;
    projection = new Projection(point);
  }

  abstract void consider(int at, double distance);

  @Override
  public final double gap(double[] boxes, int at) {
    return Norms.gap(
        Math.max(boxes[at] - point[0], point[0] - boxes[at + 2]),
        Math.max(boxes[at + 1] - point[1], point[1] - boxes[at + 3]),
        0);
  }

  @Override
  public final void offer(int at) {
    work++;
    consider(at, projection.distance(xy, at, at + 2));
  }

  /** Finds the first of the nearest edges. */
  public static final class Nearest extends EdgeSearch {
    public double distance = Double.POSITIVE_INFINITY;
    private int best = -1;

    public Nearest(Rings rings, double[] point) {
      super(rings, point);
    }

    @Override
    public double reach() {
      return distance;
    }

    @Override
    void consider(int at, double candidate) {
      int order =
          best < 0
              ? -1
              : !Projection.isClose(candidate, distance)
                  ? Double.compare(candidate, distance)
                  : projection.compare(xy, at, at + 2, xy, best, best + 2);
      if (order < 0 || (order == 0 && at < best)) {
        distance = candidate;
        best = at;
      }
    }

    public double[] closest() {
      return projection.closest(xy, best, best + 2);
    }
  }

  /** Finds whether any edge is within a finite tolerance. */
  public static final class Within extends EdgeSearch {
    public boolean found;
    private final double tolerance;

    public Within(Rings rings, double[] point, double tolerance) {
      super(rings, point);
      this.tolerance = tolerance;
    }

    @Override
    public double reach() {
      return found ? Double.NEGATIVE_INFINITY : tolerance;
    }

    @Override
    void consider(int at, double distance) {
      found = found || !projection.isFartherThan(tolerance, distance, xy, at, at + 2);
    }
  }
}
