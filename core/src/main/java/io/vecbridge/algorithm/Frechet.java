package io.vecbridge.algorithm;

import io.vecbridge.internal.read.Snapshot;

/**
 * The discrete Fréchet distance, by Eiter and Mannila's table. Only cells that can be reached on a
 * leash of some limit are filled, and the limit doubles until the last cell is among them. On
 * similar paths that is a narrow band.
 */
final class Frechet {
  private static final double OUT = Double.NaN;

  private final Snapshot a;
  private final Snapshot b;
  private final double[] row;

  /**
   * The shortest leash that the last pass turned down. The answer is at least that if it failed.
   */
  private double turnedDown;

  /** How many distances were measured. */
  long work;

  Frechet(Snapshot a, Snapshot b) {
    this.a = a;
    this.b = b;
    row = new double[b.size];
  }

  double distance() {
    double enough = greedy();
    double least = Math.max(gap(0, 0), gap(a.size - 1, b.size - 1));
    for (double limit = least;
        least < enough;
        limit = Math.min(enough, Math.max(2 * limit, least))) {
      double distance = within(limit);
      if (!Double.isNaN(distance)) {
        return distance;
      }
      least = turnedDown;
    }
    return enough;
  }

  /** The leash of a walk that always takes the best next step. */
  private double greedy() {
    double leash = gap(0, 0);
    for (int i = 0, j = 0; i + 1 < a.size || j + 1 < b.size; ) {
      int nextI = Math.min(i + 1, a.size - 1);
      int nextJ = Math.min(j + 1, b.size - 1);
      double both = gap(nextI, nextJ);
      double onlyA = nextI > i ? gap(nextI, j) : both;
      double onlyB = nextJ > j ? gap(i, nextJ) : both;
      double best = Math.min(both, Math.min(onlyA, onlyB));
      leash = Math.max(leash, best);
      i = best == both || best == onlyA ? nextI : i;
      j = best == both || best != onlyA ? nextJ : j;
    }
    return leash;
  }

  /** Returns the distance if it is at most the limit, and otherwise NaN. */
  private double within(double limit) {
    turnedDown = Double.POSITIVE_INFINITY;
    // The reached cells of the previous row lie from first to last.
    int first = 0;
    int last = -1;
    for (int i = 0; i < a.size; i++) {
      double diagonal = i == 0 ? 0 : OUT;
      double left = OUT;
      int newFirst = -1;
      int newLast = -1;
      for (int j = first; j < b.size && (j <= last + 1 || !Double.isNaN(left)); j++) {
        double above = j <= last ? row[j] : OUT;
        left = step(shorter(left, shorter(diagonal, above)), i, j, limit);
        row[j] = left;
        diagonal = above;
        if (!Double.isNaN(left)) {
          newFirst = newFirst < 0 ? j : newFirst;
          newLast = j;
        }
      }
      if (newFirst < 0) {
        return OUT;
      }
      first = newFirst;
      last = newLast;
    }
    return last == b.size - 1 ? row[last] : OUT;
  }

  /** The leash that reaches a cell, after the one that reaches its best neighbour. */
  private double step(double before, int i, int j, double limit) {
    if (Double.isNaN(before)) {
      return OUT;
    }
    double gap = gap(i, j);
    if (gap > limit) {
      turnedDown = Math.min(turnedDown, gap);
      return OUT;
    }
    return gap > before ? gap : before;
  }

  private static double shorter(double leash, double other) {
    return leash < other || Double.isNaN(other) ? leash : other;
  }

  private double gap(int i, int j) {
    work++;
    return a.distance(i, b, j);
  }
}
