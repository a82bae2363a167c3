package io.vecbridge.internal.introspect.bytecode;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.introspect.bytecode.ClassFile.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files of a point class, and of the code that it calls. The JDK's code is left out, unless the
 * class inherits it. No class is initialised. It is for one thread.
 */
public final class ClassFiles {
  final Class<?> type;

  /** The class of the object in some fields of the operand, with {@code Void} for null. */
  final Map<Field, Class<?>> held;

  /** The fields whose objects were called, and might have been of any class. */
  final Set<Field> called = new LinkedHashSet<>();

  private final Map<Class<?>, Optional<ClassFile>> files = new HashMap<>();
  private final Map<String, Optional<Class<?>>> classes = new HashMap<>();
  private final Map<String, Optional<Field>> fields = new HashMap<>();
  private final Map<Object, StaticField> statics = new HashMap<>();

  /** What final fields, static or not, were seen to get. */
  private final Map<Object, Value> constants = new HashMap<>();

  private final Set<Class<?>> initialized = new HashSet<>();

  public ClassFiles(Class<?> type) {
    this(type, Map.of());
  }

  /** Takes the class of the object in some fields of the operand, with {@code Void} for null. */
  public ClassFiles(Class<?> type, Map<Field, Class<?>> held) {
    this.type = type;
    this.held = held;
  }

  /** Takes the file of the class as given. */
  ClassFiles(Class<?> type, @Nullable ClassFile file) {
    this(type);
    files.put(type, Optional.ofNullable(file));
  }

