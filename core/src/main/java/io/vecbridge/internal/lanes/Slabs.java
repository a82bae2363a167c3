package io.vecbridge.internal.lanes;

/**
 * The slab test of one ray against eight boxes, in floats. A subclass with vector instructions
 * gives the same bits. It is reusable scratch space.
 *
 * <p>The boxes are six rows of eight, as the bits of floats: the least x, y and z, and then the
 * greatest. Floats are compared as ints, which is faster: those are in the order of the numbers
 * from 0 up, and negative for the others.
 */
public class Slabs {
  public static final int WIDTH = 8;

  /** The key of a box that the ray misses. */
  public static final int MISS = Integer.MAX_VALUE;

  // Per axis, the ray comes to a side s at the time fma(s, slope, near) if that is in the row at
  // the offset "first", and at fma(s, slope, far) if it is in the other.
  protected float slopeX;
  protected float slopeY;
  protected float slopeZ;
  protected float nearX;
  protected float nearY;
  protected float nearZ;
  protected float farX;
  protected float farY;
  protected float farZ;
  protected int firstX;
  protected int firstY;
  protected int firstZ;

  public Slabs() {}

  /** Sets how the times on an axis follow from the sides. All three are finite. */
  public final void set(int axis, float slope, float near, float far) {
    int first = (Float.floatToRawIntBits(slope) >> 31) & (3 * WIDTH);
    if (axis == 0) {
      slopeX = slope;
      nearX = near;
      farX = far;
      firstX = first;
    } else if (axis == 1) {
      slopeY = slope;
      nearY = near;
      farY = far;
      firstY = first;
    } else {
      slopeZ = slope;
      nearZ = near;
      farZ = far;
      firstZ = first;
    }
  }

  /**
   * Writes a key for each box: {@link #MISS}, or the bits of the time from 0 up at which the ray
   * enters it, with the number of the box in place of the last three. Returns the least.
   */
  public int test(int[] sides, int at, int[] keys, int to) {
    // Spelled out, as the JIT's loop over eight takes longer.
    int last = Math.min(key(sides, at, 7, keys, to), key(sides, at, 0, keys, to));
    int first = Math.min(key(sides, at, 1, keys, to), key(sides, at, 2, keys, to));
    int second = Math.min(key(sides, at, 3, keys, to), key(sides, at, 4, keys, to));
    int third = Math.min(key(sides, at, 5, keys, to), key(sides, at, 6, keys, to));
    return Math.min(Math.min(first, second), Math.min(third, last));
  }

  private int key(int[] sides, int at, int box, int[] keys, int to) {
    int inX = time(sides[at + firstX + box], slopeX, nearX);
    int inY = time(sides[at + firstY + WIDTH + box], slopeY, nearY);
    int inZ = time(sides[at + firstZ + 2 * WIDTH + box], slopeZ, nearZ);
    int outX = time(sides[at - firstX + 3 * WIDTH + box], slopeX, farX);
    int outY = time(sides[at - firstY + 4 * WIDTH + box], slopeY, farY);
    int outZ = time(sides[at - firstZ + 5 * WIDTH + box], slopeZ, farZ);
    int in = Math.max(Math.max(inX, inY), Math.max(inZ, 0));
    int out = Math.min(Math.min(outX, outY), outZ);
    int key = (in & -WIDTH) | box | ((((out - in) | out) >> 31) >>> 1);
    keys[to + box] = key;
    return key;
  }

  private static int time(int side, float slope, float offset) {
    return Float.floatToRawIntBits(Math.fma(Float.intBitsToFloat(side), slope, offset));
  }
}
