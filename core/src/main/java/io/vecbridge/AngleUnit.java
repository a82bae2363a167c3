package io.vecbridge;

/** The unit of a stored angle. */
public enum AngleUnit {
  /** A full turn is 2π. */
  RADIANS,
  /** A full turn is 360. Multiples of 90 give exact results. */
  DEGREES;

  double fullTurn() {
    return this == RADIANS ? 2 * Math.PI : 360;
  }

  double sin(double angle) {
    return this == RADIANS ? Math.sin(angle) : sinDegrees(angle, 0);
  }

  double cos(double angle) {
    return this == RADIANS ? Math.cos(angle) : sinDegrees(angle, 1);
  }

  /** Ignores the sign of zero, so that the origin has angle 0 and the negative axis a half turn. */
  double atan2(double y, double x) {
    double radians = Math.atan2(y + 0.0, x + 0.0);
    return this == RADIANS ? radians : Math.toDegrees(radians);
  }

  /** Takes out whole quarter turns before converting, which is exact in degrees. */
  private static double sinDegrees(double degrees, int extraQuarters) {
    double turn = degrees % 360;
    double quarters = Math.rint(turn / 90);
    double rest = Math.toRadians(turn - 90 * quarters);
    int quadrant = ((int) quarters + extraQuarters) & 3;
    double value = (quadrant & 1) == 0 ? Math.sin(rest) : Math.cos(rest);
    return quadrant < 2 ? value : 0 - value;
  }
}
