package io.vecbridge.internal.math;

import java.util.Arrays;

/**
 * The foot of a point on a segment, in {@link Twofold} numbers. The ends are given by where they
 * start in one array.
 */
public final class SegmentFoot {
  private final double[] ends;
  private final int a;
  private final int b;
  private final int n;
  private final Twofold squaredLength;

  /** How fast the fraction of the way from a to b grows along each axis. */
  private final Twofold[] rates;

  public SegmentFoot(double[] ends, int a, int b, int n) {
    this.ends = ends;
    this.a = a;
    this.b = b;
    this.n = n;
    squaredLength = Twofold.zero();
    rates = new Twofold[n];
    for (int axis = 0; axis < n; axis++) {
      rates[axis] = Twofold.difference(ends[b + axis], ends[a + axis]);
      squaredLength.add(rates[axis], rates[axis]);
    }
    for (int axis = 0; axis < n; axis++) {
      rates[axis] = rates[axis].over(squaredLength);
    }
  }

  private Twofold fraction(double[] point) {
    Twofold t = Twofold.zero();
    for (int axis = 0; axis < n; axis++) {
      t.add(rates[axis], Twofold.difference(point[axis], ends[a + axis]));
    }
    return t.clamp();
  }

  /** Returns the foot of a finite point, rounded to the nearest doubles. */
  public double[] of(double[] point) {
    double[] foot = new double[n];
    return write(point, 0, foot) || write(point, least(point), foot)
        ? foot
        : new Projection(point).closestExactly(ends, a, b);
  }

  private boolean write(double[] point, double least, double[] foot) {
    Twofold t = fraction(point);
    for (int axis = 0; axis < n; axis++) {
      foot[axis] = t.between(ends[a + axis], ends[b + axis], least);
      if (Double.isNaN(foot[axis])) {
        return false;
      }
    }
    return true;
  }

  /**
   * A coordinate times the squared length is a multiple of the grain cubed, which tells the zeros
   * of a grid.
   */
  private double least(double[] point) {
    double grain =
        Math.min(
            Rounding.grain(point, 0, n),
            Math.min(Rounding.grain(ends, a, n), Rounding.grain(ends, b, n)));
    return Norms.areModerate(grain, 1) ? grain * grain * grain / squaredLength.size() : 0;
  }

  /** Returns the distance from a to the foot, within a few ulps; or NaN if that is in doubt. */
  double along(double[] point) {
    Twofold t = fraction(point);
    double length = Math.sqrt(squaredLength.value());
    if (t.isAccurate() && squaredLength.isAccurate()) {
      return Math.min(length, Twofold.zero().add(t, Twofold.of(length)).value());
    }
    return Arrays.equals(point, 0, n, ends, a, a + n) ? 0 : Double.NaN;
  }
}
