package io.vecbridge;

import io.vecbridge.internal.Platform;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Supplies accessors to {@link Space#of(Class)}, {@link Points} and {@link Affine#from(Object)},
 * through {@link ServiceLoader}. Providers are looked up in the class loader of the point type and
 * in that of vecbridge.
 *
 * <p>A provider must load without the library it adapts. Compare {@link Class#getName names}, and
 * touch the library's classes only after a match. Its constructor must not call {@link
 * Space#of(Class)}.
 */
@SuppressWarnings("exports")
public interface AccessorProvider {
  /**
   * Returns the accessor for exactly this class or interface, or null. Supertypes are asked about
   * separately.
   */
  @Nullable CoordinateAccessor<?> accessorFor(Class<?> type);

  /**
   * Returns the accessor for a class that nothing else covers, or null, which is the default. Use
   * it for an interface that point types of all kinds implement, so that it takes none from their
   * own accessors.
   */
  default @Nullable CoordinateAccessor<?> lastResortFor(Class<?> type) {
    return null;
  }

  /**
   * Returns the accessor for exactly this class or interface of matrix or rotation, or null, which
   * is the default. Supertypes are asked about separately.
   */
  default @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return null;
  }

  /**
   * Returns the accessor for exactly this class or interface of box or ball, or null, which is the
   * default. Supertypes are asked about separately.
   */
  default @Nullable BoundsAccessor<?> boundsAccessorFor(Class<?> type) {
    return null;
  }

  /**
   * Lets an adapter's module read its library, also where that is on the class path or in a module
   * of another name. Call it in the provider's static initialiser. It does nothing for a class that
   * is absent, or outside a named module.
   *
   * @param adapter the adapter's own {@code MethodHandles.lookup()}
   * @param classNames a class of each jar that the adapter uses
   */
  static void readLibrary(Lookup adapter, String... classNames) {
    for (String name : classNames) {
      Platform.read(adapter, name);
    }
  }
}
