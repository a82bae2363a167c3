package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.polygon.Convexity;
import io.vecbridge.internal.polygon.PolygonMeasures;
import io.vecbridge.internal.polygon.PolygonQuery;
import io.vecbridge.internal.polygon.RingWalk;
import io.vecbridge.internal.polygon.Rings;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.RegionQuery;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A 2D polygon with holes, or several as one. Containment is exact for the given doubles.
 *
 * <pre>{@code
 * Polygon district = Polygon.of(outline);
 * boolean open = district.contains(shop);
 * }</pre>
 *
 * <p>A ring may be open or closed, wind either way, repeat vertices and have no area. Rings are not
 * checked against each other. Where they cross or overlap, the even-odd rule holds: a point is
 * inside if a ray from it crosses the edges of all rings an odd number of times. Area and centroid
 * assume that they do not, and that each hole lies within its outline; otherwise the area can even
 * be negative. To check input first, use JTS: {@code JtsPolygons.toJts(polygon).isValid()}.
 *
 * <p>After a few queries a polygon builds an index of its edges. It stays thread-safe.
 *
 * @serial exclude
 */
// Javadoc takes that tag here. It would list the fields, which are not the serial form.
@SuppressWarnings("InvalidBlockTag")
public final class Polygon extends MetricRegion implements Region, Serializable {
  private static final long serialVersionUID = 1;

  // Not transient, although Stored is the serial form: serialisers such as Kryo copy fields
  // instead.
  @SuppressWarnings("serial")
  final Rings rings;

  @SuppressWarnings("serial")
  private final @Nullable Box bounds;

  @SuppressWarnings("serial")
  private final PolygonQuery locator;

  // Threads may race to fill it: it holds final fields only, and any copy will do.
  private transient @Nullable PolygonMeasures measures;

  // The same holds for this unmodifiable list.
  private transient @Nullable List<Box> partBoxes;

  private Polygon(List<List<double[]>> parts) {
    rings = new Rings(parts);
    bounds = parts.isEmpty() ? null : Box.bounding(Packed.of(rings.xy).interleaved(2));
    locator = new PolygonQuery(rings, bounds == null ? null : bounds.query);
  }

  /**
   * Returns the polygon within a ring.
   *
   * @throws IllegalArgumentException if the ring is empty, or a vertex is not 2D or not finite
   */
  public static <T> Polygon of(Space<T> space, Iterable<? extends T> outline) {
    return of(space, outline, List.<List<T>>of());
  }

  /**
   * Returns the polygon within a ring of points of any types that {@link Points} knows; see {@link
   * #of(Space, Iterable)}.
   */
  public static Polygon of(Iterable<?> outline) {
    return of(Input.any(), outline);
  }

  /** Returns a polygon with holes; see {@link #of(Space, Iterable)}. */
  public static <T> Polygon of(
      Space<T> space, Iterable<? extends T> outline, List<? extends Iterable<? extends T>> holes) {
    List<Blocks> all = new ArrayList<>(List.of(Blocks.<T>of(space, outline)));
    holes.forEach(hole -> all.add(Blocks.of(space, hole)));
    return new Polygon(List.of(Rings.part(all)));
  }

  /** Returns a polygon with holes, of points of any types that {@link Points} knows. */
  public static Polygon of(Iterable<?> outline, List<? extends Iterable<?>> holes) {
    return of(Space.ofAny(), outline, holes);
  }

  /** Returns the polygon within a sequence; see {@link #of(Space, Iterable)}. */
  public static Polygon of(PointSequence outline) {
    return of(outline, List.of());
  }

  /** Returns a polygon with holes from sequences; see {@link #of(Space, Iterable)}. */
  public static Polygon of(PointSequence outline, List<? extends PointSequence> holes) {
    return new Polygon(
        List.of(
            Rings.part(
                Stream.concat(Stream.of(outline), holes.stream()).map(Blocks::of).toList())));
  }

  /**
   * Returns several polygons as one, without merging them. With no parts it is empty: every point
   * is outside, and asking for bounds, a centroid or a distance is an {@link
   * IllegalStateException}.
   */
  public static Polygon multi(List<Polygon> parts) {
    return new Polygon(parts.stream().flatMap(part -> part.rings.parts().stream()).toList());
  }

  /**
   * Locates one point against a ring in one pass, without building a polygon or copying the ring.
   *
   * @throws IllegalArgumentException as {@link #of(Space, Iterable)} does
   */
  public static <T, Q> Location locateInRing(
      Space<T> space, Iterable<? extends T> ring, Space<Q> pointSpace, Q point) {
    return locateInRing(Blocks.of(space, ring), pointSpace, point);
  }

  /** Locates one point against a ring, for points of any types that {@link Points} knows. */
  public static Location locateInRing(Iterable<?> ring, Object point) {
    return locateInRing(Input.any(), ring, Points.spaceOf(point), point);
  }

  /**
   * Locates one point against a sequence; see {@link #locateInRing(Space, Iterable, Space,
   * Object)}.
   */
  public static <Q> Location locateInRing(PointSequence ring, Space<Q> pointSpace, Q point) {
    return locateInRing(Blocks.of(ring), pointSpace, point);
  }

  /** Locates one point of any type that {@link Points} knows against a sequence. */
  public static Location locateInRing(PointSequence ring, Object point) {
    return locateInRing(ring, Points.spaceOf(point), point);
  }

