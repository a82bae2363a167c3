package io.vecbridge.internal.convex;

import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.region.Polyhedron;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The exact side of a plane on which a point lies. The side that the normal points to is inside.
 */
public final class Plane extends RegionQuery {
  /**
   * A term of a rough value has under 2 roundings in its coefficient, 1 in the product and 3 in the
   * sum.
   */
  private static final double ERROR = 8 * Rounding.U;

  /**
   * A sum of four terms in pairs of doubles is off by under 2⁻¹⁰² of their sizes, so above this
   * share it has 12 digits.
   */
  private static final double PAIR_DIGITS = 0x1p-60;

  /**
   * Within this of 1, a sum can be divided by a moderate length, and what its terms lost to
   * underflow does not count.
   */
  private static final double MAX_SUM = 0x1p700;

  public static final String NAME = "a half-space";

  /**
   * The equation a·x + b·y + c·z + d = 0: its four coefficients rounded, and then what that left of
   * each.
   */
  private final double[] parts;

  /** The equation, if the parts may fall short of it. */
  private final @Nullable Equation kept;

  /** The length of its normal. */
  private final double length;

  /** Otherwise it is made when it is needed. Threads may race to fill it, and any copy will do. */
  private @Nullable Equation equation;

  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Equation(Exact[] coefficients, Exact normalSquared) {
    static Equation of(Exact... c) {
      return new Equation(c, c[0].times(c[0]).plus(c[1].times(c[1])).plus(c[2].times(c[2])));
    }

    double normalized(Exact value) {
      return value.signum() * value.times(value).sqrtOver(normalSquared);
    }
  }

  // The equation, rounded, with a normal of length 1. If d overflows it is NaN, and decides
  // nothing.
  final double a;
  final double b;
  final double c;
  final double d;

  // The signs of the true normal, which rounding may have lost.
  private final boolean risesInX;
  private final boolean risesInY;
  private final boolean risesInZ;

  /** Takes an equation whose normal is not zero. */
  public Plane(Exact[] exact) {
    super(NAME, 3);
    Equation known = Equation.of(exact);
    parts = new double[8];
    for (int i = 0; i < 4; i++) {
      parts[i] = exact[i].toDouble();
      Exact rest = Double.isFinite(parts[i]) ? exact[i].minus(Exact.of(parts[i])) : Exact.ONE;
      // What underflows must still show that there is a rest.
      parts[4 + i] = rest.signum() * Math.max(Math.abs(rest.toDouble()), Double.MIN_VALUE);
    }
    kept = known;
    length = known.normalSquared.sqrtOver(Exact.ONE);
    risesInX = exact[0].signum() > 0;
    risesInY = exact[1].signum() > 0;
    risesInZ = exact[2].signum() > 0;
    a = known.normalized(exact[0]);
    b = known.normalized(exact[1]);
    c = known.normalized(exact[2]);
    double offset = known.normalized(exact[3]);
    d = Double.isFinite(offset) ? offset : Double.NaN;
  }

  /** The error of the length is a common factor, which changes no sign. */
  private Plane(double[] parts, double length) {
    super(NAME, 3);
    this.parts = parts;
    this.length = length;
    kept = null;
    risesInX = parts[0] > 0;
    risesInY = parts[1] > 0;
    risesInZ = parts[2] > 0;
    a = parts[0] / length;
    b = parts[1] / length;
    c = parts[2] / length;
    d = parts[3] / length;
  }

  /**
   * Returns the plane whose equation is exactly first + sign · second, of finite rows; or null if
   * its normal is zero.
   */
  public static @Nullable Plane ofSum(double[] first, int sign, double[] second) {
    double[] parts = new double[8];
    for (int i = 0; i < 4; i++) {
      parts[i] = first[i] + sign * second[i] + 0.0;
      parts[4 + i] = Sum.error(first[i], sign * second[i], parts[i]);
    }
    double squares = Norms.squares(3, parts[0], parts[1], parts[2], 0);
    if (Norms.areModerate(squares, Math.abs(parts[3]) + 1)
        && Double.isFinite(parts[4] + parts[5] + parts[6] + parts[7])) {
      return new Plane(parts, Math.sqrt(squares));
    } else if (parts[0] == 0 && parts[1] == 0 && parts[2] == 0) {
      return null;
    }
    Exact[] exact = new Exact[4];
    Arrays.setAll(exact, i -> Exact.difference(first[i], -sign * second[i]));
    return new Plane(exact);
  }

  private Equation equation() {
    Equation known = kept != null ? kept : equation;
    if (known == null) {
      Exact[] exact = new Exact[4];
      Arrays.setAll(exact, i -> Exact.difference(parts[i], -parts[4 + i]));
      known = Equation.of(exact);
      equation = known;
    }
    return known;
  }

  /** A coefficient if a double holds it, and otherwise NaN. */
  private double plain(int i) {
    return parts[4 + i] == 0 ? parts[i] : Double.NaN;
  }

