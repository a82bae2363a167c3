package io.vecbridge.index;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.Selection;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Mesh;
import io.vecbridge.shape.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
public final class RegionIndex<T> {
  private static final String NAME = "the index";
  private static final int LEAF_SIZE = 4;
  private static final int NONE = Integer.MAX_VALUE;

  private final List<T> items;
  private final Region[] regions;

  /** The code of each region that has some, which takes plain coordinates. */
  private final @Nullable PointQuery[] queries;

  private final int dimension;

  /** The boxes on their first three axes, in the order of their regions, and the region of each. */
  private final double[] bounds;

  private final int[] owners;

  private final int[] unbounded;
  private final BoxGrid grid;
  private final BoxTree tree;

  private RegionIndex(List<T> items, Region[] regions) {
    this.items = items;
    this.regions = regions;
    dimension = regions.length == 0 ? 0 : regions[0].dimension();
    queries = new PointQuery[regions.length];
    DoubleStream.Builder corners = DoubleStream.builder();
    IntStream.Builder bounded = IntStream.builder();
    IntStream.Builder others = IntStream.builder();
    for (int i = 0; i < regions.length; i++) {
      require(i, "the region", regions[i].dimension());
      if (regions[i] instanceof Mesh mesh && !mesh.isClosed()) {
        throw new IllegalArgumentException(
            "The mesh at index " + i + " is not closed, so it has no inside");
      }
      queries[i] =
          dimension <= PointCode.NARROW
                  && regions[i].asPredicate(Input.DOUBLES) instanceof Selection<?> own
              ? own.query()
              : null;
      Optional<List<Box>> boxes = regions[i].enclosingBoxes();
      if (boxes.isEmpty()) {
        others.add(i);
      }
      for (Box box : boxes.orElse(List.of())) {
        require(i, "a box of the region", box.dimension());
        bounded.add(i);
        for (int k = 0; k < 6; k++) {
          corners.add(k % 3 >= dimension ? 0 : k < 3 ? box.min(k) : box.max(k - 3));
        }
      }
    }
    double[] all = corners.build().toArray();
    bounds = all;
    owners = bounded.build().toArray();
    unbounded = others.build().toArray();
    grid = new BoxGrid(all);
    tree =
        BoxTree.of(
            owners.length, LEAF_SIZE, (item, box) -> System.arraycopy(all, 6 * item, box, 0, 6));
  }

  private void require(int index, String what, int n) {
    if (n != dimension) {
      throw Failures.mismatch("the first region", dimension, what + " at index " + index, n);
    }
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
        regions, i -> requireNonNull(region.apply(list.get(i)), () -> "the region at index " + i));
    return new RegionIndex<>(list, regions);
  }

  /** Returns the number of objects. */
  public int size() {
    return regions.length;
  }

  /**
   * Returns the objects whose regions have a point inside or on the boundary, in input order and in
   * a new list.
   */
  public <Q> List<T> containing(Space<Q> space, Q point) {
    Found found = new Found();
    search(space, point, found);
    return found.pick(items);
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

  /** Gives all regions that contain a point to {@code all}; or, without that, returns the first. */
  private <Q> int search(Space<Q> space, Q point, @Nullable Found all) {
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
    int first = NONE;
    int cell = grid.cell(x, y, z);
    if (grid.start(cell) < 0) {
      first = searchTree(space, point, x, y, z, all);
    } else {
      // The boxes of one region follow each other, and it is asked once.
      for (int i = grid.start(cell), end = grid.end(cell), asked = -1;
          i < end && first == NONE;
          i++) {
        int box = grid.boxes[i];
        if (holds(box, x, y, z) && owners[box] != asked) {
          asked = owners[box];
          first = ask(asked, space, point, x, y, z, all);
        }
      }
    }
    for (int i = 0;
        i < unbounded.length && unbounded[i] < first && Numbers.areFinite(x, y, z, 0);
        i++) {
      first = Math.min(first, ask(unbounded[i], space, point, x, y, z, all));
    }
    return first;
  }

  private <Q> int searchTree(
      Space<Q> space, Q point, double x, double y, double z, @Nullable Found all) {
    int first = NONE;
    for (int slot = tree.nextLeaf(0, x, y, z, x, y, z);
        slot >= 0;
        slot = tree.nextLeaf(tree.after(slot), x, y, z, x, y, z)) {
      for (int i = BoxTree.start(tree.links[slot]), end = BoxTree.end(tree.links[slot]);
          i < end;
          i++) {
        int box = tree.items[i];
        if (holds(box, x, y, z) && owners[box] < first) {
          first = Math.min(first, ask(owners[box], space, point, x, y, z, all));
        }
      }
    }
    return first;
  }

  private boolean holds(int box, double x, double y, double z) {
    double[] b = bounds;
    int at = 6 * box;
    return x >= b[at]
        && x <= b[at + 3]
        && y >= b[at + 1]
        && y <= b[at + 4]
        && z >= b[at + 2]
        && z <= b[at + 5];
  }

  /** Returns the region if it contains the point and only the first is wanted. */
  private <Q> int ask(
      int region, Space<Q> space, Q point, double x, double y, double z, @Nullable Found all) {
    PointQuery query = queries[region];
    boolean contains =
        query != null
            ? query.test(dimension, x, y, z, dimension > 3 ? space.get(point, 3) : 0)
            : regions[region].contains(space, point);
    if (contains && all != null) {
      all.add(region);
    }
    return contains && all == null ? region : NONE;
  }

  /** Regions in any order, perhaps repeated. Most points have one or none. */
  private static final class Found {
    private static final int[] EMPTY = {};

    private int only = NONE;
    private int[] more = EMPTY;
    private int count;

    void add(int region) {
      if (only == NONE) {
        only = region;
      } else {
        more = count + 1 < more.length ? more : Arrays.copyOf(more, 2 * count + 4);
        more[count++] = region;
      }
    }

    <T> List<T> pick(List<T> items) {
      List<T> picked = new ArrayList<>(only == NONE ? 0 : count + 1);
      if (count > 0) {
        more[count] = only;
        Arrays.sort(more, 0, count + 1);
        for (int i = 0; i <= count; i++) {
          if (i == 0 || more[i] != more[i - 1]) {
            picked.add(items.get(more[i]));
          }
        }
      } else if (only != NONE) {
        picked.add(items.get(only));
      }
      return picked;
    }
  }
}
