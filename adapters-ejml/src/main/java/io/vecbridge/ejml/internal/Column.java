package io.vecbridge.ejml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointWriter;
import io.vecbridge.Scalar;
import java.util.OptionalInt;

/** A fixed-size vector with more axes than {@link Accessors#of} takes. */
record Column<T>(int size, Scalar stored, Reader<T> reader, PointWriter<T> writer)
    implements CoordinateAccessor<T> {
  interface Reader<T> {
    double get(T point, int axis);
  }

  @Override
  public int dimension(T point) {
    return size;
  }

  @Override
  public double get(T point, int axis) {
    return reader.get(point, axis);
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(size);
  }

  @Override
  public Scalar scalar(int axis) {
    return stored;
  }
}
