package io.vecbridge.benchmarks;

import io.vecbridge.Affine;
import io.vecbridge.Space;
import io.vecbridge.Views;
import io.vecbridge.benchmarks.Row.Work;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Supplier;
import org.joml.Vector3d;

/** Asking again for a space or a bridge that is still held. These rows have no peer. */
final class LookupRows {
  private LookupRows() {}

  static List<Row> all() {
    Space<Vector3d> joml = Space.of(Vector3d.class);
    Space<int[]> ints = Space.of(int[].class);
    Affine map = Affine.yUpToZUp();
    return List.of(
        row("Space.with", () -> joml.with(ints)),
        row("Space.withRounding", () -> ints.withRounding(RoundingMode.FLOOR)),
        row("Views.axes", () -> Views.axes(joml, 0, 2)),
        row("Views.affine", () -> Views.affine(joml, map)));
  }

  private static Row row(String name, Supplier<Object> lookup) {
    Supplier<Work> work =
        () -> {
          Object held = lookup.get();
          return () -> lookup.get() == held ? 1 : 0;
        };
    return new Row(name + ", cached", ScaleRows.PEER, Double.NaN, 1, false, work, work);
  }
}
