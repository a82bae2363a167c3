package io.vecbridge.internal.introspect;

import io.vecbridge.Coordinates;
import io.vecbridge.internal.accessor.NumberTypes;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import io.vecbridge.internal.introspect.bytecode.Value;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds which members of a type are its axes. */
public final class Axes {
  /** Beside one of these, w is a width. */
  private static final Set<String> SIZES = Set.of("h", "d", "l", "height", "depth");

  private Axes() {}

  /** Whether a type says that it has axes, by an annotation or by members x and y. */
  public static boolean areDeclared(Members<?> members) {
    return annotation(members.type()) != null || (members.declares("x") && members.declares("y"));
  }

  static boolean isGeographic(Members<?> members) {
    return (members.declares("latitude") || members.declares("lat"))
        && (members.declares("longitude") || members.declares("lon") || members.declares("lng"));
  }

  /** Its x, y and z are no position, unlike those of an entity with a heading. */
  private static boolean isAxisAngle(Members<?> members) {
    return members.declares("z")
        && members.declares("angle")
        && Types.supertypes(members.type()).stream()
            .anyMatch(type -> type.getSimpleName().matches(".*(AxisAngle|AngleAxis|Rotation).*"));
  }

  private static @Nullable Coordinates annotation(Class<?> type) {
    for (Class<?> each : Types.supertypes(type)) {
      Coordinates annotation = each.getAnnotation(Coordinates.class);
      if (annotation != null) {
        return annotation;
      }
    }
    return null;
  }

  /** Takes the names of the axes, or none for those that the type itself gives. */
  public static List<Property> of(Members<?> members, List<String> named) {
    List<String> names = named.isEmpty() ? ownNames(members) : named;
    if (names.isEmpty() || names.contains("") || Set.copyOf(names).size() < names.size()) {
      throw new IllegalArgumentException(
          "Axis names must be distinct and not empty, but are " + names);
    }
    List<Property> axes = new ArrayList<>();
    for (String name : names) {
      axes.add(axis(members, name));
    }
    return List.copyOf(axes);
  }

  private static List<String> ownNames(Members<?> members) {
    Coordinates annotation = annotation(members.type());
    if (annotation != null) {
      return List.of(annotation.value());
    } else if (isGeographic(members)) {
      throw Advice.geographic(members);
    } else if (isAxisAngle(members)) {
      throw new IllegalArgumentException(members.type().getName() + Advice.IS_A_TRANSFORM);
    }
    int count = !members.declares("z") ? 2 : members.declares("w") && !hasSize(members) ? 4 : 3;
    if (count == 3 && members.declares("s") && isNamed(members, "quat|rotation|orientation|4")) {
      return List.of("x", "y", "z", "s");
    } else if (count == 3 && members.fields().size() > 3 && isQuaternion(members.type())) {
      throw new IllegalArgumentException(
          members.type().getName()
              + " is a quaternion whose scalar is not called w or s. Name all four axes with @Coordinates or in Accessors.derive");
    }
    return List.of("x", "y", "z", "w").subList(0, count);
  }

  /**
   * Stricter than {@link #isNamed}, as it leads to a refusal: an Equator with a name is a point.
   */
  private static boolean isQuaternion(Class<?> type) {
    return type.getSimpleName().startsWith("Quat") || type.getSimpleName().contains("Quaternion");
  }

  /** Whether the name of the type, or of a supertype, holds a pattern in any case. */
  public static boolean isNamed(Members<?> members, String pattern) {
    for (Class<?> type : Types.supertypes(members.type())) {
      if (Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(type.getSimpleName()).find()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether an axis is a type variable that may stand for any class of number, so that it cannot be
   * written.
   */
  public static boolean isOfUnknownClass(Property axis) {
    return axis.type() == Number.class
        && (axis.source() instanceof Method getter
                ? getter.getGenericReturnType()
                : ((Field) axis.source()).getGenericType())
            instanceof TypeVariable;
  }

  private static boolean hasSize(Members<?> members) {
    return SIZES.stream()
        .filter(members::declares)
        .map(members::property)
        .anyMatch(size -> size != null && NumberTypes.scalar(size.type()) != null);
  }

  private static Property axis(Members<?> members, String name) {
    Property axis = members.property(name);
    if (axis == null) {
      throw Advice.missing(members, name);
    } else if (NumberTypes.scalar(axis.type()) == null) {
      throw Advice.notANumber(members, axis);
    }
    Field named = axis.field();
    if (axis.source() instanceof Field
        || members.fields().isEmpty()
        || (named != null && !isNarrower(axis.type(), named.getType()))) {
      return axis;
    }
    // The name of the getter does not tell what it reads, or it loses digits.
    ClassFiles files = new ClassFiles(members.type());
    Value shown = read(files, (Method) axis.source());
    Field field = members.fields().stream().filter(shown::is).findFirst().orElse(null);
    if (field == null) {
      return widened(members, axis, shown, files);
    }
    Property backed = Objects.requireNonNull(members.property(name, field));
    Property wide = widened(members, backed, shown, files);
    return wide.type() == axis.type() && isNarrower(axis.type(), field.getType())
        ? Objects.requireNonNullElse(members.readingFrom(backed, field), backed)
        : wide;
  }

  /** Takes a getter such as {@code xx()} or {@code getXDouble()}, if it gives more digits. */
  private static Property widened(
      Members<?> members, Property axis, Value shown, ClassFiles files) {
    for (Method method : members.methods()) {
      if (method.getParameterCount() == 0
          && !Modifier.isStatic(method.getModifiers())
          && isNarrower(axis.type(), method.getReturnType())
          && (method.getName().startsWith(axis.name())
              || method.getName().startsWith(Members.prefixed("get", axis.name())))
          && members.handle(method, false) != null
          && members.fields().stream()
              .filter(field -> isNarrower(axis.type(), field.getType()))
              .anyMatch(field -> shown.is(field) && read(files, method).is(field))) {
        return Objects.requireNonNull(members.readingFrom(axis, method));
      }
    }
    return axis;
  }

  /** Returns what the code of a getter gives. */
  public static Value read(ClassFiles files, Method getter) {
    Simulation simulation = new Simulation(files);
    return simulation.call(getter, List.of(simulation.operand()));
  }

  private static boolean isNarrower(Class<?> shown, Class<?> stored) {
    List<Class<?>> widths = List.of(byte.class, short.class, int.class, float.class, double.class);
    int width = widths.indexOf(Types.primitive(shown));
    return width >= 0 && width < widths.indexOf(Types.primitive(stored));
  }
}
