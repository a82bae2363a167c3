package io.vecbridge.internal.kernel;

import io.vecbridge.Bridge;
import io.vecbridge.Space;

/** The operations of {@link Bridge} and {@link Space} that give a number or a truth value. */
public abstract class Metrics {
  Metrics() {}

  public abstract double distance(Object a, Object b);

  public abstract double length(Object a);

  public abstract double distanceSquared(Object a, Object b);

  public abstract double lengthSquared(Object a);

  public abstract double manhattanDistance(Object a, Object b);

  public abstract double chebyshevDistance(Object a, Object b);

  public abstract boolean equalWithin(Object a, Object b, double tolerance);

  public abstract double dot(Object a, Object b);

  // The same three without the short cuts for floats and ints.

  abstract double distanceInDoubles(Object a, Object b);

  abstract double lengthInDoubles(Object a);

  abstract double dotInDoubles(Object a, Object b);

  /** The sum of the squares of the first n axes of a, each multiplied by {@code scale} first. */
  abstract double squares(Object a, int n, double scale);

  /** As {@link Angles#between}, without a sign. */
  public abstract double angle(Object a, Object b);

  public abstract double cross2D(Object a, Object b);

  /** Takes an axis of the right type. */
  public abstract double signedAngle(Object a, Object b, Object axis);
}
