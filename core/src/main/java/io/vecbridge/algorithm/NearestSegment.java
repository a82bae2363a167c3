package io.vecbridge.algorithm;

import io.vecbridge.Space;
import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;

/** The first segment of a path that is nearest to a point, found in one pass. */
final class NearestSegment {
  final double distance;

  private final Projection projection;
  private final double[] nearest;
  private final int n;

  /** The length of the path up to each end of that segment, if it was asked for. */
  private double before;

  private double after;

  <Q> NearestSegment(Blocks path, Space<Q> space, Q query) {
    this(path, space, query, false);
  }

  private <Q> NearestSegment(Blocks path, Space<Q> space, Q query, boolean measuring) {
    n = path.requireSome("path").dimension();
    projection = new Projection(Input.query(path.name(), n, space, query));
    double[] ends = new double[2 * n];
    // Starting with the first point as a segment of its own covers a path of one point.
    path.nextFinitePoint(ends, n);
    System.arraycopy(ends, n, ends, 0, n);
    nearest = ends.clone();
    double least = projection.distance(ends, 0, n);
    Sum covered = new Sum();
    while (path.nextFinitePoint(ends, n)) {
      double start = covered.value();
      if (measuring) {
        covered.add(Norms.distance(ends, 0, ends, n, n));
      }
      double candidate = projection.distance(ends, 0, n);
      if (Projection.isClose(candidate, least)
          ? least > 0 && projection.compare(ends, 0, n, nearest, 0, n) < 0
          : candidate < least) {
        least = candidate;
        before = start;
        after = covered.value();
        System.arraycopy(ends, 0, nearest, 0, 2 * n);
      }
      System.arraycopy(ends, n, ends, 0, n);
    }
    distance = least;
  }

  double[] closest() {
    return projection.closest(nearest, 0, n);
  }

  /** Returns the length of a path up to its closest point. */
  static <Q> double along(Blocks path, Space<Q> space, Q query) {
    NearestSegment found = new NearestSegment(path, space, query, true);
    return found.projection.along(found.nearest, 0, found.n, found.before, found.after);
  }
}
