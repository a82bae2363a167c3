package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Platform;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and writes all instance fields of a class, and allocates it, with none of its code. */
final class InstanceFields {
  private static final MethodType PAIR =
      MethodType.methodType(void.class, Object.class, Object.class);

  /** The way in which serialisation libraries allocate; null on a runtime that lacks it. */
  private static final @Nullable MethodHandle ALLOCATE = allocator();

  private final Class<?> type;
  private final List<Field> fields = new ArrayList<>();
  private final Map<Field, MethodHandle> getters = new HashMap<>();
  private final Map<Field, MethodHandle> setters = new HashMap<>();

  private InstanceFields(Class<?> type) {
    this.type = type;
  }

  private static @Nullable MethodHandle allocator() {
    try {
      Class<?> unsafe = Class.forName("sun.misc.Unsafe");
      Field instance = unsafe.getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      return MethodHandles.lookup()
          .unreflect(unsafe.getMethod("allocateInstance", Class.class))
          .bindTo(instance.get(null));
    } catch (ReflectiveOperationException | RuntimeException absent) {
      return null;
    }
  }

  /** Returns null if the type has no instances of its own, or a field that is out of reach. */
  static @Nullable InstanceFields of(Members<?> members) {
    Class<?> type = members.type();
    if (Types.isRecord(type) || Modifier.isAbstract(type.getModifiers()) || ALLOCATE == null) {
      return null;
    }
    InstanceFields fields = new InstanceFields(type);
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !fields.add(field, members)) {
          return null;
        }
      }
    }
    return fields;
  }

  private boolean add(Field field, Members<?> members) {
    try {
      Platform.read(field.getDeclaringClass());
      field.setAccessible(true);
    } catch (RuntimeException closed) {
      // The caller's lookup may still reach it.
    }
    MethodHandle getter = members.anyHandle(field, false);
    MethodHandle setter = members.anyHandle(field, true);
    if (getter != null && setter != null) {
      fields.add(field);
      getters.put(field, getter.asType(getter.type().changeParameterType(0, Object.class)));
      setters.put(field, setter.asType(setter.type().changeParameterType(0, Object.class)));
    }
    return getters.containsKey(field);
  }

  /** Synthetic ones too. */
  List<Field> all() {
    return fields;
  }

  /** Returns a field as an input of a call. Its name is that of no other property. */
  Property property(Field field) {
    return new Property(
        field.toString(),
        field.getType(),
        field,
        requireNonNull(getters.get(field)),
        field,
        setters.get(field),
        field);
  }

  @Nullable Object get(Object owner, Field field) throws Throwable {
    return requireNonNull(getters.get(field)).invoke(owner);
  }

  void set(Object owner, Field field, @Nullable Object value) throws Throwable {
    requireNonNull(setters.get(field)).invoke(owner, value);
  }

  /** Returns a handle of type ()Object, which runs no constructor. */
  MethodHandle allocating() {
    return MethodHandles.insertArguments(requireNonNull(ALLOCATE), 0, type);
  }

  /** Returns a handle of type (Object)Object, whose new object has these fields of its argument. */
  MethodHandle cloning(Collection<Field> copied) {
    MethodHandle first =
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, Object.class);
    return MethodHandles.foldArguments(
        MethodHandles.foldArguments(first, copying(List.copyOf(copied))), allocating());
  }

  /** Returns a handle of type (Object to, Object from)void. It nests by halves, to be inlined. */
  MethodHandle copying(List<Field> copied) {
    int half = copied.size() / 2;
    if (half > 0) {
      return MethodHandles.foldArguments(
          copying(copied.subList(0, half)), copying(copied.subList(half, copied.size())));
    }
    return copied.isEmpty()
        ? MethodHandles.empty(PAIR)
        : MethodHandles.filterArguments(
            requireNonNull(setters.get(copied.get(0))), 1, getters.get(copied.get(0)));
  }
}
