package io.vecbridge.internal.kernel;

import java.util.Arrays;

/**
 * Code that computes a number from a point. For a region, the number is negative inside, 0 on the
 * boundary and positive outside.
 */
public abstract class PointQuery extends PointCode {
  protected PointQuery(String owner, int dimension) {
    super(owner, dimension);
  }

  public abstract double measure(int n, double x, double y, double z, double w);

  /** The same for any dimension. Code that can have more than four axes overrides this. */
  public double measure(double[] point) {
    double[] c = Arrays.copyOf(point, NARROW);
    return measure(dimension, c[0], c[1], c[2], c[3]);
  }

  /** Returns whether the measure is 0 or less, which can often be told with less work. */
  public boolean test(int n, double x, double y, double z, double w) {
    return measure(n, x, y, z, w) <= 0;
  }
}
