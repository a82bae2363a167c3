package io.vecbridge.internal.convex;

import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.read.Input;
import java.util.Arrays;

/** The distance from a box, which is 0 within it. */
public final class BoxDistance extends PointQuery {
  private final BoxQuery box;

  public BoxDistance(BoxQuery box) {
    super(box.owner, box.dimension);
    this.box = box;
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    Xyzw a = box.low;
    Xyzw b = box.high;
    double dx = twiceTheGap(x, a.x, b.x);
    double dy = n > 1 ? twiceTheGap(y, a.y, b.y) : 0;
    double dz = n > 2 ? twiceTheGap(z, a.z, b.z) : 0;
    double dw = n > 3 ? twiceTheGap(w, a.w, b.w) : 0;
    double squares = Norms.squares(n, dx, dy, dz, dw);
    if (Norms.isSafe(squares) || dx + dy + dz + dw == 0) {
      return 0.5 * Math.sqrt(squares);
    }
    return measure(Arrays.copyOf(new double[] {x, y, z, w}, n));
  }

  /** A number plus its size is twice that or 0, with no branch and no rounding. */
  private static double twiceTheGap(double value, double least, double most) {
    double below = least - value;
    double above = value - most;
    return (below + Math.abs(below)) + (above + Math.abs(above));
  }

  @Override
  public double measure(double[] point) {
    return box.distance(Input.requireFinite(point));
  }

  /** The distance from the boundary, positive inside. */
  public final class Signed extends PointQuery {
    public Signed() {
      super(box.owner, box.dimension);
    }

    @Override
    public double measure(int n, double x, double y, double z, double w) {
      double depth = Math.min(x - box.low.x, box.high.x - x);
      depth = n > 1 ? Math.min(depth, Math.min(y - box.low.y, box.high.y - y)) : depth;
      depth = n > 2 ? Math.min(depth, Math.min(z - box.low.z, box.high.z - z)) : depth;
      depth = n > 3 ? Math.min(depth, Math.min(w - box.low.w, box.high.w - w)) : depth;
      return depth >= 0 ? depth + 0.0 : -BoxDistance.this.measure(n, x, y, z, w);
    }

    @Override
    public double measure(double[] point) {
      return box.signedDistance(Input.requireFinite(point));
    }
  }
}
