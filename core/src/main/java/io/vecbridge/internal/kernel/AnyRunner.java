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
    int i = start;
    for (int stop = start; i == stop && i < end; ) {
      Object point = points.get(from + i);
      if (point == null) {
        break;
      }
      stop = endOfClass(points, from, i, end, point.getClass());
      i = Dispatch.runner(point).read(points, from, i, stop, dimension, target);
    }
    return i;
  }

  @Override
  public int visit(List<?> points, int from, int start, int end, PointVisitor visitor) {
    int i = start;
    for (int stop = start; i == stop && i < end; ) {
      Object point = points.get(from + i);
      if (point == null) {
        break;
      }
      stop = endOfClass(points, from, i, end, point.getClass());
      i = Dispatch.runner(point).dedicatedTo(visitor).visit(points, from, i, stop, visitor);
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
