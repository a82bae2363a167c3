package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import org.jspecify.annotations.Nullable;

/**
 * A value that can be read from an object.
 *
 * @param type what the getter returns, with type variables resolved
 * @param getter takes an Object, and returns the type
 * @param sink the setter or field that writes it, if any
 * @param setter takes an Object and what the sink takes
 * @param field the field behind it, in or out of reach, if its name shows one
 */
public record Property(
    String name,
    Class<?> type,
    Member source,
    MethodHandle getter,
    @Nullable Member sink,
    @Nullable MethodHandle setter,
    @Nullable Field field) {
  public Field requireField() {
    return requireNonNull(field);
  }

  /** The type that is stored, which a getter may widen. */
  public Class<?> storedType() {
    if (setter != null) {
      return setter.type().parameterType(1);
    }
    return type == double.class && field != null && field.getType() == float.class
        ? float.class
        : type;
  }

  /** By name. On JDK 17, the generated equals of a record keeps its class loader alive. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Property property && name.equals(property.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
