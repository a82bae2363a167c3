package io.vecbridge.internal.kernel;

import java.util.List;

/**
 * The runner of {@link AnyView}. It hands each point, or each stretch of a list that has one class,
 * to the runner of that class.
 */
final class AnyRunner extends RunnerTemplate {
  private AnyRunner(PointAccess<Object> access) {
    super(access);
  }

  /**
   * With a constructor in its place, checking the caller's code would load this class in every
   * program.
   */
  static Runner<Object> over(PointAccess<Object> access) {
    return new AnyRunner(access);
  }

  @Override
  public double measure(PointQuery query, Object point) {
    return Dispatch.runner(point).measure(query, point);
  }

  @Override
  public boolean test(PointQuery query, Object point) {
    return Dispatch.runner(point).test(query, point);
  }

  @Override
  public int read(List<?> points, int from, int start, int end, int dimension, double[] target) {
    return byClass(
        points,
        from,
        start,
        end,
        (runner, i, stop) -> runner.read(points, from, i, stop, dimension, target));
  }

  @Override
  public int visit(List<?> points, int from, int start, int end, PointVisitor visitor) {
    return byClass(
        points,
        from,
        start,
        end,
        (runner, i, stop) -> runner.dedicatedTo(visitor).visit(points, from, i, stop, visitor));
  }

  /** Work on a stretch of one class, which returns how far it got. */
  private interface Stretch {
    int run(Runner<Object> runner, int start, int end);
  }

  private static int byClass(List<?> points, int from, int start, int end, Stretch work) {
    int i = start;
    for (int stop = start; i == stop && i < end; ) {
      Object point = points.get(from + i);
      if (point == null) {
        break;
      }
      stop = endOfClass(points, from, i, end, point.getClass());
      i = work.run(Dispatch.runner(point), i, stop);
    }
    return i;
  }

  private static int endOfClass(List<?> points, int from, int start, int end, Class<?> type) {
    for (int i = start + 1; i < end; i++) {
      Object point = points.get(from + i);
      if (point == null || point.getClass() != type) {
        return i;
      }
    }
    return end;
  }
}
