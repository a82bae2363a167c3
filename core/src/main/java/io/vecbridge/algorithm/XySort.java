package io.vecbridge.algorithm;

/**
 * Sorts indices of 2D points by x, then y, keeping the order of equal points. O(n log n) at worst.
 */
final class XySort {
  private static final int DIGIT_BITS = 10;
  private static final int KEY_BITS = 3 * DIGIT_BITS;
  private static final int MIN_RADIX_SIZE = 256;

  private XySort() {}

  /** Orders by a rounded x with a radix sort, then settles each run of equal keys by merging. */
  static void sort(double[] xy, int[] indices, double minX, double maxX) {
    int n = indices.length;
    int[] spare = new int[n];
    if (n < MIN_RADIX_SIZE) {
      mergeSort(xy, indices, spare, 0, n);
      return;
    }
    double scale = (1 << KEY_BITS) / (maxX / 2 - minX / 2);
    long[] keyed = new long[n];
    for (int i = 0; i < n; i++) {
      long key = Math.min((int) ((xy[2 * indices[i]] / 2 - minX / 2) * scale), (1 << KEY_BITS) - 1);
      keyed[i] = key << 32 | indices[i];
    }
    keyed = radixSort(keyed);
    for (int from = 0, i = 0; i < n; i++) {
      indices[i] = (int) keyed[i];
      if (i + 1 == n || keyed[i + 1] >> 32 != keyed[i] >> 32) {
        mergeSort(xy, indices, spare, from, i + 1);
        from = i + 1;
      }
    }
  }

  private static long[] radixSort(long[] keyed) {
    int mask = (1 << DIGIT_BITS) - 1;
    long[] source = keyed;
    long[] target = new long[keyed.length];
    for (int shift = 32; shift < 32 + KEY_BITS; shift += DIGIT_BITS) {
      int[] starts = new int[mask + 2];
      for (long item : source) {
        starts[((int) (item >> shift) & mask) + 1]++;
      }
      for (int digit = 1; digit < starts.length; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (long item : source) {
        target[starts[(int) (item >> shift) & mask]++] = item;
      }
      long[] sorted = target;
      target = source;
      source = sorted;
    }
    return source;
  }

  private static void mergeSort(double[] xy, int[] indices, int[] spare, int from, int to) {
    for (int width = 1; width < to - from; width *= 2) {
      System.arraycopy(indices, from, spare, from, to - from);
      for (int start = from; start < to - width; start += 2 * width) {
        int middle = start + width;
        int end = middle + Math.min(width, to - middle);
        for (int out = start, left = start, right = middle; out < end; out++) {
          boolean takeRight =
              left == middle || (right < end && precedes(xy, spare[right], spare[left]));
          indices[out] = takeRight ? spare[right++] : spare[left++];
        }
      }
    }
  }

  /** Compares with the operators, to which 0.0 and −0.0 are equal. */
  private static boolean precedes(double[] xy, int a, int b) {
    return xy[2 * a] < xy[2 * b] || (xy[2 * a] == xy[2 * b] && xy[2 * a + 1] < xy[2 * b + 1]);
  }
}
