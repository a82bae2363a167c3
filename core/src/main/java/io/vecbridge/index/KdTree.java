package io.vecbridge.index;

import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.kd.FixedKdTree;
import io.vecbridge.internal.kd.IndexedPoints;
import io.vecbridge.internal.kd.KdStorage;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe index for nearest-neighbour, radius and box search in any dimension.
 *
 * <pre>{@code
 * List<Neighbor<Shop>> near = KdTree.of(shops).nearest(home, 5);
 * }</pre>
 *
 * <p>The tree copies the coordinates, so it does not notice points that move later. For those,
 * there is {@link MovingIndex}. {@link PointIndex} has the rules for searches.
 *
 * @param <T> the point type
 */
public final class KdTree<T> extends PointIndex<T> {
  /** How many queries of a batch share one search. */
  private static final int BATCH = 256;

  private final KdStorage tree;

  private KdTree(@Nullable Space<? super T> space, KdStorage tree, IntFunction<T> pointInSlot) {
    super(space, new Fixed<>(tree, pointInSlot));
    this.tree = tree;
  }

  /**
   * Builds a tree, in O(n log n) expected time.
   *
   * @throws IllegalArgumentException if a point is not finite or differs in dimension, naming its
   *     index
   */
  public static <T> KdTree<T> of(Space<T> space, Iterable<? extends T> points) {
    return of(space, points, Execution.SEQUENTIAL);
  }

  /** Builds a tree, on several threads if asked to; see {@link #of(Space, Iterable)}. */
  public static <T> KdTree<T> of(
      Space<T> space, Iterable<? extends T> points, Execution execution) {
    return of(space, space, Snapshot.list(points), execution);
  }

  /**
   * Builds a tree of points of any types that {@link Points} knows; see {@link #of(Space,
   * Iterable)}.
   */
  public static <T> KdTree<T> of(Iterable<? extends T> points) {
    return of(points, Execution.SEQUENTIAL);
  }

  /** Builds a tree, on several threads if asked to; see {@link #of(Iterable)}. */
  public static <T> KdTree<T> of(Iterable<? extends T> points, Execution execution) {
    List<T> list = Snapshot.list(points);
    return of(Input.any(), null, list, execution);
  }

  private static <T> KdTree<T> of(
      Space<? super T> space,
      @Nullable Space<? super T> querySpace,
      List<T> list,
      Execution execution) {
    KdStorage tree =
        new FixedKdTree(Snapshot.finite(Blocks.of(space, list)), execution == Execution.PARALLEL);
    // In tree order, a result's object and its index can be fetched from memory side by side.
    return new KdTree<>(querySpace, tree, Snapshot.pick(list, tree.indices())::get);
  }

  /** Builds a tree over a sequence. The point of a result is a new array of its coordinates. */
  public static KdTree<double[]> of(PointSequence points) {
    return of(points, Execution.SEQUENTIAL);
  }

  /**
   * Builds a tree over a sequence, on several threads if asked to; see {@link #of(PointSequence)}.
   */
  public static KdTree<double[]> of(PointSequence points, Execution execution) {
    KdStorage tree =
        new FixedKdTree(Snapshot.finite(Blocks.of(points)), execution == Execution.PARALLEL);
    int n = tree.dimension;
    return new KdTree<>(
        Input.ARRAYS, tree, slot -> Arrays.copyOfRange(tree.coordinates(), slot * n, slot * n + n));
  }

  /** Returns the input indices of the points inside a box or on its boundary, in order. */
  public int[] indicesWithin(Box box) {
    return indicesWithin((Region) box);
  }

  /**
   * Returns the input indices of the points {@linkplain #within(Region) within a region}, in order.
   */
  public int[] indicesWithin(Region region) {
    int[] found = slotsWithin(region);
    int[] indices = tree.indices();
    for (int i = 0; i < found.length; i++) {
      found[i] = indices[found[i]];
    }
    return found;
  }

  /** Returns the k nearest points for each of many queries, in the order of the queries. */
  public <Q> List<List<Neighbor<T>>> nearestEach(
      Space<Q> querySpace, Iterable<? extends Q> queries, int k, Execution execution) {
    return each(Blocks.of(querySpace, queries), k, Double.POSITIVE_INFINITY, execution);
  }

  /**
   * Returns the k nearest points for each of many points of any types that {@link Points} knows.
   */
  public List<List<Neighbor<T>>> nearestEach(Iterable<?> queries, int k, Execution execution) {
    return nearestEach(Input.any(), queries, k, execution);
  }

  /** Returns the k nearest points for each point of a sequence, in its order. */
  public List<List<Neighbor<T>>> nearestEach(PointSequence queries, int k, Execution execution) {
    return each(Blocks.of(queries), k, Double.POSITIVE_INFINITY, execution);
  }

  /**
   * Returns the points within {@code radius} for each of many queries, in the order of the queries.
   */
  public <Q> List<List<Neighbor<T>>> withinDistanceEach(
      Space<Q> querySpace, Iterable<? extends Q> queries, double radius, Execution execution) {
    return each(Blocks.of(querySpace, queries), Integer.MAX_VALUE, radius, execution);
  }

  /**
   * Returns the points within {@code radius} for each of many points of any types that {@link
   * Points} knows.
   */
  public List<List<Neighbor<T>>> withinDistanceEach(
      Iterable<?> queries, double radius, Execution execution) {
    return withinDistanceEach(Input.any(), queries, radius, execution);
  }

  /** Returns the points within {@code radius} for each point of a sequence, in its order. */
  public List<List<Neighbor<T>>> withinDistanceEach(
      PointSequence queries, double radius, Execution execution) {
    return each(Blocks.of(queries), Integer.MAX_VALUE, radius, execution);
  }

  private List<List<Neighbor<T>>> each(Blocks blocks, int k, double radius, Execution execution) {
    KdSearch.checkedCount(k);
    Numbers.nonNegative("radius", radius);
    Snapshot queries =
        Snapshot.finite(
            tree.size() == 0 ? blocks : blocks.requireDimension(tree.name(), tree.dimension));
    List<List<Neighbor<T>>> answers = new ArrayList<>(Collections.nCopies(queries.size, List.of()));
    execution
        .range((queries.size + BATCH - 1) / BATCH)
        .forEach(
            batch -> {
              KdSearch<T> search = newSearch();
              for (int i = batch * BATCH; i < Math.min(queries.size, (batch + 1) * BATCH); i++) {
                answers.set(
                    i, search.answer(queries.coordinates, i * queries.dimension, k, radius));
              }
            });
    return answers;
  }

  private static final class Fixed<T> extends IndexedPoints<T> {
    private final KdStorage tree;
    private final IntFunction<T> pointInSlot;

    Fixed(KdStorage tree, IntFunction<T> pointInSlot) {
      this.tree = tree;
      this.pointInSlot = pointInSlot;
    }

    @Override
    public int size() {
      return tree.size();
    }

    @Override
    public KdStorage tree() {
      return tree;
    }

    @Override
    public T point(int slot) {
      return pointInSlot.apply(slot);
    }

    @Override
    public int index(int slot) {
      return tree.indices()[slot];
    }

    @Override
    public int dimension() {
      return tree.dimension;
    }

    @Override
    public double[] coordinates() {
      return tree.coordinates();
    }

    @Override
    public int places() {
      return tree.size();
    }

    @Override
    public int placeOf(int slot) {
      return slot;
    }

    @Override
    public void deliver(int place, int other, BiConsumer<? super T, ? super T> action) {
      boolean inOrder = index(place) < index(other);
      action.accept(point(inOrder ? place : other), point(inOrder ? other : place));
    }
  }
}