  /**
   * A rough value beyond this has the true sign, for every plane. It follows from {@link #error},
   * as no factor exceeds 1, and d can exceed the other terms only by the value itself.
   */
  public static double margin(double x, double y, double z) {
    return 4 * ERROR * (Math.abs(x) + Math.abs(y) + Math.abs(z)) + 1024 * Rounding.UNDERFLOW;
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
  public boolean reaches(Xyzw low, Xyzw high) {
    return test(
        3, risesInX ? high.x : low.x, risesInY ? high.y : low.y, risesInZ ? high.z : low.z, 0);
  }

  /** −1 inside, 0 in the plane and 1 outside, for a point that the margin does not settle. */
  int closeSide(double x, double y, double z) {
    // Points of a grid, the common ties, need no rounding at all.
    double sum = Sum.ifExact(Products.ifExact(plain(0), x), Products.ifExact(plain(1), y));
    sum = Sum.ifExact(Sum.ifExact(sum, Products.ifExact(plain(2), z)), plain(3));
    return Double.isNaN(sum) ? exactSide(x, y, z) : sum > 0 ? -1 : sum < 0 ? 1 : 0;
  }

  private int exactSide(double x, double y, double z) {
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      return 1;
    }
    double value = rough(x, y, z);
    return Math.abs(value) > error(x, y, z, 1)
        ? (value > 0 ? -1 : 1)
        : -exact(new double[] {x, y, z}, 1).signum();
  }

  /** The distance from the plane, positive inside. */
  public final class Distance extends PointQuery {
    public Distance() {
      super(NAME, 3);
    }

    @Override
    public double measure(int n, double x, double y, double z, double w) {
      return height(x, y, z, 1);
    }
  }

  /**
   * The distance of a point (w = 1) from the plane, or how fast that grows along a vector (w = 0):
   * to 12 digits and with its true sign.
   */
  public double height(double x, double y, double z, int w) {
    double value = a * x + b * y + c * z + (w == 0 ? 0 : d);
    double size = Math.abs(value);
    return (size > Rounding.TWELVE_DIGITS * margin(x, y, z) && size < Rounding.HUGE)
            || size > Rounding.TWELVE_DIGITS * error(x, y, z, w)
        ? value
        : closeHeight(x, y, z, w);
  }

  /** It works in pairs of doubles first, which allocates nothing. */
  private double closeHeight(double x, double y, double z, int w) {
    double sum = 0;
    double rest = 0;
    double size = 0;
    double lost = 0;
    for (int i = 0; i < 4; i++) {
      double factor = pick(i, x, y, z, w);
      double term = parts[i] * factor;
      double termError = Math.fma(parts[i], factor, -term) + parts[4 + i] * factor;
      double sumError = Sum.error(sum, term, sum + term);
      rest += termError + sumError;
      sum += term;
      size += Math.abs(term);
      lost +=
          factor == 0 ? 0 : Math.abs(Products.ifExact(plain(i), factor) * 0) + Math.abs(sumError);
    }
    if (Norms.areModerate(length, 1)
        && (lost == 0
            ? sum == 0 || Math.abs(sum) > 1 / MAX_SUM
            : Math.abs(sum + rest)
                > PAIR_DIGITS * size + (1 + Math.abs(x) + Math.abs(y) + Math.abs(z)) / MAX_SUM)
        && size < MAX_SUM) {
      return (sum + rest) / length;
    }
    Exact value = exact(Input.requireFinite(new double[] {x, y, z}), w);
    return value.signum() * Math.max(Math.abs(equation().normalized(value)), Double.MIN_VALUE);
  }

  public double rough(double x, double y, double z) {
    return a * x + b * y + c * z + d;
  }

  /**
   * Bounds the error of {@link #rough}, with coefficients and products that underflow. Infinite or
   * NaN where the sum may be.
   */
  private double error(double x, double y, double z, int w) {
    double terms = Math.abs(a * x) + Math.abs(b * y) + Math.abs(c * z) + (w == 0 ? 0 : Math.abs(d));
    return ERROR * terms + Rounding.UNDERFLOW * (1 + Math.abs(x) + Math.abs(y) + Math.abs(z));
  }

  /** The left side of the equation, for a point (w = 1) or a vector (w = 0). */
  public Exact exact(double[] p, int w) {
    Exact[] exact = equation().coefficients;
    return exact[0]
        .times(p[0])
        .plus(exact[1].times(p[1]))
        .plus(exact[2].times(p[2]))
        .plus(exact[3].times(w));
  }

  @Override
  public String toString() {
    return Arrays.toString(
        new double[] {a, b, c, Double.isNaN(d) ? parts[3] * Double.POSITIVE_INFINITY : d});
  }

  @Override
  public boolean cast(RayState ray) {
    return PlanesCast.run(ray, this);
  }

  public static Polyhedron polyhedron(Plane... planes) {
    double[][] unit = new double[planes.length][];
    for (int i = 0; i < planes.length; i++) {
      unit[i] = new double[] {planes[i].a, planes[i].b, planes[i].c, planes[i].d};
    }
    return Polyhedron.of(unit, i -> planes[i].equation().coefficients);
  }

  @Override
  public Closest closest(double[] point) {
    double height = height(point[0], point[1], point[2], 1);
    return new Closest.Known(
        Math.abs(height), Input.ARRAYS.addScaled(point, new double[] {a, b, c}, -height));
  }

  @Override
  public double[] corners() {
    return polyhedron(this).corners();
  }

  @Override
  public boolean touches(Polyhedron other) {
    return polyhedron(this).touches(other);
  }

  @Override
  public Boundary placed(AffineMap map) {
    return polyhedron(this).image(map);
  }

  @Override
  public Polyhedron planes() {
    return polyhedron(this);
  }
}
