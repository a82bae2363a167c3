package io.vecbridge.internal.introspect;

import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Facts about classes. */
public final class Types {
  private static final Map<Class<?>, Class<?>> WRAPPED =
      Map.of(
          Double.class,
          double.class,
          Float.class,
          float.class,
          Long.class,
          long.class,
          Integer.class,
          int.class,
          Short.class,
          short.class,
          Byte.class,
          byte.class,
          Character.class,
          char.class,
          Boolean.class,
          boolean.class);

  private Types() {}

  /** Returns the type itself, then all its superclasses and interfaces. */
  public static List<Class<?>> supertypes(Class<?> type) {
    List<Class<?>> all = new ArrayList<>(List.of(type));
    for (int i = 0; i < all.size(); i++) {
      List<Class<?>> parents = new ArrayList<>(List.of(all.get(i).getInterfaces()));
      if (all.get(i).getSuperclass() != null) {
        parents.add(all.get(i).getSuperclass());
      }
      parents.removeAll(all);
      all.addAll(parents);
    }
    return all;
  }

  /** Also knows a record that Android's compiler turned into a class. */
  public static boolean isRecord(Class<?> type) {
    Class<?> parent = type.getSuperclass();
    return parent != null
        && (parent.getName().equals("java.lang.Record")
            || parent.getName().equals("com.android.tools.r8.RecordTag"));
  }

  /** Returns the class that a member's declared type has in {@code owner}. */
  public static Class<?> resolve(Type declared, Class<?> erased, Class<?> owner) {
    Type type = declared;
    // Each round replaces a variable by what a subtype passes for it.
    for (boolean replaced = true; replaced && type instanceof TypeVariable; ) {
      replaced = false;
      for (Class<?> each : supertypes(owner)) {
        List<Type> parents = new ArrayList<>(List.of(each.getGenericInterfaces()));
        parents.add(each.getGenericSuperclass());
        for (Type parent : parents) {
          if (parent instanceof ParameterizedType passed
              && passed.getRawType() instanceof Class<?> raw) {
            int at = List.<Type>of(raw.getTypeParameters()).indexOf(type);
            replaced |= at >= 0 && !passed.getActualTypeArguments()[at].equals(type);
            type = at < 0 ? type : passed.getActualTypeArguments()[at];
          }
        }
      }
    }
    return type instanceof Class<?> resolved ? resolved : erased;
  }

  /** Whether the objects of a type never change, so that any code may be given them. */
  public static boolean isValue(Class<?> type) {
    return type.isPrimitive()
        || Enum.class.isAssignableFrom(type)
        || ClassFiles.isImmutable(type.getName());
  }

  public static boolean isAbstractWithFields(Class<?> type) {
    return Modifier.isAbstract(type.getModifiers()) && !Members.reachable(type).fields().isEmpty();
  }

  public static boolean isContainer(Class<?> type) {
    return type.isArray()
        || Iterable.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  public static Class<?> primitive(Class<?> type) {
    return WRAPPED.getOrDefault(type, type);
  }

  /** Returns the name by which source code in the type's package refers to it. */
  public static String sourceName(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    return outer == null ? type.getSimpleName() : sourceName(outer) + "." + type.getSimpleName();
  }
}
