package io.vecbridge.internal.segment;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.math.Xyzw;

/** One search from a point among segments. Near-ties are decided on true distances. */
public abstract class SegmentSearch {
  final int n;
  final Projection projection;
  final Xyzw point;
  private int work;

  SegmentSearch(SegmentTree segments, double[] point) {
    this.point = new Xyzw(point);
    n = segments.dimension;
    projection = new Projection(point);
  }

  /** Returns the distance beyond which no segment matters any more. */
  abstract double reach();

  abstract void consider(int start, double[] c, int at, double distance);

  /** Takes a segment by where it starts among all, and its two ends from {@code c[at]} on. */
  final void offer(int start, double[] c, int at) {
    work++;
    consider(start, c, at, projection.distance(c, at, at + n));
  }

  /** Returns how many segments were measured. */
  public final int work() {
    return work;
  }

  /** Finds the first of the nearest segments. */
  public static final class FirstNearest extends SegmentSearch implements Closest {
    private double distance = Double.POSITIVE_INFINITY;
    private int first = -1;
    private double[] c;
    private int best;

    FirstNearest(SegmentTree segments, double[] point) {
      super(segments, point);
      c = segments.coordinates;
    }

    /** Returns the number of the vertex at which it starts. */
    public int segment() {
      return first / n;
    }

    /**
     * Returns the length of a path up to the position, given that up to each end of the segment.
     */
    public double along(double start, double end) {
      return projection.along(c, best, best + n, start, end);
    }

    @Override
    double reach() {
      return distance;
    }

    @Override
    void consider(int start, double[] ends, int at, double candidate) {
      int order =
          first < 0
              ? -1
              : !Projection.isClose(candidate, distance)
                  ? Double.compare(candidate, distance)
                  : projection.compare(ends, at, at + n, c, best, best + n);
      if (order < 0 || (order == 0 && start < first)) {
        distance = candidate;
        first = start;
        c = ends;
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
    void consider(int start, double[] c, int at, double distance) {
      found = found || !projection.isFartherThan(tolerance, distance, c, at, at + n);
    }
  }
}
