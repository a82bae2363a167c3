package io.vecbridge.internal.introspect.parts;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a member that is an object: in place where that is safe, and else by setting a new one.
 *
 * @param writer null if the member always gets a new object
 * @param notifies whether the setter is a method, which is also told of a change in place. The
 *     getter may have given a copy.
 * @param constants objects such as {@code Vector3f.ZERO}, which must not move
 */
record PartWriter(
    String name,
    MethodHandle getter,
    @Nullable MethodHandle setter,
    @Nullable BiConsumer<Object, double[]> writer,
    Function<double[], Object> creator,
    boolean notifies,
    List<Object> constants)
    implements BiConsumer<Object, double[]> {

  /** Takes whether the owner has other fields, which its setter may keep in step with a change. */
  static PartWriter of(Class<?> owner, Part part, boolean holdsMore) {
    Storage<double[]> storage = requireNonNull(part.storage());
    Property member = part.member();
    boolean notifies = member.sink() instanceof Method;
    boolean inPlace = storage.writes(member.type()) && !(notifies && holdsMore);
    return new PartWriter(
        member.name(),
        part.getter(owner),
        part.setter(owner),
        inPlace ? storage.writer() : null,
        storage.creator(),
        notifies,
        inPlace ? constants(member.type(), owner) : List.of());
  }

  private static List<Object> constants(Class<?> type, Class<?> owner) {
    List<Object> constants = new ArrayList<>();
    for (Class<?> holder : List.of(type, owner)) {
      for (Field field : holder.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())
            && Modifier.isFinal(field.getModifiers())
            && type.isAssignableFrom(field.getType())) {
          MethodHandle getter = Members.reachable(holder).anyHandle(field, false);
          try {
            Object constant = getter == null ? null : getter.invoke();
            if (constant != null) {
              constants.add(constant);
            }
          } catch (Throwable e) {
            throw Tuples.unchecked(e);
          }
        }
      }
    }
    return List.copyOf(constants);
  }

  @Override
  public void accept(Object owner, double[] numbers) {
    try {
      Object part = writer == null ? null : (Object) getter.invokeExact(owner);
      if (writer != null && part != null && !isConstant(part)) {
        writer.accept(part, numbers);
        if (notifies && setter != null) {
          setter.invokeExact(owner, part);
        }
      } else if (setter != null) {
        setter.invokeExact(owner, creator.apply(numbers));
      } else {
        throw new IllegalArgumentException(
            "its member "
                + name
                + " has no setter, and is "
                + (part == null ? "null" : "a shared constant"));
      }
    } catch (Throwable e) {
      throw Tuples.unchecked(e);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An equal object may move.
  boolean isConstant(Object part) {
    for (int i = 0; i < constants.size(); i++) {
      if (constants.get(i) == part) {
        return true;
      }
    }
    return false;
  }
}
