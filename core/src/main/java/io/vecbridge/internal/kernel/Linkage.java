package io.vecbridge.internal.kernel;

import io.vecbridge.internal.Failures;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the {@link HotPairs} as the target of a call site. The JIT takes them for a constant, and
 * compiles their users again when they are replaced. A thread that still sees an older table only
 * finds less in it.
 */
@SuppressWarnings("ReferenceEquality") // Handles have no other, and tables are not compared.
final class Linkage {
  /** The target until a pair is hot. It is never called, as a cold JVM is slow to link a call. */
  private static final MethodHandle UNLINKED = unlinked();

  private static final MutableCallSite SITE = new MutableCallSite(UNLINKED);

  /** Is initialised once a pair is hot. */
  private static final class Apart {
    /** It is not final, so that the JIT cannot see through it. */
    static MethodHandle lookUp;

    static {
      try {
        lookUp =
            MethodHandles.lookup()
                .findStatic(
                    Linkage.class,
                    "lookUp",
                    MethodType.methodType(ClassPair.class, Class.class, Class.class));
      } catch (ReflectiveOperationException e) {
        throw Failures.unchecked(e);
      }
    }
  }

  private Linkage() {}

  /** Returns the table, or null while no pair is hot. */
  static @Nullable HotPairs current() {
    MethodHandle target = SITE.getTarget();
    try {
      return target == UNLINKED ? null : (HotPairs) (Object) target.invokeExact();
    } catch (Throwable e) {
      throw Failures.unchecked(e);
    }
  }

  /** Gets a pair from the cache, and puts it in the table if this lookup makes it hot. */
  private static ClassPair lookUp(Class<?> left, Class<?> right) {
    ClassPair pair = PairCache.recent(left, right);
    return pair != null ? pair : counted(PairCache.get(left, right));
  }

  /** A pair that can still turn hot is kept out of the front cache. */
  private static ClassPair counted(ClassPair pair) {
    if (pair.lookupsLeft().get() <= 0) {
      PairCache.remember(pair);
    } else if (pair.lookupsLeft().decrementAndGet() == 0) {
      add(pair);
    }
    return pair;
  }

  /**
   * As {@link #lookUp}, in a call that is not inlined once there is a table. Its code would make
   * that of {@code Points.distance} so large that HotSpot would no longer inline that.
   */
  static ClassPair lookUpApart(Class<?> left, Class<?> right) {
    try {
      return SITE.getTarget() == UNLINKED
          ? lookUp(left, right)
          : (ClassPair) Apart.lookUp.invokeExact(left, right);
    } catch (Throwable e) {
      throw Failures.unchecked(e);
    }
  }

  private static synchronized void add(ClassPair pair) {
    HotPairs old = current();
    HotPairs table = (old != null ? old : HotPairs.empty()).with(pair);
    if (table != old) {
      SITE.setTarget(MethodHandles.constant(Object.class, table));
    }
  }

  private static MethodHandle unlinked() {
    try {
      return MethodHandles.lookup()
          .findStatic(Dispatch.class, "noTable", MethodType.methodType(Object.class));
    } catch (ReflectiveOperationException e) {
      throw Failures.unchecked(e);
    }
  }
}
