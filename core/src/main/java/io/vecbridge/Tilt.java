package io.vecbridge;

/** How the second angle of spherical coordinates is measured. */
public enum Tilt {
  /** The polar angle: 0 on +z, a half turn on −z. */
  INCLINATION,
  /** The angle above the x-y plane: plus a quarter turn on +z, minus one on −z. */
  ELEVATION
}
