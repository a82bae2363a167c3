package io.vecbridge.benchmarks;

import io.vecbridge.Points;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.joml.Vector3d;

/** Prints the nanoseconds that the first call of a process takes, and its result. */
public final class ColdStart {
  static final List<String> CALLS =
      List.of(
          "Points.distance of JOML and Commons Math",
          "Points.add of a record",
          "Points.add of a record with a name",
          "Points.add of a small class");

  private ColdStart() {}

  record Xyz(double x, double y, double z) {}

  record Shop(String name, double x, double y, double z) {}

  static class Marker {
    String name = "a";
    double x;
    double y;
    double z;

    Marker(double x, double y, double z) {
      this.x = x;
      this.y = y;
      this.z = z;
    }
  }

  /** Takes one of the {@link #CALLS}. */
  public static void main(String[] args) {
    Vector3d a = new Vector3d(1, 2, 3);
    Vector3D b = new Vector3D(4, 6, 3);
    Xyz c = new Xyz(1, 2, 2.5);
    Shop shop = new Shop("a", 1, 2, 2.5);
    Marker marker = new Marker(1, 2, 2.5);
    int call = CALLS.indexOf(args[0]);
    long start = System.nanoTime();
    double result =
        switch (call) {
          case 0 -> Points.distance(a, b);
          case 1 -> Points.add(c, c).z();
          case 2 -> Points.add(shop, shop).z();
          default -> Points.add(marker, marker).z;
        };
    long time = System.nanoTime() - start;
    System.out.println(time + " " + result);
  }
}
