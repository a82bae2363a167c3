package io.vecbridge.geodesy;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Space;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a globe gets the position of a point, and gives it one where the type allows. */
interface Reading<T> {
  /** Three numbers for each must fit one array. */
  int MAX_POINTS = 700_000_000;

  Reading<LonLat> POSITIONS =
      new Reading<>() {
        @Override
        public LonLat position(LonLat point) {
          return requireNonNull(point, "point");
        }

        @Override
        public boolean creates() {
          return true;
        }

        @Override
        public LonLat store(@Nullable LonLat point, boolean inPlace, LonLat position) {
          return position;
        }
      };

  LonLat position(T point);

  /** The position of one of many points; a failure names its index. */
  default LonLat position(T point, long index) {
    try {
      return position(point);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("The point at index " + index + ": " + e.getMessage(), e);
    }
  }

  default List<LonLat> positions(Iterable<? extends T> points) {
    List<LonLat> positions = new ArrayList<>();
    for (T point : fitting(points)) {
      positions.add(position(point, positions.size()));
    }
    return positions;
  }

  /** Copies the references. */
  static <T> List<T> list(Iterable<? extends T> points) {
    List<T> list = new ArrayList<>();
    fitting(points).forEach(list::add);
    return list;
  }

  /** Refuses at once a collection whose positions alone would be larger than the heap. */
  private static <T> Iterable<T> fitting(Iterable<T> points) {
    if (points instanceof Collection<T> all
        && (all.size() > MAX_POINTS || 16L * all.size() > Runtime.getRuntime().maxMemory())) {
      throw new IllegalArgumentException(
          all.size()
              + " points do not fit: the limit is "
              + MAX_POINTS
              + ", and 16 bytes of heap each");
    }
    return points;
  }

  /** The positions of one or more points. */
  default List<LonLat> some(Iterable<? extends T> points) {
    List<LonLat> positions = positions(points);
    if (positions.isEmpty()) {
      throw new IllegalArgumentException("There are no points, so there is no path or ring");
    }
    return positions;
  }

  boolean creates();

  default boolean writes() {
    return false;
  }

  /** Moves a point, or creates one like it. */
  T store(@Nullable T point, boolean inPlace, LonLat position);

  /** Through the first two axes of a space. A third is left as it is. */
  record ByAxes<T>(Space<T> space, int longitudeAxis) implements Reading<T> {
    @Override
    public LonLat position(T point) {
      int n = space.dimension(point);
      if (n != 2 && n != 3) {
        throw new IllegalArgumentException(
            "A position needs 2 or 3 axes, but " + point.getClass().getTypeName() + " has " + n);
      }
      return new LonLat(space.get(point, longitudeAxis), space.get(point, 1 - longitudeAxis));
    }

    @Override
    public boolean creates() {
      return space.accessor().factory() != null;
    }

    @Override
    public boolean writes() {
      return space.accessor().writer() != null;
    }

    @Override
    public T store(@Nullable T point, boolean inPlace, LonLat position) {
      double[] c = point != null ? space.toArray(point) : new double[2];
      c[longitudeAxis] = position.longitude();
      c[1 - longitudeAxis] = position.latitude();
      return point == null
          ? space.create(c)
          : inPlace ? space.assign(point, c) : space.createLike(point, c);
    }
  }
}
