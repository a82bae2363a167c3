package io.vecbridge.algorithm;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import java.util.Arrays;

/** Distances between the vertices of two paths. */
final class PathPair {
  private final Snapshot a;
  private final Snapshot b;

  PathPair(Blocks first, Blocks second) {
    a = Snapshot.finite(first.requireSome("path"));
    b = Snapshot.finite(second.requireSome("path").requireDimension(first.name(), a.dimension));
  }

  double hausdorff() {
    return farthest(b, a, farthest(a, b, 0));
  }

  /**
   * A vertex is settled once any vertex of the other path is within the greatest gap so far. On
   * similar paths that happens almost at once if the search spreads out from the previous match.
   */
  private static double farthest(Snapshot from, Snapshot to, double atLeast) {
    double greatest = atLeast;
    int match = 0;
    for (int i = 0; i < from.size; i++) {
      double least = Double.POSITIVE_INFINITY;
      for (int step = 0, start = match; step < to.size && least > greatest; step++) {
        int j = Math.floorMod(step % 2 == 0 ? start - step / 2 : start + step / 2 + 1, to.size);
        double distance = distance(from, i, to, j);
        if (distance < least) {
          least = distance;
          match = j;
        }
      }
      greatest = Math.max(greatest, least);
    }
    return greatest;
  }

  /** Eiter and Mannila's table, one row at a time. */
  double frechet() {
    double[] row = new double[b.size];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    for (int i = 0; i < a.size; i++) {
      double diagonal = i == 0 ? 0 : Double.POSITIVE_INFINITY;
      double left = Double.POSITIVE_INFINITY;
      for (int j = 0; j < b.size; j++) {
        double above = row[j];
        left = Math.max(distance(a, i, b, j), Math.min(left, Math.min(diagonal, above)));
        row[j] = left;
        diagonal = above;
      }
    }
    return row[b.size - 1];
  }

  private static double distance(Snapshot first, int i, Snapshot second, int j) {
    int n = first.dimension;
    return Norms.distance(first.coordinates, i * n, second.coordinates, j * n, n);
  }
}
