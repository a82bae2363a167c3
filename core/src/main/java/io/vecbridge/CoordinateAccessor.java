package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.accessor.CustomizedAccessor;
import io.vecbridge.internal.accessor.PerAxis;
import io.vecbridge.internal.accessor.Setters;
import io.vecbridge.internal.accessor.WholeSetter;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells vecbridge how to read points of type {@code T}. The two abstract methods serve every
 * algorithm that returns a number, a location or input points; {@link #factory} and {@link #writer}
 * add results.
 *
 * <p>An accessor is immutable and safe to share between threads. It only moves numbers: {@link
 * Space} checks axes, dimensions and ranges, and rounds. Equal accessors share one space.
 *
 * @param <T> the point type
 */
@SuppressWarnings("exports")
public interface CoordinateAccessor<T> {
  /**
   * Returns the number of axes of a point.
   *
   * @throws IllegalArgumentException if this object is no point, such as a 2 × 2 matrix
   */
  int dimension(T point);

  /** Returns a Cartesian coordinate. The caller keeps {@code axis} from 0 to the dimension − 1. */
  double get(T point, int axis);

  /** Returns the dimension that all points of the type have, or nothing if it may vary. */
  default OptionalInt fixedDimension() {
    return OptionalInt.empty();
  }

  /**
   * Returns how an axis is stored; {@link Scalar#DOUBLE} by default. Axes may differ only in a type
   * with a {@linkplain #fixedDimension fixed dimension}.
   */
  default Scalar scalar(int axis) {
    return Scalar.DOUBLE;
  }

  /**
   * Returns the {@code double[]} or {@code float[]} that holds a point's coordinates from index 0
   * on, or null if there is none. Points of 32 or more axes are measured faster through it. It must
   * agree with {@link #get}, and may be longer than the dimension. It is only read, and not kept.
   */
  default @Nullable Object backingArray(T point) {
    return null;
  }

  /** Returns the way to create points, or null if there is none. */
  default @Nullable PointFactory<T> factory() {
    return null;
  }

  /** Returns the way to change points, or null if there is none. */
  default @Nullable PointWriter<T> writer() {
    return null;
  }

  /**
   * Returns the way to move all 64 bits of {@code long} coordinates, or null if there is none. It
   * is used only if every axis is {@link Scalar#LONG}.
   */
  default @Nullable LongAccess<T> longs() {
    return null;
  }

  /**
   * Returns an accessor like this one whose axes are all {@link Scalar#LONG}, and exact through
   * {@code longs}. Call it last: a factory or setter that is added later takes doubles, and so
   * drops it.
   */
  default CoordinateAccessor<T> withLongs(LongAccess<T> longs) {
    return CustomizedAccessor.of(this).exact(requireNonNull(longs, "longs"));
  }

  /**
   * Returns an accessor like this one that creates points with {@code factory}, for example {@code
   * (template, c) -> new Blip(c[0], c[1])}.
   */
  default CoordinateAccessor<T> withFactory(PointFactory<T> factory) {
    return CustomizedAccessor.of(this).creating(requireNonNull(factory, "factory"));
  }

  /**
   * Returns an accessor like this one that changes points with one setter per axis, for example
   * {@code List.of(Blip::setEast, Blip::setNorth)}.
   *
   * @throws IllegalArgumentException unless this accessor's fixed dimension is the number of
   *     setters
   */
  default CoordinateAccessor<T> withSetters(List<ObjDoubleConsumer<T>> setters) {
    if (fixedDimension().orElse(-1) != setters.size()) {
      throw new IllegalArgumentException(
          setters.size()
              + " setters were given, but the accessor's dimension is "
              + (fixedDimension().isPresent()
                  ? String.valueOf(fixedDimension().getAsInt())
                  : "not fixed"));
    }
    return CustomizedAccessor.of(this).writing(new Setters<>(PerAxis.of(setters), false));
  }

  /**
   * Returns an accessor like this one that changes points with one call for all axes, for example
   * {@code (p, x, y, z, w) -> p.setLocation(x, y)}. Prefer it to {@link #withSetters} if the type
   * checks its coordinates together.
   *
   * @throws IllegalArgumentException unless this accessor has a fixed dimension of at most 4
   */
  default CoordinateAccessor<T> withSetter(PointSetter<T> setter) {
    int n = fixedDimension().orElse(0);
    if (n < 1 || n > 4) {
      throw new IllegalArgumentException(
          "One setter takes up to 4 axes, but the accessor's dimension is "
              + (n == 0 ? "not fixed" : String.valueOf(n)));
    }
    return CustomizedAccessor.of(this)
        .writing(new WholeSetter<>(this, n, requireNonNull(setter, "setter")));
  }

  /**
   * Returns an accessor like this one whose axes are all stored as {@code scalar}. Declare an
   * integer type this way, so that results are rounded and checked before your cast sees them.
   */
  default CoordinateAccessor<T> withScalar(Scalar scalar) {
    return CustomizedAccessor.of(this).storing(requireNonNull(scalar, "scalar"));
  }
}
