package io.vecbridge.shape;

import io.vecbridge.Space;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import java.util.Arrays;
import java.util.List;

/** The part of 3D space that some half-spaces share, such as a view frustum. It locates exactly. */
public final class ConvexRegion implements Region {
  private final HalfSpace[] sides;

  private ConvexRegion(HalfSpace[] sides) {
    this.sides = sides;
  }

  /**
   * Returns the intersection of half-spaces, which may be unbounded or empty.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static ConvexRegion of(List<HalfSpace> sides) {
    if (sides.isEmpty()) {
      throw new IllegalArgumentException("A convex region needs at least one half-space");
    }
    return new ConvexRegion(List.copyOf(sides).toArray(new HalfSpace[0]));
  }

  /**
   * Returns the tetrahedron with four corners, given in any order.
   *
   * @throws IllegalArgumentException unless they are 3D, finite and not in one plane
   */
  public static <T> ConvexRegion tetrahedron(Space<T> space, T a, T b, T c, T d) {
    Snapshot.finite(Blocks.of(space, List.of(a, b, c, d)).requireDimension("a tetrahedron", 3));
    return switch (HalfSpace.through(space, a, b, c).locate(space, d)) {
      case BOUNDARY -> throw new IllegalArgumentException("The four corners lie in one plane");
      case OUTSIDE -> tetrahedron(space, b, a, c, d);
      case INSIDE ->
          of(
              List.of(
                  HalfSpace.through(space, a, b, c),
                  HalfSpace.through(space, b, a, d),
                  HalfSpace.through(space, c, b, d),
                  HalfSpace.through(space, a, c, d)));
    };
  }

  @Override
  public int dimension() {
    return 3;
  }

  @Override
  public <T> Location locate(Space<T> space, T point) {
    Input.requireDimension("a convex region", 3, space, point);
    double x = space.get(point, 0);
    double y = space.get(point, 1);
    double z = space.get(point, 2);
    Location result = Location.INSIDE;
    for (int i = 0; i < sides.length && result != Location.OUTSIDE; i++) {
      Location location = sides[i].locate(x, y, z);
      result = location == Location.INSIDE ? result : location;
    }
    return result;
  }

  @Override
  public String toString() {
    return "ConvexRegion" + Arrays.toString(sides);
  }
}
