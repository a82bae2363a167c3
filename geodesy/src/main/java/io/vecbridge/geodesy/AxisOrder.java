package io.vecbridge.geodesy;

/** Which of the first two axes of an accessor is which. Both are in degrees. */
public enum AxisOrder {
  /** Axis 0 is the longitude, as in GeoJSON and most WKT. */
  LONGITUDE_LATITUDE,
  /** Axis 0 is the latitude, as in EPSG:4326. */
  LATITUDE_LONGITUDE
}
