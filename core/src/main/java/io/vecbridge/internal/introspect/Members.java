package io.vecbridge.internal.introspect;

import io.vecbridge.internal.Platform;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the members of a type that one lookup can use, as method handles. */
public record Members<T>(Class<T> type, Lookup lookup, boolean privateToo) {

  /** A readable member, and the way to write it if there is one. */
  record Property(
      String name,
      Member source,
      MethodHandle getter,
      @Nullable Member sink,
      @Nullable MethodHandle setter) {
    /** The type that is stored, which a getter may widen. */
    Class<?> storedType() {
      return setter == null ? getter.type().returnType() : setter.type().parameterType(1);
    }
  }

  /** Uses the widest access that the type's module grants to this one. */
  public static <T> Members<T> reachable(Class<T> type) {
    Platform.read(type);
    try {
      // The constructor of a private record is private too.
      return new Members<>(
          type, MethodHandles.privateLookupIn(type, MethodHandles.lookup()), type.isRecord());
    } catch (IllegalAccessException | IllegalArgumentException notOpen) {
      return new Members<>(type, MethodHandles.lookup(), false);
    }
  }

  /** Returns the property of that name, or null if it cannot be read. */
  @Nullable Property property(String name) {
    Field field = null;
    for (Field candidate : fields()) {
      if (field == null && candidate.getName().equals(name)) {
        field = candidate;
      }
    }
    List<Member> sources = new ArrayList<>(methods(name, 0));
    sources.addAll(methods(prefixed("get", name), 0));
    sources.addAll(methods(prefixed("is", name), 0));
    if (field != null) {
      sources.add(field);
    }
    for (Member source : sources) {
      MethodHandle getter = handle(source, false);
      if (getter != null && getter.type().returnType() != void.class) {
        return withSetter(new Property(name, source, getter, null, null), field);
      }
    }
    return null;
  }

  private Property withSetter(Property read, @Nullable Field field) {
    Class<?> readType = read.getter().type().returnType();
    List<Member> sinks = new ArrayList<>();
    List<Member> others = new ArrayList<>();
    for (Method method : methods(prefixed("set", read.name()), 1)) {
      Class<?> parameter = method.getParameterTypes()[0];
      // A method with a result may make a copy and set nothing, unless there is a field to set.
      boolean copies =
          method.getReturnType() != void.class
              && (field == null || Modifier.isFinal(field.getModifiers()));
      if (!copies && parameter == readType) {
        sinks.add(method);
      } else if (!copies && field != null && parameter == field.getType()) {
        others.add(method);
      }
    }
    sinks.addAll(0, others);
    if (field != null && !Modifier.isFinal(field.getModifiers())) {
      sinks.add(field);
    }
    for (Member sink : sinks) {
      MethodHandle setter = handle(sink, true);
      if (setter != null) {
        return new Property(read.name(), read.source(), read.getter(), sink, setter);
      }
    }
    return read;
  }

  /** Returns a handle for a member (to write it, for a field), or null if it is out of reach. */
  @Nullable MethodHandle handle(Member member, boolean write) {
    if (!privateToo && Modifier.isPrivate(member.getModifiers())) {
      return null;
    }
    try {
      if (member instanceof Field field) {
        return write ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field);
      }
      if (member instanceof Method method) {
        return lookup.unreflect(method);
      }
      return lookup.unreflectConstructor((Constructor<?>) member).asFixedArity();
    } catch (IllegalAccessException outOfReach) {
      return null;
    }
  }

  /** All instance fields, those of subclasses first. */
  List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      fields.addAll(List.of(owner.getDeclaredFields()));
    }
    fields.removeIf(Members::isNotInstanceMember);
    return fields;
  }

  /** The names of all fields and of all methods without parameters, in or out of reach. */
  Set<String> names() {
    Set<String> names = new TreeSet<>();
    fields().forEach(field -> names.add(field.getName()));
    for (Method method : methods()) {
      if (method.getParameterCount() == 0 && method.getReturnType() != void.class) {
        names.add(method.getName() + "()");
      }
    }
    names.removeAll(Set.of("getClass()", "hashCode()", "toString()", "clone()"));
    return names;
  }

  /** Whether the type has a member of this name, in or out of reach. */
  boolean declares(String name) {
    Set<String> names = names();
    return names.contains(name)
        || names.contains(name + "()")
        || names.contains(prefixed("get", name) + "()");
  }

  static String prefixed(String prefix, String name) {
    return prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private List<Method> methods(String name, int parameters) {
    List<Method> methods = methods();
    methods.removeIf(
        method -> !method.getName().equals(name) || method.getParameterCount() != parameters);
    return methods;
  }

  private List<Method> methods() {
    List<Method> methods = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      methods.addAll(List.of(owner.getDeclaredMethods()));
    }
    methods.addAll(List.of(type.getMethods()));
    methods.removeIf(Members::isNotInstanceMember);
    // Bridges come last: they return Object for a generic getter, but may be all that is public.
    methods.sort(Comparator.comparing(Method::isBridge));
    return methods;
  }

  private static boolean isNotInstanceMember(Member member) {
    return Modifier.isStatic(member.getModifiers())
        || (member instanceof Field && member.isSynthetic());
  }
}
