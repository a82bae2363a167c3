package io.vecbridge.internal.kind;

import io.vecbridge.Layout;
import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.matrix.Entries;
import io.vecbridge.internal.matrix.MapAccessor;
import io.vecbridge.internal.matrix.MatrixAccessor;
import io.vecbridge.internal.tuple.Selector;
import io.vecbridge.internal.tuple.TupleCode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Derives the accessor of a matrix whose order has been declared. */
final class MatrixRules {
  private MatrixRules() {}

  /** Returns m00 and its like in the order of their names, or none. */
  private static List<String> entries(Subject subject, boolean storedOnly) {
    int base = subject.declares("m00") ? 0 : 1;
    List<String> names = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      String name = "m" + (base + i / 4) + (base + i % 4);
      if (storedOnly ? subject.stores(name) : subject.declares(name)) {
        names.add(name);
      }
    }
    return names.size() >= 4 ? names : storedOnly ? entries(subject, false) : List.of();
  }

  static void refuseOpen(Subject subject) {
    List<String> names = entries(subject, true);
    if (!names.isEmpty()) {
      throw subject.open(
          "does not say whether the row or the column comes first in a name such as "
              + names.get(1),
          "If the row does, as where m03 is a translation, "
              + subject.line(Layout.ROW_FIRST, List.of())
              + ". If the column does, as where m30 is one, write Layout.COLUMN_FIRST instead");
    }
  }

  static @Nullable MapAccessor<?> derive(Subject subject) {
    List<String> names = subject.named().isEmpty() ? entries(subject, true) : subject.named();
    if (names.isEmpty()) {
      return null;
    }
    List<Property> members = subject.members(names);
    int known = PointParts.count(subject, members);
    int count = known != 0 ? known : 16;
    int height = (int) Math.sqrt(count);
    int width = count / height;
    boolean byColumns = subject.layout() == Layout.COLUMN_FIRST;
    if (!List.of(4, 6, 9, 12, 16).contains(count)) {
      throw subject.misfit("it has " + count + " entries, not 4, 6, 9, 12 or 16");
    } else if (subject.named().isEmpty()
        && names.stream().map(name -> name.charAt(1)).distinct().count()
            != (byColumns ? width : height)) {
      throw subject.misfit(
          "it would have more rows than columns. Write Layout."
              + (byColumns ? Layout.ROW_FIRST : Layout.COLUMN_FIRST));
    }
    TupleCode toRows = byColumns ? transposing(width, height) : Selector.first(count).code();
    TupleCode toMembers = byColumns ? transposing(height, width) : toRows;
    Storage<double[]> flat =
        subject
            .contents()
            .storage(
                PointParts.of(subject, members, count),
                toMembers.apply(Samples.matrix(height, width)),
                (wanted, stored) ->
                    Entries.areNear(toRows.apply(wanted), toRows.apply(stored), width));
    return of(
        byColumns ? flat.via(toRows, toMembers) : flat,
        count == 9 ? 0 : count == 16 ? 3 : height,
        height,
        width);
  }

  /** Takes the storage of the entries, row after row. */
  static MapAccessor<?> of(Storage<double[]> flat, int dimension, int height, int width) {
    return new MatrixAccessor<>(
        dimension,
        height,
        width,
        null,
        flat.via(Entries.nesting(height, width), Entries.flattening(height, width)));
  }

  private static TupleCode transposing(int height, int width) {
    Selector selector = Selector.NONE;
    for (int i = 0; i < height * width; i++) {
      selector = selector.then(i % height * width + i / height, 1);
    }
    return selector.code();
  }
}
