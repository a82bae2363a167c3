package io.vecbridge;

import io.vecbridge.internal.accessor.Composite;
import io.vecbridge.internal.accessor.CustomizedAccessor;
import io.vecbridge.internal.accessor.PerAxis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a kernel knows about one operand type, asked of the accessor once.
 *
 * @param type the class that the space was asked for, if any; for messages
 * @param reader the accessor without wrappers that only add capabilities
 * @param fixedDimension 0 if the dimension varies
 * @param uniform the scalar of all axes, or null if they differ
 */
record Side<T>(
    @Nullable Class<?> type,
    CoordinateAccessor<T> accessor,
    CoordinateAccessor<T> reader,
    @Nullable PointFactory<T> factory,
    @Nullable PointWriter<T> writer,
    int fixedDimension,
    PerAxis<Scalar> scalars,
    @Nullable Scalar uniform,
    Store store) {

  static <T> Side<T> of(@Nullable Class<?> type, CoordinateAccessor<T> accessor, Store store) {
    int fixed = accessor.fixedDimension().orElse(0);
    if (accessor.fixedDimension().isPresent() && fixed < 1) {
      throw new IllegalArgumentException("A fixed dimension must be 1 or more, but is " + fixed);
    }
    List<Scalar> scalars = new ArrayList<>();
    for (int axis = 0; axis < Math.max(fixed, 1); axis++) {
      scalars.add(accessor.scalar(axis));
    }
    Scalar first = scalars.get(0);
    return new Side<>(
        type,
        accessor,
        accessor instanceof CustomizedAccessor<T> customized ? customized.base() : accessor,
        accessor.factory(),
        accessor.writer(),
        fixed,
        PerAxis.of(scalars),
        Collections.frequency(scalars, first) == scalars.size() ? first : null,
        store);
  }

  Scalar scalar(int axis) {
    return uniform != null ? uniform : scalars.get(axis);
  }

  /** Returns a coordinate that was just read, after checking that it lost no digits. */
  double checked(int axis, double value) {
    return scalar(axis) == Scalar.LONG ? Scalar.checkedLong(value) : value;
  }

  /** Reads a coordinate from code that all types share. Kernels have their own call sites. */
  double get(T point, int axis) {
    return checked(axis, reader.get(point, axis));
  }

  /** A type settles its accessor. */
  boolean sameAs(Side<?> other) {
    return type == other.type
        && store.rounding() == other.store.rounding()
        && (type != null || Composite.same(accessor, other.accessor));
  }

  String typeName() {
    return type == null ? "this space's point type" : type.getTypeName();
  }
}
