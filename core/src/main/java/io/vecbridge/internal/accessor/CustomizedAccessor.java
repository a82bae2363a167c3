package io.vecbridge.internal.accessor;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import io.vecbridge.Scalar;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** An accessor that reads like {@code base}, with other capabilities or another scalar type. */
public record CustomizedAccessor<T>(
    CoordinateAccessor<T> base,
    @Nullable PointFactory<T> factory,
    @Nullable PointWriter<T> writer,
    @Nullable Scalar storedAs,
    @Nullable LongAccess<T> longs)
    implements CoordinateAccessor<T>, Composite {

  public static <T> CustomizedAccessor<T> of(CoordinateAccessor<T> accessor) {
    return accessor instanceof CustomizedAccessor<T> customized
        ? customized
        : new CustomizedAccessor<>(
            accessor, accessor.factory(), accessor.writer(), null, accessor.longs());
  }

  public CustomizedAccessor<T> creating(PointFactory<T> newFactory) {
    return new CustomizedAccessor<>(base, newFactory, writer, storedAs, null);
  }

  public CustomizedAccessor<T> writing(PointWriter<T> newWriter) {
    return new CustomizedAccessor<>(base, factory, newWriter, storedAs, null);
  }

  public CustomizedAccessor<T> storing(Scalar scalar) {
    return new CustomizedAccessor<>(base, factory, writer, scalar, longs);
  }

  public CustomizedAccessor<T> exact(LongAccess<T> newLongs) {
    return new CustomizedAccessor<>(base, factory, writer, Scalar.LONG, newLongs);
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
  public @Nullable Object backingArray(T point) {
    return base.backingArray(point);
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
    return Arrays.asList(base, factory, writer, storedAs, longs);
  }
}
