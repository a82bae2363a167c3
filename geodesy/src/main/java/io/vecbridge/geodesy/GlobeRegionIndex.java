package io.vecbridge.geodesy;

import static java.util.Objects.requireNonNull;

import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.ring.Loop;
import io.vecbridge.geodesy.internal.ring.MapRegion;
import io.vecbridge.geodesy.internal.search.ArcIndex;
import io.vecbridge.index.Neighbor;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe index of polygons, rectangles and circles: which hold a place, and
 * which is nearest. Answers are those of asking each region in turn, and among equals the first in
 * input order wins. The globe of a query serves only to read it.
 *
 * @param <T> the type of the objects that have the regions
 */
@SuppressWarnings("exports")
public class GlobeRegionIndex<T> {
  private final List<T> items;
  private final List<GlobeRegion> regions = new ArrayList<>();
  private final RegionIndex<Area<T>> areas;

  /** Built for the first search for the nearest. */
  private volatile @Nullable Boundaries boundaries;

  /**
   * The smaller side of one ring; or, without that, a whole region.
   *
   * @param alone the answer where no other area holds a point
   */
  private record Area<T>(int owner, List<T> alone, GlobeRegion region, @Nullable Loop loop)
      implements MapRegion {
    @Override
    public List<Box> boxes() {
      return loop != null ? loop.boxes() : region.boxes();
    }

    @Override
    public boolean holds(double[] point) {
      return loop != null
          ? loop.sideWithinBoxes(point) != 0
          : region.locate(point) != Location.OUTSIDE;
    }
  }

  /** The parts of all boundaries, and the regions by the number of their first part. */
  private record Boundaries(ArcIndex parts, TreeMap<Integer, Integer> owners) {}

  GlobeRegionIndex(Iterable<? extends T> source, Function<? super T, ? extends GlobeRegion> shape) {
    items = Reading.list(source);
    List<Area<T>> all = new ArrayList<>();
    for (T item : items) {
      int index = regions.size();
      List<T> alone = List.of(requireNonNull(item, () -> "the object at index " + index));
      GlobeRegion region = requireNonNull(shape.apply(item), () -> "the region at index " + index);
      regions.add(region);
      if (region instanceof GlobePolygon polygon && !polygon.complemented) {
        Stream.of(polygon.loops.all)
            .forEach(loop -> all.add(new Area<>(index, alone, region, loop)));
      } else {
        all.add(new Area<>(index, alone, region, null));
      }
    }
    areas = RegionIndex.of(all, area -> area);
  }

  /** Builds an index, in O(n log n). It asks each object for its region once. */
  public static <T> GlobeRegionIndex<T> of(
      Iterable<? extends T> items, Function<? super T, ? extends GlobeRegion> region) {
    return new GlobeRegionIndex<>(items, region);
  }

  /** Returns the number of objects. */
  public int size() {
    return items.size();
  }

  /**
   * Returns the objects whose regions have a point inside or on the boundary, in input order and in
   * an unmodifiable list.
   */
  public <Q> List<T> containing(Globe<Q> globe, Q point) {
    List<Area<T>> found = holders(globe.position(point));
    return found.size() == 1
        ? found.get(0).alone
        : found.isEmpty() ? List.of() : found.stream().map(area -> area.alone.get(0)).toList();
  }

  /** Returns the first of those {@link #containing} a point, or null. */
  public <Q> @Nullable T firstContainingOrNull(Globe<Q> globe, Q point) {
    int first = first(globe.position(point));
    return first < 0 ? null : items.get(first);
  }

  private int first(LonLat position) {
    double[] onMap = Degrees.onMap(position);
    Area<T> area = areas.firstContainingOrNull(Surface.VECTORS, onMap);
    if (area == null) {
      return -1;
    } else if (area.loop == null || area.region.locate(onMap) != Location.OUTSIDE) {
      return area.owner;
    }
    return holders(position).stream().mapToInt(Area::owner).findFirst().orElse(-1);
  }

  /** One area of each region that holds a position. */
  private List<Area<T>> holders(LonLat position) {
    double[] onMap = Degrees.onMap(position);
    List<Area<T>> found = areas.containing(Surface.VECTORS, onMap);
    if (found.size() < 2) {
      return found;
    }
    List<Area<T>> holders = new ArrayList<>();
    for (int from = 0, to = 0; from < found.size(); from = to) {
      Area<T> area = found.get(from);
      while (to < found.size() && found.get(to).owner == area.owner) {
        to++;
      }
      // Several rings of one polygon may cancel.
      if (to - from == 1 || area.region.locate(onMap) != Location.OUTSIDE) {
        holders.add(area);
      }
    }
    return holders;
  }

  /**
   * Returns the object whose region has the least {@linkplain GlobeRegion#distance distance} to a
   * point, or nothing if there is none. Empty regions are passed over. The edges of a ring are
   * indexed when a search first comes near it.
   *
   * @throws IllegalStateException if the regions lie on different ellipsoids or spheres
   */
  public <Q> Optional<Neighbor<T>> nearest(Globe<Q> globe, Q point) {
    LonLat query = globe.position(point);
    int first = first(query);
    if (first >= 0) {
      return Optional.of(new Neighbor<>(items.get(first), first, 0));
    }
    Boundaries known = boundaries;
    Boundaries all = known != null ? known : indexBoundaries();
    return all.parts
        .least(
            query,
            part -> {
              Map.Entry<Integer, Integer> owner = all.owners.floorEntry(part);
              return regions
                  .get(requireNonNull(owner).getValue())
                  .closest(part - owner.getKey(), query);
            })
        .map(
            found -> {
              int owner = requireNonNull(all.owners.floorEntry(found.part())).getValue();
              return new Neighbor<>(items.get(owner), owner, found.closest().distance());
            });
  }

  private synchronized Boundaries indexBoundaries() {
    Boundaries known = boundaries;
    if (known != null) {
      return known;
    }
    TreeMap<Integer, Integer> owners = new TreeMap<>();
    Surface surface = null;
    int parts = 0;
    for (int i = 0; i < regions.size(); i++) {
      if (regions.get(i).parts() > 0) {
        Surface own = regions.get(i).surface();
        if (surface != null
            && (own.radius != surface.radius || own.flattening != surface.flattening)) {
          throw new IllegalStateException(
              "The region at index "
                  + i
                  + " lies on another ellipsoid or sphere than those before it");
        }
        surface = own;
        owners.put(parts, i);
        parts = Math.addExact(parts, regions.get(i).parts());
      }
    }
    ArcIndex.Builder builder =
        new ArcIndex.Builder(surface != null ? surface : new Surface(Geodesic.WGS84));
    owners.forEach((first, region) -> regions.get(region).addParts(builder, first));
    known = new Boundaries(builder.build(), owners);
    boundaries = known;
    return known;
  }
}
