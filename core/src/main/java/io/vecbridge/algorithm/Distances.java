package io.vecbridge.algorithm;

import static io.vecbridge.internal.math.Norms.square;

import io.vecbridge.internal.kernel.DistanceVisitor;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Xyzw;
import java.util.Arrays;

/** Collects the distance of each point from one other. */
final class Distances extends DistanceVisitor {
  private final Xyzw origin;
  private double[] distances;
  private int start;

  /**
   * Whether the block has finished distances among its squares. They are marked by a minus sign.
   */
  private boolean mixed;

  private int size;

  Distances(double[] query, int expected) {
    super(query);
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
    double dx = x - origin.x;
    double dy = y - origin.y;
    double dz = z - origin.z;
    double dw = w - origin.w;
    double value = Norms.squares(n, dx, dy, dz, dw);
    if (!Norms.isSafe(value)) {
      // As Norms.length, which the JIT would not inline here. Any call would slow the whole loop.
      double scale = Norms.rescue(value);
      value =
          -Math.sqrt(
                  square(dx * scale) + square(dy * scale) + square(dz * scale) + square(dw * scale))
              / scale;
      mixed = true;
    }
    distances[start + i] = value;
  }

  @Override
  protected void visit(int i, double distance) {
    distances[start + i] = -distance;
    mixed = true;
  }

  /** In a loop of their own, the roots are taken by vector instructions. */
  @Override
  public void end(int count) {
    double[] values = distances;
    int end = start + count;
    if (mixed) {
      for (int i = start; i < end; i++) {
        values[i] = values[i] > 0 ? Math.sqrt(values[i]) : Math.abs(values[i]);
      }
    } else {
      for (int i = start; i < end; i++) {
        values[i] = Math.sqrt(values[i]);
      }
    }
    mixed = false;
    size = end;
  }

  double[] toArray() {
    return size == distances.length ? distances : Arrays.copyOf(distances, size);
  }
}
