package io.vecbridge.internal.introspect.parts;

import io.vecbridge.internal.introspect.Conversions;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Writes all parts or none. It reads the result back, and puts back the old numbers if that fails.
 *
 * @param write of the type {@link Tuples#WRITE}
 * @param undo of that type too. It takes what {@code old} gives.
 */
record Writer(MethodHandle write, Reader old, MethodHandle undo)
    implements BiConsumer<Object, double[]> {

  static Writer of(
      MethodHandle unchecked, ReadBack readBack, Reader old, int count, MethodHandle undo) {
    // A failure copies the old numbers, so that they need no array otherwise.
    return new Writer(
        MethodHandles.foldArguments(readBack.handle().asType(Tuples.WRITE), unchecked),
        old,
        MethodHandles.filterArguments(undo, 1, Tuples.slice(0, count)));
  }

  /** Returns a write of one member after the other. */
  static MethodHandle memberwise(Class<?> owner, List<Part> parts, boolean holdsMore) {
    MethodHandle all = member(owner, parts, parts.size() - 1, holdsMore);
    for (int i = parts.size() - 2; i >= 0; i--) {
      all = MethodHandles.foldArguments(all, member(owner, parts, i, holdsMore));
    }
    return all;
  }

  private static MethodHandle member(
      Class<?> owner, List<Part> parts, int index, boolean holdsMore) {
    Part part = parts.get(index);
    int offset = Part.offset(parts, index);
    return part.storage() == null
        ? MethodHandles.filterArguments(
            Conversions.setter(owner, part.member(), double.class), 1, Tuples.element(offset))
        : MethodHandles.filterArguments(
            Tuples.calling(PartWriter.of(owner, part, holdsMore)),
            1,
            Tuples.slice(offset, part.count()));
  }

  /** Returns the undo of a memberwise write, which also puts back a null. */
  static MethodHandle undo(Class<?> owner, List<Part> parts, boolean holdsMore) {
    return Tuples.calling(
        (dest, old) -> {
          RuntimeException failure = null;
          for (int i = parts.size() - 1; i >= 0; i--) {
            MethodHandle setter = parts.get(i).setter(owner);
            try {
              if (!Reader.isAbsent(old[Part.offset(parts, i)])) {
                member(owner, parts, i, holdsMore).invokeExact(dest, old);
              } else if (setter != null) {
                setter.invokeExact(dest, (Object) null);
              }
            } catch (Throwable e) {
              failure = Tuples.unchecked(e);
            }
          }
          if (failure != null) {
            throw failure;
          }
        });
  }

  @Override
  public void accept(Object dest, double[] numbers) {
    double[] before = old.apply(dest);
    try {
      write.invokeExact(dest, numbers);

    } catch (Throwable e) {
      try {
        undo.invokeExact(dest, before);
      } catch (Throwable also) {
        RuntimeException refusal = Tuples.refusal(e);
        refusal.addSuppressed(also);
        throw refusal;
      }
      throw Tuples.refusal(e);
    }
  }
}
