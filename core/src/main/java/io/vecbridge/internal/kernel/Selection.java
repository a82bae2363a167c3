package io.vecbridge.internal.kernel;

import io.vecbridge.Space;
import java.util.List;
import java.util.function.Predicate;

/**
 * A query as a predicate on the points of one type. Bulk calls recognise it, and run their own
 * loop.
 */
public final class Selection<T> implements Predicate<T> {
  public final PointQuery query;
  private final Runner<T> runner;

  public Selection(Space<T> space, PointQuery query) {
    this.query = query;
    runner = Spaces.runner(space).dedicatedTo(query);
  }

  @Override
  public boolean test(T point) {
    return runner.test(query, point);
  }

  /** Returns the points that pass, in order, in a new list. */
  public List<T> filter(Iterable<? extends T> points) {
    return runner.filter(query, points);
  }
}
