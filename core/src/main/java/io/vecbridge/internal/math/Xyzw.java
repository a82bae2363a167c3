package io.vecbridge.internal.math;

import java.util.Arrays;

/**
 * The first four coordinates of a point, with 0 for those that it lacks. Unlike the elements of an
 * array, they need no check of bounds, and the JIT can keep them in registers.
 */
public final class Xyzw {
  public final double x;
  public final double y;
  public final double z;
  public final double w;

  public Xyzw(double[] coordinates) {
    double[] c = Arrays.copyOf(coordinates, 4);
    x = c[0];
    y = c[1];
    z = c[2];
    w = c[3];
  }

  public Xyzw(double x, double y, double z, double w) {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  /** The dot product with the vector of the first n values. */
  public double dot(int n, double otherX, double otherY, double otherZ, double otherW) {
    double sum = n > 1 ? x * otherX + y * otherY : x * otherX;
    sum = n > 2 ? sum + z * otherZ : sum;
    return n > 3 ? sum + w * otherW : sum;
  }
}