  /** Whether the class and its superclasses have files that agree with them. */
  public boolean isReadable() {
    for (Class<?> each = type; each != null && isFollowed(each); each = each.getSuperclass()) {
      if (file(each) == null) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the fields for which simulations so far would have gained by knowing the class of their
   * object.
   */
  public List<Field> calledFields() {
    return List.copyOf(called);
  }

  /** Whether a class is part of the Java platform. */
  public static boolean isPlatform(Class<?> type) {
    return type.getClassLoader() == Object.class.getClassLoader()
        || type.getName().startsWith("java.");
  }

  boolean isFollowed(Class<?> owner) {
    return !isPlatform(owner)
        || (owner.isAssignableFrom(type)
            && !owner.isInterface()
            && !owner.getName().startsWith("java.lang."));
  }

  @Nullable ClassFile file(@Nullable Class<?> owner) {
    if (owner == null || !isFollowed(owner)) {
      return null;
    }
    Optional<ClassFile> file = files.get(owner);
    if (file == null) {
      file = Optional.ofNullable(LoadedClass.file(owner));
      files.put(owner, file);
    }
    return file.orElse(null);
  }

  /** Returns the class that {@code user} means by a name, or null if it is absent. */
  @Nullable Class<?> load(String name, Class<?> user) {
    Optional<Class<?>> found = classes.get(name);
    if (found == null) {
      try {
        found = Optional.of(Class.forName(name, false, user.getClassLoader()));
      } catch (ClassNotFoundException | LinkageError absent) {
        found = Optional.empty();
      }
      classes.put(name, found);
    }
    return found.orElse(null);
  }

  /**
   * Returns the class whose method a call on a {@code receiver} runs: the first that has it, or
   * that has no file to tell. It is null if only the JDK can have the method.
   */
  @Nullable Class<?> declaring(Class<?> receiver, Reference method) {
    String signature = method.name() + method.descriptor();
    List<Class<?>> owners = new ArrayList<>();
    for (Class<?> each = receiver; each != null; each = each.getSuperclass()) {
      owners.add(each);
    }
    int superclasses = owners.size();
    Class<?> withoutCode = null;
    for (int i = 0; i < owners.size(); i++) {
      Class<?> owner = owners.get(i);
      ClassFile file = file(owner);
      if (file == null && isFollowed(owner)) {
        return owner;
      } else if (file != null && file.members.containsKey(signature)) {
        if (i < superclasses || file.code(signature) != null) {
          return owner;
        }
        withoutCode = owner;
      }
      owners.addAll(List.of(owner.getInterfaces()));
    }
    return withoutCode;
  }

  private @Nullable Field declared(Reference field, Class<?> user) {
    String key = field.owner() + "." + field.name();
    Optional<Field> found = fields.get(key);
    if (found == null) {
      found = Optional.ofNullable(declared(load(field.owner(), user), field.name()));
      fields.put(key, found);
    }
    return found.orElse(null);
  }

  static @Nullable Field declared(@Nullable Class<?> owner, String name) {
    try {
      for (Class<?> each = owner; each != null; each = each.getSuperclass()) {
        for (Field declared : each.getDeclaredFields()) {
          if (declared.getName().equals(name)) {
            return declared;
          }
        }
      }
      return owner == null ? null : owner.getField(name);
    } catch (NoSuchFieldException | LinkageError absent) {
      return null;
    }
  }

  /** Returns a field that the point class declares or inherits; and for any other, its name. */
  Object field(Reference reference, Class<?> user) {
    Field field = declared(reference, user);
    return field != null && field.getDeclaringClass().isAssignableFrom(type)
        ? field
        : reference.name();
  }

  StaticField staticField(Reference reference, Class<?> user) {
    Field field = declared(reference, user);
    if (field == null) {
      throw new IllegalArgumentException("No field " + reference.name());
    }
    statics.putIfAbsent(field, new StaticField(field));
    return requireNonNull(statics.get(field));
  }

  /**
   * Takes the result of each constructor, and notes the final fields that all give the same lambda.
   */
  public void noteConstants(List<Value> points) {
    for (Object key :
        points.isEmpty() ? Set.of() : points.get(0).instances.iterator().next().fields.keySet()) {
      Instance.Lambda first = points.get(0).get(key).function();
      boolean same =
          first != null && key instanceof Field field && Modifier.isFinal(field.getModifiers());
      for (Value point : points) {
        Instance.Lambda each = point.get(key).function();
        same &=
            first != null
                && each != null
                && each.body().method().name().equals(first.body().method().name());
      }
      if (same) {
        constants.put(key, points.get(0).get(key));
      }
    }
  }

  /**
   * Returns what the final field that a value comes from was given, if that is known; or else the
   * value.
   */
  Value resolved(Value value) {
    if (value.origin instanceof StaticField source
        && value.literal() != null
        && initialized.add(source.field().getDeclaringClass())) {
      Class<?> owner = source.field().getDeclaringClass();
      Simulation once = new Simulation(this);
      once.calls.isInitializing = true;
      once.calls.invoke(new Reference(owner.getName(), "<clinit>", "()V"), owner, List.of(), false);
      for (Effect effect : once.effects()) {
        if (effect.kind() == Effect.Kind.ASSIGNED
            && effect.target() instanceof StaticField target
            && target.field().getDeclaringClass() == owner) {
          constants.put(target, effect.value().or(constants.get(target)));
        }
      }
    }
    boolean isFinal = value.origin instanceof Field || value.literal() != null;
    return isFinal ? constants.getOrDefault(value.origin, value) : value;
  }

  /** Whether any code that no simulation has gone through so far may assign a field. */
  public boolean mayAssignUnseen(Field field) {
    if ((field.getModifiers() & (Modifier.PRIVATE | Modifier.FINAL)) == 0) {
      return true;
    }
    List<String> nest = new ArrayList<>(List.of(field.getDeclaringClass().getName()));
    for (int i = 0; i < nest.size(); i++) {
      ClassFile file = file(load(nest.get(i), field.getDeclaringClass()));
      if (file == null || file.mayAssignUnseen(field)) {
        return true;
      }
      for (String mate : Modifier.isFinal(field.getModifiers()) ? List.<String>of() : file.nest) {
        if (!nest.contains(mate)) {
          nest.add(mate);
        }
      }
    }
    return false;
  }

  /** Whether a class is one of the JDK's whose objects never change. */
  public static boolean isImmutable(String name) {
    return switch (name) {
      case "java.lang.String",
          "java.lang.Double",
          "java.lang.Float",
          "java.lang.Long",
          "java.lang.Integer",
          "java.lang.Short",
          "java.lang.Byte",
          "java.lang.Boolean",
          "java.lang.Character",
          "java.lang.Class",
          "java.util.UUID" ->
          true;
      default -> name.startsWith("java.math.") || name.startsWith("java.time.");
    };
  }
}
