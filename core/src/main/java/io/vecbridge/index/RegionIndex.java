package io.vecbridge.index;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.grid.BoxGrid;
import io.vecbridge.internal.grid.RegionBoxes;
import io.vecbridge.internal.grid.RegionTree;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.region.Regions;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.MetricRegion;
import io.vecbridge.shape.Ray;
import io.vecbridge.shape.Region;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe index of many regions: which contain a point, which is nearest, which
 * meet a box, a ball or a frustum, and which a ray hits first. The regions may overlap, and be of
 * any kinds.
 *
 * <pre>{@code
 * List<Zone> hit = RegionIndex.of(zones, Zone::shape).containing(space, point);
 * }</pre>
 *
 * <p>Answers are those of asking each region in turn, and among equals the first in input order
 * wins. A region is asked only where one of its {@linkplain Region#enclosingBoxes boxes} is near
 * enough; one without boxes is always asked. Beyond three dimensions, the boxes count on the three
 * axes on which they lie apart most.
 *
 * <p>A query of another dimension causes an {@link IllegalArgumentException}. With an open mesh
 * among the regions, asking which contain a point causes an {@link IllegalStateException}. With a
 * region of your own class, any other query does.
 *
 * @param <T> the type of the objects that have the regions
 */
@SuppressWarnings("exports")
public final class RegionIndex<T> {
  private static final String NAME = "the index";
  private static final int NONE = RegionTree.NONE;

  private final List<T> items;
  private final Region[] regions;

  /** The code of each region that has some, which takes plain coordinates. */
  private final @Nullable RegionQuery[] queries;

  private final int dimension;

  private final RegionBoxes boxes;
  private final BoxGrid grid;

  /** Built on first use. Where regions do not crowd, the grid alone tells which contain a point. */
  private volatile @Nullable RegionTree tree;

  /** The first region that can only locate points, or −1. */
  private final int foreign;

  /** Set once all meshes are known to be closed. Threads may race to do so. */
  private boolean hasInsides;

  private RegionIndex(List<T> items, Region[] regions) {
    this.items = items;
    this.regions = regions;
    dimension = regions.length == 0 ? 0 : regions[0].dimension();
    queries = new RegionQuery[regions.length];
    for (int i = 0; i < regions.length; i++) {
      if (regions[i].dimension() != dimension) {
        throw Failures.mismatch(
            "the first region", dimension, "that at index " + i, regions[i].dimension());
      }
      queries[i] = Regions.queryOf(regions[i]);
    }
    RegionBoxes all = new RegionBoxes(regions, dimension);
    boxes = all;
    grid = BoxGrid.of(all.data, all.starts);
    foreign =
        IntStream.range(0, regions.length)
            .filter(i -> queries[i] == null || !queries[i].isMetric())
            .findFirst()
            .orElse(-1);
  }

  /**
   * Builds an index, in O(n log n). It asks each object for its region once.
   *
   * @throws IllegalArgumentException naming the index of a region that differs in dimension
   */
  public static <T> RegionIndex<T> of(
      Iterable<? extends T> items, Function<? super T, ? extends Region> region) {
    List<T> list = Snapshot.list(items);
    Region[] regions = new Region[list.size()];
    Arrays.setAll(
        regions,
        i ->
            requireNonNull(
                region.apply(requireNonNull(list.get(i), () -> "the object at index " + i)),
                () -> "the region at index " + i));
    return new RegionIndex<>(list, regions);
  }

  private RegionTree tree() {
    RegionTree known = tree;
    return known != null ? known : buildTree();
  }

  private synchronized RegionTree buildTree() {
    RegionTree known = tree;
    if (known == null) {
      known = new RegionTree(boxes);
      tree = known;
    }
    return known;
  }

  /** Returns the number of objects. */
  public int size() {
    return regions.length;
  }

  /**
   * Returns the objects whose regions have a point inside or on the boundary, in input order and in
   * an unmodifiable list. A point that is not finite is in none.
   */
  public <Q> List<T> containing(Space<Q> space, Q point) {
    Matches<T> found = new Matches<>(items);
    search(space, point, found);
    return found.sorted();
  }

  /** Runs {@link #containing(Space, Object)} for any type that {@link Points} knows. */
  public List<T> containing(Object point) {
    return containing(Points.spaceOf(point), point);
  }

  /**
   * Returns the first of those {@link #containing(Space, Object)} a point, or null. It allocates
   * nothing.
   */
  public <Q> @Nullable T firstContainingOrNull(Space<Q> space, Q point) {
    int first = search(space, point, null);
    return first == NONE ? null : items.get(first);
  }

  /**
   * Runs {@link #firstContainingOrNull(Space, Object)} for a point of any type that {@link Points}
   * knows.
   */
  public @Nullable T firstContainingOrNull(Object point) {
    return firstContainingOrNull(Points.spaceOf(point), point);
  }

  /**
   * Returns the object whose region has the least {@linkplain MetricRegion#distance(Space, Object)
   * distance} to a point, or nothing if there is none. Empty regions are passed over.
   *
   * @throws IllegalArgumentException if the point is not finite
   */
  public <Q> Optional<Neighbor<T>> nearest(Space<Q> space, Q point) {
    if (regions.length == 0) {
      return Optional.empty();
    }
    requireMetric();
    double[] p = Input.query(NAME, dimension, space, point);
    double[] xyz = boxes.project(p);
    RegionTree.BestFirst search =
        new RegionTree.BestFirst(Double.POSITIVE_INFINITY) {
          @Override
          protected double gap(double[] b, int at) {
            return BoxTree.gap(b, at, xyz[0], xyz[1], xyz[2]);
          }

          @Override
          protected void gaps(BoxTree tree, int node, double[] gaps) {
            tree.gaps(node, xyz[0], xyz[1], xyz[2], gaps);
          }

          @Override
          protected double measure(int region) {
            return requireNonNull(queries[region]).distance(p);
          }
        };
    tree().run(search);
    int index = search.index();
    return index == NONE
        ? Optional.empty()
        : Optional.of(new Neighbor<>(items.get(index), index, search.distance()));
  }

  /** Runs {@link #nearest(Space, Object)} for any type that {@link Points} knows. */
  public Optional<Neighbor<T>> nearest(Object point) {
    return nearest(Points.spaceOf(point), point);
  }

  /**
   * Returns the objects whose regions {@linkplain MetricRegion#intersects(Box) share a point} with
   * a box, in input order and in an unmodifiable list. Convex regions get their {@linkplain
   * ConvexRegion#intersectsExactly tight test}.
   */
  public List<T> intersecting(Box box) {
    if (isEmptyFor("the box", box)) {
      return List.of();
    }
    double[] low = boxes.project(box.min(Input.ARRAYS));
    double[] high = boxes.project(box.max(Input.ARRAYS));
    return intersecting(
        tree().filter(low, high, dimension <= 3),
        region ->
            region instanceof ConvexRegion convex
                ? convex.intersectsExactly(box)
                : region.intersects(box));
  }

  /**
   * Returns the objects whose regions share a point with a ball; see {@link #intersecting(Box)}.
   */
  public List<T> intersecting(Ball ball) {
    if (isEmptyFor("the ball", ball)) {
      return List.of();
    }
    double[] c = boxes.project(ball.center(Input.ARRAYS));
    return intersecting(
        RegionTree.near(new Xyzw(c), ball.radius() / RegionTree.SLACK),
        region ->
            region instanceof ConvexRegion convex
                ? convex.intersectsExactly(ball)
                : region.intersects(ball));
  }

  /**
   * Returns the objects whose regions {@linkplain ConvexRegion#intersectsExactly share a point}
   * with a convex region, such as a frustum, in input order and in an unmodifiable list.
   */
  public List<T> intersecting(ConvexRegion convex) {
    if (isEmptyFor("the convex region", convex)) {
      return List.of();
    }
    Polyhedron planes = requireNonNull(requireNonNull(Regions.queryOf(convex)).planes());
    return intersecting((b, at) -> planes.side(b, at, at + 3), convex::intersectsExactly);
  }

  private List<T> intersecting(RegionTree.Filter filter, Predicate<MetricRegion> test) {
    requireMetric();
    Matches<T> found = new Matches<>(items);
    tree()
        .intersecting(filter, region -> test.test((MetricRegion) regions[region]), found::include);
    return found.sorted();
  }

  private boolean isEmptyFor(String name, Region query) {
    if (regions.length > 0 && query.dimension() != dimension) {
      throw Failures.mismatch(NAME, dimension, name, query.dimension());
    }
    return regions.length == 0;
  }

  /**
   * Returns the nearest of the {@linkplain Ray#cast(Region) hits} of a ray on all regions, if it
   * has any.
   */
  public <P> Optional<RegionHit<T, P>> cast(Ray<P> ray) {
    return cast(ray, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the {@linkplain #cast(Ray) nearest hit} if its distance is at most {@code maxDistance}.
   *
   * @throws IllegalArgumentException if that is negative or NaN
   */
  public <P> Optional<RegionHit<T, P>> cast(Ray<P> ray, double maxDistance) {
    Numbers.nonNegative("greatest distance", maxDistance);
    if (regions.length == 0) {
      return Optional.empty();
    }
    requireMetric();
    FirstHit<P> search =
        new FirstHit<>(ray, Regions.aim(ray, NAME, dimension, maxDistance), maxDistance, queries);
    tree().run(search);
    Ray.Hit<P> hit = search.hit();
    return hit == null
        ? Optional.empty()
        : Optional.of(new RegionHit<>(items.get(search.index()), search.index(), hit));
  }

  private void requireMetric() {
    if (foreign >= 0) {
      throw new IllegalStateException(
          "The region at index "
              + foreign
              + " is of your own class, so the index can tell only which regions contain a point");
    }
  }

  private void requireInsides() {
    for (int i = 0; i < queries.length; i++) {
      RegionQuery query = queries[i];
      if (query != null && !query.hasInside()) {
        throw new IllegalStateException(
            "The mesh at index " + i + " is not closed, so it has no inside");
      }
    }
    hasInsides = true;
  }

  /** Gives all regions that contain a point to {@code all}; or, without that, returns the first. */
  private <Q> int search(Space<Q> space, Q point, @Nullable Matches<T> all) {
    int n = space.dimension(point);
    if (n != dimension) {
      if (regions.length == 0) {
        return NONE;
      }
      throw Failures.mismatch(NAME, dimension, Failures.name(point), n);
    }
    if (!hasInsides) {
      requireInsides();
    }
    double x = space.get(point, n > 3 ? boxes.axes[0] : 0);
    double y = n > 1 ? space.get(point, n > 3 ? boxes.axes[1] : 1) : 0;
    double z = n > 2 ? space.get(point, n > 3 ? boxes.axes[2] : 2) : 0;
    int first = searchGrid(space, point, x, y, z, all);
    int[] unbounded = boxes.unbounded;
    for (int i = 0;
        i < unbounded.length && unbounded[i] < first && Numbers.areFinite(x, y, z, 0);
        i++) {
      first = Math.min(first, ask(unbounded[i], -1, space, point, x, y, z, all));
    }
    return first;
  }

  private <Q> int searchGrid(
      Space<Q> space, Q point, double x, double y, double z, @Nullable Matches<T> all) {
    BoxGrid cells = grid;
    long located = cells.locate(x, y, z);
    while (cells.start(located) < 0) {
      cells = cells.finer(located);
      if (cells == null) {
        return searchTree(0, NONE, space, point, x, y, z, all);
      }
      located = cells.locate(x, y, z);
    }
    int first = NONE;
    // The boxes of one region follow each other, and it is asked once.
    for (int left = cells.candidates(located), asked = -1;
        left != 0 && first == NONE;
        left &= left - 1) {
      int box = cells.box(cells.start(located) + Integer.numberOfTrailingZeros(left));
      if (boxes.holds(box, x, y, z) && boxes.region(box) != asked) {
        asked = boxes.region(box);
        first = ask(asked, box, space, point, x, y, z, all);
      }
    }
    return first;
  }

  /** Takes the first region that is known to contain the point. */
  private <Q> int searchTree(
      int node,
      int known,
      Space<Q> space,
      Q point,
      double x,
      double y,
      double z,
      @Nullable Matches<T> all) {
    int first = known;
    RegionTree tree = tree();
    int left = tree.around(node, x, y, z);
    for (int child = tree.earliest(node, left, first);
        child >= 0;
        child = tree.earliest(node, left, first)) {
      left &= ~(1 << child);
      int link = tree.link(node + child);
      if (link >= 0) {
        first = searchTree(link, first, space, point, x, y, z, all);
      }
      for (int i = BoxTree.start(link); link < 0 && i < BoxTree.end(link); i++) {
        int box = tree.record(i);
        if (boxes.holds(box, x, y, z) && boxes.region(box) < first) {
          first = Math.min(first, ask(boxes.region(box), box, space, point, x, y, z, all));
        }
      }
    }
    return first;
  }

  /**
   * Returns the region if it contains the point and only the first is wanted. Without a box, that
   * is −1.
   */
  private <Q> int ask(
      int region,
      int box,
      Space<Q> space,
      Q point,
      double x,
      double y,
      double z,
      @Nullable Matches<T> all) {
    boolean contains;
    if (box >= 0 && boxes.hasRing(box)) {
      contains = boxes.ringContains(box, x, y);
    } else {
      RegionQuery query = dimension <= 3 ? queries[region] : null;
      contains =
          query != null
              ? query.test(dimension, x, y, z, 0)
              : regions[region].contains(space, point);
    }
    if (contains && all != null) {
      all.include(region);
    }
    return contains && all == null ? region : NONE;
  }
}
