package io.vecbridge.internal.introspect;

import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees through the lazy proxies of Hibernate, whose own fields are empty. */
public final class Proxies {
  private static final String MARKER = "org.hibernate.proxy.HibernateProxy";

  /** The calls that lead from an object of a class to its entity. */
  private static final ClassCache<List<Method>> PATHS = new ClassCache<>();

  /** The marker as each class sees it, or void. */
  private static final ClassCache<Class<?>> MARKERS = new ClassCache<>();

  private Proxies() {}

  /**
   * Returns the handle of a field or final method, which a proxy cannot override, so that it works
   * on the entity behind one. Where there can be no proxy, that is the handle itself.
   */
  public static MethodHandle seeingThrough(
      Class<?> type, @Nullable Member member, MethodHandle handle) {
    if (Modifier.isFinal(type.getModifiers())
        || ClassFiles.isPlatform(type)
        || !(member instanceof Field
            || (member != null && Modifier.isFinal(member.getModifiers())))) {
      return handle;
    }
    Class<?> marker = MARKERS.get(type);
    marker = marker != null ? marker : MARKERS.keep(type, marker(type));
    if (marker == void.class) {
      return handle;
    }
    MethodHandle direct = member instanceof Field field ? enhanced(field, handle) : handle;
    MethodHandle isProxy =
        Conversions.find(
            MethodHandles.lookup(),
            "isProxy",
            boolean.class,
            Class.class,
            Class.class,
            Object.class);
    MethodHandle target =
        Conversions.find(MethodHandles.lookup(), "target", Object.class, Object.class);
    return MethodHandles.guardWithTest(
        MethodHandles.insertArguments(isProxy, 0, type, marker),
        MethodHandles.filterArguments(direct, 0, target),
        direct);
  }

  private static Class<?> marker(Class<?> type) {
    try {
      return Class.forName(MARKER, false, type.getClassLoader());
    } catch (ClassNotFoundException noHibernate) {
      return void.class;
    }
  }

  /**
   * An enhanced entity is its own proxy, and has methods that load a field and that track a write.
   */
  private static MethodHandle enhanced(Field field, MethodHandle handle) {
    boolean writes = handle.type().parameterCount() > 1;
    Members<?> members = Members.reachable(field.getDeclaringClass());
    for (Method method :
        members.methods(
            (writes ? "$$_hibernate_write_" : "$$_hibernate_read_") + field.getName(),
            writes ? 1 : 0)) {
      MethodHandle through = members.anyHandle(method, false);
      if (through != null) {
        return through.asType(handle.type());
      }
    }
    return handle;
  }

  static boolean isProxy(Class<?> entity, Class<?> marker, Object point) {
    return point.getClass() != entity && marker.isInstance(point);
  }

  /** Whether a class stands for its superclass. No source code can name it. */
  public static boolean isProxy(Class<?> type) {
    return !find(type).isEmpty();
  }

  /** Returns the entity behind a proxy, which this loads; and any other object itself. */
  public static Object target(Object point) throws Throwable {
    Object target = point;
    try {
      for (Method step : path(point.getClass())) {
        target = step.invoke(target);
      }
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
    return target;
  }

  private static List<Method> path(Class<?> type) {
    List<Method> path = PATHS.get(type);
    return path != null ? path : PATHS.keep(type, find(type));
  }

  private static List<Method> find(Class<?> type) {
    for (Class<?> marker : type.getInterfaces()) {
      if (marker.getName().equals(MARKER)) {
        try {
          Method initializer = marker.getMethod("getHibernateLazyInitializer");
          return List.of(initializer, initializer.getReturnType().getMethod("getImplementation"));
        } catch (NoSuchMethodException e) {
          throw new IllegalArgumentException("Unknown kind of proxy: " + type.getName(), e);
        }
      }
    }
    return List.of();
  }
}
