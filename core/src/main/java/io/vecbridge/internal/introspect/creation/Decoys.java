package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Types;
import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Objects that look like the operand's, for code that must not get those. */
final class Decoys {
  private static final int MAX_DEPTH = 4;

  private Decoys() {}

  /**
   * Returns a listener that does nothing, and has no answer to a question; or null if there can be
   * none.
   */
  static @Nullable Object silent(Class<?> type) {
    return type.isSealed()
        ? null
        : Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              if (method.getReturnType() != void.class) {
                throw new Unsuited(
                    "needs " + method.getName() + " of an object that it may change");
              }
              return null;
            });
  }

  /** Throws unless a call leaves decoys of its arguments alone. */
  static void rehearse(Call call, @Nullable Object[] arguments) throws Throwable {
    @Nullable Object[] given = new Object[arguments.length];
    @Nullable Object[] untouched = new Object[arguments.length];
    boolean changeable = false;
    for (int i = 0; i < arguments.length; i++) {
      Class<?> type = call.handle().type().parameterType(i);
      given[i] = decoy(arguments[i], type, MAX_DEPTH);
      untouched[i] = decoy(arguments[i], type, MAX_DEPTH);
      changeable |= given[i] != arguments[i];
    }
    try {
      if (changeable) {
        Call.invoke(call.member(), call.handle(), given);
      }
    } catch (NullPointerException | Unsuited usedABlank) {
      throw uses();
    }
    for (int i = 0; i < arguments.length; i++) {
      if (!Replicas.same(given[i], untouched[i], Void.class)) {
        throw uses();
      }
    }
  }

  private static Unsuited uses() {
    return new Unsuited("may change a component, and has no class file to tell");
  }

  /**
   * Returns a value itself; or a copy that shares nothing; or else an object with nothing in it.
   */
  private static @Nullable Object decoy(@Nullable Object real, Class<?> type, int depth)
      throws Throwable {
    if (real == null || Types.isValue(real.getClass())) {
      return real;
    }
    Object copy = Replicas.isolated(real, new Object(), null, true);
    if (copy != null) {
      return copy;
    } else if (depth > 0 && real instanceof Optional<?> optional) {
      return Optional.ofNullable(decoy(optional.orElse(null), Object.class, depth - 1));
    } else if (depth > 0
        && real instanceof Collection<?> elements
        && (type.isAssignableFrom(ArrayList.class) || type.isAssignableFrom(LinkedHashSet.class))) {
      Collection<@Nullable Object> decoys =
          type.isAssignableFrom(ArrayList.class) ? new ArrayList<>() : new LinkedHashSet<>();
      for (Object element : elements) {
        decoys.add(decoy(element, Object.class, depth - 1));
      }
      return decoys;
    } else if (depth > 0
        && real instanceof Map<?, ?> map
        && type.isAssignableFrom(LinkedHashMap.class)) {
      Map<@Nullable Object, @Nullable Object> decoys = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        decoys.put(
            decoy(entry.getKey(), Object.class, depth - 1),
            decoy(entry.getValue(), Object.class, depth - 1));
      }
      return decoys;
    } else if (type.isInterface() && !type.isSealed()) {
      return Proxy.newProxyInstance(
          type.getClassLoader(),
          new Class<?>[] {type},
          (proxy, method, arguments) -> {
            throw uses();
          });
    } else if (real.getClass().isArray()) {
      return Array.newInstance(real.getClass().getComponentType(), Array.getLength(real));
    }
    return Allocator.allocate(real.getClass());
  }
}
