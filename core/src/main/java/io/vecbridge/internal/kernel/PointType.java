package io.vecbridge.internal.kernel;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.PointSetter;
import io.vecbridge.PointWriter;
import io.vecbridge.Scalar;
import io.vecbridge.VectorWriter;
import io.vecbridge.internal.accessor.Composite;
import io.vecbridge.internal.accessor.CustomizedAccessor;
import io.vecbridge.internal.accessor.PerAxis;
import io.vecbridge.internal.accessor.WholeSetter;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that there is to know about the points of one space, asked of their accessor once. It is a
 * record because the JIT trusts the fields of a constant record to be constant.
 *
 * @param type the class that the space was asked for, if any
 * @param base the accessor without wrappers that only add capabilities
 * @param factoryView the factory, if it is a view; JDK 17 takes some 15 ns to find that an object
 *     lacks an interface, even a constant one
 * @param writerView the writer, if it is a view
 * @param setter the function behind the writer, if it takes all axes at once
 * @param vectorWriter the writer, if it is one
 * @param longs null unless all axes are long, and the accessor can move them exactly
 * @param fixedDimension 0 if the dimension varies
 * @param uniform the scalar of all axes, or null if they differ
 */
public record PointType<T>(
    @Nullable Class<?> type,
    CoordinateAccessor<T> accessor,
    CoordinateAccessor<T> base,
    @Nullable PointFactory<T> factory,
    @Nullable PointWriter<T> writer,
    @Nullable View<T> factoryView,
    @Nullable View<T> writerView,
    @Nullable PointSetter<T> setter,
    @Nullable VectorWriter<T> vectorWriter,
    @Nullable LongAccess<T> longs,
    boolean canRefuse,
    int fixedDimension,
    PerAxis<Scalar> scalars,
    @Nullable Scalar uniform,
    WriteMode creating,
    WriteMode inPlace)
    implements Composite {

  public static <T> PointType<T> of(
      @Nullable Class<?> type, CoordinateAccessor<T> accessor, RoundingMode rounding) {
    int fixed = accessor.fixedDimension().orElse(0);
    if (accessor.fixedDimension().isPresent() && fixed < 1) {
      throw new IllegalArgumentException("A fixed dimension must be 1 or more, but is " + fixed);
    }
    List<Scalar> scalars = new ArrayList<>();
    for (int axis = 0; axis < Math.max(fixed, 1); axis++) {
      scalars.add(accessor.scalar(axis));
    }
    Scalar first = scalars.get(0);
    Scalar uniform = Collections.frequency(scalars, first) == scalars.size() ? first : null;
    PointFactory<T> factory = accessor.factory();
    PointWriter<T> writer = accessor.writer();
    return new PointType<>(
        type,
        accessor,
        accessor instanceof CustomizedAccessor<T> customized ? customized.base() : accessor,
        factory,
        writer,
        factory instanceof View<T> view ? view : null,
        writer instanceof View<T> view ? view : null,
        writer instanceof WholeSetter<T> whole ? whole.function() : null,
        writer instanceof VectorWriter<T> vectors ? vectors : null,
        uniform == Scalar.LONG ? accessor.longs() : null,
        writer != null && writer.canRefuse(),
        fixed,
        PerAxis.of(scalars),
        uniform,
        new WriteMode(false, rounding),
        new WriteMode(true, rounding));
  }

  public Scalar scalar(int axis) {
    return uniform != null ? uniform : scalars.get(axis);
  }

  /** Whether this reads each point as its own class is read, and adds nothing to that. */
  boolean isAny() {
    return type == null && accessor instanceof AnyView;
  }

  /** Whether all axes are integers. */
  public boolean isInteger() {
    for (Scalar scalar : scalars.all()) {
      if (!scalar.isInteger()) {
        return false;
      }
    }
    return true;
  }

  public WriteMode mode(boolean writeInPlace) {
    return writeInPlace ? inPlace : creating;
  }

  public RoundingMode rounding() {
    return creating.rounding();
  }

  /** Whether a value that fits the scalar of its axis is stored as it is. */
  public boolean isLossless() {
    return !(base instanceof View<T> view) || view.isLossless();
  }

  /** What to call the type in a message. */
  public String name() {
    return type == null ? "this space's point type" : type.getTypeName();
  }

  /** A class settles its accessor. */
  @Override
  public List<?> parts() {
    return type == null ? List.of(accessor, rounding()) : List.of(type, rounding());
  }
}
