package io.vecbridge.internal.kernel;

/**
 * A small piece of per-point code, written on plain coordinates and run on any point type by a
 * {@link Runner}. It has two forms: one for up to {@link #NARROW} axes, which gets the dimension n
 * and then x, y, z and w, with 0 for those beyond n; and one on an array for all others.
 *
 * <p>Keep one in a field of its own final class, so that the JIT knows what it calls.
 */
public abstract class PointCode {
  /** Points of up to this dimension travel as separate arguments, with no array. */
  public static final int NARROW = 4;

  /** What to call the code's owner in a message, such as "the box". */
  public final String owner;

  /** The dimension of the points that the code takes. */
  public final int dimension;

  PointCode(String owner, int dimension) {
    this.owner = owner;
    this.dimension = dimension;
  }

  /** Returns one of four coordinates. */
  public static double pick(int axis, double x, double y, double z, double w) {
    return axis == 0 ? x : axis == 1 ? y : axis == 2 ? z : w;
  }
}
