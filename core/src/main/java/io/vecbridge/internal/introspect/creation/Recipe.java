package io.vecbridge.internal.introspect.creation;

import java.lang.invoke.MethodHandle;
import java.util.function.Function;

/**
 * One way that might make a point. Nothing is known to work until its result has been read back.
 *
 * @param name what to call it in a message
 * @param needsTemplate whether it cannot make a point from coordinates alone
 * @param fieldwise whether it sees to all other fields itself, and cannot change the template
 * @param maker gives a handle of type (Object template, carrier[] coordinates)Object, for the steps
 *     of a carrier
 */
record Recipe(
    String name,
    Kind kind,
    boolean needsTemplate,
    boolean fieldwise,
    Function<Steps, MethodHandle> maker) {
  enum Kind {
    /** It is known which value goes where. What it throws is the type's own verdict. */
    NAMED,
    /** It is given values in an order, or by methods, that may turn out wrong. */
    ASSEMBLED,
    /** It starts from the template. */
    COPIED,
    /** It runs none of the type's code, and so is only for a template that no other way suits. */
    FORCED
  }
}
