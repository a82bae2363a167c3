package io.vecbridge.internal.kernel;

import io.vecbridge.Bridge;
import io.vecbridge.Space;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Two classes, and the code for their points. For one class twice, the bridge is its space.
 *
 * @param parts those of the bridge, which are then one virtual call away and not two
 * @param lookupsLeft how many more lookups make the pair hot; 0 if it is hot or never will be
 */
record ClassPair(
    Class<?> left,
    Class<?> right,
    Bridge<Object, Object> bridge,
    KernelParts parts,
    AtomicInteger lookupsLeft) {
  /** Looking up so many takes less time than to link a call site and compile its callers again. */
  static final int HOT_AFTER = 2000;

  @SuppressWarnings("unchecked") // The bridge only gets objects of these two classes.
  static ClassPair of(Class<?> left, Class<?> right) {
    Space<?> a = Space.of(left);
    Space<?> b = Space.of(right);
    Bridge<Object, Object> bridge = (Bridge<Object, Object>) a.with(b);
    boolean linkable = Spaces.parts(a).linkable() != null && Spaces.parts(b).linkable() != null;
    return new ClassPair(
        left,
        right,
        bridge,
        Spaces.parts((Space<?>) bridge),
        new AtomicInteger(linkable ? HOT_AFTER : 0));
  }
}
