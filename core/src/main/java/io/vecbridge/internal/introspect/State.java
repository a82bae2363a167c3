package io.vecbridge.internal.introspect;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a point of a derived type holds beside its axes, all of which a result must keep.
 *
 * @param others the properties that can be read
 * @param hidden the fields that cannot, which only a copy keeps
 */
record State(List<Property> others, List<Field> hidden) {
  /** Fields that an object fills for itself. */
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
    // The base classes of protobuf hold bookkeeping only.
    return !Modifier.isTransient(field.getModifiers())
        && !(field.getDeclaringClass().getName().startsWith("com.google.protobuf.")
            && Modifier.isAbstract(field.getDeclaringClass().getModifiers()));
  }

  /** The names of all that a point made from coordinates alone would lack. */
  List<String> names() {
    return Stream.concat(others.stream().map(Property::name), hidden.stream().map(Field::getName))
        .toList();
  }
}
