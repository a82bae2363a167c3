package io.vecbridge.geodesy.internal.path;

import static io.vecbridge.geodesy.internal.Surface.VECTORS;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import java.util.List;
import net.sf.geographiclib.GeoMath;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;

/**
 * A line on a globe that bends little or not at all, and the search for its point that is closest
 * to a position.
 */
public abstract class Arc {
  private static final int MAX_STEPS = 12;
  private static final int MASK =
      GeodesicMask.DISTANCE
          | GeodesicMask.AZIMUTH
          | GeodesicMask.REDUCEDLENGTH
          | GeodesicMask.GEODESICSCALE;

  final Surface surface;
  private final LonLat start;
  private final LonLat end;

  /**
   * A point of a course.
   *
   * @param azimuth of the course, in degrees
   * @param speed how far the point moves on the surface as the parameter grows by 1
   */
  record Station(LonLat position, double azimuth, double speed) {}

  public record Closest(LonLat position, double distance) {}

  Arc(Surface surface, LonLat start, LonLat end) {
    this.surface = surface;
    this.start = start;
    this.end = end;
  }

  /** Takes a parameter from 0 to 1. */
  abstract Station at(double t);

  public final LonLat position(double t) {
    return at(t).position;
  }

  /**
   * Newton's method, with each step as long as it would be on a sphere. Among equals, the start
   * wins.
   */
  public final Closest closest(LonLat query) {
    Closest best = new Closest(start, Double.POSITIVE_INFINITY);
    double t = 0.5;
    for (int step = 0; step < MAX_STEPS; step++) {
      Station station = at(t);
      LonLat position = t == 0 ? start : t == 1 ? end : station.position;
      GeodesicData way = way(station.position, query);
      // Near the answer the distance hardly changes, so a later step wins unless it is clearly
      // worse.
      best = way.s12 <= best.distance + surface.noise() ? new Closest(position, way.s12) : best;
      double ahead =
          surface.radius
              * Math.atan2(
                  way.m12 / surface.radius * Surface.sinCos(way.azi1 - station.azimuth).second,
                  way.M12);
      double next = station.speed == 0 ? 0 : Math.max(0, Math.min(1, t + ahead / station.speed));
      if (Math.abs(next - t) * station.speed <= surface.noise()) {
        break;
      }
      t = next;
    }
    // From a quarter of the way around, the distance can have a minimum at either end.
    if (best.distance > surface.radius || best.distance <= surface.noise()) {
      for (LonLat corner : List.of(end, start)) {
        double distance = way(corner, query).s12;
        best = distance <= best.distance ? new Closest(corner, distance) : best;
      }
    }
    return best;
  }

  private GeodesicData way(LonLat from, LonLat to) {
    return surface.inverse(from, to, MASK);
  }

  /** The shortest path between two positions. */
  public static final class Shortest extends Arc {
    private final GeodesicLine line;

    public Shortest(Surface surface, LonLat start, LonLat end) {
      super(surface, start, end);
      line =
          surface.geodesic.InverseLine(
              start.latitude(),
              Degrees.reducedLongitude(start),
              end.latitude(),
              Degrees.reducedLongitude(end));
    }

    double length() {
      return line.Distance();
    }

    @Override
    Station at(double t) {
      GeodesicData point = line.Position(t * length());
      return new Station(new LonLat(point.lon2 + 0.0, point.lat2 + 0.0), point.azi2, length());
    }
  }

  /** The positions that would lie on a great circle between two, if the globe were a sphere. */
  public static final class GreatCircle extends Arc {
    private final double angle;
    private final double[] first;
    private final double[] onward;

    public GreatCircle(Surface surface, LonLat start, LonLat end) {
      super(surface, start, end);
      first = Surface.up(start.longitude(), start.latitude());
      double[] last = Surface.up(end.longitude(), end.latitude());
      double[] tangent = VECTORS.normalizeOrNull(VECTORS.cross(VECTORS.cross(first, last), first));
      angle = tangent == null ? 0 : VECTORS.angle(first, last);
      onward = tangent == null ? new double[3] : tangent;
    }

    private double[] up(double t) {
      return VECTORS.addScaled(
          VECTORS.scale(first, Math.cos(t * angle)), onward, Math.sin(t * angle));
    }

    @Override
    Station at(double t) {
      double[] up = up(t);
      double[] heading =
          VECTORS.addScaled(
              VECTORS.scale(onward, Math.cos(t * angle)), first, -Math.sin(t * angle));
      LonLat position = Surface.below(up);
      double[] eastward = Surface.up(position.longitude() + 90, 0);
      double east = VECTORS.dot(heading, eastward) * surface.eastRadius(up);
      double north = VECTORS.dot(heading, VECTORS.cross(up, eastward)) * surface.northRadius(up);
      return new Station(position, GeoMath.atan2d(east, north), angle * Math.hypot(east, north));
    }
  }
}
