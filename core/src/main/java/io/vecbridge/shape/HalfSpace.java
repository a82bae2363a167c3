package io.vecbridge.shape;

import io.vecbridge.Space;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import java.util.Arrays;
import java.util.List;

/**
 * A plane in 3D and all that lies on the side its normal points to. {@link #locate} is exact:
 * {@link Location#BOUNDARY} means exactly in the plane.
 */
public final class HalfSpace implements Region {
  private static final String NAME = "a half-space";

  /** The equation a·x + b·y + c·z + d = 0, exactly. */
  private final Exact[] exact;

  /** The same equation, rounded, with a normal of length 1. */
  private final double[] unit = new double[4];

  private final Exact normalSquared;

  private HalfSpace(Exact[] exact, String degenerate) {
    this.exact = exact;
    normalSquared =
        exact[0].times(exact[0]).plus(exact[1].times(exact[1])).plus(exact[2].times(exact[2]));
    if (normalSquared.signum() == 0) {
      throw new IllegalArgumentException(degenerate);
    }
    for (int i = 0; i < 4; i++) {
      unit[i] = normalized(exact[i]);
    }
  }

  /**
   * Returns the points where a·x + b·y + c·z + d ≥ 0, the form in which graphics libraries give the
   * planes of a view frustum.
   *
   * @throws IllegalArgumentException if a number is not finite, or a, b and c are all 0
   */
  public static HalfSpace of(double a, double b, double c, double d) {
    double[] equation = {a, b, c, d};
    if (!Arrays.stream(equation).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "The plane " + Arrays.toString(equation) + " is not finite");
    }
    return new HalfSpace(
        Arrays.stream(equation).mapToObj(Exact::of).toArray(Exact[]::new),
        "The plane's normal is zero");
  }

  /**
   * Returns the side of a triangle's plane from which a, b, c run counter-clockwise. Its normal is
   * (b − a) × (c − a).
   *
   * @throws IllegalArgumentException unless the points are 3D, finite and not on one line
   */
  public static <T> HalfSpace through(Space<T> space, T a, T b, T c) {
    double[] p =
        Snapshot.finite(Blocks.of(space, List.of(a, b, c)).requireDimension(NAME, 3)).coordinates;
    Exact[] equation = {Exact.ZERO, Exact.ZERO, Exact.ZERO, Exact.ZERO};
    for (int axis = 0; axis < 3; axis++) {
      int u = (axis + 1) % 3;
      int v = (axis + 2) % 3;
      equation[axis] = Predicates.cross(p[u], p[v], p[3 + u], p[3 + v], p[6 + u], p[6 + v]);
      equation[3] = equation[3].minus(equation[axis].times(p[axis]));
    }
    return new HalfSpace(equation, "The three points lie on one line, so they span no plane");
  }

  @Override
  public int dimension() {
    return 3;
  }

  @Override
  public <T> Location locate(Space<T> space, T point) {
    Input.requireDimension(NAME, 3, space, point);
    return locate(space.get(point, 0), space.get(point, 1), space.get(point, 2));
  }

  Location locate(double x, double y, double z) {
    double value = rough(x, y, z);
    if (Math.abs(value) > error(x, y, z)) {
      return value > 0 ? Location.INSIDE : Location.OUTSIDE;
    }
    if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
      return Location.OUTSIDE;
    }
    int sign = exact(x, y, z).signum();
    return sign > 0 ? Location.INSIDE : sign < 0 ? Location.OUTSIDE : Location.BOUNDARY;
  }

  /**
   * Returns the distance from the plane, positive inside and negative outside, to about 12 digits.
   *
   * @throws IllegalArgumentException unless the point is 3D and finite
   */
  public <T> double signedDistance(Space<T> space, T point) {
    double[] p = Input.query(NAME, 3, space, point);
    double value = rough(p[0], p[1], p[2]);
    return Math.abs(value) > 0x1p40 * error(p[0], p[1], p[2])
        ? value
        : normalized(exact(p[0], p[1], p[2]));
  }

  private double rough(double x, double y, double z) {
    return unit[0] * x + unit[1] * y + unit[2] * z + unit[3];
  }

  /**
   * Bounds the error of {@link #rough}: under 2 roundings in each coefficient and 4 in the sum,
   * plus coefficients and products that underflow. Infinite or NaN where the sum may be.
   */
  private double error(double x, double y, double z) {
    double terms =
        Math.abs(unit[0] * x) + Math.abs(unit[1] * y) + Math.abs(unit[2] * z) + Math.abs(unit[3]);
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
    return "HalfSpace" + Arrays.toString(unit);
  }
}
