package io.vecbridge.algorithm;

import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.read.Blocks;

/**
 * Compensated sums for the mean of many points. Each position in a block has a sum of its own,
 * which lets the JIT use vector instructions.
 */
final class Mean {
  /** A second set of sums runs at this scale, for axes on which the first overflows. */
  private static final double SHRINK = 0x1p-64;

  private final double scale;
  private final double[] totals;
  private final double[] errors;

  private Mean(int lanes, double scale) {
    this.scale = scale;
    totals = new double[lanes];
    errors = new double[lanes];
  }

  static double[] of(Blocks blocks) {
    int n = blocks.requireSome("centroid").dimension();
    blocks.next();
    Mean plain = new Mean(blocks.count() * n, 1);
    Mean shrunk = new Mean(blocks.count() * n, SHRINK);
    do {
      double[] block = blocks.compact();
      add(block, blocks.count() * n, plain.scale, plain.totals, plain.errors);
      add(block, blocks.count() * n, shrunk.scale, shrunk.totals, shrunk.errors);
    } while (blocks.next());
    double[] mean = new double[n];
    for (int axis = 0; axis < n; axis++) {
      double value = plain.value(axis, n, blocks.first());
      mean[axis] = Double.isFinite(value) ? value : shrunk.value(axis, n, blocks.first());
    }
    return mean;
  }

  private static void add(
      double[] block, int length, double scale, double[] totals, double[] errors) {
    for (int lane = 0; lane < length; lane++) {
      double term = block[lane] * scale;
      double total = totals[lane];
      double next = total + term;
      errors[lane] += Sum.error(total, term, next);
      totals[lane] = next;
    }
  }

  private double value(int axis, int dimension, long points) {
    Sum sum = new Sum();
    for (int lane = axis; lane < totals.length; lane += dimension) {
      sum.add(totals[lane]);
      sum.add(Double.isFinite(totals[lane]) ? errors[lane] : 0);
    }
    return sum.value() / (double) points / scale;
  }
}
