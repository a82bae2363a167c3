package io.vecbridge.internal.convex;

import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.read.Input;
import java.util.Arrays;

/** Collects the least and greatest coordinates of points, and refuses one that is not finite. */
public final class BoundsVisitor extends PointVisitor {
  private final Extent wide;
  private double minX = Double.POSITIVE_INFINITY;
  private double minY = Double.POSITIVE_INFINITY;
  private double minZ = Double.POSITIVE_INFINITY;
  private double minW = Double.POSITIVE_INFINITY;
  private double maxX = Double.NEGATIVE_INFINITY;
  private double maxY = Double.NEGATIVE_INFINITY;
  private double maxZ = Double.NEGATIVE_INFINITY;
  private double maxW = Double.NEGATIVE_INFINITY;

  public BoundsVisitor(int dimension) {
    super(dimension);
    wide = new Extent(dimension);
  }

  @Override
  public void visit(int i, int n, double x, double y, double z, double w) {
    if (!(x >= minX
        && x <= maxX
        && (n < 2 || (y >= minY && y <= maxY))
        && (n < 3 || (z >= minZ && z <= maxZ))
        && (n < 4 || (w >= minW && w <= maxW)))) {
      if (!Numbers.areFinite(x, y, z, w)) {
        throw notFinite(i, x, y, z, w);
      }
      minX = x < minX ? x : minX;
      maxX = x > maxX ? x : maxX;
      minY = y < minY ? y : minY;
      maxY = y > maxY ? y : maxY;
      minZ = z < minZ ? z : minZ;
      maxZ = z > maxZ ? z : maxZ;
      minW = w < minW ? w : minW;
      maxW = w > maxW ? w : maxW;
    }
  }

  @Override
  public void visit(int i, double[] data, int at) {
    Input.requireFinite(data, at, 0, 1, dimension, first + i);
    if (first + i == 0) {
      wide.reset(data, at);
    }
    wide.add(data, at, 0, 1);
  }

  private IllegalArgumentException notFinite(int i, double... point) {
    return Input.notFinite(first + i, Arrays.copyOf(point, dimension));
  }

  public double[] min() {
    return dimension > NARROW
        ? wide.min
        : Arrays.copyOf(new double[] {minX, minY, minZ, minW}, dimension);
  }

  public double[] max() {
    return dimension > NARROW
        ? wide.max
        : Arrays.copyOf(new double[] {maxX, maxY, maxZ, maxW}, dimension);
  }
}
