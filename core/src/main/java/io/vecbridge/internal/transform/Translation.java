package io.vecbridge.internal.transform;

import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.math.Xyzw;

/** p ↦ p + t, where t need not be finite. */
public final class Translation extends PointMap {
  private final double[] offsets;
  private final Xyzw offset;

  public Translation(double[] offsets) {
    super("the offset", offsets.length);
    this.offsets = offsets;
    offset = new Xyzw(offsets);
  }

  @Override
  public double image(int axis, int n, double x, double y, double z, double w) {
    return pick(axis, x, y, z, w) + pick(axis, offset.x, offset.y, offset.z, offset.w);
  }

  @Override
  public double image(int axis, double[] point) {
    return point[axis] + offsets[axis];
  }
}
