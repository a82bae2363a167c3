package io.vecbridge;

import io.vecbridge.internal.accessor.Composite;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Defines and caches the hidden copies of {@link Kernel}. The cache is weak, and a copy is not tied
 * to a class loader, so a copy that nobody holds is unloaded and pins nothing.
 */
final class Kernels {
  /**
   * How many live copies may run the same accessor code with different captured values. Further
   * ones get the fallback, so that a loop which makes accessors cannot fill metaspace.
   */
  static final int COPIES_PER_SHAPE = 32;

  private static final Map<String, List<WeakReference<Space<Object>>>> COPIES = new HashMap<>();

  /** The class file of {@link Kernel}, or null once it is known that copies cannot be made. */
  private static byte @Nullable [] template = readTemplate();

  private static int sweepAt = 64;

  private Kernels() {}

  /**
   * The class data of a copy. The copy leaves its instance here, which then lives as long as it.
   */
  static final class Seed {
    final Plan plan;
    @Nullable Space<Object> kernel;

    Seed(Plan plan) {
      this.plan = plan;
    }
  }

  /** Returns the seed of the calling copy, or null to the original. */
  static @Nullable Seed seed(Lookup caller) {
    try {
      return MethodHandles.classData(caller, "_", Seed.class);
    } catch (IllegalAccessException | LinkageError unsupported) {
      return null;
    }
  }

  static Space<Object> of(Plan plan) {
    StringBuilder shape = new StringBuilder();
    for (Side<?> side : List.of(plan.left(), plan.right())) {
      shape.append(side.typeName()).append(' ');
      Composite.describe(side.accessor(), shape);
    }
    Space<Object> copy = copy(shape.toString(), plan);
    return copy != null ? copy : new Kernel(plan);
  }

  private static synchronized @Nullable Space<Object> copy(String shape, Plan plan) {
    byte[] bytes = template;
    if (bytes == null) {
      return null;
    }
    List<WeakReference<Space<Object>>> copies = COPIES.getOrDefault(shape, new ArrayList<>());
    for (Iterator<WeakReference<Space<Object>>> all = copies.iterator(); all.hasNext(); ) {
      Space<Object> copy = all.next().get();
      if (copy == null) {
        all.remove();
      } else if (copy.plan().left().sameAs(plan.left())
          && copy.plan().right().sameAs(plan.right())) {
        return copy;
      }
    }
    if (copies.size() >= COPIES_PER_SHAPE) {
      return null;
    }
    Seed seed = new Seed(plan);
    try {
      MethodHandles.lookup().defineHiddenClassWithClassData(bytes, seed, true);
    } catch (IllegalAccessException | RuntimeException | LinkageError unsupported) {
      template = null;
      return null;
    } catch (Error e) {
      // Native images report a missing feature with an Error subclass of their own.
      if (e instanceof VirtualMachineError) {
        throw e;
      }
      template = null;
      return null;
    }
    copies.add(new WeakReference<>(seed.kernel));
    COPIES.put(shape, copies);
    if (COPIES.size() >= sweepAt) {
      COPIES.values().removeIf(list -> list.stream().allMatch(copy -> copy.refersTo(null)));
      sweepAt = 2 * COPIES.size() + 64;
    }
    return seed.kernel;
  }

  private static byte @Nullable [] readTemplate() {
    if ("false".equalsIgnoreCase(System.getProperty("vecbridge.specialize"))) {
      return null;
    }
    try (InputStream in =
        Kernel.class.getResourceAsStream(Kernel.class.getSimpleName().concat(".class"))) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException unreadable) {
      return null;
    }
  }
}
