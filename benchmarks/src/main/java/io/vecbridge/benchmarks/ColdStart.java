package io.vecbridge.benchmarks;

import io.vecbridge.Points;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.joml.Vector3d;

/** Prints the nanoseconds that the first call of a process takes, and its result. */
public final class ColdStart {
  static final List<String> CALLS =
      List.of("Points.distance of JOML and Commons Math", "Points.add of a record");

  private ColdStart() {}

  record Xyz(double x, double y, double z) {}

  /** Takes one of the {@link #CALLS}. */
  public static void main(String[] args) {
    Vector3d a = new Vector3d(1, 2, 3);
    Vector3D b = new Vector3D(4, 6, 3);
    Xyz c = new Xyz(1, 2, 2.5);
    long start = System.nanoTime();
    double result = args[0].equals(CALLS.get(0)) ? Points.distance(a, b) : Points.add(c, c).z();
    long time = System.nanoTime() - start;
    System.out.println(time + " " + result);
  }
}
