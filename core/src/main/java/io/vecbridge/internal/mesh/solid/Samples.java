package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.mesh.Faces;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Points just behind triangles, which tell what lies around a shell. */
final class Samples {
  /**
   * A sample lies this share of a triangle's size behind it: within a thin wall, yet beyond the
   * rounding of floats.
   */
  private static final double DEPTH = 0x1p-12;

  /** A sample at a corner moves this share of the way to the middle, to be clear of other faces. */
  private static final double INSET = 0x1p-5;

  /** So many triangles of a shell, with four samples each, tell what lies around it. */
  private static final int SAMPLED = 48;

  private Samples() {}

  /** Returns points behind the corners and the middle of some of a shell's triangles. */
  static List<double[]> within(Shell shell, Sheets sheets) {
    long total =
        Arrays.stream(shell.sheets)
            .mapToLong(sheet -> sheets.all.get(sheet).triangles.length)
            .sum();
    List<double[]> samples = new ArrayList<>();
    for (int i = 0, seen = 0; i < shell.sheets.length; i++) {
      for (int triangle : sheets.all.get(shell.sheets[i]).triangles) {
        if (isTaken(seen++, total)) {
          samples.addAll(behind(sheets, triangle, shell.factors[i], 4));
        }
      }
    }
    return samples;
  }

  /** Spreads the sampled triangles evenly among all. */
  static boolean isTaken(long index, long total) {
    return SAMPLED * index % total < SAMPLED;
  }

  /**
   * Returns 1 to 4 points, for the middle and then the corners: behind the triangle's sheet if a
   * factor is 0 or more, and otherwise in front.
   */
  static List<double[]> behind(Sheets sheets, int triangle, int factor, int count) {
    Faces faces = sheets.topology.faces;
    double[] c = new double[9];
    Arrays.setAll(c, k -> faces.coordinate(triangle, k) * sheets.scale);
    double[] normal = {Sheet.areaOn(0, c), Sheet.areaOn(1, c), Sheet.areaOn(2, c)};
    double size = Math.sqrt(Norms.length(normal[0], normal[1], normal[2]));
    double depth = (factor < 0 ? -DEPTH : DEPTH) * (int) sheets.signs[triangle];
    List<double[]> samples = new ArrayList<>();
    for (int corner = -1; size > 0 && corner < count - 1; corner++) {
      double[] p = new double[3];
      for (int k = 0; k < 9; k++) {
        double share = corner < 0 ? 1.0 / 3 : INSET / 3 + (k / 3 == corner ? 1 - INSET : 0);
        p[k % 3] +=
            share * faces.coordinate(triangle, k)
                - depth * (normal[k % 3] / size) / sheets.scale / 3;
      }
      samples.add(p);
    }
    return samples;
  }
}
