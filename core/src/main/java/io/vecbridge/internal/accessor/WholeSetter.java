package io.vecbridge.internal.accessor;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointSetter;
import io.vecbridge.PointWriter;
import java.util.List;

/** A writer made of one function for all axes. To change one, it reads the others. */
public record WholeSetter<T>(CoordinateAccessor<T> reader, int size, PointSetter<T> function)
    implements PointWriter<T>, Composite {
  @Override
  public void set(T point, int axis, double value) {
    function.set(
        point,
        merged(point, 0, axis, value),
        merged(point, 1, axis, value),
        merged(point, 2, axis, value),
        merged(point, 3, axis, value));
  }

  private double merged(T point, int axis, int changed, double value) {
    return axis == changed ? value : axis < size ? reader.get(point, axis) : 0;
  }

  @Override
  public List<?> parts() {
    return List.of(reader, function);
  }
}
