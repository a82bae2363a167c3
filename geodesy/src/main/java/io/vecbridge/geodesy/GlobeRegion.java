package io.vecbridge.geodesy;

import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.geodesy.internal.search.ArcIndex;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import java.util.List;

/**
 * A part of a {@link Globe}: a {@linkplain Globe#polygon(Iterable) polygon}, a {@linkplain
 * Globe#rectangle rectangle} or a {@linkplain Globe#circle circle}. It is immutable and
 * thread-safe. The globe of a query serves only to read it.
 *
 * <p>Distances are the lengths of geodesics: in metres on WGS84, and in the unit of the radius on a
 * sphere. A region that is empty or covers the globe has no boundary, and asking for that causes an
 * {@link IllegalStateException}.
 */
public abstract class GlobeRegion {
  GlobeRegion() {}

  /** Takes a position as {@link Degrees#onMap} gives it. */
  abstract Location locate(double[] point);

  /** Returns boxes on that map that hold it. */
  abstract List<Box> boxes();

  abstract Surface surface();

  abstract GlobeRectangle findBounds();

  /** Returns the closest position on the boundary. */
  abstract Arc.Closest closest(LonLat query);

  /** Returns how many parts the boundary has, each of which can be measured by itself. */
  abstract int parts();

  abstract Arc.Closest closest(int part, LonLat query);

  /** Enters the parts in an index, with numbers from {@code first} on. */
  abstract void addParts(ArcIndex.Builder index, int first);

  /** Returns where a point lies. */
  public <Q> Location locate(Globe<Q> globe, Q point) {
    return locate(Degrees.onMap(globe.position(point)));
  }

  /** Returns whether a point is inside or on the boundary. */
  public <Q> boolean contains(Globe<Q> globe, Q point) {
    return locate(globe, point) != Location.OUTSIDE;
  }

  /** Returns the distance to a point: 0 inside and on the boundary. */
  public <Q> double distance(Globe<Q> globe, Q point) {
    return contains(globe, point) ? 0 : closest(globe.position(point)).distance();
  }

  /** Returns the distance to the boundary, from outside or inside. */
  public <Q> double boundaryDistance(Globe<Q> globe, Q point) {
    return locate(globe, point) == Location.BOUNDARY
        ? 0
        : closest(globe.position(point)).distance();
  }

  /**
   * Returns the distance to the boundary with a sign, as in the plane: <b>positive inside</b>,
   * negative outside and 0 on the boundary.
   */
  public <Q> double signedDistance(Globe<Q> globe, Q point) {
    double distance = boundaryDistance(globe, point);
    return contains(globe, point) ? distance : 0 - distance;
  }

  /** Returns the closest position inside or on the boundary, with a longitude from −180 to 180. */
  public <Q> LonLat closestPoint(Globe<Q> globe, Q point) {
    LonLat query = globe.position(point);
    return Degrees.reduced(contains(globe, point) ? query : closest(query).position());
  }

  /**
   * Returns the {@linkplain #closestPoint closest position} on the boundary, from outside or
   * inside.
   */
  public <Q> LonLat closestBoundaryPoint(Globe<Q> globe, Q point) {
    LonLat query = globe.position(point);
    return Degrees.reduced(
        locate(globe, point) == Location.BOUNDARY ? query : closest(query).position());
  }

  /**
   * Returns the narrowest rectangle around this region, also across the antimeridian. It goes all
   * the way round if a pole is inside. A side that touches an arc or a circle, rather than a
   * vertex, lies about 0.1 µm beyond it on the Earth.
   *
   * @throws IllegalStateException if the region is empty
   */
  public GlobeRectangle bounds() {
    return findBounds();
  }

  /** Returns the area, in squared length units. */
  public abstract double area();

  /**
   * Returns the position above the centre of mass, as on a sphere. It may lie outside the region.
   *
   * @throws ArithmeticException if the centre of mass is that of the globe, as for a band around
   *     the equator
   */
  public abstract LonLat centroid();

  static ArithmeticException balanced(String name) {
    return new ArithmeticException(
        "The " + name + " is balanced around the centre of the globe, so it has no centroid");
  }

  static IllegalStateException whole(String name) {
    return new IllegalStateException("The " + name + " covers the globe, so it has no boundary");
  }
}
