package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.LongAccess;
import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.accessor.Getters;
import io.vecbridge.internal.math.Numbers;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The {@link Template} of {@link PointReader}. */
final class ReaderTemplate extends PointReader<Object> {
  private static final @Nullable PointType<Object> CONSTANT =
      Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new ReaderTemplate(CONSTANT));
    }
  }

  private final PointType<Object> type;

  ReaderTemplate(PointType<Object> type) {
    this.type = type;
  }

  private PointType<Object> type() {
    return CONSTANT != null ? CONSTANT : type;
  }

  @Override
  public int dimension(Object point) {
    int n = uncheckedDimension(requireNonNull(point, "point"));
    if (n < 1) {
      throw Failures.dimension("A point", "at least 1 axis", point, n);
    }
    return n;
  }

  // Naming the commonest class of accessor saves the fallback a virtual call.

  @Override
  int uncheckedDimension(Object point) {
    CoordinateAccessor<Object> base = type().base();
    return base instanceof Getters<Object> getters ? getters.size() : base.dimension(point);
  }

  @Override
  public double get(Object point, int axis) {
    double value = raw(point, axis);
    return type().scalar(axis) == Scalar.LONG ? Numbers.exactLong(value) : value;
  }

  @Override
  public @Nullable Object array(Object point) {
    return type().uniform() == Scalar.DOUBLE || type().uniform() == Scalar.FLOAT
        ? type().base().backingArray(point)
        : null;
  }

  @Override
  public long getLong(Object point, int axis) {
    LongAccess<Object> longs = type().longs();
    return longs != null ? longs.getLong(point, axis) : (long) get(point, axis);
  }

  private double raw(Object point, int axis) {
    CoordinateAccessor<Object> base = type().base();
    return base instanceof Getters<Object> getters
        ? getters.functions().get(axis).applyAsDouble(point)
        : base.get(point, axis);
  }

  @Override
  public double previous(Object point, int axis) {
    try {
      return type().longs() != null
          ? Double.longBitsToDouble(getLong(point, axis))
          : raw(point, axis);
    } catch (RuntimeException unset) {
      return Checkpoint.UNREADABLE;
    }
  }
}
