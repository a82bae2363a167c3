package io.vecbridge.geodesy;

/**
 * A position in degrees. It has no x and y on purpose, so that it cannot pass for a Cartesian
 * point.
 *
 * @param longitude east of the prime meridian, any finite value
 * @param latitude north of the equator, from −90 to 90
 */
public record LonLat(double longitude, double latitude) {
  /**
   * Checks the ranges.
   *
   * @throws IllegalArgumentException if a value is not finite, or the latitude is beyond ±90
   */
  public LonLat {
    if (!Double.isFinite(longitude) || !Double.isFinite(latitude)) {
      throw new IllegalArgumentException(
          "Longitude " + longitude + ", latitude " + latitude + " is not finite");
    }
    if (Math.abs(latitude) > 90) {
      throw new IllegalArgumentException(
          "Latitude "
              + latitude
              + " is beyond +/-90 (the longitude is "
              + longitude
              + "). Are the two axes swapped?");
    }
  }

  /** The same meridian, above −180 and up to 180. GeographicLib's area is wrong for some others. */
  double reducedLongitude() {
    double reduced = Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
    return reduced == -180 ? 180 : reduced + 0.0;
  }

  /**
   * The same position as a result gives it: with a longitude from −180 to 180, and no sign on a
   * zero.
   */
  LonLat reduced() {
    return new LonLat(longitude == -180 ? longitude : reducedLongitude(), latitude + 0.0);
  }

  /** Where the position lies on the map of {@link Pieces}. */
  double[] onMap() {
    double reduced = Math.abs(latitude) == 90 ? 0 : reducedLongitude();
    return new double[] {reduced == 180 ? -180 : reduced, latitude};
  }
}
