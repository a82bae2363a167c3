package io.vecbridge.internal.transform;

import io.vecbridge.internal.kernel.PointMap;

/** p ↦ p. */
public final class Identity extends PointMap {
  public Identity(int dimension) {
    super("the source", dimension);
  }

  @Override
  public double image(int axis, int n, double x, double y, double z, double w) {
    return pick(axis, x, y, z, w);
  }

  @Override
  public double image(int axis, double[] point) {
    return point[axis];
  }
}
