package io.vecbridge.geodesy;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Space;
import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Track;
import io.vecbridge.geodesy.internal.path.TrackSimplifier;
import io.vecbridge.geodesy.internal.ring.Loop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/**
 * Geodesics between objects that have a longitude and a latitude in degrees. Results hold across
 * the antimeridian, at the poles and between antipodes.
 *
 * <pre>{@code
 * Globe<City> earth = Globe.wgs84(City::longitude, City::latitude);
 * double metres = earth.distance(oslo, lima);
 * }</pre>
 *
 * <p>A globe is not a {@link Space}: degrees have no Euclidean distance. Lengths are in metres on
 * WGS84, and in the unit of the radius on a sphere. A position that {@link LonLat} refuses causes
 * an {@link IllegalArgumentException}. A globe is immutable and thread-safe.
 *
 * @param <T> the point type
 */
public final class Globe<T> {
  private final Geodesic geodesic;
  private final Surface surface;
  private final Reading<T> reading;

  private Globe(Geodesic geodesic, Reading<T> reading) {
    this.geodesic = geodesic;
    surface = new Surface(geodesic);
    this.reading = reading;
  }

  /**
   * Returns the Earth as the WGS84 ellipsoid, for points read by two functions that give degrees.
   */
  public static <T> Globe<T> wgs84(
      ToDoubleFunction<? super T> longitude, ToDoubleFunction<? super T> latitude) {
    return wgs84(Accessors.<T>of(longitude, latitude), AxisOrder.LONGITUDE_LATITUDE);
  }

  /** Returns WGS84 for points whose first two axes are degrees. A third, the height, is ignored. */
  public static <T> Globe<T> wgs84(CoordinateAccessor<T> accessor, AxisOrder order) {
    return new Globe<>(Geodesic.WGS84, reader(accessor, order));
  }

  /**
   * Returns a sphere, for points read by two functions that give degrees. With radius 1, right
   * ascension and declination, distances are angles in radians.
   *
   * @throws IllegalArgumentException unless the radius is positive and finite
   */
  public static <T> Globe<T> sphere(
      double radius, ToDoubleFunction<? super T> longitude, ToDoubleFunction<? super T> latitude) {
    return sphere(radius, Accessors.<T>of(longitude, latitude), AxisOrder.LONGITUDE_LATITUDE);
  }

  /**
   * Returns a sphere for points whose first two axes are degrees. A third, the height, is ignored.
   *
   * @throws IllegalArgumentException unless the radius is positive and finite
   */
  public static <T> Globe<T> sphere(
      double radius, CoordinateAccessor<T> accessor, AxisOrder order) {
    if (radius <= 0 || !Double.isFinite(radius)) {
      throw new IllegalArgumentException(
          "The radius must be positive and finite, but is " + radius);
    }
    return new Globe<>(new Geodesic(radius, 0), reader(accessor, order));
  }

  private static <T> Reading<T> reader(CoordinateAccessor<T> accessor, AxisOrder order) {
    return new Reading.ByAxes<>(
        Space.of(accessor), requireNonNull(order, "order") == AxisOrder.LONGITUDE_LATITUDE ? 0 : 1);
  }

  /** Returns the position of a point. */
  public LonLat position(T point) {
    return reading.position(point);
  }

  /** Returns the same surface for plain positions, to mix point types or to go on from a result. */
  public Globe<LonLat> forPositions() {
    return ofPositions(geodesic);
  }

  static Globe<LonLat> ofPositions(Geodesic geodesic) {
    return new Globe<>(geodesic, Reading.POSITIONS);
  }

  /** Returns the length of the shortest path between two points. */
  public double distance(T a, T b) {
    return surface.inverse(position(a), position(b), GeodesicMask.DISTANCE).s12;
  }

  /**
   * Returns whether {@code distance(a, b) <= radius}.
   *
   * @throws IllegalArgumentException if the radius is negative or NaN
   */
  public boolean isWithinDistance(T a, T b, double radius) {
    return distance(a, b) <= nonNegative("radius", radius);
  }

