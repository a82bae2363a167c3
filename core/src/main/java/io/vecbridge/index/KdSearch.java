package io.vecbridge.index;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Space;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.read.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * Queries on a {@link KdTree} that allocate nothing, once its buffers have grown to the largest
 * result. Each query replaces the results of the one before. Use one per thread.
 *
 * <pre>{@code
 * KdSearch<Shop> search = tree.newSearch();
 * for (int rank = 0, found = search.nearest(joml, position, 5); rank < found; rank++) {
 *   visit(search.point(rank), search.distance(rank));
 * }
 * }</pre>
 *
 * @param <T> the type of the tree's points
 */
public final class KdSearch<T> {
  private final Tree tree;
  private final IntFunction<T> pointInSlot;
  final Walk walk;

  KdSearch(Tree tree, IntFunction<T> pointInSlot) {
    this.tree = tree;
    this.pointInSlot = pointInSlot;
    walk = new Walk(tree);
  }

  /** Runs {@link KdTree#nearest(Space, Object, int)}, and returns the number of results. */
  public <Q> int nearest(Space<Q> space, Q query, int k) {
    return run(space, query, checkedCount(k), Double.POSITIVE_INFINITY);
  }

  /**
   * Runs {@link KdTree#withinDistance(Space, Object, double)}, and returns the number of results.
   */
  public <Q> int withinDistance(Space<Q> space, Q query, double radius) {
    return run(space, query, Integer.MAX_VALUE, Numbers.nonNegative("radius", radius));
  }

  /** Returns a result's point. Ranks run from 0, the nearest, to the number of results − 1. */
  public T point(int rank) {
    return pointInSlot.apply(slot(rank));
  }

  /** Returns a result's position in the tree's input. */
  public int index(int rank) {
    return tree.indices[slot(rank)];
  }

  /** Returns a result's distance from the query. */
  public double distance(int rank) {
    return walk.best.distance(Objects.checkIndex(rank, walk.best.size()));
  }

  private int slot(int rank) {
    return walk.best.slot(Objects.checkIndex(rank, walk.best.size()));
  }

  static int checkedCount(int k) {
    if (k < 0) {
      throw new IllegalArgumentException("The number of neighbours must be 0 or more, but is " + k);
    }
    return k;
  }

  private <Q> int run(Space<Q> space, Q query, int k, double radius) {
    requireNonNull(query, "query");
    if (tree.size > 0) {
      Input.requireDimension("the tree", tree.dimension, space, query);
      for (int axis = 0; axis < tree.dimension; axis++) {
        walk.query[axis] = space.get(query, axis);
      }
      Input.requireFinite(walk.query);
    }
    walk.run(k, radius);
    return walk.best.size();
  }

  /** Answers a query whose coordinates were checked. */
  List<Neighbor<T>> answer(double[] queries, int at, int k, double radius) {
    System.arraycopy(queries, at, walk.query, 0, tree.size == 0 ? 0 : tree.dimension);
    walk.run(k, radius);
    return results();
  }

  List<Neighbor<T>> results() {
    List<Neighbor<T>> results = new ArrayList<>(walk.best.size());
    for (int rank = 0; rank < walk.best.size(); rank++) {
      results.add(new Neighbor<>(point(rank), index(rank), distance(rank)));
    }
    return results;
  }
}
