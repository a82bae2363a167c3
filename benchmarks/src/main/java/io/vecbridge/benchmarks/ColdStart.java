package io.vecbridge.benchmarks;

import io.vecbridge.Points;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.joml.Vector3d;

/**
 * Prints the nanoseconds that the first {@link Points#distance} of a process takes, and its result.
 */
public final class ColdStart {
  private ColdStart() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Vector3d a = new Vector3d(1, 2, 3);
    Vector3D b = new Vector3D(4, 6, 3);
    long start = System.nanoTime();
    double distance = Points.distance(a, b);
    long time = System.nanoTime() - start;
    System.out.println(time + " " + distance);
  }
}
