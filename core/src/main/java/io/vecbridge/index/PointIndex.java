package io.vecbridge.index;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kd.IndexedPoints;
import io.vecbridge.internal.kd.KdStorage;
import io.vecbridge.internal.kd.KdTraversal;
import io.vecbridge.internal.kd.RangeSearch;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.pairs.PairGrid;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.region.Regions;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The searches of a {@link KdTree} and a {@link MovingIndex}.
 *
 * <p>Results are exact, sorted by Euclidean distance (computed in doubles) and then by input order,
 * and come in new lists. A query that is not finite or has another dimension, or a negative count
 * or radius, causes an {@link IllegalArgumentException}. Beyond a dozen or so dimensions a query
 * approaches the cost of a scan.
 *
 * <p>A query may be of any type that {@link Points} knows. But an index that was made with the
 * space of an accessor or a view reads its queries in that space too, unless they come with their
 * own.
 *
 * @param <T> the point type
 */
public abstract class PointIndex<T> {
  /** Null if each query is read by its own class. */
  private final @Nullable Space<Object> space;

  /** The class of that space, if it has one. */
  private final @Nullable Class<?> type;

  private final IndexedPoints<T> contents;

  @SuppressWarnings("unchecked") // Each query is checked.
  PointIndex(@Nullable Space<? super T> space, IndexedPoints<T> contents) {
    this.space = (Space<Object>) space;
    type = space == null ? null : Input.classOf(space);
    this.contents = contents;
  }

  private Space<Object> spaceFor(Object query) {
    requireNonNull(query, "query");
    if (space == null || (type != null && !type.isInstance(query))) {
      return Points.spaceOf(query);
    }
    try {
      if (type == null && size() > 0) {
        space.get(query, 0);
      }
      return space;
    } catch (ClassCastException other) {
      throw new IllegalArgumentException(
          "This index reads queries through its own accessor or view, which does not take a "
              + query.getClass().getTypeName()
              + ". Pass a space before the query, such as Points.spaceOf(query)",
          other);
    }
  }

  /** Returns the number of points. */
  public int size() {
    return contents.size();
  }

  /** Returns the nearest point, or nothing if there is none. A point of the index finds itself. */
  public Optional<Neighbor<T>> nearest(Object query) {
    return nearest(spaceFor(query), query);
  }

  /** Returns the point nearest to a query that a space reads, or nothing if there is none. */
  public <Q> Optional<Neighbor<T>> nearest(Space<Q> querySpace, Q query) {
    List<Neighbor<T>> found = nearest(querySpace, query, 1);
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }

  /**
   * Runs {@link #nearest(Space, Object)} for a point that is packed in an int, which would
   * otherwise be taken for a count.
   */
  public Optional<Neighbor<T>> nearest(Space<? super Integer> querySpace, int query) {
    return nearest(querySpace, Integer.valueOf(query));
  }

  /** Returns the k nearest points, or all if there are fewer. */
  public List<Neighbor<T>> nearest(Object query, int k) {
    return nearest(spaceFor(query), query, k);
  }

  /** Returns the k points nearest to a query that a space reads, or all if there are fewer. */
  public <Q> List<Neighbor<T>> nearest(Space<Q> querySpace, Q query, int k) {
    KdSearch<T> search = newSearch();
    search.nearest(querySpace, query, k);
    return search.results();
  }

  /**
   * Returns the nearest point that passes a filter, or nothing if none does. With {@code other ->
   * other != query}, a point leaves itself out. The filter sees only points that are near enough,
   * some perhaps twice.
   */
  public Optional<Neighbor<T>> nearest(Object query, Predicate<? super T> filter) {
    return nearest(spaceFor(query), query, 1, filter).stream().findFirst();
  }

  /**
   * Returns the k nearest points that {@linkplain #nearest(Object, Predicate) pass a filter}, or
   * all that do.
   */
  public List<Neighbor<T>> nearest(Object query, int k, Predicate<? super T> filter) {
    return nearest(spaceFor(query), query, k, filter);
  }

  /**
   * Returns the k points nearest to a query that a space reads that {@linkplain #nearest(Object,
   * Predicate) pass a filter}.
   */
  public <Q> List<Neighbor<T>> nearest(
      Space<Q> querySpace, Q query, int k, Predicate<? super T> filter) {
    KdSearch<T> search = newSearch();
    search.nearest(querySpace, query, k, filter);
    return search.results();
  }

  /** Returns the points at a distance of at most {@code radius}. */
  public List<Neighbor<T>> withinDistance(Object query, double radius) {
    return withinDistance(spaceFor(query), query, radius);
  }

