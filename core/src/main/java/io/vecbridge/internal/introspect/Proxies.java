package io.vecbridge.internal.introspect;

import io.vecbridge.internal.ClassCache;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;

/** Sees through the lazy proxies of Hibernate, whose own fields are empty. */
public final class Proxies {
  /** The calls that lead from an object of a class to its entity. */
  private static final ClassCache<List<Method>> PATHS = new ClassCache<>();

  private Proxies() {}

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
      if (marker.getName().equals("org.hibernate.proxy.HibernateProxy")) {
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
