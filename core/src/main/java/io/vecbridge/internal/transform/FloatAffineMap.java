package io.vecbridge.internal.transform;

import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.math.Products;

/**
 * A 2D or 3D affine map whose entries are floats, on points of floats. It converts nothing to
 * doubles.
 */
final class FloatAffineMap extends PointMap {
  /**
   * A float whose square is finite is below 2⁶⁴, so three products with entries below this stay
   * under 2¹²⁸.
   */
  private static final double MAX_SIZE = 0x1p60;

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
    xx = (float) precise.xx;
    xy = (float) precise.xy;
    xz = (float) precise.xz;
    xt = (float) precise.xt;
    yx = (float) precise.yx;
    yy = (float) precise.yy;
    yz = (float) precise.yz;
    yt = (float) precise.yt;
    zx = (float) precise.zx;
    zy = (float) precise.zy;
    zz = (float) precise.zz;
    zt = (float) precise.zt;
  }

  /** No entry may be so large that it overflows with a coordinate whose square does not. */
  static boolean holdsLinear(AffineMap m) {
    return areFloats(m.xx, m.xy, m.xz)
        && areFloats(m.yx, m.yy, m.yz)
        && areFloats(m.zx, m.zy, m.zz)
        && m.dimension > 1
        && m.size < MAX_SIZE;
  }

  boolean holdsTranslation() {
    return xt == precise.xt && yt == precise.yt && zt == precise.zt;
  }

  private static boolean areFloats(double a, double b, double c) {
    return (float) a == a && (float) b == b && (float) c == c;
  }

  @Override
  public boolean isOrdinary(int n, double x, double y, double z, double w) {
    return Products.dot(n, (float) x, (float) y, (float) z, (float) x, (float) y, (float) z)
        <= Float.MAX_VALUE;
  }

  @Override
  public double image(int axis, int n, double x, double y, double z, double w) {
    return plus(axis == 0 ? xt : axis == 1 ? yt : zt, axis, n, x, y, z);
  }

  private float plus(float shift, int axis, int n, double x, double y, double z) {
    float sum = n > 2 ? Math.fma(axis == 0 ? xz : axis == 1 ? yz : zz, (float) z, shift) : shift;
    sum = Math.fma(axis == 0 ? xy : axis == 1 ? yy : zy, (float) y, sum);
    return Math.fma(axis == 0 ? xx : axis == 1 ? yx : zx, (float) x, sum);
  }

  @Override
  public double image(int axis, double[] point) {
    return precise.image(axis, point);
  }

  /** The same without t. */
  final class Directions extends PointMap {
    Directions() {
      super(precise.owner, precise.dimension);
    }

    @Override
    public boolean isOrdinary(int n, double x, double y, double z, double w) {
      return FloatAffineMap.this.isOrdinary(n, x, y, z, w);
    }

    @Override
    public double image(int axis, int n, double x, double y, double z, double w) {
      return plus(0, axis, n, x, y, z);
    }

    @Override
    public double image(int axis, double[] point) {
      return precise.directions.image(axis, point);
    }
  }
}
