package io.vecbridge.internal.ray;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.TripleProduct;

/**
 * A ray in 3D, with z = 0 for a 2D one, and the nearest hit so far. Positions along it are
 * multiples t of its direction. It is reusable scratch space.
 */
public final class RayState {
  /** Covers the rounding of where a ray enters and leaves a box. */
  static final double SLACK = 1 + 0x1p-48;

  public final double[] origin = new double[3];

  /** Scaled by a power of two to a length from 1 to 2. */
  public final double[] direction = new double[3];

  public double length;

  /** No hit beyond this t matters. */
  public double reach;

  // The hit. Until finishNormal, the normal may have any length and face either way.
  public double distance;
  public final double[] position = new double[3];
  public final double[] normal = new double[3];
  public int triangle;

  public final TripleProduct scratch = new TripleProduct();

  // For boxes: per axis 1 / direction, which side comes first, and the origin to measure each side
  // from.
  private double inverseX;
  private double inverseY;
  private double inverseZ;
  private int firstX;
  private int firstY;
  private int firstZ;
  private final double[] nearOrigin = new double[3];
  private final double[] farOrigin = new double[3];

  /**
   * Takes the origin and the direction as they now are. The direction must be finite and not zero.
   */
  public void aim() {
    length = rescale(direction);
  }

  /** Must come between {@link #aim} and {@link #entry}. */
  public void prepareForBoxes() {
    for (int axis = 0; axis < 3; axis++) {
      // A ray that runs within a side of a box must meet it, where 0 times infinity would say
      // nothing.
      boolean still = Math.abs(direction[axis]) < Double.MIN_NORMAL;
      double nudge = still ? Math.copySign(Math.ulp(origin[axis]) + 0x1p-1000, direction[axis]) : 0;
      nearOrigin[axis] = origin[axis] + nudge;
      farOrigin[axis] = origin[axis] - nudge;
    }
    inverseX = 1 / direction[0];
    inverseY = 1 / direction[1];
    inverseZ = 1 / direction[2];
    firstX = direction[0] < 0 ? 1 : 0;
    firstY = direction[1] < 0 ? 1 : 0;
    firstZ = direction[2] < 0 ? 1 : 0;
  }

  /**
   * Multiplies a vector by the power of two that brings its length between 1 and 2, and returns
   * that.
   */
  private static double rescale(double[] v) {
    double squares = v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
    double first = Norms.isSafe(squares) ? 1 : Norms.rescue(squares);
    double size =
        first == 1 ? Math.sqrt(squares) : Norms.length(v[0] * first, v[1] * first, v[2] * first);
    double scale = Norms.unitScale(size);
    v[0] = v[0] * first * scale + 0.0;
    v[1] = v[1] * first * scale + 0.0;
    v[2] = v[2] * first * scale + 0.0;
    return size * scale;
  }

  /** Keeps the reach a little beyond a t, so that near-ties with it are still looked at. */
  public void narrow(double t) {
    reach = t * (1 + 0x1p-32) + Double.MIN_NORMAL;
  }

  /**
   * Returns about the t at which the ray enters a 3D box, or NaN if it surely does not within its
   * reach.
   *
   * @param at where the least coordinates start; the greatest follow
   */
  public double entry(double[] boxes, int at) {
    double near =
        Math.max(
            Math.max(
                (boxes[at + 3 * firstX] - nearOrigin[0]) * inverseX,
                (boxes[at + 1 + 3 * firstY] - nearOrigin[1]) * inverseY),
            Math.max((boxes[at + 2 + 3 * firstZ] - nearOrigin[2]) * inverseZ, 0));
    double far =
        Math.min(
            Math.min(
                (boxes[at + 3 - 3 * firstX] - farOrigin[0]) * inverseX,
                (boxes[at + 4 - 3 * firstY] - farOrigin[1]) * inverseY),
            Math.min((boxes[at + 5 - 3 * firstZ] - farOrigin[2]) * inverseZ, reach));
    return near <= far * SLACK + Double.MIN_NORMAL ? near : Double.NaN;
  }

  /** The same for a 2D box. */
  public double planarEntry(double[] boxes, int at) {
    double near =
        Math.max(
            Math.max(
                (boxes[at + 2 * firstX] - nearOrigin[0]) * inverseX,
                (boxes[at + 1 + 2 * firstY] - nearOrigin[1]) * inverseY),
            0);
    double far =
        Math.min(
            Math.min(
                (boxes[at + 2 - 2 * firstX] - farOrigin[0]) * inverseX,
                (boxes[at + 3 - 2 * firstY] - farOrigin[1]) * inverseY),
            reach);
    return near <= far * SLACK + Double.MIN_NORMAL ? near : Double.NaN;
  }

  /**
   * Sets the distance and position of a hit at t = top / bottom. It divides last, so whole results
   * are exact.
   */
  public void hitAt(double top, double bottom) {
    boolean inRange = Norms.areModerate(top, 1);
    distance = (inRange ? top * length / bottom : top / bottom * length) + 0.0;
    for (int axis = 0; axis < 3; axis++) {
      position[axis] =
          direction[axis] == 0
              ? origin[axis]
              : origin[axis]
                  + (inRange ? top * direction[axis] / bottom : top / bottom * direction[axis]);
    }
  }

  /**
   * Moves the position of the hit into a range on one axis, from which only rounding can have taken
   * it.
   */
  public void clamp(int axis, double least, double most) {
    position[axis] = Math.max(least, Math.min(most, position[axis]));
  }

  /**
   * Scales the normal to length 1 and turns it against the ray. Without one, it is the way back.
   */
  public void finishNormal() {
    double size = rescale(normal);
    boolean none = size == 0;
    if (none) {
      System.arraycopy(direction, 0, normal, 0, 3);
    }
    double along = normal[0] * direction[0] + normal[1] * direction[1] + normal[2] * direction[2];
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] = (along > 0 ? -normal[axis] : normal[axis]) / (none ? length : size) + 0.0;
    }
  }
}
