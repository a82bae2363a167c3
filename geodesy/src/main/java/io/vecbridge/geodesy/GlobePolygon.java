package io.vecbridge.geodesy;

import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.path.Arc;
import io.vecbridge.geodesy.internal.path.ArcBounds;
import io.vecbridge.geodesy.internal.ring.Edges;
import io.vecbridge.geodesy.internal.ring.GlobeMeasures;
import io.vecbridge.geodesy.internal.ring.Loop;
import io.vecbridge.geodesy.internal.ring.Loops;
import io.vecbridge.geodesy.internal.ring.MapRegion;
import io.vecbridge.geodesy.internal.ring.RingArcs;
import io.vecbridge.geodesy.internal.search.ArcIndex;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.jspecify.annotations.Nullable;

/**
 * A polygon on a {@link Globe}, with holes, or several as one. It is right across the antimeridian,
 * and around and at the poles.
 *
 * <pre>{@code
 * GlobePolygon fence = earth.polygon(outline);
 * boolean moored = fence.contains(earth, buoy);
 * }</pre>
 *
 * <p>Edges are the shorter arcs of great circles, with longitude and latitude taken as on a sphere.
 * On WGS84, an edge of 100 km is at most 0.7 m from the geodesic, and that grows with the square of
 * the length.
 *
 * <p>A ring may be open or closed, wind either way, cross itself and have no area. It encloses its
 * smaller side, and rings combine by the even-odd rule. For the larger side, there is {@link
 * #complement}. Vertices, and edges along a meridian or the equator, are exactly on the boundary; a
 * point within nanometres of another edge may fall on either side, but always the same for all
 * polygons that share that edge.
 *
 * <p>A polygon is immutable and thread-safe, and indexes its edges after some queries. The globe of
 * a query serves only to read it.
 *
 * @serial exclude
 */
// Javadoc takes that tag here. It would list the fields, which are not the serial form.
@SuppressWarnings("InvalidBlockTag")
public final class GlobePolygon extends GlobeRegion implements Serializable {
  private static final long serialVersionUID = 1;

  // Not transient, although Stored is the serial form: serialisers such as Kryo copy fields
  // instead.
  @SuppressWarnings("serial")
  final Loops loops;

  final boolean complemented;
  private final double radius;
  private final double flattening;

  // Caches. Threads may race to fill them: each holds final fields only, and any copy will do.
  private transient @Nullable GlobeMeasures measures;
  private transient @Nullable Edges edges;
  private transient @Nullable ArcIndex edgeIndex;
  private transient @Nullable List<Box> boxes;

  private GlobePolygon(List<Loop> loops, boolean complemented, double radius, double flattening) {
    this.loops = new Loops(loops);
    this.complemented = complemented;
    this.radius = radius;
    this.flattening = flattening;
  }

  GlobePolygon(List<Loop> loops, Geodesic geodesic) {
    this(loops, false, geodesic.EquatorialRadius(), geodesic.Flattening());
  }

  /**
   * Returns several polygons as one, without merging them: where two overlap, a point is outside.
   * With no parts it is empty, and lies on WGS84.
   *
   * @throws IllegalArgumentException if they lie on different ellipsoids or spheres
   */
  public static GlobePolygon multi(List<GlobePolygon> parts) {
    GlobePolygon first =
        parts.isEmpty() ? new GlobePolygon(List.of(), Geodesic.WGS84) : parts.get(0);
    List<Loop> all = new ArrayList<>();
    boolean complemented = false;
    int index = 0;
    for (GlobePolygon part : parts) {
      if (part.radius != first.radius || part.flattening != first.flattening) {
        throw new IllegalArgumentException(
            "The part at index " + index + " lies on another ellipsoid or sphere than the first");
      }
      all.addAll(List.of(part.loops.all));
      complemented ^= part.complemented;
      index++;
    }
    return new GlobePolygon(all, complemented, first.radius, first.flattening);
  }

  /**
   * Returns an index that tells which of many objects have a place in their polygon. It asks each
   * for that once. To add rectangles and circles, use {@link GlobeRegionIndex#of}.
   */
  public static <T> GlobePolygonIndex<T> index(
      Iterable<? extends T> items, Function<? super T, GlobePolygon> polygon) {
    return new GlobePolygonIndex<>(items, polygon);
  }

  /**
   * Returns the rest of the globe, with the same boundary. For one ring, that is its larger side.
   */
  public GlobePolygon complement() {
    return new GlobePolygon(List.of(loops.all), !complemented, radius, flattening);
  }

  @Override
  Location locate(double[] point) {
    int side = loops.side(point);
    return side == RingArcs.ON
        ? Location.BOUNDARY
        : (side == 1) != complemented ? Location.INSIDE : Location.OUTSIDE;
  }

  @Override
  List<Box> boxes() {
    List<Box> known = boxes;
    if (known == null) {
      known =
          List.copyOf(
              complemented
                  ? MapRegion.boxes(-180, -90, 180, 90)
                  : Stream.of(loops.all).flatMap(loop -> loop.boxes().stream()).toList());
      boxes = known;
    }
    return known;
  }

