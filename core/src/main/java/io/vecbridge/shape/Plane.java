package io.vecbridge.shape;

import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.read.Input;
import java.util.Arrays;

/**
 * The exact side of a plane on which a point lies. The side that the normal points to is inside.
 */
final class Plane extends PointQuery {
  static final String NAME = "a half-space";

  /** The equation a·x + b·y + c·z + d = 0, exactly. */
  private final Exact[] exact;

  private final Exact normalSquared;

  /** The same equation if doubles hold it; NaN for a coefficient that they do not. */
  private final double[] plain = new double[4];

  // The equation, rounded, with a normal of length 1. If d overflows it is NaN, and decides
  // nothing.
  private final double a;
  private final double b;
  private final double c;
  private final double d;

  // The signs of the true normal, which rounding may have lost.
  private final boolean risesInX;
  private final boolean risesInY;
  private final boolean risesInZ;

  Plane(Exact[] exact, String degenerate) {
    super(NAME, 3);
    this.exact = exact;
    normalSquared =
        exact[0].times(exact[0]).plus(exact[1].times(exact[1])).plus(exact[2].times(exact[2]));
    if (normalSquared.signum() == 0) {
      throw new IllegalArgumentException(degenerate);
    }
    for (int i = 0; i < 4; i++) {
      double value = exact[i].toDouble();
      plain[i] =
          Double.isFinite(value) && exact[i].minus(Exact.of(value)).signum() == 0
              ? value
              : Double.NaN;
    }
    risesInX = exact[0].signum() > 0;
    risesInY = exact[1].signum() > 0;
    risesInZ = exact[2].signum() > 0;
    a = normalized(exact[0]);
    b = normalized(exact[1]);
    c = normalized(exact[2]);
    double offset = normalized(exact[3]);
    d = Double.isFinite(offset) ? offset : Double.NaN;
  }

  /**
   * A rough value beyond this has the true sign, for every plane. It follows from {@link #error},
   * as no factor exceeds 1, and d can exceed the other terms only by the value itself.
   */
  static double margin(double x, double y, double z) {
    return 0x1p-48 * (Math.abs(x) + Math.abs(y) + Math.abs(z)) + 0x1p-890;
  }

  @Override
  public boolean test(int n, double x, double y, double z, double w) {
    double value = rough(x, y, z);
    double margin = margin(x, y, z);
    return value > margin || (!(value < -margin) && closeSide(x, y, z) <= 0);
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    double value = rough(x, y, z);
    return Math.abs(value) > margin(x, y, z) ? -value : closeSide(x, y, z);
  }

  @Override
  public boolean isClear(int n, double x, double y, double z, double w, double margin) {
    return Math.abs(rough(x, y, z)) > 2 * margin + margin(x, y, z);
  }

  /** Whether the corner of a box that lies farthest along the normal is inside or in the plane. */
  boolean reaches(Xyzw low, Xyzw high) {
    return test(
        3, risesInX ? high.x : low.x, risesInY ? high.y : low.y, risesInZ ? high.z : low.z, 0);
  }

  /** −1 inside, 0 in the plane and 1 outside, for a point that the margin does not settle. */
  int closeSide(double x, double y, double z) {
    // Points of a grid, the common ties, need no rounding at all.
    double sum = Sum.ifExact(Products.ifExact(plain[0], x), Products.ifExact(plain[1], y));
    sum = Sum.ifExact(Sum.ifExact(sum, Products.ifExact(plain[2], z)), plain[3]);
    return Double.isNaN(sum) ? exactSide(x, y, z) : sum > 0 ? -1 : sum < 0 ? 1 : 0;
  }

  private int exactSide(double x, double y, double z) {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      return 1;
    }
    double value = rough(x, y, z);
    return Math.abs(value) > error(x, y, z) ? (value > 0 ? -1 : 1) : -exact(x, y, z).signum();
  }

  /** The distance from the plane, positive inside. */
  final class Distance extends PointQuery {
    Distance() {
      super(NAME, 3);
    }

    @Override
    public double measure(int n, double x, double y, double z, double w) {
      double value = rough(x, y, z);
      if (Math.abs(value) > 0x1p40 * error(x, y, z)) {
        return value;
      }
      Input.requireFinite(new double[] {x, y, z});
      return normalized(exact(x, y, z));
    }
  }

  double rough(double x, double y, double z) {
    return a * x + b * y + c * z + d;
  }

  /**
   * Bounds the error of {@link #rough}: under 2 roundings in each coefficient and 4 in the sum,
   * plus coefficients and products that underflow. Infinite or NaN where the sum may be.
   */
  private double error(double x, double y, double z) {
    double terms = Math.abs(a * x) + Math.abs(b * y) + Math.abs(c * z) + Math.abs(d);
    return 0x1p-50 * terms + 0x1p-900 * (1 + Math.abs(x) + Math.abs(y) + Math.abs(z));
  }

  private Exact exact(double x, double y, double z) {
    return exact[0].times(x).plus(exact[1].times(y)).plus(exact[2].times(z)).plus(exact[3]);
  }

  private double normalized(Exact value) {
    return value.signum() * value.times(value).sqrtOver(normalSquared);
  }

  @Override
  public String toString() {
    return Arrays.toString(new double[] {a, b, c, normalized(exact[3])});
  }
}
