package io.vecbridge.internal.accessor;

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
   * A hash of the code behind an accessor, which leaves out the values it captured. A string or a
   * class stands for code.
   */
  static long codeHash(@Nullable Object part) {
    if (part instanceof List<?> list) {
      long hash = 0;
      for (int i = 0; i < list.size(); i++) {
        hash = (hash + codeHash(list.get(i))) * 0x9E37_79B9_7F4A_7C15L;
      }
      return hash;
    }
    if (part == null || part instanceof String) {
      return Objects.hashCode(part);
    }
    long hash = (part instanceof Class<?> type ? type : part.getClass()).getName().hashCode();
    return part instanceof Composite composite ? hash + codeHash(composite.parts()) : hash;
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
