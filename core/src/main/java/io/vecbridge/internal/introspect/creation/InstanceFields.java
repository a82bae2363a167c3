package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Platform;
import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes all instance fields of a class, and allocates it, with none of its code. A final
 * field is left alone unless it must change, as newer JDKs warn of that or deny it (JEP 500).
 */
final class InstanceFields {
  private static final MethodType PAIR =
      MethodType.methodType(void.class, Object.class, Object.class);

  private final Members<?> members;

  /** Each field, and its copy that was made accessible if that can be done. */
  private final Map<Field, Field> fields = new LinkedHashMap<>();

  /** Those that only the caller's lookup reaches. */
  private final Set<Field> closed = new HashSet<>();

  /** The final fields that had to be written so far. */
  private final Set<Field> overwritten = ConcurrentHashMap.newKeySet();

  private InstanceFields(Members<?> members) {
    this.members = members;
  }

  /** Returns null if the type has no instances of its own, or a field that is out of reach. */
  static @Nullable InstanceFields of(Members<?> members) {
    Class<?> type = members.type();
    if (Types.isRecord(type) || Modifier.isAbstract(type.getModifiers())) {
      return null;
    }
    InstanceFields found = new InstanceFields(members);
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      Platform.read(owner);
      for (Field field : owner.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())) {
          continue;
        } else if (!open(field)) {
          if (members.anyHandle(field, true) == null) {
            return null;
          }
          found.closed.add(field);
        }
        found.fields.put(field, field);
      }
    }
    return found;
  }

  /** Makes a member accessible, and returns whether its module allows that. */
  static boolean open(AccessibleObject member) {
    try {
      member.setAccessible(true);
      return true;
    } catch (RuntimeException closed) {
      return false;
    }
  }

  static boolean isFinal(Field field) {
    return Modifier.isFinal(field.getModifiers());
  }

  /** Synthetic ones too. */
  Set<Field> all() {
    return fields.keySet();
  }

  private MethodHandle handle(Field field, boolean write) {
    MethodHandle handle =
        requireNonNull(members.anyHandle(requireNonNull(fields.get(field)), write));
    return handle.asType(handle.type().changeParameterType(0, Object.class));
  }

  /** Returns a field as an input of a call. Its name is that of no other property. */
  Property property(Field field) {
    return new Property(
        field.toString(), field.getType(), field, handle(field, false), null, null, field);
  }

  @Nullable Object get(Object owner, Field field) throws Throwable {
    return closed.contains(field)
        ? handle(field, false).invoke(owner)
        : requireNonNull(fields.get(field)).get(owner);
  }

  void set(Object owner, Field field, @Nullable Object value) throws Throwable {
    if (closed.contains(field)) {
      handle(field, true).invoke(owner, value);
      return;
    }
    Field open = requireNonNull(fields.get(field));
    if (!isFinal(field)) {
      open.set(owner, value);
    } else if (field.getType().isPrimitive()
        ? !open.get(owner).equals(value)
        : open.get(owner) != value) {
      try {
        open.set(owner, value);
      } catch (IllegalAccessException denied) {
        throw new Unsuited(Refusals.finalField(field));
      }
      overwritten.add(field);
    }
  }

  /** Returns a handle of type (Object, the field's type)void. */
  MethodHandle setter(Field field) {
    if (!isFinal(field) || overwritten.contains(field)) {
      return handle(field, true);
    }
    return MethodHandles.insertArguments(
            Conversions.find(
                MethodHandles.lookup(),
                "set",
                void.class,
                InstanceFields.class,
                Field.class,
                Object.class,
                Object.class),
            0,
            this,
            field)
        .asType(MethodType.methodType(void.class, Object.class, field.getType()));
  }

  static void set(InstanceFields fields, Field field, Object owner, @Nullable Object value)
      throws Throwable {
    fields.set(owner, field, value);
  }

  /** Returns a new object, for which no constructor has run. */
  Object allocate() throws Throwable {
    return Allocator.allocate(members.type());
  }

  /** Returns a new object with all fields of another. */
  Object clone(Object original) throws Throwable {
    Object copy = allocate();
    for (Field field : all()) {
      set(copy, field, get(original, field));
    }
    return copy;
  }

  /** Returns a handle of type ()Object for {@link #allocate}. */
  MethodHandle allocating() {
    return Allocator.allocating(members.type());
  }

  /** Returns a handle of type (Object)Object for {@link #clone}. */
  MethodHandle cloning() {
    MethodHandle first =
        MethodHandles.dropArguments(MethodHandles.identity(Object.class), 1, Object.class);
    return MethodHandles.foldArguments(
        MethodHandles.foldArguments(first, copying(List.copyOf(all()))), allocating());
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
        : MethodHandles.filterArguments(setter(copied.get(0)), 1, handle(copied.get(0), false));
  }
}
