package io.vecbridge.internal.accessor;

import io.vecbridge.PointWriter;
import java.util.List;
import java.util.function.ObjDoubleConsumer;

/**
 * A writer made of one function per axis.
 *
 * @param readBack whether to check that setting one axis did not move another
 */
public record Setters<T>(PerAxis<ObjDoubleConsumer<T>> functions, boolean readBack)
    implements PointWriter<T>, Composite {
  @Override
  public void set(T point, int axis, double value) {
    functions.get(axis).accept(point, value);
  }

  @Override
  public List<?> parts() {
    return functions.all();
  }
}
