package io.vecbridge.algorithm;

import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Sum;

/** Adds up the distances between consecutive points, with a compensated sum. */
final class PathLength extends PointVisitor {
  private final Sum length = new Sum();
  private final double[] last;
  private double lastX;
  private double lastY;
  private double lastZ;
  private double lastW;

  /** The block's segments, as squares: in a loop of their own, roots take vector instructions. */
  private double[] squares = {};

  PathLength(int dimension) {
    super(dimension);
    last = new double[dimension];
  }

  @Override
  public void begin(long firstIndex, int count) {
    super.begin(firstIndex, count);
    squares = squares.length < count ? new double[count] : squares;
  }

  @Override
  public void visit(int i, int n, double x, double y, double z, double w) {
    double square = Norms.squares(n, x - lastX, y - lastY, z - lastZ, w - lastW);
    if (!Norms.isSafe(square)) {
      add(i, Norms.length(n, x - lastX, y - lastY, z - lastZ, w - lastW));
      square = 0;
    }
    squares[i] = square;
    lastX = x;
    lastY = y;
    lastZ = z;
    lastW = w;
  }

  @Override
  public void visit(int i, double[] data, int at) {
    add(i, Norms.distance(last, 0, data, at, dimension));
    System.arraycopy(data, at, last, 0, dimension);
  }

  private void add(int i, double segment) {
    length.add(first + i == 0 ? 0 : segment);
  }

  @Override
  public void end(int count) {
    double[] segments = squares;
    // No segment leads to the first point.
    segments[0] = first == 0 ? 0 : segments[0];
    for (int i = 0; i < count; i++) {
      segments[i] = Math.sqrt(segments[i]);
    }
    length.addAll(segments, count);
  }

  double value() {
    return length.value();
  }
}
