package io.vecbridge;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An accessor, or a piece of one, that is assembled from others. Composites are records: the JIT
 * trusts record fields, so a constant composite folds down to its leaves.
 */
interface Composite {
  /** The pieces that decide which code runs. A string stands for itself. */
  List<?> parts();

  /** Names the code behind an accessor, leaving out the values it captured. */
  static void describe(@Nullable Object part, StringBuilder out) {
    if (part instanceof Space<?> space) {
      describe(space.accessor(), out);
    } else if (part != null) {
      out.append(part instanceof String ? part : part.getClass().getName()).append(' ');
      if (part instanceof Composite composite) {
        for (Object inner : composite.parts()) {
          describe(inner, out);
        }
      }
    }
  }
}
