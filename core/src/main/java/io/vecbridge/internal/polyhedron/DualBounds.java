package io.vecbridge.internal.polyhedron;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A box around a 3D polyhedron, in floating point. Heights are not negative within it, and neither
 * is a sum of them with weights from 0 up. If the normals of three planes sum to an axis that way,
 * the sum of their offsets bounds that coordinate.
 *
 * <p>The weights need not be right. What the normals' sum misses, times the largest coordinate, is
 * added; and that is bounded in turn by all six sides together.
 */
final class DualBounds {
  /** Every three planes are tried. */
  private static final int MAX_PLANES = 16;

  /** Covers the errors of the rows, and as much again for the sums here. */
  private static final double ERROR = 2 * Polyhedron.HEIGHT_ERROR;

  /** A sum that misses an axis by more would make the box needlessly wide. */
  private static final double MAX_MISS = 0x1p-20;

  /** Per side how far out it lies, where coordinates are small. */
  private final double[] reaches = new double[6];

  /** Per side what it gains for each unit of the largest coordinate. */
  private final double[] misses = new double[6];

  DualBounds(Polyhedron planes) {
    Arrays.fill(reaches, Double.POSITIVE_INFINITY);
    double[][] rows = planes.unit;
    for (int i = 0; rows.length <= MAX_PLANES && i < rows.length; i++) {
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < j; k++) {
          offer(rows[i], rows[j], rows[k]);
        }
      }
    }
  }

  private static double cross(double[] a, double[] b, int axis) {
    return a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3];
  }

  private void offer(double[] a, double[] b, double[] c) {
    double scale = 1 / (a[0] * cross(b, c, 0) + a[1] * cross(b, c, 1) + a[2] * cross(b, c, 2));
    for (int axis = 0; axis < 3; axis++) {
      double u = cross(b, c, axis) * scale;
      double v = cross(c, a, axis) * scale;
      double w = cross(a, b, axis) * scale;
      int sign = u + v + w < 0 ? -1 : 1;
      u = Math.max(0, sign * u);
      v = Math.max(0, sign * v);
      w = Math.max(0, sign * w);
      double miss = 3 * ERROR * (u + v + w);
      for (int k = 0; k < 3; k++) {
        miss += Math.abs(u * a[k] + v * b[k] + w * c[k] - (k == axis ? sign : 0));
      }
      double reach =
          u * a[3]
              + v * b[3]
              + w * c[3]
              + ERROR * (u * Math.abs(a[3]) + v * Math.abs(b[3]) + w * Math.abs(c[3]))
              + (u + v + w) * Rounding.UNDERFLOW;
      int side = sign > 0 ? axis : 3 + axis;
      if (miss < MAX_MISS && reach < reaches[side]) {
        reaches[side] = reach;
        misses[side] = miss;
      }
    }
  }

  /** Returns a side for which it found no bound, from 0 to 5; or −1. */
  int openSide() {
    for (int side = 0; side < 6; side++) {
      if (reaches[side] == Double.POSITIVE_INFINITY) {
        return side;
      }
    }
    return -1;
  }

  /** Returns the least and then the greatest coordinates, or null unless all are finite. */
  double @Nullable [] corners() {
    // No coordinate m exceeds reach + miss · m, so none exceeds twice the largest reach.
    double largest = 2 * Norms.largest(reaches, 6);
    double[] corners = new double[6];
    Arrays.setAll(corners, side -> (side < 3 ? -1 : 1) * (reaches[side] + misses[side] * largest));
    return Norms.largest(corners, 6) < Double.MAX_VALUE ? corners : null;
  }
}
