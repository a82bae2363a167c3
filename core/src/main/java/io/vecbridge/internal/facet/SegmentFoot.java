package io.vecbridge.internal.facet;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Twofold;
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

  /** (b − a) / |b − a|². The foot of p is a + t · (b − a), where t = rates · (p − a). */
  final Twofold[] rates;

  /** The greatest power of two that divides all coordinates of a and b. */
  private final double grain;

  /**
   * grain² / |b − a|². If g divides the point's coordinates too, then those of the foot are
   * multiples of g · spacing. So one that is nearer than that to 0 or to a tie is exactly there.
   */
  private final double spacing;

  SegmentFoot(double[] ends, int a, int b, int n) {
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
    grain = Math.min(Rounding.grain(ends, a, n), Rounding.grain(ends, b, n));
    spacing = Norms.areModerate(grain, 1) ? grain * grain / squaredLength.size() : 0;
  }

  private Twofold fraction(double[] point) {
    Twofold t = Twofold.zero();
    for (int axis = 0; axis < n; axis++) {
      t.addTerm(rates[axis], Twofold.difference(point[axis], ends[a + axis]), n);
    }
    return t.clamp();
  }

  /** Returns the foot of a finite point, rounded to the nearest doubles. */
  public double[] of(double[] point) {
    double[] foot = new double[n];
    Twofold t = fraction(point);
    double least = Math.min(grain, Rounding.grain(point, 0, n));
    for (int axis = 0; axis < n; axis++) {
      foot[axis] = t.between(ends[a + axis], ends[b + axis], least, spacing);
      if (Double.isNaN(foot[axis])) {
        return new Projection(point).closestExactly(ends, a, b);
      }
    }
    return foot;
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
