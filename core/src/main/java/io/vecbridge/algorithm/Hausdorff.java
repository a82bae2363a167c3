package io.vecbridge.algorithm;

import io.vecbridge.Packed;
import io.vecbridge.index.KdSearch;
import io.vecbridge.index.KdTree;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;

/** The Hausdorff distance between the vertices of two paths. */
final class Hausdorff {
  /** How many vertices after the previous match are tried before the tree is asked. */
  private static final int AHEAD = 4;

  /** The greatest gap so far. */
  double distance;

  /** How many distances were measured, counting a search of the tree as one. */
  long work;

  Hausdorff(Snapshot a, Snapshot b) {
    widen(a, b);
    widen(b, a);
  }

  /**
   * A vertex is settled once any vertex of the other path is within the greatest gap so far. On
   * similar paths, one near the previous match usually is.
   */
  private void widen(Snapshot from, Snapshot to) {
    int n = from.dimension;
    KdSearch<double[]> search = null;
    double[] point = new double[n];
    int match = 0;
    for (int i = 0; i < from.size; i++) {
      double least = Double.POSITIVE_INFINITY;
      for (int j = match, end = Math.min(to.size, match + AHEAD); j < end; j++, work++) {
        double gap = from.distance(i, to, j);
        match = gap <= least ? j : match;
        least = Math.min(least, gap);
      }
      if (least > distance) {
        search =
            search != null
                ? search
                : KdTree.of(Packed.of(to.coordinates).interleaved(n)).newSearch();
        System.arraycopy(from.coordinates, i * n, point, 0, n);
        search.nearest(Input.ARRAYS, point, 1);
        match = search.index(0);
        distance = Math.max(distance, search.distance(0));
        work++;
      }
    }
  }
}
