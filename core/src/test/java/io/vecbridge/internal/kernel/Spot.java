package io.vecbridge.internal.kernel;

/** The class that {@link PointClasses} copies. */
public final class Spot {
  public double x;
  public double y;
}
