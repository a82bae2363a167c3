package io.vecbridge.index;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.kd.IndexedPoints;
import io.vecbridge.internal.kd.KdStorage;
import io.vecbridge.internal.kd.KdTraversal;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.read.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Queries on a {@link KdTree} or a {@link MovingIndex} that allocate nothing, once its buffers have
 * grown to the largest result. Each query replaces the results of the one before; a later change to
 * the index leaves them as they are. Use one per thread.
 *
 * <pre>{@code
 * KdSearch<Shop> search = tree.newSearch();
 * for (int rank = 0, found = search.nearest(position, 5); rank < found; rank++) {
 *   visit(search.point(rank), search.distance(rank));
 * }
 * }</pre>
 *
 * @param <T> the type of the index's points
 */
public final class KdSearch<T> {
  private final IndexedPoints<T> contents;
  final KdTraversal traversal = new KdTraversal();

  // The results again, where the index can change.
  private List<T> points = List.of();
  private int[] indices = {};

  private @Nullable Sieve sieve;

  /** The user's filter, on slots. */
  private final class Sieve implements IntPredicate {
    @Nullable Predicate<? super T> filter;

    @Override
    public boolean test(int slot) {
      return requireNonNull(filter).test(contents.point(slot));
    }
  }

  KdSearch(IndexedPoints<T> contents) {
    this.contents = contents;
  }

  /** Runs {@link PointIndex#nearest(Space, Object, int)}, and returns the number of results. */
  public <Q> int nearest(Space<Q> space, Q query, int k) {
    return run(space, query, checkedCount(k), Double.POSITIVE_INFINITY, null);
  }

  /**
   * Runs {@link #nearest(Space, Object, int)} for a point of any type that {@link Points} knows.
   */
  public int nearest(Object point, int k) {
    return nearest(Points.spaceOf(point), point, k);
  }

  /**
   * Runs {@link PointIndex#nearest(Space, Object, int, Predicate)}, and returns the number of
   * results.
   */
  public <Q> int nearest(Space<Q> space, Q query, int k, Predicate<? super T> filter) {
    Sieve test = sieve != null ? sieve : new Sieve();
    sieve = test;
    test.filter = requireNonNull(filter, "filter");
    contents.enterCallbacks();
    try {
      return run(space, query, checkedCount(k), Double.POSITIVE_INFINITY, test);
    } finally {
      contents.leaveCallbacks();
    }
  }

  /**
   * Runs {@link #nearest(Space, Object, int, Predicate)} for a point of any type that {@link
   * Points} knows.
   */
  public int nearest(Object point, int k, Predicate<? super T> filter) {
    return nearest(Points.spaceOf(point), point, k, filter);
  }

  /**
   * Runs {@link PointIndex#withinDistance(Space, Object, double)}, and returns the number of
   * results.
   */
  public <Q> int withinDistance(Space<Q> space, Q query, double radius) {
    return run(space, query, Integer.MAX_VALUE, Numbers.nonNegative("radius", radius), null);
  }

  /**
   * Runs {@link #withinDistance(Space, Object, double)} for a point of any type that {@link Points}
   * knows.
   */
  public int withinDistance(Object point, double radius) {
    return withinDistance(Points.spaceOf(point), point, radius);
  }

  /** Returns a result's point. Ranks run from 0, the nearest, to the number of results − 1. */
  public T point(int rank) {
    return contents.changes() ? points.get(rank) : contents.point(slot(rank));
  }

  /** Returns a result's position in input order. */
  public int index(int rank) {
    return contents.changes()
        ? indices[Objects.checkIndex(rank, points.size())]
        : contents.index(slot(rank));
  }

  /** Returns a result's distance from the query. */
  public double distance(int rank) {
    return traversal.best.distance(Objects.checkIndex(rank, traversal.best.size()));
  }

  private int slot(int rank) {
    return traversal.best.slot(Objects.checkIndex(rank, traversal.best.size()));
  }

  static int checkedCount(int k) {
    if (k < 0) {
      throw new IllegalArgumentException("The number of neighbours must be 0 or more, but is " + k);
    }
    return k;
  }

  private <Q> int run(
      Space<Q> space, Q query, int k, double radius, @Nullable IntPredicate filter) {
    requireNonNull(query, "query");
    KdStorage tree = contents.tree();
    traversal.enter(tree);
    if (tree.size() > 0) {
      Input.requireDimension(tree.name(), tree.dimension, space, query);
      for (int axis = 0; axis < tree.dimension; axis++) {
        traversal.query[axis] = space.get(query, axis);
      }
      Input.requireFinite(traversal.query);
    }
    traversal.run(k, radius, filter);
    if (contents.changes()) {
      keepResults();
    }
    return traversal.best.size();
  }

  private void keepResults() {
    int count = traversal.best.size();
    if (count > indices.length) {
      indices = new int[count + count / 2];
      points = new ArrayList<>(indices.length);
    } else if (!points.isEmpty()) {
      points.clear();
    }
    for (int rank = 0; rank < count; rank++) {
      points.add(contents.point(slot(rank)));
      indices[rank] = contents.index(slot(rank));
    }
  }

  /** Answers a query whose coordinates were checked. */
  List<Neighbor<T>> answer(double[] queries, int at, int k, double radius) {
    KdStorage tree = contents.tree();
    traversal.enter(tree);
    System.arraycopy(queries, at, traversal.query, 0, tree.size() == 0 ? 0 : tree.dimension);
    traversal.run(k, radius, null);
    return results();
  }

  List<Neighbor<T>> results() {
    List<Neighbor<T>> results = new ArrayList<>(traversal.best.size());
    for (int rank = 0; rank < traversal.best.size(); rank++) {
      results.add(new Neighbor<>(point(rank), index(rank), distance(rank)));
    }
    return results;
  }
}
