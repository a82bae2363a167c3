package io.vecbridge.internal.transform;

import io.vecbridge.AngleUnit;

/** Sines, cosines and their inverse, in either unit. */
public final class Trigonometry {
  private Trigonometry() {}

  public static double fullTurn(AngleUnit unit) {
    return unit == AngleUnit.RADIANS ? 2 * Math.PI : 360;
  }

  public static double sin(AngleUnit unit, double angle) {
    return unit == AngleUnit.RADIANS ? Math.sin(angle) : sinDegrees(angle, 0);
  }

  public static double cos(AngleUnit unit, double angle) {
    return unit == AngleUnit.RADIANS ? Math.cos(angle) : sinDegrees(angle, 1);
  }

  /** Ignores the sign of zero, so that the origin has angle 0 and the negative axis a half turn. */
  public static double atan2(AngleUnit unit, double y, double x) {
    double radians = Math.atan2(y + 0.0, x + 0.0);
    return unit == AngleUnit.RADIANS ? radians : Math.toDegrees(radians);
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
