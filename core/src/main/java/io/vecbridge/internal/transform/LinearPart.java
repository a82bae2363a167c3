package io.vecbridge.internal.transform;

import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.math.Products;

/**
 * v ↦ M·v, on the entries of an affine map. It is made with the map, as code that makes it on first
 * use would halve the speed of a loop.
 */
public final class LinearPart extends PointMap {
  private final AffineMap map;

  LinearPart(AffineMap map) {
    super(map.owner, map.dimension);
    this.map = map;
  }

  @Override
  public PointMap forFloats() {
    return map.directionsForFloats;
  }

  @Override
  public boolean isOrdinary(int n, double x, double y, double z, double w) {
    return map.isOrdinary(n, x, y, z, w);
  }

  /** Adding 0.0 clears the sign of a zero. */
  @Override
  public double image(int axis, int n, double x, double y, double z, double w) {
    return map.product(axis, n, x, y, z, w) + 0.0;
  }

  @Override
  public double image(int axis, double[] point) {
    return Products.sum(map.row(axis), point, dimension, 0);
  }
}
