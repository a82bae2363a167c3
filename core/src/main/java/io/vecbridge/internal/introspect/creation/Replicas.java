package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies and compares the objects that a point holds, with none of the user's code. */
final class Replicas {
  /** How many objects deep a part of a point may be. This also ends a cycle. */
  private static final int MAX_DEPTH = 4;

  private static final ClassCache<Optional<InstanceFields>> FIELDS = new ClassCache<>();

  private Replicas() {}

  private static @Nullable InstanceFields fields(Class<?> type) {
    Optional<InstanceFields> fields = FIELDS.get(type);
    return (fields != null
            ? fields
            : FIELDS.keep(type, Optional.ofNullable(InstanceFields.of(Members.reachable(type)))))
        .orElse(null);
  }

  /**
   * Returns a copy that shares nothing changeable with an object; or null where that would copy
   * what is not its own, such as the elements of a list, a listener, or the point that holds it.
   */
  static @Nullable Object isolated(Object part, Object point) throws Throwable {
    return isolated(part, point, MAX_DEPTH);
  }

  private static @Nullable Object isolated(Object part, Object point, int depth) throws Throwable {
    Class<?> type = part.getClass();
    if (Types.isValue(type)) {
      return part;
    } else if (part == point || depth == 0) {
      return null;
    } else if (type.isArray() || ClassFiles.isPlatform(type)) {
      return elements(part).allMatch(each -> each == null || Types.isValue(each.getClass()))
          ? cloned(part)
          : null;
    }
    InstanceFields fields = fields(type);
    if (fields == null) {
      return null;
    }
    Object copy = fields.allocating().invoke();
    for (Field field : fields.all()) {
      Object value = fields.get(part, field);
      boolean foreign = field.getType().isInterface() && !Types.isContainer(field.getType());
      Object own = value == null || foreign ? null : isolated(value, point, depth - 1);
      if (own == null && value != null) {
        return null;
      }
      fields.set(copy, field, own);
    }
    return copy;
  }

  private static Stream<?> elements(Object part) {
    if (part instanceof Map<?, ?> map) {
      return part instanceof Cloneable
          ? Stream.concat(map.keySet().stream(), map.values().stream())
          : Stream.of();
    }
    // One that cannot be cloned may be a view of a lazy collection, which reading would load.
    return part instanceof Collection<?> collection && part instanceof Cloneable
        ? collection.stream()
        : part instanceof Object[] array ? Arrays.stream(array) : Stream.of();
  }

  /** Returns a shallow copy of an array or of a class of the JDK, or null if it offers none. */
  private static @Nullable Object cloned(Object part) throws Throwable {
    if (part.getClass().isArray()) {
      int length = Array.getLength(part);
      Object copy = Array.newInstance(part.getClass().getComponentType(), length);
      System.arraycopy(part, 0, copy, 0, length);
      return copy;
    }
    try {
      return part instanceof Cloneable && ClassFiles.isPlatform(part.getClass())
          ? part.getClass().getMethod("clone").invoke(part)
          : null;
    } catch (NoSuchMethodException | IllegalAccessException notPublic) {
      return null;
    }
  }

  /** Returns an isolated copy, or else a shallow one, or else the object itself. */
  static Object copy(Object part, Object point) throws Throwable {
    // A framework's collection is bound to its owner and session.
    boolean managed = Types.isContainer(part.getClass()) && fields(part.getClass()) != null;
    Object copy = managed ? null : isolated(part, point);
    return copy != null ? copy : Objects.requireNonNullElse(cloned(part), part);
  }

  /** Returns an empty array or collection for a field of such a type, and otherwise null. */
  static @Nullable Object empty(Class<?> type) {
    if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), 0);
    }
    return Stream.of(new ArrayList<>(), new HashSet<>(), new HashMap<>())
        .filter(candidate -> Types.isContainer(type) && type.isInstance(candidate))
        .findFirst()
        .orElse(null);
  }

  /** Whether two objects hold the same, as far as can be seen. Points of a type count as same. */
  static boolean same(@Nullable Object a, @Nullable Object b, Class<?> point) throws Throwable {
    return same(a, b, point, MAX_DEPTH);
  }

  private static boolean same(@Nullable Object a, @Nullable Object b, Class<?> point, int depth)
      throws Throwable {
    if (a == null || b == null || Types.isValue(a.getClass())) {
      return Objects.equals(a, b);
    } else if (a == b || depth == 0 || point.isInstance(a)) {
      return true;
    } else if (a.getClass() != b.getClass()) {
      return false;
    }
    List<@Nullable Object> left = parts(a);
    List<@Nullable Object> right = parts(b);
    if (left == null || right == null) {
      return Objects.deepEquals(a, b) || !(a.getClass().isArray() || hasEquality(a.getClass()));
    }
    boolean same = left.size() == right.size();
    for (int i = 0; same && i < left.size(); i++) {
      same = same(left.get(i), right.get(i), point, depth - 1);
    }
    return same;
  }

  private static boolean hasEquality(Class<?> type) throws NoSuchMethodException {
    return type.getMethod("equals", Object.class).getDeclaringClass() != Object.class;
  }

  /** The elements or fields of an object, or null if it is better compared as a whole. */
  private static @Nullable List<@Nullable Object> parts(Object whole) throws Throwable {
    if (whole instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (whole instanceof List<?> list && ClassFiles.isPlatform(whole.getClass())) {
      return new ArrayList<>(list);
    }
    InstanceFields fields = hasEquality(whole.getClass()) ? null : fields(whole.getClass());
    if (fields == null) {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (Field field : fields.all()) {
      values.add(fields.get(whole, field));
    }
    return values;
  }
}
