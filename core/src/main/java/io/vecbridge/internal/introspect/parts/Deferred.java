package io.vecbridge.internal.introspect.parts;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A handle that is found when it is first called, and is a constant for the JIT from then on. */
final class Deferred {
  private final MutableCallSite site;
  private final Supplier<MethodHandle> search;
  private @Nullable MethodHandle found;

  private Deferred(MethodType type, Supplier<MethodHandle> search) {
    site = new MutableCallSite(type);
    this.search = search;
  }

  static MethodHandle of(MethodType type, Supplier<MethodHandle> search) {
    Deferred deferred = new Deferred(type, search);
    MethodHandle link =
        Tuples.virtual(Deferred.class, "link", MethodType.methodType(MethodHandle.class))
            .bindTo(deferred);
    deferred.site.setTarget(MethodHandles.foldArguments(MethodHandles.exactInvoker(type), link));
    return deferred.site.dynamicInvoker();
  }

  /**
   * It takes no lock, as the search runs a user's code. Threads may race, and any result will do.
   */
  MethodHandle link() {
    MethodHandle target = found;
    if (target == null) {
      target = search.get().asType(site.type());
      found = target;
      site.setTarget(target);
    }
    return target;
  }
}
