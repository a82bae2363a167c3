package io.vecbridge.geodesy;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Space;
import org.jspecify.annotations.Nullable;

/** How a globe gets the position of a point, and gives it one where the type allows. */
interface Reading<T> {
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
