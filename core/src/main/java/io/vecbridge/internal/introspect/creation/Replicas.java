package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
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
   * what is not its own, such as a listener. Where it refers to its point, the copy refers to
   * another.
   *
   * @param withElements whether the elements of an array or a list are its own
   */
  static @Nullable Object isolated(
      Object part, Object point, @Nullable Object owner, boolean withElements) throws Throwable {
    return isolated(part, point, owner, withElements, MAX_DEPTH);
  }

  @SuppressWarnings("unchecked") // An element is replaced by one of its class.
  private static @Nullable Object isolated(
      Object part, Object point, @Nullable Object owner, boolean withElements, int depth)
      throws Throwable {
    Class<?> type = part.getClass();
    if (Types.isValue(type)) {
      return part;
    } else if (part == point || depth == 0) {
      return part == point ? owner : null;
    } else if (type.isArray() || ClassFiles.isPlatform(type)) {
      Object copy = cloned(part);
      if (copy == null
          || elements(part).allMatch(each -> each == null || Types.isValue(each.getClass()))) {
        return copy;
      }
      List<Object> elements =
          copy instanceof Object[] array
              ? Arrays.asList(array)
              : copy instanceof List ? (List<Object>) copy : null;
      for (int i = 0; withElements && elements != null && i < elements.size(); i++) {
        Object element = elements.get(i);
        if (element != null
            && elements.set(i, isolated(element, point, owner, false, depth - 1)) != null
            && elements.get(i) == null) {
          return null;
        }
      }
      return withElements && elements != null ? copy : null;
    }
    InstanceFields fields = fields(type);
    if (fields == null || type.isSynthetic()) {
      return null;
    }
    Object copy = fields.allocate();
    for (Field field : fields.all()) {
      Object value = fields.get(part, field);
      // An object of another class than was declared brings code that nobody has followed.
      boolean foreign =
          value != null
              && value != point
              && value.getClass() != field.getType()
              && !Types.isValue(value.getClass())
              && !Types.isContainer(field.getType())
              && !ClassFiles.isPlatform(value.getClass());
      Object own =
          value == null || foreign ? null : isolated(value, point, owner, false, depth - 1);
      if (own == null && value != null) {
        return null;
      }
      fields.set(copy, field, own);
    }
    return copy;
  }

  /**
   * Returns a copy of an object for another point, or null if there can be none. It shares only
   * what cannot be isolated.
   */
  static @Nullable Object own(Object part, Object point, Object owner) throws Throwable {
    Object copy = isolated(part, point, owner, false);
    InstanceFields fields =
        copy != null || part.getClass().isArray() || part.getClass().isSynthetic()
            ? null
            : fields(part.getClass());
    if (fields == null) {
      return copy != null ? copy : cloned(part);
    }
    copy = fields.allocate();
    for (Field field : fields.all()) {
      Object value = fields.get(part, field);
      fields.set(
          copy,
          field,
          value == point
              ? owner
              : value != null && Types.isContainer(value.getClass()) ? copy(value, point) : value);
    }
    return copy;
  }

  /** Whether an object has a field that holds a point. */
  static boolean refersTo(@Nullable Object part, Object point) throws Throwable {
    InstanceFields fields = part == null ? null : fields(part.getClass());
    for (Field field : fields == null ? Set.<Field>of() : fields.all()) {
      if (requireNonNull(fields).get(requireNonNull(part), field) == point) {
        return true;
      }
    }
    return false;
  }

  private static Stream<?> elements(Object part) {
    if (part instanceof AtomicReference<?> reference) {
      return Stream.of(reference.get());
    } else if (part instanceof Map<?, ?> map) {
      return part instanceof Cloneable || part instanceof ConcurrentHashMap
          ? Stream.concat(map.keySet().stream(), map.values().stream())
          : Stream.of();
    }
    // One that cannot be cloned may be a view of a lazy collection, which reading would load.
    return part instanceof Collection<?> collection && part instanceof Cloneable
        ? collection.stream()
        : part instanceof Object[] array ? Arrays.stream(array) : Stream.of();
  }

  /** Returns a shallow copy of an array or of a class of the JDK, or null if it offers none. */
  @SuppressWarnings("UnnecessaryStringBuilder") // It copies one.
  private static @Nullable Object cloned(Object part) throws Throwable {
    if (part.getClass().isArray()) {
      int length = Array.getLength(part);
      Object copy = Array.newInstance(part.getClass().getComponentType(), length);
      System.arraycopy(part, 0, copy, 0, length);
      return copy;
    } else if (part instanceof StringBuilder text) {
      return new StringBuilder(text);
    } else if (part.getClass() == AtomicInteger.class) {
      return new AtomicInteger(((AtomicInteger) part).get());
    } else if (part.getClass() == AtomicLong.class) {
      return new AtomicLong(((AtomicLong) part).get());
    } else if (part.getClass() == AtomicBoolean.class) {
      return new AtomicBoolean(((AtomicBoolean) part).get());
    } else if (part.getClass() == AtomicReference.class) {
      return new AtomicReference<>(((AtomicReference<?>) part).get());
    } else if (part.getClass() == ConcurrentHashMap.class) {
      return new ConcurrentHashMap<>((Map<?, ?>) part);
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
    Object copy = managed ? null : isolated(part, point, null, false);
    return copy != null ? copy : Objects.requireNonNullElse(cloned(part), part);
  }

  /**
   * Returns what stands in for an object that code must not get: an empty array or collection, a
   * listener that does nothing, or else null.
   */
  static @Nullable Object empty(Class<?> type) {
    if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), 0);
    } else if (!Types.isContainer(type)) {
      return type.isInterface() ? Decoys.silent(type) : null;
    }
    for (Object candidate :
        List.of(
            new ArrayList<>(),
            new HashSet<>(),
            new HashMap<>(),
            new ArrayDeque<>(),
            new CopyOnWriteArrayList<>())) {
      if (type.isInstance(candidate)) {
        return candidate;
      }
    }
    return null;
  }

  /** Returns a handle without parameters for {@link #empty}. */
  static MethodHandle emptying(Class<?> type) {
    return Conversions.find(MethodHandles.lookup(), "empty", Object.class, Class.class)
        .bindTo(type);
  }

  /** Whether two objects hold the same, as far as can be seen. Points of a type count as same. */
  static boolean same(@Nullable Object a, @Nullable Object b, Class<?> point) throws Throwable {
    return same(a, b, point, MAX_DEPTH);
  }

  private static boolean same(@Nullable Object a, @Nullable Object b, Class<?> point, int depth)
      throws Throwable {
    if (a == null || b == null || Types.isValue(a.getClass())) {
      return Objects.equals(a, b);
    } else if (a == b || depth == 0 || point.isInstance(a) || Proxy.isProxyClass(a.getClass())) {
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
    if (whole instanceof AtomicReference<?> reference) {
      return Collections.singletonList(reference.get());
    } else if (whole instanceof Optional<?> optional) {
      return Collections.singletonList(optional.orElse(null));
    } else if (whole.getClass() == LinkedHashSet.class || whole.getClass() == LinkedHashMap.class) {
      return elements(whole).<@Nullable Object>map(each -> each).toList();
    } else if (whole instanceof Number
        || whole instanceof AtomicBoolean
        || whole instanceof CharSequence) {
      return List.of(whole.toString());
    } else if (whole instanceof Object[] array) {
      return Arrays.asList(array);
    } else if (whole instanceof List<?> list && ClassFiles.isPlatform(whole.getClass())) {
      return Arrays.asList(list.toArray());
    }
    InstanceFields fields = hasEquality(whole.getClass()) ? null : fields(whole.getClass());
    if (fields == null) {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>();
    for (Field field : fields.all()) {
      values.add(fields.get(whole, field));
    }
    return Collections.unmodifiableList(values);
  }
}
