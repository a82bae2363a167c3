package io.vecbridge.internal.mesh.volume;

import io.vecbridge.internal.math.Exact;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A point in the plane of a triangle, exactly, in homogeneous barycentric coordinates. Their sum is
 * positive.
 */
final class Point {
  final Exact[] exact;

  /** The nearest doubles. */
  final double[] rough;

  private double @Nullable [] shares;

  /** Takes over three coordinates whose sum is not 0. */
  Point(Exact[] coordinates) {
    exact = coordinates;
    if (sum().signum() < 0) {
      Arrays.setAll(exact, k -> Exact.ZERO.minus(exact[k]));
    }
    rough = Line.rough(exact);
  }

  Exact sum() {
    return exact[0].plus(exact[1]).plus(exact[2]);
  }

  /** Returns a coordinate divided by the sum, rounded. */
  double share(int k) {
    shares = shares != null ? shares : new double[] {Double.NaN, Double.NaN, Double.NaN};
    shares[k] = Double.isNaN(shares[k]) ? exact[k].over(sum()) : shares[k];
    return shares[k];
  }
}
