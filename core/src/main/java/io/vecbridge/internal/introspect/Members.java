package io.vecbridge.internal.introspect;

import io.vecbridge.internal.Platform;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the members of a type that count. Without a caller's lookup, those are the ones that are
 * not private; and protected ones, which belong to subclasses, are only read. What every type
 * passes through uses loops, as each lambda adds a millisecond to a program's first call.
 */
public final class Members<T> {
  private final Class<T> type;
  private final Lookup lookup;

  /** Whether the lookup is the caller's, so that all that it reaches counts. */
  private final boolean granted;

  /** Listed when first needed. Threads may race to fill it, and any copy will do. */
  private volatile @Nullable List<Method> methods;

  public Members(Class<T> type, Lookup lookup, boolean granted) {
    this.type = type;
    this.lookup = lookup;
    this.granted = granted;
  }

  public Class<T> type() {
    return type;
  }

  /** Returns the members of another type, with the same access. */
  public Members<?> of(Class<?> other) {
    return new Members<>(other, lookup, granted);
  }

  /** Returns the members of a subclass, which may be in another package. */
  public Members<?> ofSubclass(Class<?> subclass) {
    return granted ? of(subclass) : reachable(subclass);
  }

  /** Tells apart the kinds of access under which other members may count. */
  public List<?> access() {
    return granted ? List.of(lookup.lookupClass(), lookup.toString()) : List.of();
  }

  /** Uses the widest access that the type's module grants to this one. */
  public static <T> Members<T> reachable(Class<T> type) {
    Platform.read(type);
    try {
      // The constructor of a private record is private too.
      return new Members<>(
          type, MethodHandles.privateLookupIn(type, MethodHandles.lookup()), Types.isRecord(type));
    } catch (IllegalAccessException | IllegalArgumentException notOpen) {
      return new Members<>(type, MethodHandles.lookup(), false);
    }
  }

  /** Returns the property of that name, or null if it cannot be read. */
  public @Nullable Property property(String name) {
    for (Field field : fields()) {
      if (propertyName(field).equals(name)) {
        return property(name, field);
      }
    }
    return property(name, null);
  }

  /** The same where the field behind it is known. */
  public @Nullable Property property(String name, @Nullable Field field) {
    List<Member> sources = new ArrayList<>(methods(name, 0));
    sources.addAll(methods(prefixed("get", name), 0));
    sources.addAll(methods(prefixed("is", name), 0));
    for (Field candidate : fields()) {
      if (candidate.getName().equals(name)) {
        sources.add(candidate);
        break;
      }
    }
    for (Member source : sources) {
      Property property = reading(name, source, handle(source, false), field);
      if (property != null) {
        return property;
      }
    }
    return null;
  }

  /** Returns a property that is read from another member, or null if that is out of reach. */
  public @Nullable Property readingFrom(Property property, Member source) {
    return reading(property.name(), source, anyHandle(source, false), property.field());
  }

  private @Nullable Property reading(
      String name, Member source, @Nullable MethodHandle getter, @Nullable Field field) {
    if (getter == null || getter.type().returnType() == void.class) {
      return null;
    }
    Class<?> read =
        source instanceof Method method
            ? Types.resolve(method.getGenericReturnType(), method.getReturnType(), type)
            : typeOf((Field) source);
    MethodHandle typed = getter.asType(MethodType.methodType(read, Object.class));
    return withSetter(new Property(name, read, source, typed, null, null, field));
  }

  /** Generated code, such as that of protobuf, sets its fields apart by an underscore. */
  public static String propertyName(Field field) {
    String name = field.getName();
    if (name.length() > 1 && name.endsWith("_")) {
      return name.substring(0, name.length() - 1);
    }
    return name.length() > 1 && name.startsWith("_") ? name.substring(1) : name;
  }

  private Property withSetter(Property read) {
    Field field = read.field();
    boolean changeable = field != null && !Modifier.isFinal(field.getModifiers());
    List<Member> sinks = new ArrayList<>();
    for (Method method : taking(read, prefixed("set", read.name()))) {
      // A method that returns the type may make a copy and set nothing. Reading back will tell.
      if (changeable || !method.getReturnType().isAssignableFrom(type)) {
        sinks.add(method);
      }
    }
    sinks.addAll(taking(read, read.name() + "_$eq")); // Scala's var
    if (field != null && changeable && field.getName().equals(read.name())) {
      sinks.add(field);
    }
    for (Member sink : sinks) {
      MethodHandle setter = handle(sink, true);
      if (setter != null) {
        Class<?> taken = sink instanceof Method method ? parameter(method) : typeOf((Field) sink);
        return new Property(
            read.name(),
            read.type(),
            read.source(),
            read.getter(),
            sink,
            setter.asType(MethodType.methodType(void.class, Object.class, taken)),
            field);
      }
    }
    return read;
  }

