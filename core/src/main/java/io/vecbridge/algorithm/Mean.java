package io.vecbridge.algorithm;

import io.vecbridge.internal.Sum;
import io.vecbridge.internal.read.Blocks;
import java.util.Arrays;

/** The mean of many points, from compensated sums. */
final class Mean {
  /** What an axis is scaled by once its sum has overflowed. */
  private static final double SHRINK = 0x1p-64;

  private final double[] totals;
  private final double[] errors;
  private final double[] scales;

  private Mean(int dimension) {
    totals = new double[dimension];
    errors = new double[dimension];
    scales = new double[dimension];
    Arrays.fill(scales, 1);
  }

  static double[] of(Blocks blocks) {
    int n = blocks.requireSome("centroid").dimension();
    Mean mean = new Mean(n);
    while (blocks.next()) {
      for (int axis = 0; axis < n; axis += 3) {
        mean.add(blocks, axis, Math.min(axis + 1, n - 1), Math.min(axis + 2, n - 1));
      }
    }
    double[] result = new double[n];
    Arrays.setAll(
        result,
        axis ->
            Sum.corrected(mean.totals[axis], mean.errors[axis])
                / (double) blocks.first
                / mean.scales[axis]);
    return result;
  }

  /** Sums three axes side by side, so that their additions overlap. The axes need not differ. */
  private void add(Blocks blocks, int a, int b, int c) {
    double[] data = blocks.data;
    double x = totals[a];
    double y = totals[b];
    double z = totals[c];
    double errorX = errors[a];
    double errorY = errors[b];
    double errorZ = errors[c];
    for (int i = 0, at = blocks.offset, stride = blocks.stride, count = blocks.count;
        i < count;
        i++, at += stride) {
      double nextX = x + data[at + a];
      double nextY = y + data[at + b];
      double nextZ = z + data[at + c];
      errorX += Sum.error(x, data[at + a], nextX);
      errorY += Sum.error(y, data[at + b], nextY);
      errorZ += Sum.error(z, data[at + c], nextZ);
      x = nextX;
      y = nextY;
      z = nextZ;
    }
    keep(blocks, a, x, errorX);
    if (b > a) {
      keep(blocks, b, y, errorY);
    }
    if (c > b) {
      keep(blocks, c, z, errorZ);
    }
  }

  /** Takes the sums of a block, or redoes them at a smaller scale if they are or were too large. */
  private void keep(Blocks blocks, int axis, double total, double error) {
    if (scales[axis] == 1 && Double.isFinite(total + error)) {
      totals[axis] = total;
      errors[axis] = error;
      return;
    }
    totals[axis] *= SHRINK / scales[axis];
    errors[axis] *= SHRINK / scales[axis];
    scales[axis] = SHRINK;
    for (int i = 0; i < blocks.count; i++) {
      double term = blocks.data[blocks.offset + i * blocks.stride + axis] * SHRINK;
      double next = totals[axis] + term;
      errors[axis] += Sum.error(totals[axis], term, next);
      totals[axis] = next;
    }
  }
}
