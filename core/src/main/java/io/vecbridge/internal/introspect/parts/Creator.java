package io.vecbridge.internal.introspect.parts;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;

/**
 * Creates an object of its numbers, and reads it back.
 *
 * @param create of the type (double[])Object
 * @param unchecked the same without reading back, for a part whose owner does that
 */
record Creator(MethodHandle create, MethodHandle unchecked) implements Function<double[], Object> {
  static Creator of(MethodHandle unchecked, ReadBack readBack) {
    return new Creator(MethodHandles.foldArguments(readBack.handle(), unchecked), unchecked);
  }

  @Override
  public Object apply(double[] numbers) {
    try {
      return (Object) create.invokeExact(numbers);
    } catch (Throwable e) {
      throw Tuples.refusal(e);
    }
  }
}
