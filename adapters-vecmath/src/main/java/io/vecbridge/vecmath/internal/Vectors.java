package io.vecbridge.vecmath.internal;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointWriter;
import javax.vecmath.GVector;

/** The one vector of vecmath that has no x and y. */
final class Vectors {
  private Vectors() {}

  static CoordinateAccessor<GVector> general() {
    return General.INSTANCE.withFactory((template, c) -> new GVector(c));
  }

  private enum General implements CoordinateAccessor<GVector> {
    INSTANCE;

    @Override
    public int dimension(GVector point) {
      return point.getSize();
    }

    @Override
    public double get(GVector point, int axis) {
      return point.getElement(axis);
    }

    @Override
    public PointWriter<GVector> writer() {
      return GVector::setElement;
    }
  }
}
