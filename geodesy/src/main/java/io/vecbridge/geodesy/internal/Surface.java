package io.vecbridge.geodesy.internal;

import io.vecbridge.Space;
import io.vecbridge.geodesy.LonLat;
import java.util.function.DoubleUnaryOperator;
import net.sf.geographiclib.GeoMath;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.Pair;

/** An ellipsoid as seen from space, where straight lines are cheap and bound its geodesics. */
public final class Surface {
  public static final Space<double[]> VECTORS = Space.of(double[].class);

  public final Geodesic geodesic;
  public final double radius;
  public final double flattening;

  /** The square of the polar radius over that of the equatorial one. */
  private final double squash;

  public Surface(Geodesic geodesic) {
    this.geodesic = geodesic;
    radius = geodesic.EquatorialRadius();
    flattening = geodesic.Flattening();
    squash = (1 - flattening) * (1 - flattening);
  }

  /** Lengths that differ by less than this may do so only by rounding: 0.1 µm on the Earth. */
  public double noise() {
    return 1.5e-14 * radius;
  }

  /** The unit vector that points up. It is exact at multiples of 90 degrees. */
  public static double[] up(double longitude, double latitude) {
    Pair east = sinCos(longitude);
    Pair north = sinCos(latitude);
    return new double[] {north.second * east.second, north.second * east.first, north.first};
  }

  public static Pair sinCos(double degrees) {
    Pair pair = new Pair();
    GeoMath.sincosd(pair, degrees);
    return pair;
  }

  /** Where a vector of any length but 0 points up. */
  public static LonLat below(double[] up) {
    return new LonLat(
        GeoMath.atan2d(up[1], up[0]) + 0.0, GeoMath.atan2d(up[2], Math.hypot(up[0], up[1])) + 0.0);
  }

  /** The radius of curvature towards the east, where a unit vector points up. */
  public double eastRadius(double[] up) {
    return radius / Math.sqrt(1 - (1 - squash) * up[2] * up[2]);
  }

  public double northRadius(double[] up) {
    return eastRadius(up) * squash / (1 - (1 - squash) * up[2] * up[2]);
  }

  /** The point of the surface, from the centre, where a unit vector points up. */
  public double[] inSpace(double[] up) {
    double scale = eastRadius(up);
    return new double[] {scale * up[0], scale * up[1], scale * squash * up[2]};
  }

  /**
   * Points up, with any length, above a point in space that lies on or straight below the surface.
   */
  public double[] upAt(double[] point) {
    return new double[] {point[0], point[1], point[2] / squash};
  }

  /** The greatest radius of curvature, that at the poles. */
  public double flattest() {
    return radius / (1 - flattening);
  }

  /** No path on the surface is shorter than this between two points that are a chord apart. */
  public double leastLength(double chord) {
    return 2 * flattest() * Math.asin(Math.min(1, chord / (2 * flattest())));
  }

  public GeodesicData inverse(LonLat a, LonLat b, int mask) {
    return geodesic.Inverse(
        a.latitude(), Degrees.reducedLongitude(a), b.latitude(), Degrees.reducedLongitude(b), mask);
  }

  public LonLat travel(LonLat start, double bearingDegrees, double distance) {
    GeodesicData path =
        geodesic.Direct(
            start.latitude(), Degrees.reducedLongitude(start), bearingDegrees, distance);
    // Adding 0.0 clears the sign of a zero, which the equality of a record would see.
    return new LonLat(path.lon2 + 0.0, path.lat2 + 0.0);
  }

  /**
   * The mean of a smooth function from 0 to 1, by Simpson's rule: to 10 digits for half a wave of a
   * sine.
   */
  public static double mean(DoubleUnaryOperator function) {
    int steps = 512;
    double sum = 0;
    for (int i = 0; i <= steps; i++) {
      sum += (i % steps == 0 ? 1 : 2 + 2 * (i % 2)) * function.applyAsDouble((double) i / steps);
    }
    return sum / (3 * steps);
  }
}