  /** Returns the points at a distance of at most {@code radius} from a query that a space reads. */
  public <Q> List<Neighbor<T>> withinDistance(Space<Q> querySpace, Q query, double radius) {
    KdSearch<T> search = newSearch();
    search.withinDistance(querySpace, query, radius);
    return search.results();
  }

  /** Returns the points inside a box or on its boundary, in input order. */
  public List<T> within(Box box) {
    return within((Region) box);
  }

  /**
   * Returns the points that a region {@linkplain Region#contains(Space, Object) contains}, in input
   * order. The region gets their coordinates as arrays. One of your own class is asked about all
   * that lie in its {@linkplain Region#enclosingBoxes boxes}; and about others, if those are many.
   */
  public List<T> within(Region region) {
    int[] slots = slotsWithin(region);
    List<T> points = new ArrayList<>(slots.length);
    for (int slot : slots) {
      points.add(contents.point(slot));
    }
    return points;
  }

  final int[] slotsWithin(Region region) {
    KdStorage tree = contents.tree();
    int n = region.dimension();
    if (tree.size() == 0) {
      return new int[0];
    } else if (n != tree.dimension) {
      throw Failures.mismatch(
          tree.name(), tree.dimension, region instanceof Box ? "the box" : "the region", n);
    }
    RegionQuery query = Regions.queryOf(region);
    if (query != null && !query.hasInside()) {
      // An open mesh says why, also if no point is near it.
      query.measure(new double[n]);
    }
    Polyhedron planes = query == null || region instanceof Box ? null : query.planes();
    RangeSearch.Test test =
        query != null && n <= 3
            ? (c, at) -> query.test(n, c[at], n > 1 ? c[at + 1] : 0, n > 2 ? c[at + 2] : 0, 0)
            : (c, at) -> region.contains(Input.ARRAYS, Arrays.copyOfRange(c, at, at + n));
    contents.enterCallbacks();
    try {
      List<double[]> boxes =
          corners(planes != null ? Optional.empty() : region.enclosingBoxes(), n);
      return new RangeSearch(tree, boxes, planes, region instanceof Box ? null : test)
          .slots(contents.places());
    } finally {
      contents.leaveCallbacks();
    }
  }

  /** Without boxes, or with too many, it returns one around all points. */
  private List<double[]> corners(Optional<List<Box>> boxes, int n) {
    if (boxes.isEmpty() || !RangeSearch.pays(boxes.get().size(), size())) {
      double[] all = new double[2 * n];
      Arrays.setAll(all, i -> i < n ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
      return List.of(all);
    }
    List<double[]> corners = new ArrayList<>();
    for (Box box : boxes.get()) {
      if (box.dimension() != n) {
        throw Failures.mismatch("the region", n, "its box", box.dimension());
      }
      corners.add(RegionQuery.corners(box.min(Input.ARRAYS), box.max(Input.ARRAYS)));
    }
    return corners;
  }

  /**
   * Calls an action once for each two points at a distance of at most {@code radius}. It gets the
   * two in input order; the pairs come in no set order. In 2D and 3D the time follows the number of
   * points and pairs.
   */
  public void forEachPair(double radius, BiConsumer<? super T, ? super T> action) {
    Numbers.nonNegative("radius", radius);
    requireNonNull(action, "action");
    contents.enterCallbacks();
    try {
      if (size() > 1 && PairGrid.serves(contents.dimension(), radius)) {
        PairGrid grid = contents.takeGrid();
        grid.run(contents, radius, action);
        contents.giveBack(grid);
      } else if (size() > 1) {
        searchForPairs(radius, action);
      }
    } finally {
      contents.leaveCallbacks();
    }
  }

  private void searchForPairs(double radius, BiConsumer<? super T, ? super T> action) {
    KdTraversal traversal = new KdTraversal();
    traversal.enter(contents.tree());
    int n = contents.dimension();
    for (int place = 0; place < contents.places(); place++) {
      System.arraycopy(contents.coordinates(), place * n, traversal.query, 0, n);
      traversal.run(Double.isNaN(traversal.query[0]) ? 0 : Integer.MAX_VALUE, radius, null);
      for (int rank = 0; rank < traversal.best.size(); rank++) {
        int other = contents.placeOf(traversal.best.slot(rank));
        if (other > place) {
          contents.deliver(place, other, action);
        }
      }
    }
  }

  /** Returns reusable scratch space, for queries that allocate nothing. */
  public KdSearch<T> newSearch() {
    return new KdSearch<>(contents);
  }
}
