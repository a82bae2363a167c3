package io.vecbridge.internal.introspect.parts;

import io.vecbridge.internal.accessor.NumberTypes;
import io.vecbridge.internal.tuple.Selector;
import io.vecbridge.internal.tuple.TupleCode;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an object holds the numbers that it was given.
 *
 * @param equivalent whether other numbers mean the same, as those of a normalised quaternion do
 */
public record ReadBack(
    Function<Object, double[]> reader,
    @Nullable TupleCode code,
    BiPredicate<double[], double[]> equivalent) {
  public static ReadBack of(
      Function<Object, double[]> reader, int count, BiPredicate<double[], double[]> equivalent) {
    return new ReadBack(
        reader, count <= Selector.MAX_COUNT ? Selector.first(count).code() : null, equivalent);
  }

  /**
   * Returns {@link #require} as (Object, double[])Object. Behind a handle, its code does not make
   * that of its caller too large to be inlined.
   */
  MethodHandle handle() {
    return Tuples.virtual(ReadBack.class, "require", Tuples.WRITE.changeReturnType(Object.class))
        .bindTo(this);
  }

  /** Returns the object, or refuses it. */
  public Object require(Object value, double[] wanted) {
    double[] stored = reader.apply(value);
    if (code == null) {
      requireEquivalent(wanted, stored);
    } else if (!code.agree(wanted, stored)) {
      // Copies keep this rare call from making the arrays escape.
      requireEquivalent(code.apply(wanted), code.apply(stored));
    }
    return value;
  }

  private void requireEquivalent(double[] wanted, double[] stored) {
    boolean rounded =
        IntStream.range(0, wanted.length)
            .allMatch(
                i ->
                    NumberTypes.same(wanted[i], stored[i])
                        || (stored[i] == (float) wanted[i] && Float.isFinite((float) wanted[i])));
    if (!rounded && !equivalent.test(wanted, stored)) {
      throw new IllegalArgumentException(
          "it would hold " + Arrays.toString(stored) + " for " + Arrays.toString(wanted));
    }
  }
}
