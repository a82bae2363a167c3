package io.vecbridge.internal.sequence;

import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.kernel.Template;
import java.lang.invoke.MethodHandles;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The {@link Template} of {@link PackedRunner}. */
final class PackedRunnerTemplate extends PackedRunner {
  private static final @Nullable Shape CONSTANT = Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new PackedRunnerTemplate(CONSTANT));
    }
  }

  private final Shape shape;

  PackedRunnerTemplate(Shape shape) {
    this.shape = shape;
  }

  private Shape shape() {
    return CONSTANT != null ? CONSTANT : shape;
  }

  private int dimension() {
    return shape().dimension();
  }

  private int stride(PackedSequence points) {
    return shape().stride() != 0 ? shape().stride() : points.stride;
  }

  /** Returns a coordinate, or 0 beyond the dimension. */
  private double get(PackedSequence points, int position, int axis) {
    return axis < dimension() ? points.read(position, axis) : 0;
  }

  @Override
  public void read(PackedSequence points, int from, int count, double[] target) {
    int n = dimension() != 0 ? dimension() : points.dimension;
    int start = points.position(from);
    int stride = stride(points);
    for (int axis = 0; axis < n; axis++) {
      for (int i = 0; i < count; i++) {
        target[i * n + axis] = points.read(start + i * stride, axis);
      }
    }
  }

  @Override
  public void visit(PackedSequence points, int from, int count, PointVisitor visitor) {
    int start = points.position(from);
    int stride = stride(points);
    for (int i = 0; i < count; i++) {
      int at = start + i * stride;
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
    int start = points.offset;
    int stride = stride(points);
    for (int i = 0; i < points.size; i++) {
      int at = start + i * stride;
      if (query.test(
          dimension(),
          get(points, at, 0),
          get(points, at, 1),
          get(points, at, 2),
          get(points, at, 3))) {
        kept.add(i);
      }
    }
    return kept.build().toArray();
  }

  @Override
  public void map(PackedSequence points, int from, int to, PointMap map, PackedSequence target) {
    PackedSequence written = shape().inPlace() ? points : target;
    if (shape().stride() == 0 || shape().stride() != shape().targetStride()) {
      for (int i = from; i < to; i++) {
        mapOne(points, points.position(i), map, written, written.position(i));
      }
      return;
    }
    // Counting in positions lets the JIT check the bounds once for the whole loop.
    int shift = shape().inPlace() ? 0 : written.offset - points.offset;
    for (int at = points.position(from), end = points.position(to);
        at < end;
        at += shape().stride()) {
      mapOne(points, at, map, written, at + shift);
    }
  }

  private void mapOne(PackedSequence points, int at, PointMap map, PackedSequence target, int to) {
    int n = dimension();
    double x = get(points, at, 0);
    double y = get(points, at, 1);
    double z = get(points, at, 2);
    double w = get(points, at, 3);
    if (!map.isOrdinary(n, x, y, z, w)) {
      target.writeAll(to, map.imageFromArray(x, y, z, w));
      return;
    }
    target.write(to, 0, map.image(0, n, x, y, z, w));
    if (n > 1) {
      target.write(to, 1, map.image(1, n, x, y, z, w));
    }
    if (n > 2) {
      target.write(to, 2, map.image(2, n, x, y, z, w));
    }
    if (n > 3) {
      target.write(to, 3, map.image(3, n, x, y, z, w));
    }
  }
}
