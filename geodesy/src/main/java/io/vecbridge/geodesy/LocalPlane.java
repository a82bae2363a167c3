package io.vecbridge.geodesy;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Space;
import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import net.sf.geographiclib.GeoMath;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import net.sf.geographiclib.Pair;

/** The azimuthal equidistant projection around an origin. */
final class LocalPlane<T> {
  private final Surface surface;
  private final Reading<T> reading;
  private final LonLat origin;

  /** A space asks for one axis at a time. Threads may race to fill this, and any copy will do. */
  private Projected last;

  private record Projected(LonLat position, double east, double north) {}

  LocalPlane(Surface surface, Reading<T> reading, LonLat origin) {
    this.surface = surface;
    this.reading = reading;
    this.origin = origin;
    last = new Projected(origin, 0, 0);
  }

  Space<T> space() {
    CoordinateAccessor<T> accessor =
        Accessors.<T>of(point -> project(point).east, point -> project(point).north);
    if (reading.creates()) {
      accessor =
          accessor.withFactory(
              (template, c) -> reading.store(template, false, position(c[0], c[1])));
    }
    if (reading.writes()) {
      accessor =
          accessor.withSetter(
              (point, east, north, z, w) -> reading.store(point, true, position(east, north)));
    }
    return Space.of(accessor);
  }

  private Projected project(T point) {
    LonLat position = reading.position(point);
    Projected known = last;
    if (!known.position.equals(position)) {
      GeodesicData way =
          surface.inverse(origin, position, GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
      Pair bearing = Surface.sinCos(way.azi1);
      known =
          new Projected(position, way.s12 * bearing.first + 0.0, way.s12 * bearing.second + 0.0);
      last = known;
    }
    return known;
  }

  private LonLat position(double east, double north) {
    if (!Double.isFinite(east) || !Double.isFinite(north)) {
      throw new IllegalArgumentException(
          east + " east, " + north + " north is no position on a globe");
    }
    return east == 0 && north == 0
        ? Degrees.reduced(origin)
        : surface.travel(origin, GeoMath.atan2d(east, north), Math.hypot(east, north));
  }
}
