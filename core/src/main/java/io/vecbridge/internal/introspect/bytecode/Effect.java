package io.vecbridge.internal.introspect.bytecode;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A change to something that the simulated code did not make.
 *
 * @param target the source that is assigned, or within whose object something changes
 * @param value what is stored or passed
 * @param conditions the sources of each condition that it is under
 */
public record Effect(Kind kind, Object target, Value value, List<Set<Object>> conditions) {
  /** How the target changes. */
  public enum Kind {
    /** It is a field, and gets another value. */
    ASSIGNED,
    /** It holds an object of the point class, of which a field is assigned. */
    POINT_CHANGED,
    /** It holds another object, within which something is assigned. */
    CHANGED,
    /** It holds an object that is called on to do something, by code that is not followed. */
    CALLED
  }

  /** Returns the sources of the value and of the conditions. */
  public Set<Object> sources() {
    Set<Object> sources = new HashSet<>(value.sources());
    conditions.forEach(sources::addAll);
    return sources;
  }
}
