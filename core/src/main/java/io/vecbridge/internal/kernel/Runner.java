package io.vecbridge.internal.kernel;

import io.vecbridge.internal.facet.FixedPointFoot;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link PointCode} on the points of one type, with the accessor inlined. A point whose
 * dimension is not that of the code is refused.
 *
 * <p>Each space has one runner for single points. For loops it has one per class of code, in which
 * the JIT inlines that code as well.
 */
public abstract class Runner<T> {
  private static final Template TEMPLATE =
      new Template(MethodHandles.lookup(), RunnerTemplate.class);

  private final Map<Class<?>, Runner<T>> dedicated = new ConcurrentHashMap<>();

  /** Kept here for {@link Selection}. Threads may race to fill it, and any copy will do. */
  @Nullable Selection<T> selection;

  /** The same for {@link Operator}. */
  @Nullable Operator<T> operator;

  Runner() {}

  abstract PointAccess<T> access();

  /** Returns the runner that sees no other class of code. */
  public final Runner<T> dedicatedTo(PointCode code) {
    Runner<T> runner = dedicated.get(code.getClass());
    if (runner == null) {
      runner = of(access());
      runner = Objects.requireNonNullElse(dedicated.putIfAbsent(code.getClass(), runner), runner);
    }
    return runner;
  }

  @SuppressWarnings("unchecked") // A copy of the template is a runner.
  static <T> Runner<T> of(PointAccess<T> access) {
    if (access.type().isAny()) {
      return (Runner<T>) AnyRunner.over((PointAccess<Object>) access);
    }
    Object copy = access.specialized() ? TEMPLATE.copy(access) : null;
    return (Runner<T>) (copy != null ? copy : new RunnerTemplate((PointAccess<Object>) access));
  }

  /**
   * Copies points {@code start} to {@code end} − 1 of a block, which begins in the list at {@code
   * from}, to their places in {@code target}.
   *
   * @return where it stopped: before the end if it met a null or a point of another dimension
   */
  public abstract int read(
      List<? extends T> points, int from, int start, int end, int dimension, double[] target);

  /** As {@link #read}, but hands points of up to four axes to a visitor. */
  public abstract int visit(
      List<? extends T> points, int from, int start, int end, PointVisitor visitor);

  /**
   * Writes to each of some points the image of its coordinates in {@code block}, for up to four
   * axes.
   *
   * @param swap whether to leave in the block what the points held before
   * @param reached gets the index of a point that refuses
   */
  public abstract void write(
      List<? extends T> points,
      int from,
      double[] block,
      PointMap map,
      boolean swap,
      int[] reached);

  /** Writes the image of a point to {@code dest}, or without one creates a point like it. */
  public abstract T map(PointMap map, T point, @Nullable T dest);

  /** Writes the image of a point of another type to {@code dest}. It is computed in doubles. */
  public abstract T mapFrom(PointMap map, PointReader<Object> reader, Object point, T dest);

  /**
   * Returns the foot of a point, as a new one like it; or null unless it has those 2 or 3
   * dimensions and the foot is sure.
   */
  public abstract @Nullable T foot(FixedPointFoot foot, int dimension, T point);

  public abstract double measure(PointQuery query, T point);

  public abstract boolean test(PointQuery query, T point);

  abstract List<T> filter(PointQuery query, Iterable<? extends T> points);
}
