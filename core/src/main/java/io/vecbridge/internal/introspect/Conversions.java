package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import io.vecbridge.LongAccess;
import io.vecbridge.internal.accessor.AnyNumbers;
import io.vecbridge.internal.accessor.NumberTypes;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Handles that carry a coordinate to and from the number type of a member. The carrier is {@code
 * double}, or {@code long} for {@link LongAccess}.
 */
public final class Conversions {
  private Conversions() {}

  /** Whether a value that was read as one type can be passed as another. */
  public static boolean fits(Class<?> read, Class<?> taken) {
    return taken.isAssignableFrom(read)
        || Types.primitive(read) == Types.primitive(taken)
        || (NumberTypes.scalar(read) != null && NumberTypes.scalar(taken) != null);
  }

  /** Returns the getter of an axis as (Object)carrier. */
  public static MethodHandle getter(Class<?> owner, Property axis, Class<?> carrier) {
    MethodHandle getter = Proxies.seeingThrough(owner, axis.source(), axis.getter());
    if (axis.type() == Number.class) {
      getter = MethodHandles.filterReturnValue(getter, own("exact", Number.class, Number.class));
    }
    if (!axis.type().isPrimitive()) {
      MethodHandle unbox =
          MethodHandles.insertArguments(
              own(
                  carrier == long.class ? "toLong" : "toDouble",
                  carrier,
                  Number.class,
                  String.class,
                  String.class),
              1,
              owner.getTypeName(),
              axis.name());
      getter =
          MethodHandles.filterReturnValue(
              getter.asType(MethodType.methodType(Number.class, Object.class)), unbox);
    }
    return MethodHandles.explicitCastArguments(
        getter, MethodType.methodType(carrier, Object.class));
  }

  /** Returns the setter of a writable axis as (Object, carrier)void. */
  public static MethodHandle setter(Class<?> owner, Property axis, Class<?> carrier) {
    MethodHandle setter = Proxies.seeingThrough(owner, axis.sink(), requireNonNull(axis.setter()));
    return MethodHandles.filterArguments(setter, 1, from(carrier, setter.type().parameterType(1)));
  }

  /** Returns a handle of type (carrier)target. */
  public static MethodHandle from(Class<?> carrier, Class<?> target) {
    if (target == BigDecimal.class) {
      return own("toDecimal", BigDecimal.class, double.class)
          .asType(MethodType.methodType(target, carrier));
    }
    Class<?> primitive =
        NumberTypes.scalar(target) == null || target == Number.class
            ? carrier
            : Types.primitive(target);
    return MethodHandles.explicitCastArguments(
            MethodHandles.identity(carrier), MethodType.methodType(primitive, carrier))
        .asType(MethodType.methodType(target, carrier));
  }

  /** Returns a static method of this class. */
  public static MethodHandle own(String name, Class<?> result, Class<?>... parameters) {
    return find(MethodHandles.lookup(), name, result, parameters);
  }

  /** Returns a static method of the class of a lookup. */
  public static MethodHandle find(
      MethodHandles.Lookup owner, String name, Class<?> result, Class<?>... parameters) {
    try {
      return owner.findStatic(owner.lookupClass(), name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw shrunk(e);
    }
  }

  public static LinkageError shrunk(ReflectiveOperationException cause) {
    return new LinkageError(
        "A shrinker removed part of vecbridge; apply the rules in META-INF/proguard", cause);
  }

  /**
   * Returns a number as the type of a member, any other value as it is, and null as that type's 0.
   */
  public static @Nullable Object boxed(@Nullable Object value, Class<?> type) {
    if (value == null
        ? !type.isPrimitive()
        : !(value instanceof Number) || type.isInstance(value)) {
      return value;
    }
    Number number = value == null ? 0 : (Number) value;
    return switch (Types.primitive(type).getName()) {
      case "double" -> number.doubleValue();
      case "float" -> number.floatValue();
      case "long" -> number.longValue();
      case "int" -> number.intValue();
      case "short" -> number.shortValue();
      case "byte" -> number.byteValue();
      case "char" -> (char) number.intValue();
      case "boolean" -> number.intValue() != 0;
      default -> toDecimal(number.doubleValue());
    };
  }

  public static double toDouble(@Nullable Number value, String owner, String axis) {
    return NumberTypes.present(value, owner, axis).doubleValue();
  }

  /** Refuses a long that has no double, as a list of numbers does. */
  static @Nullable Number exact(@Nullable Number value) {
    return value == null ? null : AnyNumbers.toDouble(value);
  }

  public static long toLong(@Nullable Number value, String owner, String axis) {
    return NumberTypes.present(value, owner, axis).longValue();
  }

  public static BigDecimal toDecimal(double value) {
    return NumberTypes.decimal(value);
  }

  public static boolean same(double a, double b) {
    return NumberTypes.same(a, b);
  }

  public static boolean same(long a, long b) {
    return a == b;
  }

  public static boolean same(@Nullable Object a, @Nullable Object b) {
    return Objects.deepEquals(a, b);
  }

  /** A copy may copy a value that has no equality of its own. */
  public static boolean copied(@Nullable Object a, @Nullable Object b) {
    return same(a, b)
        || (a != null
            && b != null
            && !(a instanceof Comparable)
            && !(a instanceof Collection)
            && a.getClass() == b.getClass());
  }

  public static boolean distinct(@Nullable Object a, @Nullable Object b) {
    return a != b;
  }

  @SuppressWarnings("UnusedVariable") // They give it the type of a maker.
  static @Nullable Object nothing(@Nullable Object template, Object coordinates) {
    return null;
  }
}
