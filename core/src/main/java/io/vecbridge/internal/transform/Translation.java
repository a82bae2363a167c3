package io.vecbridge.internal.transform;

import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.math.Xyzw;
import java.util.Arrays;

/** p ↦ p + t, where t need not be finite. */
public class Translation extends PointMap {
  private final double[] offsets;
  private final Xyzw offset;

  private Translation(double[] offsets) {
    super("the offset", offsets.length);
    this.offsets = offsets;
    offset = new Xyzw(offsets);
  }

  /** Takes whether all points are floats. */
  public static Translation of(double[] offsets, boolean floats) {
    return floats && Arrays.stream(offsets).allMatch(value -> (float) value == value)
        ? new InFloats(offsets)
        : new Translation(offsets);
  }

  /** The sum of two floats is the same, with no conversions. */
  private static final class InFloats extends Translation {
    private final float byX;
    private final float byY;
    private final float byZ;
    private final float byW;

    InFloats(double[] offsets) {
      super(offsets);
      Xyzw by = new Xyzw(offsets);
      byX = (float) by.x;
      byY = (float) by.y;
      byZ = (float) by.z;
      byW = (float) by.w;
    }

    @Override
    public double image(int axis, int n, double x, double y, double z, double w) {
      return (float) pick(axis, x, y, z, w)
          + (axis == 0 ? byX : axis == 1 ? byY : axis == 2 ? byZ : byW);
    }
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
