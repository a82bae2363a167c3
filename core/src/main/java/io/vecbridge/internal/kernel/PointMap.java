package io.vecbridge.internal.kernel;

import java.util.Arrays;

/** Code that computes a point from a point of the same dimension. */
public abstract class PointMap extends PointCode {
  protected PointMap(String owner, int dimension) {
    super(owner, dimension);
  }

  /** Returns the code to run where all coordinates are floats. */
  public PointMap forFloats() {
    return this;
  }

  /** Returns whether the narrow form serves this point. If not, it needs the form for arrays. */
  public boolean isOrdinary(int n, double x, double y, double z, double w) {
    return true;
  }

  /** Returns one coordinate of the image. */
  public abstract double image(int axis, int n, double x, double y, double z, double w);

  /** Returns one coordinate of the image of a point of any dimension. */
  public abstract double image(int axis, double[] point);

  /** Returns the image of a point of any dimension, in a new array. */
  public final double[] image(double[] point) {
    double[] image = new double[dimension];
    for (int axis = 0; axis < dimension; axis++) {
      image[axis] = image(axis, point);
    }
    return image;
  }

  /** Returns the image of a narrow point by the form for arrays. */
  public final double[] imageFromArray(double x, double y, double z, double w) {
    return image(Arrays.copyOf(new double[] {x, y, z, w}, dimension));
  }
}
