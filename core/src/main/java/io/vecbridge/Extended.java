package io.vecbridge;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An accessor that reads like {@code base}, with other capabilities or another scalar type. */
record Extended<T>(
    CoordinateAccessor<T> base,
    @Nullable PointFactory<T> factory,
    @Nullable PointWriter<T> writer,
    @Nullable Scalar storedAs)
    implements CoordinateAccessor<T>, Composite {

  static <T> Extended<T> of(CoordinateAccessor<T> accessor) {
    return accessor instanceof Extended<T> extended
        ? extended
        : new Extended<>(accessor, accessor.factory(), accessor.writer(), null);
  }

  Extended<T> creating(PointFactory<T> newFactory) {
    return new Extended<>(base, newFactory, writer, storedAs);
  }

  Extended<T> writing(PointWriter<T> newWriter) {
    return new Extended<>(base, factory, newWriter, storedAs);
  }

  Extended<T> storing(Scalar scalar) {
    return new Extended<>(base, factory, writer, scalar);
  }

  @Override
  public int dimension(T point) {
    return base.dimension(point);
  }

  @Override
  public double get(T point, int axis) {
    return base.get(point, axis);
  }

  @Override
  public OptionalInt fixedDimension() {
    return base.fixedDimension();
  }

  @Override
  public Scalar scalar(int axis) {
    return storedAs == null ? base.scalar(axis) : storedAs;
  }

  @Override
  public List<?> parts() {
    return Arrays.asList(base, factory, writer, storedAs);
  }
}
