package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.accessor.NumberTypes;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import java.util.List;

/**
 * What to tell somebody whose type cannot be derived. Code in it compiles, and names real members.
 */
public final class Advice {
  /** Follows the name of a type. */
  public static final String IS_A_TRANSFORM =
      " is a rotation or a matrix, not a point. To convert it, use Convert.to(it, Other.class) or Affine.from(it), which know each library's conventions";

  private Advice() {}

  /** Returns how to make a space for a type that has no axes. */
  public static String forUnknown(Class<?> type) {
    if (type.isArray()) {
      return "An array is a point if it holds doubles, floats, longs, ints or shorts, or any boxed numbers. For many points in one array, use Packed";
    }
    if (java.nio.Buffer.class.isAssignableFrom(type)) {
      return "A buffer holds many points: view it with Packed";
    }
    Members<?> members = Members.reachable(type);
    if (members.declares("q0") && members.declares("q3")) {
      return "It" + IS_A_TRANSFORM;
    }
    return Axes.isGeographic(members)
        ? "It has a latitude and a longitude: use Globe from io.vecbridge:vecbridge-geodesy"
        : "It has no members x and y. " + naming(members);
  }

  private static String naming(Members<?> members) {
    List<String> numbers =
        members.fields().stream()
            .map(field -> members.property(Members.propertyName(field)))
            .filter(property -> property != null && NumberTypes.scalar(property.type()) != null)
            .map(property -> '"' + requireNonNull(property).name() + '"')
            .distinct()
            .toList();
    if (numbers.size() < 2
        || numbers.size() > 4
        || members.type().isAnonymousClass()
        || !isJustData(members)) {
      return "If it is a point, name its axes with @Coordinates, or give Accessors.of a function for each";
    }
    String names = String.join(", ", numbers);
    return "If these are its axes, in this order, annotate it with @Coordinates({"
        + names
        + "}), or write Space.of(Accessors.derive("
        + Types.sourceName(members.type())
        + ".class, "
        + names
        + "))";
  }

  /** The fields of a class that computes more, or that is the JDK's, are no hint of its axes. */
  private static boolean isJustData(Members<?> members) {
    return !ClassFiles.isPlatform(members.type())
        && (Types.isRecord(members.type())
            || members.fields().stream()
                .allMatch(
                    field ->
                        field.getType() == String.class
                            || NumberTypes.scalar(field.getType()) != null));
  }

  static IllegalArgumentException missing(Members<?> members, String name) {
    String advice =
        members.declares(name)
            ? "It is there but out of reach: write Accessors.derive(MethodHandles.lookup(), "
                + Types.sourceName(members.type())
                + ".class) where it is visible, or make it public and its package open to io.vecbridge"
            : naming(members);
    return new IllegalArgumentException(
        "Cannot read axis "
            + name
            + " of "
            + members.type().getName()
            + ": looked for "
            + name
            + "(), "
            + Members.prefixed("get", name)
            + "() and a field "
            + name
            + "; found "
            + members.names().stream().limit(24).toList()
            + ". "
            + advice);
  }

  static IllegalArgumentException notANumber(Members<?> members, Property axis) {
    return new IllegalArgumentException(
        "Axis "
            + axis.name()
            + " of "
            + members.type().getName()
            + " is a "
            + axis.type().getTypeName()
            + ", not a primitive number, its wrapper, a Number or a BigDecimal. Name other axes with @Coordinates, or give Accessors.of a function for each");
  }

  static IllegalArgumentException geographic(Members<?> members) {
    return new IllegalArgumentException(
        members.type().getName()
            + " has a latitude and a longitude, which are not Cartesian. Use Globe.wgs84 from io.vecbridge:vecbridge-geodesy, or name its Cartesian axes with @Coordinates or in Accessors.derive");
  }
}