  /** The methods of a name that take a property's value; first those that take what is stored. */
  public List<Method> taking(Property property, String name) {
    Class<?> read = Types.primitive(property.type());
    Class<?> stored = property.field() == null ? read : Types.primitive(typeOf(property.field()));
    List<Method> methods = methods(name, 1);

    List<Method> fitting = new ArrayList<>();
    for (int rank = 0; rank < 3; rank++) {
      for (Method method : methods) {
        Class<?> taken = Types.primitive(parameter(method));
        if (rank == (taken == stored ? 0 : taken == read ? 1 : 2)
            && Conversions.fits(property.type(), parameter(method))) {
          fitting.add(method);
        }
      }
    }
    return fitting;
  }

  Class<?> parameter(Method method) {
    return Types.resolve(method.getGenericParameterTypes()[0], method.getParameterTypes()[0], type);
  }

  public Class<?> typeOf(Field field) {
    return Types.resolve(field.getGenericType(), field.getType(), type);
  }

  /** Returns a handle for a member that counts, or null. To write a field is to get its setter. */
  public @Nullable MethodHandle handle(Member member, boolean write) {
    int modifiers = member.getModifiers();
    boolean hidden = Modifier.isPrivate(modifiers) || (write && Modifier.isProtected(modifiers));
    return granted || !hidden || isPublicInKotlin(member) ? anyHandle(member, write) : null;
  }

  /**
   * Kotlin compiles a public constructor that takes a value class to a private one, and a public
   * twin with a marker as its last parameter. A private one gets such a twin too, if a companion
   * calls it.
   */
  private boolean isPublicInKotlin(Member member) {
    if (!(member instanceof Constructor<?> constructor) || type.getDeclaredClasses().length > 0) {
      return false;
    }
    for (Constructor<?> twin : type.getConstructors()) {
      List<Class<?>> parameters = List.of(twin.getParameterTypes());
      int last = parameters.size() - 1;
      if (twin.isSynthetic()
          && last >= 0
          && parameters.get(last).getName().equals("kotlin.jvm.internal.DefaultConstructorMarker")
          && parameters.subList(0, last).equals(List.of(constructor.getParameterTypes()))) {
        return true;
      }
    }
    return false;
  }

  /** Returns a handle also for a member that does not count, to check or undo a change; or null. */
  public @Nullable MethodHandle anyHandle(Member member, boolean write) {
    try {
      if (member instanceof Field field) {
        return write ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field);
      }
      if (member instanceof Method method) {
        return lookup.unreflect(method).asFixedArity();
      }
      return lookup.unreflectConstructor((Constructor<?>) member).asFixedArity();
    } catch (IllegalAccessException outOfReach) {
      return null;
    }
  }

  /** All instance fields, those of subclasses first. */
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  /**
   * The names of a record's components, or else of all fields and all methods without parameters.
   */
  public Set<String> names() {
    Set<String> names = new TreeSet<>();
    for (Field field : fields()) {
      names.add(field.getName());
    }
    for (Method method : Types.isRecord(type) ? List.<Method>of() : methods()) {
      if (method.getParameterCount() == 0
          && method.getReturnType() != void.class
          && !Modifier.isStatic(method.getModifiers())) {
        names.add(method.getName() + "()");
      }
    }
    names.removeAll(Set.of("getClass()", "hashCode()", "toString()", "clone()"));
    return names;
  }

  /** Whether the type has a member of this name, in or out of reach. */
  public boolean declares(String name) {
    Set<String> names = names();
    return names.contains(name)
        || names.contains(name + "()")
        || names.contains(prefixed("get", name) + "()");
  }

  public static String prefixed(String prefix, String name) {
    return prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** The instance methods of a name. */
  public List<Method> methods(String name, int parameters) {
    List<Method> methods = new ArrayList<>();
    for (Method method : methods()) {
      if (method.getName().equals(name)
          && method.getParameterCount() == parameters
          && !Modifier.isStatic(method.getModifiers())) {
        methods.add(method);
      }
    }
    return methods;
  }

  /** All methods, static ones too. */
  public List<Method> methods() {
    List<Method> known = methods;
    if (known == null) {
      known = listMethods();
      methods = known;
    }
    return known;
  }

  private List<Method> listMethods() {
    Set<Method> distinct = new LinkedHashSet<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      distinct.addAll(List.of(owner.getDeclaredMethods()));
    }
    distinct.addAll(List.of(type.getMethods()));
    List<Method> methods = new ArrayList<>();
    // Bridges come last: they return Object for a generic getter, but may be all that is public.
    for (boolean bridges : new boolean[] {false, true}) {
      for (Method method : distinct) {
        if (method.isBridge() == bridges) {
          methods.add(method);
        }
      }
    }
    return List.copyOf(methods);
  }

  /**
   * Returns the constructor that takes all fields in their order, as that of a record does; or
   * null.
   */
  public @Nullable Constructor<?> canonical() {
    Class<?>[] types = new Class<?>[fields().size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = fields().get(i).getType();
    }
    try {
      return type().getDeclaredConstructor(types);
    } catch (NoSuchMethodException fieldsInAnotherOrder) {
      return null;
    }
  }
}
