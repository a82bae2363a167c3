package io.vecbridge.index;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.grid.BoxGrid;
import io.vecbridge.internal.grid.RegionBoxes;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.region.Regions;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.shape.Region;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe index that tells which of many regions contain a point. The regions may
 * overlap, and be of any kinds.
 *
 * <pre>{@code
 * List<Zone> hit = RegionIndex.of(zones, Zone::shape).containing(space, point);
 * }</pre>
 *
 * <p>Answers are those of {@link Region#contains(Space, Object)}, which is asked only where one of
 * a region's {@linkplain Region#enclosingBoxes boxes} holds the point. A region without boxes is
 * asked about every point. A point that is not finite is in none, and one of another dimension
 * causes an {@link IllegalArgumentException}.
 *
 * @param <T> the type of the objects that have the regions
 */
@SuppressWarnings("exports")
public final class RegionIndex<T> {
  private static final String NAME = "the index";
  private static final int LEAF_SIZE = 4;
  private static final int NONE = Integer.MAX_VALUE;

  private final List<T> items;
  private final Region[] regions;

  /** The code of each region that has some, which takes plain coordinates. */
  private final @Nullable RegionQuery[] queries;

  private final int dimension;

  private final RegionBoxes boxes;
  private final BoxGrid grid;
  private final BoxTree tree;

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
      queries[i] = dimension <= PointCode.NARROW ? Regions.queryOf(regions[i]) : null;
      RegionQuery query = queries[i];
      if (query != null && !query.hasInside()) {
        throw new IllegalArgumentException(
            "The mesh at index " + i + " is not closed, so it has no inside");
      }
    }
    RegionBoxes all = new RegionBoxes(regions, dimension);
    boxes = all;
    grid = BoxGrid.of(all.data, all.starts);
    tree =
        BoxTree.of(
            all.starts.length,
            LEAF_SIZE,
            (item, box) -> System.arraycopy(all.data, all.starts[item], box, 0, 6));
  }

  /**
   * Builds an index, in O(n log n). It asks each object for its region once.
   *
   * @throws IllegalArgumentException naming the index of a region that differs in dimension, or is
   *     an open mesh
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

  /** Returns the number of objects. */
  public int size() {
    return regions.length;
  }

  /**
   * Returns the objects whose regions have a point inside or on the boundary, in input order and in
   * an unmodifiable list.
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

/** Runs {@link #firstContainingOrNull(Space, Object)} for a point of any type that {@link Points} knows. */
public @Nullable T firstContainingOrNull(Object point) { return firstContainingOrNull(Points.spaceOf(point), point); }


  /** Gives all regions that contain a point to {@code all}; or, without that, returns the first. */
  private <Q> int search(Space<Q> space, Q point, @Nullable Matches<T> all) {
    int n = space.dimension(point);
    if (n != dimension) {
      if (regions.length == 0) {
        return NONE;
      }
      throw Failures.mismatch(NAME, dimension, Failures.name(point), n);
    }
    double x = space.get(point, 0);
    double y = n > 1 ? space.get(point, 1) : 0;
    double z = n > 2 ? space.get(point, 2) : 0;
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
        return searchTree(space, point, x, y, z, all);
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

  private <Q> int searchTree(
      Space<Q> space, Q point, double x, double y, double z, @Nullable Matches<T> all) {
    int first = NONE;
    for (int slot = tree.nextLeaf(0, x, y, z, x, y, z);
        slot >= 0;
        slot = tree.nextLeaf(tree.after(slot), x, y, z, x, y, z)) {
      for (int i = BoxTree.start(tree.links[slot]), end = BoxTree.end(tree.links[slot]);
          i < end;
          i++) {
        int box = boxes.starts[tree.items[i]];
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
      RegionQuery query = queries[region];
      contains =
          query != null
              ? query.test(dimension, x, y, z, dimension > 3 ? space.get(point, 3) : 0)
              : regions[region].contains(space, point);
    }
    if (contains && all != null) {
      all.include(region);
    }
    return contains && all == null ? region : NONE;
  }
}
