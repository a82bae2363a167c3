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
}
