package io.vecbridge.geodesy.internal.search;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Surface;
import io.vecbridge.shape.Box;

/** The points between two meridians and two parallels. It does not cross the antimeridian. */
record Quadrangle(Angle west, Angle south, Angle east, Angle north) implements Volume {
  /** A longitude, or a latitude on the unit sphere. */
  record Angle(double radians, double cos, double sin) {
    static Angle of(double radians) {
      return new Angle(radians, Math.cos(radians), Math.sin(radians));
    }

    /** The square of the distance to a point of its plane. */
    double squares(double x, double y) {
      return (x - cos) * (x - cos) + (y - sin) * (y - sin);
    }
  }

  /** Takes a box of longitudes and latitudes in degrees, which may reach beyond the map. */
  static Quadrangle of(Box box, Caps caps) {
    return new Quadrangle(
        longitude(box.min(0)),
        latitude(box.min(1), caps),
        longitude(box.max(0)),
        latitude(box.max(1), caps));
  }

  private static Angle longitude(double degrees) {
    return Angle.of(Math.toRadians(Math.max(-180, Math.min(180, degrees))));
  }

  private static Angle latitude(double degrees, Caps caps) {
    double[] point = caps.onUnitSphere(new LonLat(0, Math.max(-90, Math.min(90, degrees))));
    return new Angle(Math.atan2(point[2], point[0]), point[0], point[2]);
  }

  Quadrangle union(Quadrangle other) {
    return new Quadrangle(
        west.radians <= other.west.radians ? west : other.west,
        south.radians <= other.south.radians ? south : other.south,
        east.radians >= other.east.radians ? east : other.east,
        north.radians >= other.north.radians ? north : other.north);
  }

  /** The closest point lies on the centre's own meridian, or else on the nearer side. */
  @Override
  public double leastChord(Caps.Cap cap) {
    double[] c = cap.center();
    double out;
    double aside = 0;
    if (cap.longitude() >= west.radians && cap.longitude() <= east.radians) {
      out = Math.sqrt(c[0] * c[0] + c[1] * c[1]);
    } else {
      double length = Math.sqrt(c[0] * c[0] + c[1] * c[1]) + Double.MIN_NORMAL;
      double x = c[0] / length;
      double y = c[1] / length;
      Angle side = west.squares(x, y) < east.squares(x, y) ? west : east;
      out = c[0] * side.cos + c[1] * side.sin;
      aside = c[1] * side.cos - c[0] * side.sin;
    }
    boolean between =
        out > 0 && c[2] * south.cos > out * south.sin && c[2] * north.cos < out * north.sin;
    double below = 1 - Math.sqrt(out * out + c[2] * c[2]);
    double squares =
        between ? below * below : Math.min(south.squares(out, c[2]), north.squares(out, c[2]));
    return Math.sqrt(squares + aside * aside) - ROUNDING;
  }

  @Override
  public double[] middle() {
    return Surface.up(
        Math.toDegrees(west.radians + east.radians) / 2,
        Math.toDegrees(south.radians + north.radians) / 2);
  }

  @Override
  public double size() {
    return (east.radians - west.radians + north.radians - south.radians) / 2;
  }
}
