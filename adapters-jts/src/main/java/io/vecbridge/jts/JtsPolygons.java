package io.vecbridge.jts;

import io.vecbridge.PointSequence;
import io.vecbridge.shape.Polygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygonal;

/** Converts polygons to and from JTS, which has overlay, buffering and file formats. */
@SuppressWarnings("exports")
public final class JtsPolygons {
  /** The fewest coordinates that every version of JTS accepts in a ring. */
  private static final int MIN_RING = 4;

  private JtsPolygons() {}

  /**
   * Returns the x-y outline of a JTS polygon or multi-polygon, as JTS's own predicates see it.
   * Empty parts and holes are left out.
   *
   * @throws IllegalArgumentException for any other geometry that is not empty, or if a vertex is
   *     not finite
   */
  public static Polygon fromJts(Geometry geometry) {
    if (!(geometry instanceof Polygonal) && !geometry.isEmpty()) {
      throw new IllegalArgumentException(
          "Needs a JTS Polygon or MultiPolygon, but got a " + geometry.getGeometryType());
    }
    List<Polygon> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (geometry.getGeometryN(i) instanceof org.locationtech.jts.geom.Polygon part
          && !part.isEmpty()) {
        List<PointSequence> holes =
            IntStream.range(0, part.getNumInteriorRing())
                .mapToObj(hole -> vertices(part.getInteriorRingN(hole)))
                .filter(hole -> hole.size() > 0)
                .toList();
        parts.add(Polygon.of(vertices(part.getExteriorRing()), holes));
      }
    }
    return parts.size() == 1 ? parts.get(0) : Polygon.multi(parts);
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
