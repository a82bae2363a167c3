package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.accessor.NumberTypes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What to tell somebody whose type cannot be derived. Code in it compiles, and names real members.
 */
public final class Advice {
  /** Follows the name of a type. */
  public static final String IS_A_TRANSFORM =
      " is a rotation or a matrix, not a point. To convert it, use Affine.from(it).to(Other.class), which knows each library's conventions";

  private Advice() {}

  /** Returns how to make a space for a type that has no axes. */
  public static String forUnknown(Class<?> type) {
    if (type.isArray()) {
      return "An array is a point if it holds doubles, floats, longs, ints or shorts, or any boxed numbers. For many points in one array, use Packed";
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
    if (numbers.size() < 2 || numbers.size() > 4 || members.type().isAnonymousClass()) {
      return "If it is a point, name its axes with @Coordinates, or give Accessors.of a function for each";
    }
    String names = String.join(", ", numbers);
    return "If these are its axes, annotate it with @Coordinates({"
        + names
        + "}), or write Space.of(Accessors.derive("
        + Types.sourceName(members.type())
        + ".class, "
        + names
        + "))";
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
            + ", not a primitive number, its wrapper or a BigDecimal. Name other axes with @Coordinates, or give Accessors.of a function for each");
  }

  static IllegalArgumentException geographic(Members<?> members) {
    return new IllegalArgumentException(
        members.type().getName()
            + " has a latitude and a longitude, which are not Cartesian. Use Globe.wgs84 from io.vecbridge:vecbridge-geodesy, or name its Cartesian axes with @Coordinates or in Accessors.derive");
  }

  static String whyNoFactory(Members<?> members, List<Property> axes, State state) {
    String kept =
        state.names().isEmpty()
            ? ""
            : " and keeps " + String.join(", ", state.names().stream().limit(8).toList());
    return "no constructor, factory, wither, builder or copy that is within reach sets its axes"
        + kept
        + parent(members, axes);
  }

  static UnsupportedOperationException cannotCreate(
      Members<?> members, List<Property> axes, Set<String> reasons) {
    String name = Types.sourceName(members.type());
    String names = axes.stream().map(a -> ", \"" + a.name() + '"').collect(Collectors.joining());
    return new UnsupportedOperationException(
        "Cannot create "
            + members.type().getName()
            + ": "
            + (reasons.isEmpty() ? "no way within reach sets its axes" : String.join("; ", reasons))
            + parent(members, axes)
            + ". "
            + (Signatures.areWritable(axes) ? "Pass a destination, or say" : "Say")
            + " how to make one like a template t at coordinates c, as in Space.of(Accessors.derive("
            + (name.isEmpty() ? "point.getClass()" : name + ".class")
            + names
            + ").withFactory((t, c) -> ...))");
  }

  /** Names a superclass that has the same axes and can be made. */
  private static String parent(Members<?> members, List<Property> axes) {
    Class<?> parent = members.type().getSuperclass();
    try {
      if (parent != null
          && axes.stream().allMatch(axis -> members.of(parent).declares(axis.name()))
          && Derivation.deriveLike(members, parent, axes).factory() != null) {
        return ". For a result of its superclass, use Space.of("
            + Types.sourceName(parent)
            + ".class)";
      }
    } catch (IllegalArgumentException outOfReach) {
      // Then that is no remedy.
    }
    return "";
  }
}
