package io.vecbridge.internal.introspect.creation;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Makes objects without running a constructor, in the way that serialisation libraries do. */
final class Allocator {
  /** Takes the class; null on a runtime that lacks the module jdk.unsupported. */
  private static final @Nullable MethodHandle ALLOCATE = find();

  private Allocator() {}

  private static @Nullable MethodHandle find() {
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

  private static MethodHandle handle() {
    if (ALLOCATE == null) {
      throw new Unsuited("needs the module jdk.unsupported");
    }
    return ALLOCATE;
  }

  static Object allocate(Class<?> type) throws Throwable {
    return (Object) handle().invokeExact(type);
  }

  /** Returns a handle of type ()Object. */
  static MethodHandle allocating(Class<?> type) {
    return handle().bindTo(type);
  }
}
