package io.vecbridge.internal.introspect.parts;

import io.vecbridge.internal.MissingCoordinate;
import io.vecbridge.internal.accessor.AnyNumbers;
import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of all parts into a new array.
 *
 * @param handle of the type (Object)double[]
 */
record Reader(MethodHandle handle) implements Function<Object, double[]> {
  /** A NaN that no arithmetic gives. It stands for each number of a member that is null. */
  private static final long ABSENT = 0x7FFA_B5E4_0000_0001L;

  /** Returns a reader that refuses a member that is null. */
  static Reader of(Class<?> owner, List<Part> parts) {
    return of(owner, parts, false);
  }

  /** Returns a reader that marks it instead; see {@link #isAbsent}. */
  static Reader marking(Class<?> owner, List<Part> parts) {
    return of(owner, parts, true);
  }

  static boolean isAbsent(double number) {
    return Double.doubleToRawLongBits(number) == ABSENT;
  }

  private static Reader of(Class<?> owner, List<Part> parts, boolean marks) {
    MethodHandle all = Tuples.collector(Part.count(parts));
    MethodHandle[] readers = new MethodHandle[parts.size()];
    for (int i = 0; i < readers.length; i++) {
      Part part = parts.get(i);
      // A long goes the way of a boxed number, which refuses one that has no double.
      if (part.member().type().isPrimitive() && part.member().type() != long.class) {
        readers[i] = Conversions.getter(owner, part.member(), double.class);
      } else {
        all = all.asSpreader(i, double[].class, part.count());
        readers[i] =
            MethodHandles.filterReturnValue(part.getter(owner), numbers(owner, part, marks));
      }
    }
    return new Reader(Tuples.sharing(MethodHandles.filterArguments(all, 0, readers), 0));
  }

  /** Returns (Object)double[] for the value of a member. */
  private static MethodHandle numbers(Class<?> owner, Part part, boolean marks) {
    Function<Object, double[]> reader =
        part.storage() != null
            ? part.storage().reader()
            : number -> new double[] {AnyNumbers.toDouble((Number) number)};

    int count = part.count();
    Function<Object, double[]> absent =
        nothing -> {
          if (!marks) {
            throw missing(owner, part.member());
          }
          double[] numbers = new double[count];
          Arrays.fill(numbers, Double.longBitsToDouble(ABSENT));
          return numbers;
        };
    return MethodHandles.guardWithTest(
        Conversions.find(MethodHandles.lookup(), "isNull", boolean.class, Object.class),
        Tuples.calling(absent, Object.class, double[].class),
        reader instanceof Reader nested
            ? nested.handle
            : Tuples.calling(reader, Object.class, double[].class));
  }

  static MissingCoordinate missing(Class<?> owner, Property member) {
    return new MissingCoordinate(
        "the member " + member.name() + " of " + owner.getTypeName() + " is null");
  }

  static boolean isNull(@Nullable Object value) {
    return value == null;
  }

  @Override
  public double[] apply(Object value) {
    try {
      return (double[]) handle.invokeExact(value);
    } catch (Throwable e) {
      throw Tuples.unchecked(e);
    }
  }
}
