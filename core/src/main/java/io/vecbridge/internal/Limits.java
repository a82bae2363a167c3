package io.vecbridge.internal;

/** Refuses at once what could only end in an {@link OutOfMemoryError}. */
public final class Limits {
  /** The most axes of an affine map, which has about their square of entries. */
  public static final int MAP_AXES = 10_000;

  /** The most axes of a moving index, which keeps room for some dozens of points from the start. */
  public static final int MOVING_AXES = 100_000;

  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** Any heap holds so many numbers. */
  private static final int FEW = 1 << 20;

  private Limits() {}

  /** Returns the length of an array of doubles for some rows or points, if there can be one. */
  public static int arrayLength(long count, String things, int each) {
    if (count * each > MAX_ARRAY) {
      throw new IllegalArgumentException(
          count + " " + things + " do not fit one array, whose limit is " + MAX_ARRAY + " numbers");
    }
    requireHeap(count, things, each);
    return (int) (count * each);
  }

  /** Refuses some rows or points whose doubles alone are larger than the heap. */
  public static void requireHeap(long count, String things, int each) {
    if (count * each > FEW && count * each > Runtime.getRuntime().maxMemory() / Double.BYTES) {
      throw new IllegalArgumentException(
          count
              + " "
              + things
              + " do not fit the heap, whose limit is "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB");
    }
  }

  public static void requireAxes(String owner, int axes, int limit) {
    if (axes > limit) {
      throw new IllegalArgumentException(
          "The limit for " + owner + " is " + limit + " axes, but there are " + axes);
    }
  }
}
