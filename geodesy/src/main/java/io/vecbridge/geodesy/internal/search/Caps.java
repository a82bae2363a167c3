package io.vecbridge.geodesy.internal.search;

import io.vecbridge.Points;
import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Degrees;
import java.util.function.DoubleUnaryOperator;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.jspecify.annotations.Nullable;

/**
 * Caps of the unit sphere that are sure to hold all positions within some distance of a query. The
 * ellipsoid is squashed onto that sphere, where a k-d tree can search by chord.
 */
public final class Caps {
  /** Covers rounding in a chord. It is about 6 µm on the Earth. */
  private static final double SLACK = 1e-12;

  /**
   * Bounds, in units of the flattening, how the cosine of the distance from a query bends away from
   * a linear function of the position. Comparing with a sphere of the polar radius suggests about
   * 6, and 3 was enough in a million trials.
   */
  static final double BEND = 12;

  /** In radians: nearer in, a cosine has too few digits; farther out, geodesics begin to cross. */
  private static final double MIN_TANGENT = 3e-5;

  private static final double MAX_TANGENT = 3.1;

  /** A centre, and the chord from it that covers each distance from the query. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  public record Cap(double[] center, DoubleUnaryOperator chord) {}

  private final double squash;
  private final double polarRadius;

  public Caps(Geodesic geodesic) {
    squash = 1 - geodesic.Flattening();
    polarRadius = geodesic.EquatorialRadius() * squash;
  }

  public double[] onUnitSphere(LonLat position) {
    double longitude = Math.toRadians(Degrees.reducedLongitude(position));
    double latitude = Math.toRadians(position.latitude());
    double reduced = Math.atan2(squash * Math.sin(latitude), Math.cos(latitude));
    return new double[] {
      Math.cos(reduced) * Math.cos(longitude),
      Math.cos(reduced) * Math.sin(longitude),
      Math.sin(reduced)
    };
  }

  /**
   * Returns the cap around the query. Squashing shrinks every length by at least the polar radius,
   * and by up to the flattening more: from another continent, that takes in a whole city.
   */
  Cap around(LonLat query) {
    return new Cap(
        onUnitSphere(query),
        distance -> 2 * Math.sin(Math.min(distance / polarRadius, Math.PI) / 2) + SLACK);
  }

  /**
   * Returns a cap that is tight near the end of a geodesic from the query, and looser far from it;
   * or null if there is none. It comes from the cosine of the distance, which at that end has a
   * known value and slope.
   */
  public @Nullable Cap touching(LonLat end, GeodesicData path) {
    double angle = path.s12 / polarRadius;
    if (squash == 1 || angle < MIN_TANGENT || angle > MAX_TANGENT) {
      return null;
    }
    double[] at = onUnitSphere(end);
    double longitude = Math.toRadians(Degrees.reducedLongitude(end));
    double cosLatitude = Math.hypot(at[0], at[1]);
    // The way back to the query, with each component stretched as squashing shrank it.
    double east = -Math.sin(angle) * Math.sin(Math.toRadians(path.azi2)) / squash;
    double north =
        -Math.sin(angle)
            * Math.cos(Math.toRadians(path.azi2))
            * Math.hypot(at[2] / squash, cosLatitude);
    double bend = BEND * (1 - squash);
    double up = Math.cos(angle) - bend;
    double[] slope = {
      up * at[0] - east * Math.sin(longitude) - north * at[2] * Math.cos(longitude),
      up * at[1] + east * Math.cos(longitude) - north * at[2] * Math.sin(longitude),
      up * at[2] + north * cosLatitude
    };
    double length = Points.length(slope);
    return new Cap(
        Points.normalize(slope),
        distance ->
            Math.sqrt(
                Math.max(
                        0,
                        2
                            - 2
                                * (Math.cos(Math.min(distance / polarRadius, Math.PI)) - bend)
                                / length)
                    + 3e-14));
  }
}
