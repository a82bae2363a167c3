package io.vecbridge.geodesy.internal.search;

/** A bounding volume on the unit sphere of {@link Caps}. */
interface Volume {
  /** Covers the rounding of a position on the unit sphere, and of a few steps with it. */
  double ROUNDING = 1e-14;

  /** Returns no more than the chord from the centre of a cap to any of its points. */
  double leastChord(Caps.Cap cap);

  /** Returns a unit vector in its middle. */
  double[] middle();

  /** Returns about the longest chord from there to one of its points. */
  double size();
}
