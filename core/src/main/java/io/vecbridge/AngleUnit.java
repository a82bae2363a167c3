package io.vecbridge;

/** The unit of a stored angle. */
public enum AngleUnit {
  /** A full turn is 2π. */
  RADIANS,
  /** A full turn is 360. Multiples of 90 give exact results. */
  DEGREES
}
