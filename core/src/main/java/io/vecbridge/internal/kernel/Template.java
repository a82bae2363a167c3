package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles.Lookup;
import org.jspecify.annotations.Nullable;

/**
 * A class that can be copied with a constant built in. The JIT keeps one type profile per call
 * site, and a copy has call sites of its own. It also folds the constant, so it inlines the
 * accessor and drops the branches for other dimensions and scalars. Loaded normally, the same class
 * is the fallback and reads the constant from a field.
 *
 * <p>That puts rules on the code of a template:
 *
 * <ul>
 *   <li>A call to an accessor, or to a {@link PointCode}, must stand in the template. A helper
 *       class would share one profile among all copies.
 *   <li>No lambdas, no nested classes, and no field or signature of its own type: they would refer
 *       to the original.
 *   <li>The first four axes are spelled out, so that each axis is a constant too.
 *   <li>Methods stay small, as HotSpot does not inline one whose compiled form is large.
 *   <li>Calls stay shallow, as it inlines 15 levels, those of the caller included.
 * </ul>
 *
 * <p>A copy is a hidden class that is tied to no class loader, so it is unloaded once nobody holds
 * it.
 */
public final class Template {
  private static final boolean WANTED =
      !"false".equalsIgnoreCase(System.getProperty("vecbridge.specialize"));

  private final Lookup host;

  /** The class file, or null once it is known that copies cannot be made. */
  private volatile byte @Nullable [] bytes;

  /**
   * The class data of a copy. The copy leaves its instance here, which then lives as long as it.
   */
  private static final class Seed {
    final Object constant;
    @Nullable Object instance;

    Seed(Object constant) {
      this.constant = constant;
    }
  }

  /** Takes a lookup from the package of the template. */
  public Template(Lookup host, Class<?> template) {
    this.host = host;
    bytes = WANTED ? classFile(template) : null;
  }

  private static byte @Nullable [] classFile(Class<?> template) {
    try (InputStream in = Platform.openClassFile(template)) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** Returns the instance of a new copy, or null where copies cannot be made. */
  public @Nullable Object copy(Object constant) {
    byte[] classFile = bytes;
    if (classFile == null) {
      return null;
    }
    Seed seed = new Seed(constant);
    if (!Platform.defineHiddenClass(host, classFile, seed)) {
      bytes = null;
    }
    return seed.instance;
  }

  /** Returns its constant to the initialiser of a copy, and null to that of the original. */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // Each template knows what it is copied with.
  public static <C> @Nullable C constant(Lookup copy) {
    Seed seed = seed(copy);
    return seed == null ? null : (C) seed.constant;
  }

  /** Takes the one instance from the initialiser of a copy. */
  public static void deliver(Lookup copy, Object instance) {
    requireNonNull(seed(copy)).instance = instance;
  }

  private static @Nullable Seed seed(Lookup copy) {
    return Platform.classData(copy, Seed.class);
  }
}
