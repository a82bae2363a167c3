package io.vecbridge.internal.introspect.bytecode;

import io.vecbridge.internal.introspect.bytecode.ClassFile.Code;
import io.vecbridge.internal.introspect.bytecode.ClassFile.Reference;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A point class, and the code that it calls. The JDK's code is left out, unless the class inherits
 * it. No class is initialised. It is for one thread.
 */
public final class ClassFiles {
  final Class<?> type;
  private final Map<Class<?>, Optional<ClassFile>> files = new HashMap<>();
  private final Map<String, Optional<Class<?>>> classes = new HashMap<>();
  private final Map<String, Object> fields = new HashMap<>();

  public ClassFiles(Class<?> type) {
    this.type = type;
  }

  /** Whether the class and its superclasses have class files. */
  public boolean isReadable() {
    for (Class<?> each = type; each != null && each != Object.class; each = each.getSuperclass()) {
      if (file(each) == null) {
        return false;
      }
    }
    return true;
  }

  /** Whether a class is part of the Java platform. */
  public static boolean isPlatform(Class<?> type) {
    return type.getClassLoader() == Object.class.getClassLoader()
        || type.getName().startsWith("java.");
  }

  private @Nullable ClassFile file(Class<?> owner) {
    boolean followed =
        !isPlatform(owner) || (owner != Object.class && owner.isAssignableFrom(type));
    return followed
        ? files.computeIfAbsent(owner, key -> Optional.ofNullable(ClassFile.of(key))).orElse(null)
        : null;
  }

  /** Returns the class that {@code user} means by a name, or null if it is absent. */
  @Nullable Class<?> load(String name, Class<?> user) {
    return classes.computeIfAbsent(name, key -> find(key, user)).orElse(null);
  }

  private static Optional<Class<?>> find(String name, Class<?> user) {
    try {
      return Optional.of(Class.forName(name, false, user.getClassLoader()));
    } catch (ClassNotFoundException | LinkageError absent) {
      return Optional.empty();
    }
  }

  /** Returns the code that a call on an instance of {@code receiver} runs, if it is followed. */
  @Nullable Code resolve(Class<?> receiver, Reference method) {
    List<Class<?>> owners = new ArrayList<>();
    for (Class<?> each = receiver; each != null; each = each.getSuperclass()) {
      owners.add(each);
    }
    for (int i = 0; i < owners.size(); i++) {
      ClassFile file = file(owners.get(i));
      Code code = file == null ? null : file.code(method.name(), method.descriptor());
      if (code != null || method.name().equals("<init>")) {
        return code;
      }
      owners.addAll(List.of(owners.get(i).getInterfaces()));
    }
    return null;
  }

  /** Returns a field that the point class declares or inherits; and for any other, its name. */
  Object field(Reference field, Class<?> user) {
    return fields.computeIfAbsent(
        field.owner() + "." + field.name(), key -> findField(field, user));
  }

  private Object findField(Reference field, Class<?> user) {
    for (Class<?> each = load(field.owner(), user); each != null; each = each.getSuperclass()) {
      for (Field declared : each.isAssignableFrom(type) ? each.getDeclaredFields() : new Field[0]) {
        if (declared.getName().equals(field.name())) {
          return declared;
        }
      }
    }
    return field.name();
  }
}
