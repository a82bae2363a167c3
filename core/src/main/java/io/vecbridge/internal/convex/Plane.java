package io.vecbridge.internal.convex;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.polyhedron.Substitution;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.region.ConvexBoundary;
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

  public static final String NAME = "a half-space";

  private final PlaneEquation equation;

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
    this(new PlaneEquation(exact));
  }

  private Plane(PlaneEquation equation) {
    super(NAME, 3);
    this.equation = equation;
    risesInX = equation.isPositive(0);
    risesInY = equation.isPositive(1);
    risesInZ = equation.isPositive(2);
    a = equation.normalized(0);
    b = equation.normalized(1);
    c = equation.normalized(2);
    double offset = equation.normalized(3);
    d = Double.isFinite(offset) ? offset : Double.NaN;
  }

  /**
   * Returns the plane whose equation is exactly first + sign · second, of finite rows; or null if
   * its normal is zero.
   */
  public static @Nullable Plane ofSum(double[] first, int sign, double[] second) {
    PlaneEquation equation = PlaneEquation.ofSum(first, sign, second);
    return equation == null ? null : new Plane(equation);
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
    return value > margin || (!(value < -margin) && refinedSide(x, y, z) <= 0);
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    double value = rough(x, y, z);
    return Math.abs(value) > margin(x, y, z) ? -value : refinedSide(x, y, z);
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
  int refinedSide(double x, double y, double z) {
    double sum = equation.ifExact(x, y, z);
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
        : equation.height(x, y, z, w);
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
    return equation.exact(p, w);
  }

  @Override
  public String toString() {
    return Arrays.toString(new double[] {a, b, c, equation.normalized(3)});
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
    return Polyhedron.of(unit, i -> planes[i].equation.coefficients());
  }

  @Override
  public Closest closest(double[] point) {
    double height = height(point[0], point[1], point[2], 1);
    return new Closest.Known(
        Math.abs(height), Input.ARRAYS.addScaled(point, new double[] {a, b, c}, -height));
  }

  @Override
  public double[] corners() {
    return new ConvexBoundary(planes()).corners();
  }

  @Override
  public boolean touches(Polyhedron other) {
    return polyhedron(this).touches(other);
  }

  @Override
  public Boundary placed(AffineMap map) {
    return new ConvexBoundary(Substitution.image(planes(), map));
  }

  @Override
  public Polyhedron planes() {
    return polyhedron(this);
  }
}
