package io.vecbridge.internal.kd;

import java.util.SplittableRandom;

/** Reorders a range of points in place, along with a number for each. */
final class Partition {
  private final double[] c;
  private final int[] indices;
  private final int n;
  private final SplittableRandom random = new SplittableRandom(0);

  Partition(double[] coordinates, int[] indices, int dimension) {
    this.c = coordinates;
    this.indices = indices;
    this.n = dimension;
  }

  /**
   * Moves the points below {@code cut} to the front, and returns where the others start. It always
   * swaps, so that nothing is predicted.
   */
  int below(int start, int end, int axis, double cut) {
    double[] c = this.c;
    int[] indices = this.indices;
    int n = this.n;
    int low = start;
    for (int slot = start; slot < end; slot++) {
      int a = low * n;
      int b = slot * n;
      // The sign bit of the difference; adding 0.0 clears it for -0.0, which is not below 0.0.
      int below = (int) (Double.doubleToRawLongBits(c[b + axis] - cut + 0.0) >>> 63);
      swap(c, a, b);
      if (n > 1) {
        swap(c, a + 1, b + 1);
      }
      if (n > 2) {
        swap(c, a + 2, b + 2);
      }
      for (int k = 3; k < n; k++) {
        swap(c, a + k, b + k);
      }
      int index = indices[low];
      indices[low] = indices[slot];
      indices[slot] = index;
      low += below;
    }
    return low;
  }

  /**
   * Hoare's selection: moves the points with the least coordinates on an axis before {@code cut}.
   */
  void select(int from, int cut, int to, int axis) {
    for (int low = from, high = to - 1; low < high; ) {
      double pivot = c[n * random.nextInt(low, high + 1) + axis];
      int i = low;
      int j = high;
      while (i <= j) {
        while (c[n * i + axis] < pivot) {
          i++;
        }
        while (c[n * j + axis] > pivot) {
          j--;
        }
        if (i <= j) {
          exchange(i++, j--);
        }
      }
      low = j < cut ? i : low;
      high = cut < i ? j : high;
    }
  }

  private void exchange(int i, int j) {
    int index = indices[i];
    indices[i] = indices[j];
    indices[j] = index;
    for (int axis = 0; axis < n; axis++) {
      swap(c, n * i + axis, n * j + axis);
    }
  }

  private static void swap(double[] c, int a, int b) {
    double value = c[a];
    c[a] = c[b];
    c[b] = value;
  }
}