  @Override
  GlobeRectangle findBounds() {
    if (!complemented) {
      requireRings("bounds");
    }
    ArcBounds bounds = new ArcBounds(new Geodesic(1, 0));
    for (Loop loop : loops.all) {
      for (int i = 0; i < loop.size(); i++) {
        bounds.add(loop.vertex(i), loop.vertex(i + 1));
      }
    }
    return new GlobeRectangle(
        surface(), bounds.sides(position -> locate(Degrees.onMap(position)) != Location.OUTSIDE));
  }

  private Edges edges() {
    Edges known = edges;
    if (known == null) {
      known = new Edges(loops.all, surface());
      edges = known;
    }
    return known;
  }

  @Override
  Arc.Closest closest(LonLat query) {
    requireRings("distance");
    ArcIndex known = edgeIndex;
    if (known == null) {
      ArcIndex.Builder builder = new ArcIndex.Builder(surface());
      addParts(builder, 0);
      known = builder.build();
      edgeIndex = known;
    }
    return known.least(query, edge -> closest(edge, query)).orElseThrow().closest();
  }

  @Override
  int parts() {
    return edges().count();
  }

  @Override
  Arc.Closest closest(int part, LonLat query) {
    return edges().arc(part).closest(query);
  }

  @Override
  void addParts(ArcIndex.Builder index, int first) {
    edges().addTo(index, first);
  }

  /**
   * Returns the area of what it {@linkplain #contains contains}, in squared length units. Rings may
   * nest and touch; it assumes that they do not cross.
   */
  @Override
  public double area() {
    return complemented ? surface().geodesic.EllipsoidArea() - measures().area : measures().area;
  }

  /**
   * Returns the position above the centre of mass, as on a sphere. It may lie outside the polygon.
   * Without area it is that of the edges, and without length that of the vertices.
   *
   * @throws IllegalStateException if there are no rings
   * @throws ArithmeticException if the centre of mass is that of the globe, as for a band around
   *     the equator
   */
  @Override
  public LonLat centroid() {
    requireRings("centroid");
    LonLat centroid = measures().centroid(complemented, surface());
    if (centroid == null) {
      throw balanced("polygon");
    }
    return centroid;
  }

  private GlobeMeasures measures() {
    GlobeMeasures known = measures;
    if (known == null) {
      known = new GlobeMeasures(loops, surface());
      measures = known;
    }
    return known;
  }

  @Override
  Surface surface() {
    return new Surface(new Geodesic(radius, flattening));
  }

  private void requireRings(String result) {
    if (loops.all.length == 0) {
      throw new IllegalStateException("A polygon without rings has no " + result);
    }
  }

  /** Returns all rings, open and in their given order, with longitudes above −180 and up to 180. */
  public List<List<LonLat>> rings() {
    return Stream.of(loops.all).map(Loop::vertices).toList();
  }

  @Override
  public String toString() {
    return "GlobePolygon["
        + (complemented ? "outside of " : "")
        + loops.all.length
        + " rings, "
        + Stream.of(loops.all).mapToInt(Loop::size).sum()
        + " edges]";
  }

  private Object writeReplace() {
    return new Stored(
        radius,
        flattening,
        complemented,
        Stream.of(loops.all).map(Loop::closed).toArray(double[][]::new));
  }

  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw new InvalidObjectException("A polygon is stored as GlobePolygon.Stored");
  }

  /** The serial form, which every later release must read. */
  private static final class Stored implements Serializable {
    private static final long serialVersionUID = 0;

    /** That of the equator. */
    private double radius;

    private double flattening;
    private boolean complemented;

    /** Each closed, of longitude, latitude pairs in degrees. */
    private double @Nullable [] @Nullable [] rings;

    Stored(double radius, double flattening, boolean complemented, double[][] rings) {
      this.radius = radius;
      this.flattening = flattening;
      this.complemented = complemented;
      this.rings = rings;
    }

    /** A field that the stream lacks would otherwise read as 0 or false. */
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      ObjectInputStream.GetField fields = in.readFields();
      for (String name : List.of("radius", "flattening", "complemented", "rings")) {
        if (fields.defaulted(name)) {
          throw new InvalidObjectException("The stored polygon is damaged: it lacks " + name);
        }
      }
      radius = fields.get("radius", 0.0);
      flattening = fields.get("flattening", 0.0);
      complemented = fields.get("complemented", false);
      rings = fields.get("rings", null) instanceof double[][] arrays ? arrays : null;
    }

    private Object readResolve() throws InvalidObjectException {
      try {
        if (rings == null
            || !(radius > 0 && Double.isFinite(radius) && flattening >= 0 && flattening < 1)) {
          throw new IllegalArgumentException("it has no rings, or no ellipsoid");
        }
        return new GlobePolygon(
            Stream.of(rings).map(Stored::loop).toList(), complemented, radius, flattening);
      } catch (IllegalArgumentException damage) {
        throw (InvalidObjectException)
            new InvalidObjectException("The stored polygon is damaged: " + damage.getMessage())
                .initCause(damage);
      }
    }

    private static Loop loop(double @Nullable [] ring) {
      if (ring == null
          || ring.length < 4
          || ring.length % 2 != 0
          || ring[0] != ring[ring.length - 2]
          || ring[1] != ring[ring.length - 1]) {
        throw new IllegalArgumentException("a ring is missing, cut short or not closed");
      }
      return new Loop(
          IntStream.range(0, ring.length / 2)
              .mapToObj(i -> new LonLat(ring[2 * i], ring[2 * i + 1]))
              .toList());
    }
  }
}
