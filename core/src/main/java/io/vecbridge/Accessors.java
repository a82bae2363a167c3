package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.accessor.ArrayAccessor;
import io.vecbridge.internal.accessor.Getters;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.creation.Derivation;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Makes accessors for your own types, and holds those for primitive arrays. */
public final class Accessors {
  /** A {@code double[]} as one point. */
  public static final CoordinateAccessor<double[]> DOUBLE_ARRAY = new ArrayAccessor.Doubles();

  /** A {@code float[]} as one point. */
  public static final CoordinateAccessor<float[]> FLOAT_ARRAY = new ArrayAccessor.Floats();

  /** A {@code long[]} as one point. */
  public static final CoordinateAccessor<long[]> LONG_ARRAY = new ArrayAccessor.Longs();

  /** An {@code int[]} as one point. */
  public static final CoordinateAccessor<int[]> INT_ARRAY = new ArrayAccessor.Ints();

  /** A {@code short[]} as one point. */
  public static final CoordinateAccessor<short[]> SHORT_ARRAY = new ArrayAccessor.Shorts();

  private Accessors() {}

  /**
   * Returns a read-only 2D accessor, as in {@code Accessors.of(Blip::east, Blip::north)}. Add to it
   * with {@link CoordinateAccessor#withFactory}, {@link CoordinateAccessor#withSetters} and {@link
   * CoordinateAccessor#withScalar}.
   */
  public static <T> CoordinateAccessor<T> of(
      ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y) {
    return Getters.<T>of(List.of(x, y));
  }

  /** Returns a read-only 3D accessor. */
  public static <T> CoordinateAccessor<T> of(
      ToDoubleFunction<? super T> x, ToDoubleFunction<? super T> y, ToDoubleFunction<? super T> z) {
    return Getters.<T>of(List.of(x, y, z));
  }

  /** Returns a read-only 4D accessor. */
  public static <T> CoordinateAccessor<T> of(
      ToDoubleFunction<? super T> x,
      ToDoubleFunction<? super T> y,
      ToDoubleFunction<? super T> z,
      ToDoubleFunction<? super T> w) {
    return Getters.<T>of(List.of(x, y, z, w));
  }

  /**
   * Derives an accessor from the members of a type. {@link Space#of(Class)} does this by itself for
   * a type with x and y, or with {@link Coordinates}.
   *
   * <p>An axis called {@code x} is a component of a record. In another type it is read from {@code
   * x()}, {@code getX()} or the field {@code x}, and written to {@code setX}, that field or a
   * method such as {@code set(x, y)}. Private members do not count, and protected ones are only
   * read.
   *
   * <p>Points are created through a constructor, a static factory such as {@code of}, withers or a
   * builder. That changes neither the template nor anything that it refers to. Each other field of
   * a result is the template's, unless it is shown to follow the coordinates. Where that cannot be
   * decided, or needs code that cannot be followed, the call is an {@link
   * UnsupportedOperationException}. So is a result or a write that does not read back as given.
   *
   * @param axes the names of the axes in order; none means those of {@link Coordinates}, or else
   *     {@code x, y[, z[, w]]}
   * @throws IllegalArgumentException listing what was sought and found, if an axis is missing, out
   *     of reach, or not a primitive number, its wrapper, a {@code Number} or a {@code BigDecimal};
   *     or if no axes are named and the type has a latitude and a longitude
   */
  public static <T> CoordinateAccessor<T> derive(Class<T> type, String... axes) {
    return Derivation.derive(Members.reachable(type), List.of(axes));
  }

  /**
   * Derives an accessor as {@link #derive(Class, String...)} does, from all members that {@code
   * lookup} can reach. Pass {@code MethodHandles.lookup()} for private members, to write protected
   * ones, or for a type that its module does not export.
   */
  public static <T> CoordinateAccessor<T> derive(Lookup lookup, Class<T> type, String... axes) {
    return Derivation.derive(
        new Members<>(type, requireNonNull(lookup, "lookup"), true), List.of(axes));
  }
}
