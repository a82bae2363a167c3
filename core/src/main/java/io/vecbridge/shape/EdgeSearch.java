package io.vecbridge.shape;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Projection;

/** One search among the edges of a polygon. Near-ties are decided on true distances. */
abstract class EdgeSearch extends EdgeTree.Search {
  final double[] point;
  final double[] xy;
  final Projection projection;

  /** How many edges were measured. */
  int work;

  EdgeSearch(Rings rings, double[] point) {
    this.point = point;
    xy = rings.xy;
    projection = new Projection(point);
  }

  abstract void consider(int at, double distance);

  @Override
  final double gap(double[] boxes, int at) {
    return Norms.gap(
        Math.max(boxes[at] - point[0], point[0] - boxes[at + 2]),
        Math.max(boxes[at + 1] - point[1], point[1] - boxes[at + 3]),
        0);
  }

  @Override
  final void offer(int at) {
    work++;
    consider(at, projection.distance(xy, at, at + 2));
  }

  /** Finds the first of the nearest edges. */
  static final class Nearest extends EdgeSearch {
    double distance = Double.POSITIVE_INFINITY;
    private int best = -1;

    Nearest(Rings rings, double[] point) {
      super(rings, point);
    }

    @Override
    double reach() {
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

    double[] closest() {
      return projection.closest(xy, best, best + 2);
    }
  }

  /** Finds whether any edge is within a finite tolerance. */
  static final class Within extends EdgeSearch {
    boolean found;
    private final double tolerance;

    Within(Rings rings, double[] point, double tolerance) {
      super(rings, point);
      this.tolerance = tolerance;
    }

    @Override
    double reach() {
      return found ? Double.NEGATIVE_INFINITY : tolerance;
    }

    @Override
    void consider(int at, double distance) {
      found = found || !projection.isFartherThan(tolerance, distance, xy, at, at + 2);
    }
  }
}
