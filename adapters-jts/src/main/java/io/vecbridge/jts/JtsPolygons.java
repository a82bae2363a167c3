package io.vecbridge.jts;

import io.vecbridge.PointSequence;
import io.vecbridge.jts.internal.JtsProvider;
import io.vecbridge.shape.Polygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygonal;

/** Converts polygons to and from JTS, which has overlay, buffering and file formats. */
@SuppressWarnings("exports")
public final class JtsPolygons {
  static {
    JtsProvider.readLibrary();
  }

  /** The fewest coordinates that every version of JTS accepts in a ring. */
  private static final int MIN_RING = 4;

  private JtsPolygons() {}

  /**
   * Returns the x-y outline of a JTS polygon, a multi-polygon or a collection of those, as JTS's
   * own predicates see it. Empty parts and holes are left out. The members of a collection are
   * merged if they meet, as a point in any of them is in the collection.
   *
   * @throws IllegalArgumentException for any other geometry that is not empty, or if a vertex is
   *     not finite
   */
  public static Polygon fromJts(Geometry geometry) {
    List<Geometry> polygons = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            member -> {
              if (!member.isEmpty() && !(member instanceof GeometryCollection)) {
                if (!(member instanceof Polygonal)) {
                  throw new IllegalArgumentException(
                      "Needs a JTS Polygon or MultiPolygon, or a collection of those, but got a "
                          + member.getGeometryType());
                }
                polygons.add(member);
              }
            });
    Geometry flat =
        geometry.getFactory().createMultiPolygon(GeometryFactory.toPolygonArray(polygons));
    if (!(geometry instanceof Polygonal)
        && !flat.isValid()
        && polygons.stream().allMatch(Geometry::isValid)) {
      return fromJts(flat.union());
    }
    List<Polygon> parts =
        polygons.stream().map(part -> part((org.locationtech.jts.geom.Polygon) part)).toList();
    return parts.size() == 1 ? parts.get(0) : Polygon.multi(parts);
  }

  private static Polygon part(org.locationtech.jts.geom.Polygon part) {
    return Polygon.of(
        vertices(part.getExteriorRing()),
        IntStream.range(0, part.getNumInteriorRing())
            .mapToObj(hole -> vertices(part.getInteriorRingN(hole)))
            .filter(hole -> hole.size() > 0)
            .toList());
  }

  /** Returns a JTS polygon for one part, and a multi-polygon otherwise, from a default factory. */
  public static Geometry toJts(Polygon polygon) {
    return toJts(polygon, new GeometryFactory());
  }

  /**
   * Returns a JTS polygon for one part, and a multi-polygon otherwise. Coordinates are not rounded.
   */
  public static Geometry toJts(Polygon polygon, GeometryFactory factory) {
    List<org.locationtech.jts.geom.Polygon> parts = new ArrayList<>();
    for (Polygon part : polygon.parts()) {
      LinearRing[] rings =
          part.rings().stream().map(ring -> ring(ring, factory)).toArray(LinearRing[]::new);
      parts.add(factory.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length)));
    }
    return parts.size() == 1
        ? parts.get(0)
        : factory.createMultiPolygon(GeometryFactory.toPolygonArray(parts));
  }

  private static PointSequence vertices(LineString ring) {
    return JtsSequences.xy(ring.getCoordinateSequence());
  }

  private static LinearRing ring(PointSequence open, GeometryFactory factory) {
    Coordinate[] closed = new Coordinate[Math.max(open.size() + 1, MIN_RING)];
    for (int i = 0; i < closed.length; i++) {
      int index = i < open.size() ? i : 0;
      closed[i] = new Coordinate(open.get(index, 0), open.get(index, 1));
    }
    return factory.createLinearRing(closed);
  }
}
