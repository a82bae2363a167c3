package io.vecbridge.algorithm;

import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Xyzw;
import java.util.Arrays;

/** Collects the distance of each point from one other. */
final class Distances extends PointVisitor {
  private final double[] query;
  private final Xyzw origin;
  private double[] distances;
  private int start;

  /** From here on, {@link #distances} holds squares. */
  private int squaresFrom;

  Distances(double[] query, int expected) {
    super(query.length);
    this.query = query;
    origin = new Xyzw(query);
    distances = new double[expected];
  }

  @Override
  public void begin(long firstIndex, int count) {
    int end = Math.toIntExact(firstIndex + count);
    if (end > distances.length) {
      distances = Arrays.copyOf(distances, Math.max(end, end + end / 2));
    }
    start = (int) firstIndex;
  }

  @Override
  public void visit(int i, int n, double x, double y, double z, double w) {
    Xyzw o = origin;
    double squares = Norms.squares(n, x - o.x, y - o.y, z - o.z, w - o.w);
    if (Norms.isSafe(squares)) {
      distances[start + i] = squares;
    } else {
      put(i, Norms.length(n, x - o.x, y - o.y, z - o.z, w - o.w));
    }
  }

  @Override
  public void visit(int i, double[] data, int at) {
    put(i, Norms.distance(data, at, query, 0, dimension));
  }

  private void put(int i, double distance) {
    end(i);
    distances[squaresFrom++] = distance;
  }

  /** In a loop of their own, the roots are taken by vector instructions. */
  @Override
  public void end(int count) {
    double[] values = distances;
    int end = start + count;
    for (int i = squaresFrom; i < end; i++) {
      values[i] = Math.sqrt(values[i]);
    }
    squaresFrom = end;
  }

  double[] toArray() {
    return squaresFrom == distances.length ? distances : Arrays.copyOf(distances, squaresFrom);
  }
}
