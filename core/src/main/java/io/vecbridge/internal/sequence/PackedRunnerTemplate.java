package io.vecbridge.internal.sequence;

import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.kernel.Template;
import java.lang.invoke.MethodHandles;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link Template} of {@link PackedRunner}. Its constant is the dimension. */
final class PackedRunnerTemplate extends PackedRunner {
  private static final @Nullable Integer CONSTANT = Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new PackedRunnerTemplate(CONSTANT));
    }
  }

  private final int dimension;

  PackedRunnerTemplate(int dimension) {
    this.dimension = dimension;
  }

  private int dimension() {
    return CONSTANT != null ? CONSTANT : dimension;
  }

  /** Returns a coordinate, or 0 beyond the dimension. */
  private double get(PackedSequence points, int index, int axis) {
    return axis < dimension() ? points.read(index, axis) : 0;
  }

  @Override
  public void read(PackedSequence points, int from, int count, double[] target) {
    int n = dimension() != 0 ? dimension() : points.dimension;
    for (int axis = 0; axis < n; axis++) {
      for (int i = 0; i < count; i++) {
        target[i * n + axis] = points.read(from + i, axis);
      }
    }
  }

  @Override
  public void visit(PackedSequence points, int from, int count, PointVisitor visitor) {
    for (int i = 0; i < count; i++) {
      int at = from + i;
      visitor.visit(
          i,
          dimension(),
          get(points, at, 0),
          get(points, at, 1),
          get(points, at, 2),
          get(points, at, 3));
    }
  }

  @Override
  public int[] filter(PackedSequence points, PointQuery query) {
    IntStream.Builder kept = IntStream.builder();
    for (int i = 0; i < points.size; i++) {
      if (query.test(
          dimension(),
          get(points, i, 0),
          get(points, i, 1),
          get(points, i, 2),
          get(points, i, 3))) {
        kept.add(i);
      }
    }
    return kept.build().toArray();
  }

  @Override
  public void map(PackedSequence points, int from, int to, PointMap map, PackedSequence target) {
    // In place, the JIT can use one position and one check of bounds for reading and writing.
    for (int i = from; points == target && i < to; i++) {
      mapOne(points, i, map, points);
    }
    for (int i = from; points != target && i < to; i++) {
      mapOne(points, i, map, target);
    }
  }

  private void mapOne(PackedSequence points, int i, PointMap map, PackedSequence target) {
    int n = dimension();
    double x = get(points, i, 0);
    double y = get(points, i, 1);
    double z = get(points, i, 2);
    double w = get(points, i, 3);
    double newX = map.image(0, n, x, y, z, w);
    double newY = n > 1 ? map.image(1, n, x, y, z, w) : 0;
    double newZ = n > 2 ? map.image(2, n, x, y, z, w) : 0;
    double newW = n > 3 ? map.image(3, n, x, y, z, w) : 0;
    if (!map.stands(n, newX, newY, newZ, newW)) {
      target.writeAll(i, map.imageFromArray(x, y, z, w));
      return;
    }
    target.write(i, 0, newX);
    if (n > 1) {
      target.write(i, 1, newY);
    }
    if (n > 2) {
      target.write(i, 2, newZ);
    }
    if (n > 3) {
      target.write(i, 3, newW);
    }
  }
}
