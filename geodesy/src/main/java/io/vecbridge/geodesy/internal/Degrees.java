package io.vecbridge.geodesy.internal;

import io.vecbridge.geodesy.LonLat;

/** Positions in their normal forms. */
public final class Degrees {
  private Degrees() {}

  /** The same meridian, above −180 and up to 180. GeographicLib's area is wrong for some others. */
  public static double reducedLongitude(LonLat position) {
    double longitude = position.longitude();
    double reduced = Math.abs(longitude) <= 180 ? longitude : Math.IEEEremainder(longitude, 360);
    return reduced == -180 ? 180 : reduced + 0.0;
  }

  /**
   * The same position as a result gives it: with a longitude from −180 to 180, and no sign on a
   * zero.
   */
  public static LonLat reduced(LonLat position) {
    return new LonLat(
        position.longitude() == -180 ? -180 : reducedLongitude(position),
        position.latitude() + 0.0);
  }

  /**
   * Where the position lies on a map with longitudes from −180 to below 180, and each pole at 0.
   */
  public static double[] onMap(LonLat position) {
    double reduced = Math.abs(position.latitude()) == 90 ? 0 : reducedLongitude(position);
    return new double[] {reduced == 180 ? -180 : reduced, position.latitude()};
  }
}
