package io.vecbridge.internal.introspect.parts;

import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Proxies;
import io.vecbridge.internal.introspect.Types;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member of an object that holds some of its numbers.
 *
 * @param storage moves the numbers of the member's value; null if that is a number itself
 */
public record Part(Property member, int count, @Nullable Storage<double[]> storage) {
  public static Part number(Property member) {
    return new Part(member, 1, null);
  }

  static int count(List<Part> parts) {
    return offset(parts, parts.size());
  }

  /** Returns the index of the first number of a part. */
  static int offset(List<Part> parts, int index) {
    int offset = 0;
    for (int i = 0; i < index; i++) {
      offset += parts.get(i).count;
    }
    return offset;
  }

  /** Whether a parameter holds all values of the member. */
  boolean fits(Class<?> parameter) {
    return storage != null
        ? parameter.isAssignableFrom(member.type())
        : Types.primitive(parameter) == Types.primitive(member.storedType())
            || Types.primitive(parameter) == Types.primitive(member.type());
  }

  boolean isWritable() {
    return member.setter() != null || (storage != null && storage.writes(member.type()));
  }

  /** Returns the getter as (Object)Object. */
  MethodHandle getter(Class<?> owner) {
    return Proxies.seeingThrough(owner, member.source(), member.getter())
        .asType(MethodType.genericMethodType(1));
  }

  /** Returns the setter as (Object, Object)void, if there is one. */
  @Nullable MethodHandle setter(Class<?> owner) {
    return member.setter() == null
        ? null
        : Proxies.seeingThrough(owner, member.sink(), member.setter())
            .asType(MethodType.methodType(void.class, Object.class, Object.class));
  }

  /** Returns a handle that makes the member's value from all numbers, as (double[])type. */
  MethodHandle value(int offset, Class<?> type) {
    if (storage == null) {
      return MethodHandles.filterReturnValue(
          Tuples.element(offset), Conversions.from(double.class, type));
    }
    return MethodHandles.filterReturnValue(
        Tuples.slice(offset, count),
        storage.creator() instanceof Creator derived
            ? derived.unchecked().asType(MethodType.methodType(type, double[].class))
            : Tuples.calling(storage.creator(), double[].class, type));
  }
}
