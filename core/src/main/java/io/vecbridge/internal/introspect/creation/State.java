package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a point of a derived type holds beside its axes, as far as signatures tell. A result must
 * keep it, so none can be made from coordinates alone.
 *
 * @param others the properties that can be read
 * @param hidden the fields that cannot, which only a copy keeps
 */
public record State(List<Property> others, List<Field> hidden) {
  /** Returns what has no value in a point that is made from coordinates alone. */
  static State of(Members<?> members, List<Property> axes) {
    State state =
        of(
            members,
            axes,
            field ->
                !Modifier.isTransient(field.getModifiers())
                    && !isProtobufBase(field.getDeclaringClass()));
    state.hidden.removeIf(State::startsEmpty);
    return state;
  }

  /** Whether a new object would lack something if a field got no value. */
  public static boolean needsValue(Field field) {
    return !Modifier.isTransient(field.getModifiers())
        && !isProtobufBase(field.getDeclaringClass())
        && !Simulation.isBookkeeping(field)
        && !startsEmpty(field);
  }

  /** Whether a point that is made from coordinates alone is taken to fill it for itself. */
  private static boolean startsEmpty(Field field) {
    return field.getName().matches("(?i).*(hash|cache|memoized).*|bitField\\d+_")
        || field.getType().getName().equals("kotlin.Lazy");
  }

  static State of(Members<?> members, List<Property> axes, Predicate<Field> counts) {
    List<Property> others = new ArrayList<>();
    List<Field> hidden = new ArrayList<>();
    for (Field field : members.fields()) {
      if (axes.stream().noneMatch(axis -> field.equals(axis.field())) && counts.test(field)) {
        Property property = members.property(Members.propertyName(field));
        if (property != null
            && field.equals(property.field())
            && !property.name().equals("hashCode")) {
          others.add(property);
        } else {
          hidden.add(field);
        }
      }
    }
    return new State(others, hidden);
  }

  /** Whether it is a message, whose builder sees to all its fields. */
  static boolean isProtobuf(Class<?> type) {
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      if (isProtobufBase(each)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isProtobufBase(Class<?> type) {
    return type.getName().startsWith("com.google.protobuf.")
        && Modifier.isAbstract(type.getModifiers());
  }

  /** The fields of all that it names. */
  List<Field> fields() {
    return Stream.concat(others.stream().map(Property::field), hidden.stream()).toList();
  }

  /** The names of all that a point made from coordinates alone would lack. */
  List<String> names() {
    return Stream.concat(others.stream().map(Property::name), hidden.stream().map(Field::getName))
        .toList();
  }
}
