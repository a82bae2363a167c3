package io.vecbridge.geodesy.internal.search;

import io.vecbridge.Points;
import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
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

  /** Covers rounding in the square of a chord that comes from a cosine. */
  private static final double SQUARE_SLACK = 3e-14;

  /**
   * Bounds, in units of the flattening, how the cosine of the distance from a query bends away from
   * a linear function of the position. Comparing with a sphere of the polar radius suggests about
   * 6, and 3 was enough in a million trials.
   */
  static final double BEND = 12;

  /** In radians: nearer in, a cosine has too few digits; farther out, geodesics begin to cross. */
  private static final double MIN_TANGENT = 3e-5;

  private static final double MAX_TANGENT = 3.1;

  /**
   * A centre, and how the chords from it bound the distances from the query.
   *
   * @param longitude of the centre, in radians
   * @param tightAt where it is tightest
   * @param chord covers each distance
   * @param leastKey the other way round: no point beyond a chord has a smaller {@link #key}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  public record Cap(
      double[] center,
      double longitude,
      double[] tightAt,
      DoubleUnaryOperator chord,
      DoubleUnaryOperator leastKey) {
    Cap(
        double[] center,
        double[] tightAt,
        DoubleUnaryOperator chord,
        DoubleUnaryOperator leastKey) {
      this(center, Math.atan2(center[1], center[0]), tightAt, chord, leastKey);
    }
  }

  private final double squash;
  private final double polarRadius;

  public Caps(Geodesic geodesic) {
    squash = 1 - geodesic.Flattening();
    polarRadius = geodesic.EquatorialRadius() * squash;
  }

  public double[] onUnitSphere(LonLat position) {
    double longitude = Math.toRadians(Degrees.reducedLongitude(position));
    double latitude = Math.toRadians(position.latitude());
    double out = Math.cos(latitude);
    double up = squash * Math.sin(latitude);
    double scale = 1 / Math.sqrt(out * out + up * up);
    return new double[] {
      out * scale * Math.cos(longitude), out * scale * Math.sin(longitude), up * scale
    };
  }

  LonLat positionOf(double[] unit) {
    return Surface.below(new double[] {unit[0], unit[1], unit[2] / squash});
  }

  /** Returns a number that grows with a distance: its squared chord on the polar sphere. */
  double key(double distance) {
    return Math.pow(chordOf(distance), 2);
  }

  private double chordOf(double distance) {
    return 2 * Math.sin(Math.min(distance / polarRadius, Math.PI) / 2);
  }

  /**
   * The most by which a touching cap's key falls short, at a chord from where it touches: the
   * cosine may bend the other way too.
   */
  double looseness(double chord) {
    return 2 * BEND * (1 - squash) * chord * chord;
  }

  /**
   * Returns the cap around the query. Squashing shrinks every length by at least the polar radius,
   * and by up to the flattening more: from another continent, that takes in a whole city.
   */
  Cap around(LonLat query) {
    double[] center = onUnitSphere(query);
    return new Cap(
        center,
        center,
        distance -> chordOf(distance) + SLACK,
        chord -> Math.pow(Math.max(0, chord - SLACK), 2));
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
        at,
        distance ->
            Math.sqrt(
                Math.max(
                        0,
                        2
                            - 2
                                * (Math.cos(Math.min(distance / polarRadius, Math.PI)) - bend)
                                / length)
                    + SQUARE_SLACK),
        chord -> length * (chord * chord - SQUARE_SLACK - 2) + 2 - 2 * bend);
  }
}
