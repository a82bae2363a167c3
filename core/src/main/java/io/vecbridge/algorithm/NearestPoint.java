package io.vecbridge.algorithm;

import io.vecbridge.internal.kernel.DistanceVisitor;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Xyzw;
import java.util.function.LongConsumer;

/** Finds the first of the points that are nearest to one other. */
final class NearestPoint extends DistanceVisitor {
  /** −1 while all distances were NaN. */
  long index = -1;

  private final Xyzw origin;
  private final LongConsumer improved;
  private double least = Double.POSITIVE_INFINITY;

  /** No point with a greater sum of squares is nearer. */
  private double limit = Double.POSITIVE_INFINITY;

  /** After each block that has a new best, reports its index while that block is still current. */
  NearestPoint(double[] query, LongConsumer improved) {
    super(query);
    this.improved = improved;
    origin = new Xyzw(query);
  }

  @Override
  public void visit(int i, int n, double x, double y, double z, double w) {
    Xyzw o = origin;
    if (Norms.squares(n, x - o.x, y - o.y, z - o.z, w - o.w) <= limit) {
      visit(i, Norms.length(n, x - o.x, y - o.y, z - o.z, w - o.w));
    }
  }

  @Override
  protected void visit(int i, double distance) {
    if (distance < least || (index < 0 && distance == least)) {
      least = distance;
      // The root and this square have 4 roundings between them.
      limit = distance * distance * (1 + 16 * Rounding.U) + Rounding.UNDERFLOW;
      index = first + i;
    }
  }

  @Override
  public void end(int count) {
    if (index >= first) {
      improved.accept(index);
    }
  }
}