  private static <Q> Location locateInRing(Blocks ring, Space<Q> pointSpace, Q point) {
    ring.requireDimension(Rings.NAME, 2);
    RingWalk walk = new RingWalk(pointSpace, point);
    while (ring.next()) {
      for (int i = 0, at = ring.offset(); i < ring.count(); i++, at += ring.stride()) {
        walk.add(ring.data()[at], ring.data()[at + 1]);
      }
    }
    return Location.ofSign(walk.close());
  }

  @Override
  RegionQuery query() {
    return locator;
  }

  /**
   * Returns where a point lies, counting all within {@code tolerance} of an edge as the boundary.
   * That comparison is exact.
   *
   * @throws IllegalArgumentException if the tolerance is negative or NaN
   */
  public <T> Location locate(Space<T> space, T point, double tolerance) {
    Numbers.nonNegative("tolerance", tolerance);
    Location exact = locate(space, point);
    double[] p = space.toArray(point);
    if (exact == Location.BOUNDARY
        || tolerance == 0
        || bounds == null
        || !Double.isFinite(p[0])
        || !Double.isFinite(p[1])) {
      return exact;
    }
    if (tolerance == Double.POSITIVE_INFINITY) {
      return Location.BOUNDARY;
    }
    return locator.edges().isWithin(p, tolerance) ? Location.BOUNDARY : exact;
  }

  /**
   * Runs {@link #locate(Space, Object, double)} for a point of any type that {@link Points} knows.
   */
  public Location locate(Object point, double tolerance) {
    return locate(Points.spaceOf(point), point, tolerance);
  }

  /** Returns the area of the outlines less that of the holes, to about 12 digits. */
  public double area() {
    return measures().area();
  }

  @Override
  public double size() {
    return area();
  }

  @Override
  boolean isEmpty() {
    return bounds == null;
  }

  /** Returns the area, negated if the {@link #winding} is clockwise. */
  public double signedArea() {
    return measures().winding() < 0 ? -area() : area();
  }

  /** Returns the way the first outline runs: the exact sign of its area. */
  public Orientation winding() {
    return Orientation.ofSign(measures().winding());
  }

  /** Returns the length of all rings, holes included. */
  public double perimeter() {
    return PolygonMeasures.perimeter(rings);
  }

  /**
   * Returns the centre of mass, as a new point. Without area it is that of the edges, and without
   * length that of the rings as points.
   */
  @Override
  public <T> T centroid(Space<T> space) {
    locator.requireParts("centroid");
    return space.create(measures().centroidX(), measures().centroidY());
  }

  private PolygonMeasures measures() {
    PolygonMeasures known = measures;
    if (known == null) {
      known = PolygonMeasures.of(rings);
      measures = known;
    }
    return known;
  }

  /** Returns the smallest box around all rings. */
  @Override
  public Box bounds() {
    locator.requireParts("bounds");
    return requireNonNull(bounds);
  }

  /**
   * Returns whether this is one convex ring with area. Repeated and collinear vertices may occur.
   */
  public boolean isConvex() {
    return Convexity.isConvex(rings);
  }

  /** Returns each outline with its holes, as a polygon of its own. */
  public List<Polygon> parts() {
    return rings.parts().stream().map(part -> new Polygon(List.of(part))).toList();
  }

  /**
   * Returns read-only views of all rings, open and in their given order: an outline, its holes, and
   * so on.
   */
  public List<PointSequence> rings() {
    return IntStream.range(0, rings.count()).mapToObj(rings::open).toList();
  }

  /** Returns a box for each part, and for each hole that reaches beyond that. */
  @Override
  public Optional<List<Box>> enclosingBoxes() {
    List<Box> known = partBoxes;
    if (known == null) {
      known = rings.count() == 1 ? List.of(bounds()) : Enclosure.of(rings);
      partBoxes = known;
    }
    return Optional.of(known);
  }

  @Override
  public String toString() {
    return "Polygon[" + rings.count() + " rings, " + rings.edges.length + " edges]";
  }

  private Object writeReplace() {
    return new Stored(
        rings.parts().stream()
            .map(part -> part.toArray(new double[0][]))
            .toArray(double[][][]::new));
  }

  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw new InvalidObjectException("A polygon is stored as Polygon.Stored");
  }

  /**
   * The serial form, which every later release must read.
   *
   * @param parts per part its outline and holes, each a closed ring of x, y pairs
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Stored(double[][][] parts) implements Serializable {
    private Object readResolve() throws InvalidObjectException {
      List<List<double[]>> checked = new ArrayList<>();
      for (double[][] part : nonNull(parts)) {
        require(nonNull(part).length > 0, "a part has no outline");
        for (double[] ring : part) {
          int n = nonNull(ring).length;
          require(n >= 4 && n % 2 == 0, "a ring has " + n + " numbers");
          require(Arrays.stream(ring).allMatch(Double::isFinite), "a vertex is not finite");
          require(
              ring[0] == ring[n - 2] && ring[1] == ring[n - 1], "a ring lacks its closing vertex");
        }
        checked.add(List.of(part));
      }
      return new Polygon(checked);
    }

    private static <A> A nonNull(@Nullable A array) throws InvalidObjectException {
      require(array != null, "a part or a ring is null");
      return requireNonNull(array);
    }

    private static void require(boolean condition, String otherwise) throws InvalidObjectException {
      if (!condition) {
        throw new InvalidObjectException("The stored polygon is damaged: " + otherwise);
      }
    }
  }
}
