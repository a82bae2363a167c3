package io.vecbridge.internal.region;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Preimage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A region under an affine map. It takes points and rays back, and asks the region as it was. */
public final class PlacedQuery extends RegionQuery {
  /** The margin is 2⁻³⁰ of a bound on the preimage, so below this that did not overflow. */
  private static final double MAX_MARGIN = 0x1p980;

  public final Preimage preimage;
  private final RegionQuery original;
  private final AffineMap map;

  /** Threads may race to fill it: it holds final fields only, and any copy will do. */
  private @Nullable Boundary boundary;

  public PlacedQuery(RegionQuery original, AffineMap map) {
    super("the placed region", original.dimension);
    AffineMap back = map.linear().inverseOrNull();
    if (back == null) {
      throw new ArithmeticException(
          "Affine" + map + " has no inverse, so it would flatten the region");
    }
    this.original = original;
    this.map = map;
    preimage = new Preimage(map, back);
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    return measure(false, n, x, y, z, w);
  }

  @Override
  public boolean hasInside() {
    return original.hasInside();
  }

  @Override
  public boolean test(int n, double x, double y, double z, double w) {
    return measure(true, n, x, y, z, w) <= 0;
  }

  private double measure(boolean sideOnly, int n, double x, double y, double z, double w) {
    Xyzw t = preimage.shift;
    AffineMap back = preimage.back;
    double dx = x - t.x;
    double dy = y - t.y;
    double dz = n > 2 ? z - t.z : 0;
    double dw = n > 3 ? w - t.w : 0;
    double u = back.image(0, n, dx, dy, dz, dw);
    double v = n > 1 ? back.image(1, n, dx, dy, dz, dw) : 0;
    double r = n > 2 ? back.image(2, n, dx, dy, dz, dw) : 0;
    double s = n > 3 ? back.image(3, n, dx, dy, dz, dw) : 0;
    double margin =
        preimage.error * (Math.abs(dx) + Math.abs(dy) + Math.abs(dz) + Math.abs(dw))
            + 1 / Rounding.HUGE;
    if (margin < MAX_MARGIN && original.isClear(n, u, v, r, s, margin)) {
      return !sideOnly ? original.measure(n, u, v, r, s) : original.test(n, u, v, r, s) ? -1 : 1;
    }
    return measure(Arrays.copyOf(new double[] {x, y, z, w}, n));
  }

  @Override
  public double measure(double[] point) {
    if (!AffineMap.isFinite(point)) {
      return 1;
    }
    return original.measure(preimage.of(point));
  }

  /** A normal goes by the transposed inverse. */
  @Override
  public boolean cast(RayState ray) {
    double[] o = ray.origin;
    double[] d = ray.direction;
    Xyzw t = preimage.shift;
    AffineMap m = preimage.back;
    double x = o[0] - t.x;
    double y = o[1] - t.y;
    double z = o[2] - t.z;
    double u = m.xx * x + m.xy * y + m.xz * z;
    double v = m.yx * x + m.yy * y + m.yz * z;
    double w = m.zx * x + m.zy * y + m.zz * z;
    double du = m.xx * d[0] + m.xy * d[1] + m.xz * d[2];
    double dv = m.yx * d[0] + m.yy * d[1] + m.yz * d[2];
    double dw = m.zx * d[0] + m.zy * d[1] + m.zz * d[2];
    double stretch = Norms.length(du, dv, dw);
    if (stretch == 0 || !Numbers.areFinite(u, v, w, stretch)) {
      throw new ArithmeticException(
          "The ray is beyond the range of a double when it is taken back through Affine" + map);
    }
    RayState local = ray.inner();
    local.aim(u, v, w, du, dv, dw);
    local.limitTo(ray.faces());
    local.begin(ray.reach() * stretch);
    if (!original.cast(local)) {
      return false;
    }
    ray.hitAt(local.distance(), stretch);
    ray.setTriangle(local.triangle());
    double nu = local.normal(0);
    double nv = local.normal(1);
    double nw = local.normal(2);
    ray.setNormal(
        m.xx * nu + m.yx * nv + m.zx * nw,
        m.xy * nu + m.yy * nv + m.zy * nw,
        m.xz * nu + m.yz * nv + m.zz * nw);
    return true;
  }

  private Boundary boundary() {
    Boundary known = boundary;
    if (known == null) {
      known = original.placed(map);
      boundary = known;
    }
    return known;
  }

  @Override
  public Closest closest(double[] point) {
    return boundary().closest(point);
  }

  @Override
  public int closestTriangle(double[] point) {
    return boundary().closestTriangle(point);
  }

  @Override
  public double[] corners() {
    return boundary().corners();
  }

  @Override
  public boolean touches(Polyhedron other) {
    return boundary().touches(other);
  }

  @Override
  public Boundary placed(AffineMap next) {
    AffineMap both = map.andThen(next);
    if (both.infiniteRow() >= 0 || both.linear().inverseOrNull() == null) {
      throw outOfRange();
    }
    return original.placed(both);
  }

  @Override
  public boolean isMetric() {
    return original.isMetric();
  }

  @Override
  protected boolean isFaceted() {
    return original.isFaceted();
  }
}
