package io.vecbridge.internal.convex;

import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.RegionQuery;

/** Where a point lies relative to a box. */
public final class BoxQuery extends RegionQuery {
  public static final String NAME = "the box";

  public final double[] min;
  public final double[] max;
  public final Xyzw low;
  public final Xyzw high;

  public BoxQuery(double[] min, double[] max) {
    super(NAME, min.length);
    this.min = min;
    this.max = max;
    low = new Xyzw(min);
    high = new Xyzw(max);
  }

  @Override
  public boolean test(int n, double x, double y, double z, double w) {
    Xyzw a = low;
    Xyzw b = high;
    return x >= a.x
        && x <= b.x
        && (n < 2 || (y >= a.y && y <= b.y))
        && (n < 3 || (z >= a.z && z <= b.z))
        && (n < 4 || (w >= a.w && w <= b.w));
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    if (!test(n, x, y, z, w)) {
      return 1;
    }
    Xyzw a = low;
    Xyzw b = high;
    boolean inside =
        x > a.x
            && x < b.x
            && (n < 2 || (y > a.y && y < b.y))
            && (n < 3 || (z > a.z && z < b.z))
            && (n < 4 || (w > a.w && w < b.w));
    return inside ? -1 : 0;
  }

  @Override
  public double measure(double[] point) {
    boolean touches = false;
    for (int axis = 0; axis < dimension; axis++) {
      double value = point[axis];
      if (!(value >= min[axis] && value <= max[axis])) {
        return 1;
      }
      touches |= value == min[axis] || value == max[axis];
    }
    return touches ? 0 : -1;
  }

  @Override
  public boolean isClear(int n, double x, double y, double z, double w, double margin) {
    return isClear(x, low.x, high.x, margin)
        && (n < 2 || isClear(y, low.y, high.y, margin))
        && (n < 3 || isClear(z, low.z, high.z, margin))
        && (n < 4 || isClear(w, low.w, high.w, margin));
  }

  private static boolean isClear(double value, double least, double most, double margin) {
    return Math.abs(value - least) > margin && Math.abs(value - most) > margin;
  }

  public double min(int axis) {
    return min[axis];
  }

  public double max(int axis) {
    return max[axis];
  }

  @Override
  public String toString() {
    return "Box[" + Input.DOUBLES.format(min) + ", " + Input.DOUBLES.format(max) + "]";
  }

  @Override
  public boolean cast(RayState ray) {
    return BoxCast.run(ray, this);
  }
}
