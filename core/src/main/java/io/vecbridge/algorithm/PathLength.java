package io.vecbridge.algorithm;

import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Sum;

/** Adds up the distances between consecutive points, with a compensated sum. */
final class PathLength extends PointVisitor {
  /** Several sums take turns, so that an addition need not wait for the one before. */
  private static final int LANES = 4;

  /** Each sum, and then its error. */
  private final double[] sums = new double[2 * LANES];

  private final double[] last;
  private double lastX;
  private double lastY;
  private double lastZ;
  private double lastW;

  PathLength(int dimension) {
    super(dimension);
    last = new double[dimension];
  }

  @Override
  public void visit(int i, int n, double x, double y, double z, double w) {
    if (i > 0 || first > 0) {
      add(i, Norms.length(n, x - lastX, y - lastY, z - lastZ, w - lastW));
    }
    lastX = x;
    lastY = y;
    lastZ = z;
    lastW = w;
  }

  @Override
  public void visit(int i, double[] data, int at) {
    if (i > 0 || first > 0) {
      add(i, Norms.distance(last, 0, data, at, dimension));
    }
    System.arraycopy(data, at, last, 0, dimension);
  }

  private void add(int i, double segment) {
    int at = 2 * (i & (LANES - 1));
    double total = sums[at];
    double next = total + segment;
    sums[at] = next;
    sums[at + 1] += Sum.error(total, segment, next);
  }

  double value() {
    Sum length = new Sum();
    for (int at = 0; at < sums.length; at += 2) {
      length.add(sums[at]);
      length.add(Double.isFinite(sums[at]) ? sums[at + 1] : 0);
    }
    return length.value();
  }
}
