package io.vecbridge.internal.facet;

/** The position on a boundary that is closest to a point. */
public interface Closest {
  double distance();

  double[] position();

  /** Returns the number of the 3D triangle that holds it, or −1. */
  default int triangle() {
    return -1;
  }

  /** One that is worked out already. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  record Known(double distance, double[] position) implements Closest {}
}
