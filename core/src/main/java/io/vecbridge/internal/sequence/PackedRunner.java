package io.vecbridge.internal.sequence;

import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.kernel.Runner;
import io.vecbridge.internal.kernel.Template;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Runs {@link PointCode} on packed points, as a {@link Runner} does on objects. There is one for
 * each dimension and combination of classes, in which the JIT inlines the storage and the code.
 */
public abstract class PackedRunner {
  private static final Template TEMPLATE =
      new Template(MethodHandles.lookup(), PackedRunnerTemplate.class);
  private static final Map<List<?>, PackedRunner> RUNNERS = new ConcurrentHashMap<>();

  PackedRunner() {}

  /** Returns the runner that reads points like these, and works with objects like the others. */
  public static PackedRunner of(PackedSequence points, Object... others) {
    // All wide points share a runner, which is told so by a dimension of 0.
    Integer n = points.dimension > PointCode.NARROW ? 0 : points.dimension;
    List<Object> key = new ArrayList<>(List.of(n, points.getClass()));
    for (Object other : others) {
      key.add(other.getClass());
    }
    PackedRunner runner = RUNNERS.get(key);
    if (runner == null) {
      Object copy = TEMPLATE.copy(n);
      runner = copy != null ? (PackedRunner) copy : new PackedRunnerTemplate(n);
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
