package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A part of space that can tell where a point of any type lies. A point with a NaN or infinite
 * coordinate is {@link Location#OUTSIDE}; one of another dimension causes an {@link
 * IllegalArgumentException}.
 */
public interface Region {
  /** Returns the number of axes. */
  int dimension();

  /** Returns where a point lies. */
  <T> Location locate(Space<T> space, T point);

  /** Returns where a point lies, for any type that {@link Points} knows. */
  default Location locate(Object point) {
    return locate(Points.spaceOf(point), point);
  }

  /** Returns whether a point is inside or on the boundary. */
  default <T> boolean contains(Space<T> space, T point) {
    return locate(space, point) != Location.OUTSIDE;
  }

  /**
   * Returns whether a point is inside or on the boundary, for any type that {@link Points} knows. A
   * rectangle or a circle with x and y counts as that one position. For the whole shape, {@link
   * io.vecbridge.Convert} it to a {@link Box} or a {@link Ball}, and ask {@code intersects}.
   */
  default boolean contains(Object point) {
    return locate(point) != Location.OUTSIDE;
  }

  /** Returns {@link #contains(Space, Object)} as a predicate, for streams. */
  default <T> Predicate<T> asPredicate(Space<T> space) {
    requireNonNull(space, "space");
    return point -> contains(space, point);
  }

  /**
   * Returns the image of this region under a map: of a box, an oriented box; of a ball, an
   * ellipsoid. It locates a point by asking this region about the point's preimage. For a box,
   * ball, half-space or convex region, the answer is that for the true preimage rounded to the
   * nearest doubles. For any other, a point within some ulps of the boundary may fall on either
   * side.
   *
   * @throws IllegalArgumentException if the map has another dimension
   * @throws ArithmeticException if it has no {@linkplain Affine#inverse inverse}
   */
  default Region transformed(Affine map) {
    return new PlacedRegion(this, map);
  }

  /**
   * Returns boxes that together hold every point that this region contains, or nothing if it is
   * unbounded or does not tell, which is the default. They may overlap, and need not be the
   * smallest. Override this so that an index of regions can pass over yours.
   */
  default Optional<List<Box>> enclosingBoxes() {
    return Optional.empty();
  }
}
