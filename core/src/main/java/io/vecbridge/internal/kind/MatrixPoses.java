package io.vecbridge.internal.kind;

import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.parts.Part;
import io.vecbridge.internal.matrix.Entries;
import io.vecbridge.internal.matrix.MapAccessor;
import io.vecbridge.internal.matrix.MatrixAccessor;
import io.vecbridge.internal.matrix.Turn;
import io.vecbridge.internal.tuple.Selector;
import io.vecbridge.internal.tuple.TupleCode;
import java.util.ArrayList;
import java.util.List;

/**
 * A pose whose rotation is a matrix travels as that matrix, with its position as a further column.
 */
final class MatrixPoses {
  private MatrixPoses() {}

  static MapAccessor<?> of(
      Subject subject,
      List<Property> position,
      Property member,
      MatrixAccessor<?> matrix,
      List<String> scale) {
    int n = matrix.fixedRows().orElse(PointParts.count(subject, position));
    if (!scale.isEmpty() || n < 2 || n > 3) {
      throw subject.open(
          scale.isEmpty()
              ? "does not say whether it is 2D or 3D"
              : "has the scale " + scale + " beside the matrix " + member.name(),
          "To say what it does, " + Hints.TRANSFORM_ACCESSOR);
    }
    Selector toRows = Selector.NONE;
    Selector toMembers = Selector.NONE;
    for (int i = 0; i < n * (n + 1); i++) {
      int row = i / (n + 1);
      int column = i % (n + 1);
      toRows = toRows.then(column < n ? row * n + column : n * n + row, 1);
      toMembers = toMembers.then(i < n * n ? i + i / n : (i - n * n) * (n + 1) + n, 1);
    }
    List<Part> parts = new ArrayList<>();
    parts.add(
        new Part(
            member, n * n, matrix.storage().via(Entries.flattening(n, n), Entries.nesting(n, n))));
    parts.addAll(PointParts.of(subject, position, n));
    TupleCode inRows = toRows.code();
    TupleCode inMembers = toMembers.code();
    Storage<double[]> flat =
        subject
            .contents()
            .storage(
                parts,
                inMembers.apply(Samples.matrix(n, n + 1)),
                (wanted, stored) ->
                    Entries.areNear(inRows.apply(wanted), inRows.apply(stored), n + 1));
    boolean anyLinear = Subject.hasWord(member.name(), "basis|linear");
    return MatrixRules.of(
        flat.via(inRows, anyLinear ? inMembers : inMembers.compose(c -> requireRotation(c, n))),
        n,
        n,
        n + 1);
  }

  private static double[] requireRotation(double[] entries, int n) {
    Turn.requireRotation(Entries.rows(entries, n + 1));
    return entries;
  }
}
