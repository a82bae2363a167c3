package io.vecbridge.internal.transform;

import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.math.Products;
import java.util.Arrays;

/**
 * A 2D or 3D affine map whose entries are floats, on points of floats. It converts nothing to
 * doubles.
 */
final class FloatAffineMap extends PointMap {
  private final AffineMap precise;

  // Each named for its row and then its column.
  private final float xx;
  private final float xy;
  private final float xz;
  private final float xt;
  private final float yx;
  private final float yy;
  private final float yz;
  private final float yt;
  private final float zx;
  private final float zy;
  private final float zz;
  private final float zt;

  FloatAffineMap(AffineMap precise) {
    super(precise.owner, precise.dimension);
    this.precise = precise;
    int last = dimension - 1;
    xx = (float) precise.entry(0, 0);
    xy = (float) precise.entry(0, 1);
    xz = (float) precise.entry(0, last);
    xt = (float) precise.entry(0, dimension);
    yx = (float) precise.entry(1, 0);
    yy = (float) precise.entry(1, 1);
    yz = (float) precise.entry(1, last);
    yt = (float) precise.entry(1, dimension);
    zx = (float) precise.entry(last, 0);
    zy = (float) precise.entry(last, 1);
    zz = (float) precise.entry(last, last);
    zt = (float) precise.entry(last, dimension);
  }

  /** No entry may be so large that it overflows with a coordinate whose square does not. */
  static boolean holds(double[][] rows, double largest) {
    return (rows.length == 2 || rows.length == 3)
        && largest < 0x1p60
        && Arrays.stream(rows)
            .flatMapToDouble(Arrays::stream)
            .allMatch(entry -> (float) entry == entry);
  }

  @Override
  public boolean isOrdinary(int n, double x, double y, double z, double w) {
    return Products.dot(n, (float) x, (float) y, (float) z, (float) x, (float) y, (float) z)
        <= Float.MAX_VALUE;
  }

  @Override
  public double image(int axis, int n, double x, double y, double z, double w) {
    float sum = axis == 0 ? xt : axis == 1 ? yt : zt;
    sum = n > 2 ? Math.fma(axis == 0 ? xz : axis == 1 ? yz : zz, (float) z, sum) : sum;
    sum = Math.fma(axis == 0 ? xy : axis == 1 ? yy : zy, (float) y, sum);
    return Math.fma(axis == 0 ? xx : axis == 1 ? yx : zx, (float) x, sum);
  }

  @Override
  public double image(int axis, double[] point) {
    return precise.image(axis, point);
  }
}
