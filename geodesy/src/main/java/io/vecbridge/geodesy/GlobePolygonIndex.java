package io.vecbridge.geodesy;

import static java.util.Objects.requireNonNull;

import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.ring.Loop;
import io.vecbridge.geodesy.internal.ring.MapRegion;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, thread-safe index that tells which of many polygons hold a place; see {@link
 * GlobePolygon#index}. The globe of a query serves only to read it.
 *
 * @param <T> the type of the objects that have the polygons
 */
public final class GlobePolygonIndex<T> {
  private static final Box WORLD = MapRegion.box(new double[] {-180, -90, 180, 90});

  private final RegionIndex<Part<T>> parts;
  private final int size;

  /**
   * The smaller side of one ring; or, without that, all of a complement.
   *
   * @param alone the answer where no other part holds a point
   */
  private record Part<T>(int owner, List<T> alone, GlobePolygon polygon, @Nullable Loop loop)
      implements MapRegion {
    @Override
    public List<Box> boxes() {
      return loop != null ? loop.boxes() : List.of(WORLD);
    }

    @Override
    public boolean holds(double[] point) {
      return loop != null
          ? loop.sideWithinBoxes(point) != 0
          : polygon.locate(point) != Location.OUTSIDE;
    }
  }

  GlobePolygonIndex(Iterable<? extends T> items, Function<? super T, GlobePolygon> shape) {
    List<Part<T>> all = new ArrayList<>();
    int owner = 0;
    for (T item : Globe.<T>list(items)) {
      int index = owner++;
      List<T> alone = List.of(requireNonNull(item, () -> "the object at index " + index));
      GlobePolygon polygon =
          requireNonNull(shape.apply(item), () -> "the polygon at index " + index);
      if (polygon.complemented) {
        all.add(new Part<>(index, alone, polygon, null));
      } else {
        Stream.of(polygon.loops.all)
            .forEach(loop -> all.add(new Part<>(index, alone, polygon, loop)));
      }
    }
    parts = RegionIndex.of(all, part -> part);
    size = owner;
  }

  /** Returns the number of objects. */
  public int size() {
    return size;
  }

  /**
   * Returns the objects whose polygons have a point inside or on the boundary, in input order and
   * in an unmodifiable list.
   */
  public <Q> List<T> containing(Globe<Q> globe, Q point) {
    double[] onMap = Degrees.onMap(globe.position(point));
    List<Part<T>> found = parts.containing(Surface.VECTORS, onMap);
    if (found.size() < 2) {
      return found.isEmpty() ? List.of() : found.get(0).alone;
    }
    List<T> holders = new ArrayList<>();
    for (int from = 0, to = 0; from < found.size(); from = to) {
      Part<T> part = found.get(from);
      while (to < found.size() && found.get(to).owner == part.owner) {
        to++;
      }
      // Several rings of one polygon may cancel.
      if (to - from == 1 || part.polygon.locate(onMap) != Location.OUTSIDE) {
        holders.add(part.alone.get(0));
      }
    }
    return List.copyOf(holders);
  }
}