  /**
   * Returns the direction in which the shortest path leaves {@code from}, in degrees clockwise from
   * north, from 0 up to 360. At a pole, north is that of the point's own meridian.
   *
   * @throws ArithmeticException if the two are at the same position
   */
  public double bearingDegrees(T from, T to) {
    double bearing = bearingDegreesOrElse(from, to, Double.NaN);
    if (Double.isNaN(bearing)) {
      throw new ArithmeticException(
          "There is no bearing between equal positions. Use bearingDegreesOrElse where they can occur");
    }
    return bearing;
  }

  /** Returns the {@link #bearingDegrees bearing}, or {@code fallback} between equal positions. */
  public double bearingDegreesOrElse(T from, T to, double fallback) {
    GeodesicData path =
        surface.inverse(position(from), position(to), GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
    if (path.s12 == 0) {
      return fallback;
    }
    return path.azi1 < 0 ? (path.azi1 + 360) % 360 : path.azi1 + 0.0;
  }

  /**
   * Returns where a geodesic leads, with a longitude from −180 to 180. A negative distance goes
   * back.
   *
   * @throws IllegalArgumentException if the bearing or the distance is not finite
   */
  public LonLat destination(T from, double bearingDegrees, double distance) {
    if (!Double.isFinite(bearingDegrees) || !Double.isFinite(distance)) {
      throw new IllegalArgumentException(
          "Bearing " + bearingDegrees + " and distance " + distance + " must be finite");
    }
    return surface.travel(position(from), bearingDegrees, distance);
  }

  /** Returns the middle of the shortest path; between antipodes, of one such path. */
  public LonLat midpoint(T a, T b) {
    GeodesicData path =
        surface.inverse(position(a), position(b), GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
    return destination(a, path.azi1, path.s12 / 2);
  }

  /** Returns the length of a path of geodesics, in one pass; 0 for fewer than two points. */
  public double length(Iterable<? extends T> path) {
    return Chains.length(surface, reading, path);
  }

  /**
   * Returns the area within a ring of geodesics, in squared length units. The ring may be open or
   * closed, wind either way and surround a pole, but not cross itself. Of its two sides the smaller
   * counts.
   */
  public double area(Iterable<? extends T> ring) {
    return Chains.area(surface, reading.positions(ring));
  }

  /**
   * Returns the polygon on the smaller side of a ring of great circles.
   *
   * @throws IllegalArgumentException if the ring is empty; or naming the index of an edge between
   *     antipodes, which has no direction
   */
  public GlobePolygon polygon(Iterable<? extends T> outline) {
    return polygon(outline, List.<List<T>>of());
  }

  /** Returns a polygon with holes; see {@link #polygon(Iterable)}. */
  public GlobePolygon polygon(
      Iterable<? extends T> outline, List<? extends Iterable<? extends T>> holes) {
    List<Loop> loops = new ArrayList<>(List.of(new Loop(reading.some(outline))));
    for (Iterable<? extends T> hole : holes) {
      try {
        loops.add(new Loop(reading.some(hole)));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "In hole " + (loops.size() - 1) + ": " + e.getMessage(), e);
      }
    }
    return new GlobePolygon(loops, geodesic);
  }

  /**
   * Returns the region between two meridians and two parallels, in degrees. It runs east from
   * {@code west} to {@code east}, also across the antimeridian; if {@code east} is 360 or more
   * beyond {@code west}, it goes all the way round. It locates exactly.
   *
   * @throws IllegalArgumentException if {@link LonLat} refuses a corner, or {@code south} is north
   *     of {@code north}
   */
  public GlobeRegion rectangle(double west, double south, double east, double north) {
    return new GlobeRectangle(surface, new LonLat(west, south), new LonLat(east, north));
  }

  /**
   * Returns the positions whose {@link #distance} from a centre is at most a radius. From inside
   * one that comes within about 35 km of the antipode on WGS84, the boundary may not be found,
   * which causes an {@link ArithmeticException}.
   *
   * @throws IllegalArgumentException if the radius is negative or NaN
   */
  public GlobeRegion circle(T center, double radius) {
    return new GlobeCircle(surface, position(center), nonNegative("radius", radius));
  }

  /**
   * Returns the points of a path that matter, by Douglas and Peucker's method: both ends, and
   * enough others that each dropped point lies within {@code tolerance} of the geodesic that
   * replaces it. A tolerance below 0.2 µm on the Earth counts as that. It takes about O(n log n):
   * where splitting at the farthest point keeps peeling off ends, as on waves, it splits near the
   * middle and may keep a few more.
   *
   * @throws IllegalArgumentException if the tolerance is negative or NaN
   */
  public List<T> simplify(Iterable<? extends T> path, double tolerance) {
    nonNegative("tolerance", tolerance);
    List<T> points = Reading.list(path);
    return new TrackSimplifier(
            new Track(surface, reading.positions(points)), Math.max(tolerance, 2 * surface.noise()))
        .run()
        .mapToObj(points::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /**
   * Returns the distance from a point to a path of geodesics, to about a micrometre on the Earth.
   *
   * @throws IllegalArgumentException if the path is empty
   */
  public double distanceToPath(Iterable<? extends T> path, T query) {
    return distanceToPath(path, this, query);
  }

  /**
   * Returns the {@linkplain #distanceToPath(Iterable, Object) distance} from a query of another
   * type. Its globe serves only to read it.
   */
  public <Q> double distanceToPath(Iterable<? extends T> path, Globe<Q> queryGlobe, Q query) {
    return new Track(surface, reading.some(path)).closest(queryGlobe.position(query)).distance();
  }

  /**
   * Returns the position on a path of geodesics that is closest to a point; the earliest, among
   * those whose distances differ only by rounding.
   *
   * @throws IllegalArgumentException if the path is empty
   */
  public LonLat closestOnPath(Iterable<? extends T> path, T query) {
    return closestOnPath(path, this, query);
  }

  /**
   * Returns the {@linkplain #closestOnPath(Iterable, Object) closest position} to a query of
   * another type. Its globe serves only to read it.
   */
  public <Q> LonLat closestOnPath(Iterable<? extends T> path, Globe<Q> queryGlobe, Q query) {
    return Degrees.reduced(
        new Track(surface, reading.some(path)).closest(queryGlobe.position(query)).position());
  }

  /**
   * Returns the position after {@code distance} along a path of geodesics. A distance beyond the
   * length gives the end.
   *
   * @throws IllegalArgumentException if the path is empty, or the distance is negative or NaN
   */
  public LonLat positionAt(Iterable<? extends T> path, double distance) {
    return Chains.positionAt(nonNegative("distance", distance), surface, reading.some(path));
  }

  /**
   * Returns a copy of a path of geodesics with an index, for many queries. It takes O(n log n).
   *
   * @throws IllegalArgumentException if the path is empty
   */
  public GlobePath path(Iterable<? extends T> points) {
    return new GlobePath(surface, reading.some(points));
  }

  /**
   * Returns a plane of metres east and north of an origin, in which every planar algorithm works on
   * these points. It is the azimuthal equidistant projection: distance and bearing from the origin
   * are true. Across that line, lengths at a distance d are too long by about (d / radius)² / 6,
   * which on the Earth is 0.004% at 100 km and 0.4% at 1,000 km.
   *
   * <p>The space creates and changes points if this globe's accessor does; that of {@link
   * #forPositions} creates. Reading a point costs one {@link #distance}, and making the space some
   * milliseconds, so keep it.
   */
  public Space<T> planeAt(T origin) {
    return planeAt(this, origin);
  }

  /**
   * Returns the {@linkplain #planeAt(Object) plane} at an origin of another type. Its globe serves
   * only to read it.
   */
  public <Q> Space<T> planeAt(Globe<Q> originGlobe, Q origin) {
    return new LocalPlane<>(surface, reading, originGlobe.position(origin)).space();
  }

  /** Returns an index for nearest-neighbour and radius search. It copies the positions. */
  public GlobeIndex<T> index(Iterable<? extends T> points) {
    return new GlobeIndex<>(this, surface, points);
  }

  /** The position of one of many points; a failure names its index. */
  LonLat position(T point, long index) {
    return reading.position(point, index);
  }

  static double nonNegative(String name, double value) {
    if (value >= 0) {
      return value;
    }
    throw new IllegalArgumentException("The " + name + " must be 0 or more, but is " + value);
  }
}
