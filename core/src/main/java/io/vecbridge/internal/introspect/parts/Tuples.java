package io.vecbridge.internal.introspect.parts;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.introspect.Conversions;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Method handles over short arrays of doubles. Every index in them is a constant, so the JIT keeps
 * the numbers in registers and allocates no array.
 */
final class Tuples {
  private static final MethodHandle APPLY =
      virtual(Function.class, "apply", MethodType.genericMethodType(1));
  private static final MethodHandle ACCEPT =
      virtual(
          BiConsumer.class,
          "accept",
          MethodType.methodType(void.class, Object.class, Object.class));

  /** The type of a write of all numbers. */
  static final MethodType WRITE = MethodType.methodType(void.class, Object.class, double[].class);

  private Tuples() {}

  static MethodHandle virtual(Class<?> owner, String name, MethodType type) {
    try {
      return MethodHandles.lookup().findVirtual(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw Conversions.shrunk(e);
    }
  }

  /** Returns (double[])double. */
  static MethodHandle element(int index) {
    return MethodHandles.insertArguments(
        MethodHandles.arrayElementGetter(double[].class), 1, index);
  }

  /** Returns (double, double, …)double[]. */
  static MethodHandle collector(int count) {
    return MethodHandles.identity(double[].class).asCollector(double[].class, count);
  }

  /** Returns (double[])double[]. */
  static MethodHandle slice(int offset, int count) {
    MethodHandle[] elements = new MethodHandle[count];
    Arrays.setAll(elements, i -> element(offset + i));
    return sharing(MethodHandles.filterArguments(collector(count), 0, elements), 0);
  }

  /** Passes one argument for all parameters from an index on, which have one type. */
  static MethodHandle sharing(MethodHandle target, int from) {
    int[] sources = new int[target.type().parameterCount()];
    Arrays.setAll(sources, i -> Math.min(i, from));
    return MethodHandles.permuteArguments(
        target, target.type().dropParameterTypes(from + 1, sources.length), sources);
  }

  static MethodHandle calling(Function<?, ?> function, Class<?> parameter, Class<?> result) {
    return APPLY.bindTo(function).asType(MethodType.methodType(result, parameter));
  }

  /** Returns a handle of the type {@link #WRITE}. */
  static MethodHandle calling(BiConsumer<Object, double[]> writer) {
    return ACCEPT.bindTo(writer).asType(WRITE);
  }

  /** Returns what a handle threw, or for a checked exception, a refusal with it as the cause. */
  static RuntimeException unchecked(Throwable thrown) {
    return thrown instanceof RuntimeException e ? e : refusal(thrown);
  }

  /** Returns what a class's own code threw as our kind of refusal. */
  static RuntimeException refusal(Throwable thrown) {
    return thrown instanceof Error
            || thrown instanceof IllegalArgumentException
            || thrown instanceof UnsupportedOperationException
        ? Failures.unchecked(thrown)
        : new IllegalArgumentException("its own code threw " + thrown, thrown);
  }
}
