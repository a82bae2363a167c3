package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a point of a derived type holds beside its axes, as far as signatures tell. A result must
 * keep it, so none can be made from coordinates alone.
 *
 * @param others the properties that can be read
 * @param hidden the fields that cannot, which only a copy keeps
 */
record State(List<Property> others, List<Field> hidden) {
  /** Fields that an object is taken to fill for itself, where there is no telling. */
  private static final Pattern CACHE =
      Pattern.compile("(?i).*(hash|cache|memoized).*|bitField\\d+_");

  static State of(Members<?> members, List<Property> axes) {
    List<Property> others = new ArrayList<>();
    List<Field> hidden = new ArrayList<>();
    for (Field field : members.fields()) {
      if (isState(field) && axes.stream().noneMatch(axis -> field.equals(axis.field()))) {
        Property property = members.property(Members.propertyName(field));
        boolean readable =
            property != null
                && field.equals(property.field())
                && !property.name().equals("hashCode");
        if (property != null && readable) {
          others.add(property);
        } else if (!CACHE.matcher(field.getName()).matches()
            && !field.getType().getName().equals("kotlin.Lazy")) {
          hidden.add(field);
        }
      }
    }
    return new State(others, hidden);
  }

  private static boolean isState(Field field) {
    return !Modifier.isTransient(field.getModifiers())
        && !isProtobufBase(field.getDeclaringClass());
  }

  /** These hold bookkeeping only, which the builder of a message sees to. */
  static boolean isProtobufBase(Class<?> type) {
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
