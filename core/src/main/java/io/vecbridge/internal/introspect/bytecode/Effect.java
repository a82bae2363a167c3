package io.vecbridge.internal.introspect.bytecode;

import java.util.List;
import java.util.Set;

/**
 * Something that simulated code does beyond the objects that it made.
 *
 * @param target the source that is assigned, or within whose object something happens; for unknown
 *     code and for a throw, a name for a message
 * @param isDirect whether it happens to the object of that source, and not to one within it
 * @param value what is stored or passed
 * @param conditions the sources of each condition that it is under
 * @param through the sources of the outside object whose method does it, if any
 */
public record Effect(
    Kind kind,
    Object target,
    boolean isDirect,
    Value value,
    List<Set<Object>> conditions,
    Set<Object> through) {
  /** What happens. */
  public enum Kind {
    /** The target is a field, and gets another value. */
    ASSIGNED,
    /** It holds an object of the point class, of which a field is assigned. */
    POINT_CHANGED,
    /** It holds another object, within which something is overwritten or removed. */
    CHANGED,
    /** It holds a collection or a text, which grows. */
    ADDED,
    /** It holds an object that is called, or passed, where the code is not known. */
    CALLED,
    /** It holds an object that is asked for a value by code that a subclass may override. */
    ASKED,
    /** Code runs that is native, reflective, out of reach or beyond the limits. */
    UNKNOWN,
    /** Code runs that a dynamic language chooses at run time. */
    DYNAMIC,
    /** The code may throw. */
    THROWS
  }

  /** Returns the sources of the value and of the conditions. */
  public Set<Object> sources() {
    Set<Object> sources = value.sources();
    for (Set<Object> tested : conditions) {
      sources.addAll(tested);
    }
    return sources;
  }

  /** Whether it happens only if some source has certain values. */
  public boolean isConditional() {
    for (Set<Object> tested : conditions) {
      if (!tested.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Whether code runs that cannot be followed, and that belongs to no source. */
  public boolean isUnknown() {
    return kind == Kind.UNKNOWN || kind == Kind.DYNAMIC;
  }
}
