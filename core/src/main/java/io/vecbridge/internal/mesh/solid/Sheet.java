package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.mesh.Faces;
import java.util.Arrays;

/**
 * Triangles that meet two at an edge, and so belong to the same shells. Its measures are rough, in
 * units in which the mesh's largest coordinate is near 1.
 */
final class Sheet {
  final int[] triangles;
  final double area;

  /** The areas of the faces that are there only as the sheet winds, and only the other way. */
  final double forward;

  final double backward;

  /** How often it is there as it winds, less how often the other way, in the mean of its area. */
  final int copies;

  /** The mean of its corners. */
  final double[] center = new double[3];

  /** The sum of its normals, each as long as its area. */
  final double[] normal = new double[3];

  /** That of the cones from its centre. */
  final double volume;

  Sheet(Sheets sheets, int[] triangles) {
    double scale = sheets.scale;
    Faces faces = sheets.topology.faces;
    this.triangles = triangles;
    for (int triangle : triangles) {
      for (int k = 0; k < 9; k++) {
        center[k % 3] += faces.coordinate(triangle, k) * scale / (3.0 * triangles.length);
      }
    }
    double[] areas = new double[3];
    double[] c = new double[9];
    double[] n = new double[3];
    double cones = 0;
    double wound = 0;
    for (int triangle : triangles) {
      int sign = (int) sheets.signs[triangle];
      Arrays.setAll(c, k -> faces.coordinate(triangle, k) * scale);
      for (int axis = 0; axis < 3; axis++) {
        n[axis] = sign * areaOn(axis, c);
        normal[axis] += n[axis];
        cones += n[axis] * (c[axis] - center[axis]) / 3;
      }
      double size = Norms.length(n[0], n[1], n[2]);
      areas[1 + sign * sheets.facings[triangle]] += size;
      wound += size * sign * (int) sheets.copies[triangle];
    }
    backward = areas[0];
    forward = areas[2];
    area = areas[0] + areas[1] + areas[2];
    volume = cones;
    copies = (int) Math.round(wound / area);
  }

  /** The signed area of a triangle of nine coordinates, seen along an axis. */
  static double areaOn(int axis, double[] c) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    return ((c[3 + u] - c[u]) * (c[6 + v] - c[v]) - (c[3 + v] - c[v]) * (c[6 + u] - c[u])) / 2;
  }

  /** The volume of the cones from another point. */
  double volume(double[] apex) {
    double cones = volume;
    for (int axis = 0; axis < 3; axis++) {
      cones += normal[axis] * (center[axis] - apex[axis]) / 3;
    }
    return cones;
  }

  /** 1 if more of it is there as it winds than the other way, −1 if less, and otherwise 0. */
  int facing() {
    return (int) Math.signum(forward - backward);
  }
}
