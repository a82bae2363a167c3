package io.vecbridge.shape;

import io.vecbridge.Affine;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Preimage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A region under an affine map. It takes each point back, and asks the region as it was. */
final class PlacedRegion extends QueriedRegion {
  final Region original;
  final Affine map;
  final Preimage preimage;
  private final Query query;

  PlacedRegion(Region original, Affine map) {
    if (map.dimension() != original.dimension()) {
      throw Failures.mismatch(Failures.AFFINE, map.dimension(), "the region", original.dimension());
    }
    AffineMap code = (AffineMap) Spaces.map(map);
    AffineMap back = code.linear().inverseOrNull();
    if (back == null) {
      throw new ArithmeticException(map + " has no inverse, so it would flatten the region");
    }
    this.original = original;
    this.map = map;
    preimage = new Preimage(code, back);
    query = new Query(QueriedRegion.queryOf(original), preimage);
  }

  @Override
  PointQuery query() {
    return query;
  }

  @Override
  public Optional<List<Box>> enclosingBoxes() {
    return original.enclosingBoxes().flatMap(boxes -> Enclosure.placed(boxes, map, preimage));
  }

  @Override
  public String toString() {
    return original + " under " + map;
  }

  private static final class Query extends PointQuery {
    private final PointQuery original;
    private final Preimage preimage;

    Query(PointQuery original, Preimage preimage) {
      super("the placed region", original.dimension);
      this.original = original;
      this.preimage = preimage;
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
          preimage.error * (Math.abs(dx) + Math.abs(dy) + Math.abs(dz) + Math.abs(dw)) + 0x1p-1000;
      if (margin < 0x1p980 && original.isClear(n, u, v, r, s, margin)) {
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
  }
}
