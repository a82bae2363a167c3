package io.vecbridge.derivation;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes down all that can be reached from an object, with the identity of each object. */
final class Reachable {
  private final List<String> lines = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  private Reachable() {}

  static List<String> from(Object root) {
    Reachable reachable = new Reachable();
    reachable.visit("operand", root);
    return reachable.lines;
  }

  static List<Field> fields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> each = type; each.getClassLoader() != null; each = each.getSuperclass()) {
      fields.addAll(List.of(each.getDeclaredFields()));
    }
    fields.removeIf(field -> Modifier.isStatic(field.getModifiers()));
    return fields;
  }

  static Object get(Field field, Object owner) {
    try {
      field.setAccessible(true);
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }

  private void visit(String path, Object value) {
    if (value == null || value instanceof Comparable) {
      lines.add(path + " = " + value);
      return;
    }
    lines.add(path + " is " + System.identityHashCode(value));
    if (!seen.add(value)) {
      return;
    }
    if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        visit(path + "[" + i + "]", Array.get(value, i));
      }
    } else if (value instanceof Collection<?> collection) {
      collection.forEach(element -> visit(path + "[]", element));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, element) -> visit(path + "[" + key + "]", element));
    } else if (value.getClass().getClassLoader() == null) {
      lines.add(path + " = " + value);
    } else {
      fields(value.getClass()).forEach(f -> visit(path + "." + f.getName(), get(f, value)));
    }
  }
}
