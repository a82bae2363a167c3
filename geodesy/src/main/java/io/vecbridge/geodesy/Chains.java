package io.vecbridge.geodesy;

import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.geodesy.internal.ring.Loop;
import java.util.List;
import net.sf.geographiclib.Accumulator;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import net.sf.geographiclib.PolygonArea;

/** Measures of a path or a ring of geodesics that is read once. */
final class Chains {
  private Chains() {}

  static <T> double length(Surface surface, Reading<T> reading, Iterable<? extends T> path) {
    return trace(new PolygonArea(surface.geodesic, true), reading, path).Compute().perimeter;
  }

  /**
   * GeographicLib's area is good to 0.1 m². Within 300 m, great circles differ from geodesics by
   * less.
   */
  static double area(Surface surface, List<LonLat> ring) {
    if (!ring.isEmpty()
        && ring.stream().allMatch(v -> Surface.VECTORS.distance(up(ring.get(0)), up(v)) < 5e-5)) {
      return new GlobePolygon(List.of(new Loop(ring)), surface.geodesic).area();
    }
    return Math.abs(
        trace(new PolygonArea(surface.geodesic, false), Reading.POSITIONS, ring)
            .Compute(false, true)
            .area);
  }

  private static double[] up(LonLat position) {
    return Surface.up(position.longitude(), position.latitude());
  }

  private static <T> PolygonArea trace(
      PolygonArea trace, Reading<T> reading, Iterable<? extends T> points) {
    long index = 0;
    for (T point : points) {
      LonLat vertex = reading.position(point, index++);
      trace.AddPoint(vertex.latitude(), Degrees.reducedLongitude(vertex));
    }
    return trace;
  }

  static LonLat positionAt(double distance, Surface surface, List<LonLat> positions) {
    Accumulator left = new Accumulator(distance);
    for (int i = 1; i < positions.size() && Double.isFinite(distance); i++) {
      LonLat from = positions.get(i - 1);
      GeodesicData leg =
          surface.inverse(from, positions.get(i), GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
      if (left.Sum() < leg.s12) {
        return left.Sum() == 0 ? Degrees.reduced(from) : surface.travel(from, leg.azi1, left.Sum());
      }
      left.Add(-leg.s12);
    }
    return Degrees.reduced(positions.get(positions.size() - 1));
  }
}
