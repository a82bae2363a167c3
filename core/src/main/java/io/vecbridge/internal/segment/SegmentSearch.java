package io.vecbridge.internal.segment;

import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.tree.BoxTree;

/** One search from a point among segments. Near-ties are decided on true distances. */
public abstract class SegmentSearch {
  final double[] c;
  final int n;
  final Projection projection;
  private final Xyzw point;
  private int work;

  SegmentSearch(SegmentTree segments, double[] point) {
    this.point = new Xyzw(point);
    c = segments.coordinates;
    n = segments.dimension;
    projection = new Projection(point);
  }

  /** Returns the distance beyond which no segment matters any more. */
  abstract double reach();

  abstract void consider(int at, double distance);

  final double gap(double[] boxes, int at) {
    return BoxTree.gap(boxes, at, point.x, point.y, point.z);
  }

  /** Takes a segment, by where it starts. */
  final void offer(int at) {
    work++;
    consider(at, projection.distance(c, at, at + n));
  }

  /** Returns how many segments were measured. */
  public final int work() {
    return work;
  }

  /** Finds the first of the nearest segments. */
  public static final class Nearest extends SegmentSearch implements Closest {
    private double distance = Double.POSITIVE_INFINITY;
    private int best = -1;

    Nearest(SegmentTree segments, double[] point) {
      super(segments, point);
    }

    /** Returns the number of the vertex at which it starts. */
    public int segment() {
      return best / n;
    }

    /** Returns how far along it the position lies. */
    public double along() {
      return projection.along(c, best, best + n);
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
                  : projection.compare(c, at, at + n, c, best, best + n);
      if (order < 0 || (order == 0 && at < best)) {
        distance = candidate;
        best = at;
      }
    }

    @Override
    public double distance() {
      return distance;
    }

    @Override
    public double[] position() {
      return projection.closest(c, best, best + n);
    }
  }

  /** Finds whether any segment is within a finite tolerance. */
  static final class Within extends SegmentSearch {
    boolean found;
    private final double tolerance;

    Within(SegmentTree segments, double[] point, double tolerance) {
      super(segments, point);
      this.tolerance = tolerance;
    }

    @Override
    double reach() {
      return found ? Double.NEGATIVE_INFINITY : tolerance;
    }

    @Override
    void consider(int at, double distance) {
      found = found || !projection.isFartherThan(tolerance, distance, c, at, at + n);
    }
  }
}
