package io.vecbridge.internal.math;

/** The least and greatest coordinate on each axis among the points added so far. */
public final class Extent {
  public final double[] min;
  public final double[] max;

  public Extent(int dimension) {
    min = new double[dimension];
    max = new double[dimension];
  }

  /** Starts over with the one point at {@code data[at]}. */
  public void reset(double[] data, int at) {
    System.arraycopy(data, at, min, 0, min.length);
    System.arraycopy(data, at, max, 0, max.length);
  }

  /** Adds points. A NaN among them makes its axis NaN. */
  public void add(double[] data, int offset, int stride, int count) {
    int last = min.length - 1;
    // Three axes at a time stay in registers. Where fewer are left, the last is repeated.
    for (int a = 0; a <= last; a += 3) {
      int b = Math.min(a + 1, last);
      int c = Math.min(a + 2, last);
      double minA = min[a];
      double maxA = max[a];
      double minB = min[b];
      double maxB = max[b];
      double minC = min[c];
      double maxC = max[c];
      for (int i = 0, at = offset; i < count; i++, at += stride) {
        double x = data[at + a];
        double y = data[at + b];
        double z = data[at + c];
        if (!(x >= minA && x <= maxA && y >= minB && y <= maxB && z >= minC && z <= maxC)) {
          minA = Math.min(minA, x);
          maxA = Math.max(maxA, x);
          minB = Math.min(minB, y);
          maxB = Math.max(maxB, y);
          minC = Math.min(minC, z);
          maxC = Math.max(maxC, z);
        }
      }
      min[a] = minA;
      max[a] = maxA;
      min[b] = minB;
      max[b] = maxB;
      min[c] = minC;
      max[c] = maxC;
    }
  }

  /** The largest absolute coordinate; NaN or infinite if any added coordinate was. */
  public double magnitude() {
    double magnitude = 0;
    for (int axis = 0; axis < min.length; axis++) {
      magnitude = Math.max(magnitude, Math.max(-min[axis], max[axis]));
    }
    return magnitude;
  }

  /** The axis with the greatest spread, or −1 if all points are the same. */
  public int widestAxis() {
    int widest = -1;
    double spread = 0;
    for (int axis = 0; axis < min.length; axis++) {
      if (max[axis] - min[axis] > spread) {
        spread = max[axis] - min[axis];
        widest = axis;
      }
    }
    return widest;
  }
}
