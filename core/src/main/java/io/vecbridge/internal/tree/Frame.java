package io.vecbridge.internal.tree;

/**
 * The local coordinates of a subtree. They count units from the centre of its box, and have {@link
 * #CENTRE} added. That makes them floats from 2²³ to 2²⁴, which are whole numbers whose bits count
 * up by one a unit. A <i>cell</i> is those bits as an int.
 */
public final class Frame {
  static final float CENTRE = 0x1.8p23f;
  static final int CENTRE_CELL = Float.floatToRawIntBits(CENTRE);

  /** Each side of the box is less than two to this power units from the centre. */
  static final int BITS = 21;

  /**
   * A stored box reaches this many cells beyond what it holds. Rounding to a cell takes just over
   * half of one, and the others cover the rounding of queries.
   */
  static final int MARGIN = 2;

  /** The least x, y and z, and then the greatest. */
  final double[] box;

  final double[] centre = new double[3];

  /** Per axis a power of two, which is the least normal number if the box is flat. */
  final double[] unit = new double[3];

  final double[] perUnit = new double[3];

  Frame(double[] box) {
    this.box = box;
    for (int axis = 0; axis < 3; axis++) {
      centre[axis] = Math.max(box[axis], box[axis] / 2 + box[3 + axis] / 2);
      centre[axis] = Math.min(centre[axis], box[3 + axis]);
      double half = Math.max(centre[axis] - box[axis], box[3 + axis] - centre[axis]);
      int exponent = Math.max(Double.MIN_EXPONENT, Math.getExponent(half) + 1 - BITS);
      unit[axis] = Math.scalb(1.0, exponent);
      perUnit[axis] = Math.scalb(1.0, -exponent);
    }
  }

  /** Returns the nearest cell. It keeps order, also far outside, and is never negative. */
  public int cell(int axis, double value) {
    return Math.max(
        0, Float.floatToRawIntBits((float) ((value - centre[axis]) * perUnit[axis] + CENTRE)));
  }

  /** Returns the coordinate of a cell. Its rounding keeps order. */
  double coordinate(int axis, int cell) {
    return centre[axis] + (cell - CENTRE_CELL) * unit[axis];
  }

  /** Returns the coordinate within the box that is nearest to one. */
  double clamp(int axis, double value) {
    return value < box[axis] ? box[axis] : value > box[3 + axis] ? box[3 + axis] : value;
  }
}
