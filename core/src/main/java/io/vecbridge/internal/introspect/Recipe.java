package io.vecbridge.internal.introspect;

import java.lang.invoke.MethodHandle;
import java.util.function.Function;

/**
 * One way that might make a point. Nothing is known to work until its result has been read back.
 *
 * @param name what to call it in a message
 * @param needsTemplate whether it reads a template even if the type has no other state
 * @param maker gives a handle of type (Object template, carrier[] coordinates)Object, for the steps
 *     of a carrier
 */
record Recipe(String name, Kind kind, boolean needsTemplate, Function<Steps, MethodHandle> maker) {
  Recipe(String name, Kind kind, Function<Steps, MethodHandle> maker) {
    this(name, kind, kind == Kind.COPIED, maker);
  }

  enum Kind {
    /** It is given every value by name. What it throws is the type's own verdict. */
    NAMED,
    /** It is given every value, in an order or by methods that may turn out wrong. */
    ASSEMBLED,
    /** It starts from the template, which it might also change. */
    COPIED
  }
}
