package io.vecbridge.internal.sequence;

import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.kernel.Runner;
import io.vecbridge.internal.kernel.Template;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link PointCode} on packed points, as a {@link Runner} does on objects. There is one for
 * each dimension, stride and combination of classes, in which the JIT inlines the storage and the
 * code.
 */
public abstract class PackedRunner {
  private static final Template TEMPLATE =
      new Template(MethodHandles.lookup(), PackedRunnerTemplate.class);
  private static final Map<List<?>, PackedRunner> RUNNERS = new ConcurrentHashMap<>();

  /** With a constant stride, the JIT checks bounds once for a whole loop. */
  private static final int MAX_CONSTANT_STRIDE = 64;

  PackedRunner() {}

  private static int constantStride(PackedSequence points) {
    boolean endFits = points.offset + (long) points.size * points.stride <= Integer.MAX_VALUE;
    return endFits && points.stride <= MAX_CONSTANT_STRIDE ? points.stride : 0;
  }

  /**
   * The constant of a runner. A dimension or stride of 0 stands for any that is too large to have a
   * runner of its own.
   */
  record Shape(int dimension, int stride, int targetStride, boolean inPlace) {}

  /** Returns the runner that copies points like these. */
  public static PackedRunner of(PackedSequence points) {
    return of(points, null, points);
  }

  /** Returns the runner for this class of code, from points like these to a target like that. */
  public static PackedRunner of(
      PackedSequence points, @Nullable PointCode code, PackedSequence target) {
    int n = points.dimension > PointCode.NARROW ? 0 : points.dimension;
    List<?> key =
        Arrays.asList(
            n,
            constantStride(points),
            constantStride(target),
            points == target,
            points.getClass(),
            target.getClass(),
            code == null ? null : code.getClass());
    PackedRunner runner = RUNNERS.get(key);
    if (runner == null) {
      Shape shape = new Shape(n, constantStride(points), constantStride(target), points == target);
      Object copy = TEMPLATE.copy(shape);
      runner = copy != null ? (PackedRunner) copy : new PackedRunnerTemplate(shape);
      RUNNERS.putIfAbsent(key, runner);
    }
    return runner;
  }

  /** Copies {@code count} points from {@code from} on to the start of {@code target}. */
  public abstract void read(PackedSequence points, int from, int count, double[] target);

  // The other methods are for up to four axes.

  public abstract void visit(PackedSequence points, int from, int count, PointVisitor visitor);

  /** Returns the indices of the points that pass. */
  public abstract int[] filter(PackedSequence points, PointQuery query);

  /** Writes the images of some points to the same indices of writable floating-point storage. */
  public abstract void map(
      PackedSequence points, int from, int to, PointMap map, PackedSequence target);
}
