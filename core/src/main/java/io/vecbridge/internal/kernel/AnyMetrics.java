package io.vecbridge.internal.kernel;

/**
 * The metrics of {@link AnyView}. They find the code for the operands' classes once, and not for
 * each coordinate.
 */
final class AnyMetrics extends MetricsTemplate {
  private AnyMetrics(Operands operands) {
    super(operands);
  }

  /** See {@link AnyRunner#over}. */
  static Metrics over(Operands operands) {
    return new AnyMetrics(operands);
  }

  private static Metrics of(Object a) {
    return Dispatch.pair(a).parts().metrics();
  }

  private static Metrics of(Object a, Object b) {
    return Dispatch.pair(a, b).parts().metrics();
  }

  @Override
  public double distance(Object a, Object b) {
    return of(a, b).distanceInDoubles(a, b);
  }

  @Override
  public double length(Object a) {
    return of(a).lengthInDoubles(a);
  }

  @Override
  public double dot(Object a, Object b) {
    return of(a, b).dotInDoubles(a, b);
  }

  @Override
  public double distanceSquared(Object a, Object b) {
    return of(a, b).distanceSquared(a, b);
  }

  @Override
  public double lengthSquared(Object a) {
    return of(a).lengthSquared(a);
  }

  @Override
  public double manhattanDistance(Object a, Object b) {
    return of(a, b).manhattanDistance(a, b);
  }

  @Override
  public double chebyshevDistance(Object a, Object b) {
    return of(a, b).chebyshevDistance(a, b);
  }

  @Override
  public boolean equalWithin(Object a, Object b, double tolerance) {
    return of(a, b).equalWithin(a, b, tolerance);
  }
}
