package io.vecbridge.internal.accessor;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Scalar;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/**
 * A read-only accessor made of one function per axis.
 *
 * @param whyNoFactory for a message, or empty
 */
public record Getters<T>(
    int size,
    PerAxis<ToDoubleFunction<? super T>> functions,
    List<Scalar> scalars,
    String whyNoFactory)
    implements CoordinateAccessor<T>, Composite {

  public static <T> Getters<T> of(List<ToDoubleFunction<? super T>> functions) {
    return new Getters<>(
        functions.size(),
        PerAxis.<ToDoubleFunction<? super T>>of(functions),
        Collections.nCopies(functions.size(), Scalar.DOUBLE),
        "");
  }

  @Override
  public int dimension(T point) {
    return size;
  }

  @Override
  public double get(T point, int axis) {
    return functions.get(axis).applyAsDouble(point);
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(size);
  }

  @Override
  public Scalar scalar(int axis) {
    return scalars.get(axis);
  }

  @Override
  public List<?> parts() {
    return List.of(functions.all(), scalars);
  }
}
