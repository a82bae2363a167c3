package io.vecbridge.internal.accessor;

import io.vecbridge.Space;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An accessor, or a piece of one, that is assembled from others. Composites are records: the JIT
 * trusts record fields, so a constant composite folds down to its leaves.
 */
public interface Composite {
  /** All that tells this from another of its class: pieces, values, and lists of those. */
  List<?> parts();

  /**
   * Names the code behind an accessor, leaving out the values it captured. A string names itself.
   */
  static void describe(@Nullable Object part, StringBuilder out) {
    if (part instanceof Space<?> space) {
      describe(space.accessor(), out);
    } else if (part instanceof List<?> list) {
      for (Object element : list) {
        describe(element, out);
      }
    } else if (part != null) {
      out.append(part instanceof String ? part : part.getClass().getName()).append(' ');
      if (part instanceof Composite composite) {
        describe(composite.parts(), out);
      }
    }
  }

  /** Equality without the generated equals of a record, which on JDK 17 pins its class loader. */
  static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a != b && a instanceof Composite left && b instanceof Composite right) {
      return a.getClass() == b.getClass() && same(left.parts(), right.parts());
    }
    if (a instanceof List<?> left && b instanceof List<?> right) {
      boolean same = left.size() == right.size();
      for (int i = 0; same && i < left.size(); i++) {
        same = same(left.get(i), right.get(i));
      }
      return same;
    }
    return Objects.equals(a, b);
  }
}
