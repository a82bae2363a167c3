package io.vecbridge.internal.accessor;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The functions that move the numbers of a type as it stores them. They check nothing.
 *
 * @param <N> the numbers: an array, or the rows of a matrix
 * @param blank makes an object for the writer to fill, which spares the rows that a creator may
 *     keep
 * @param writable the class of the objects that the writer takes
 * @param scalar the type holds all that fits this, or else refuses by itself; null if that is
 *     unknown
 */
public record Storage<N>(
    Function<Object, N> reader,
    Function<N, Object> creator,
    @Nullable Supplier<?> blank,
    Class<?> writable,
    @Nullable BiConsumer<Object, N> writer,
    @Nullable Scalar scalar) {

  /** Returns the storage of a type that is not written to. */
  @SuppressWarnings("unchecked") // The functions only get objects of their type.
  public static <N> Storage<N> of(
      Function<?, N> read, Function<N, ?> create, @Nullable Scalar scalar) {
    return new Storage<>(
        (Function<Object, N>) requireNonNull(read, "read"),
        (Function<N, Object>) requireNonNull(create, "create"),
        null,
        Void.class,
        null,
        scalar);
  }

  /** Returns this with a writer for the objects of a class. */
  @SuppressWarnings("unchecked") // It only gets objects of that class.
  public Storage<N> writing(
      Class<?> type, Scalar stored, @Nullable Supplier<?> empty, BiConsumer<?, N> write) {
    return new Storage<>(
        reader,
        creator,
        empty,
        requireNonNull(type, "type"),
        (BiConsumer<Object, N>) requireNonNull(write, "write"),
        requireNonNull(stored, "scalar"));
  }

  /** Returns the same with its numbers in another arrangement. */
  public <A> Storage<A> via(Function<N, A> out, Function<A, N> in) {
    Function<Object, N> read = reader;
    Function<N, Object> create = creator;
    BiConsumer<Object, N> write = writer;
    return new Storage<>(
        value -> out.apply(read.apply(value)),
        numbers -> create.apply(in.apply(numbers)),
        blank,
        writable,
        write == null ? null : (dest, numbers) -> write.accept(dest, in.apply(numbers)),
        scalar);
  }

  /** Whether it writes to all objects of a class. */
  public boolean writes(Class<?> type) {
    return writer != null && writable.isAssignableFrom(type);
  }

  /** Returns the writer, or refuses a class that it does not take. */
  public BiConsumer<Object, N> writerFor(Class<?> type) {
    if (!writes(type)) {
      throw Failures.immutable(type);
    }
    return requireNonNull(writer);
  }
}
