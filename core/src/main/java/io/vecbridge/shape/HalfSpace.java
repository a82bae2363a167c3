package io.vecbridge.shape;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.convex.Overlap;
import io.vecbridge.internal.convex.Plane;
import io.vecbridge.internal.kernel.Dispatch;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.region.RegionQuery;
import java.util.Arrays;
import java.util.List;

/**
 * A plane in 3D and all that lies on the side its normal points to. {@link #locate} is exact:
 * {@link Location#BOUNDARY} means exactly in the plane.
 */
public final class HalfSpace extends MetricRegion implements Region {
  final Plane plane;
  private final Plane.Distance distance;

  HalfSpace(Plane plane) {
    this.plane = plane;
    distance = plane.new Distance();
  }

  /**
   * Returns the points where a·x + b·y + c·z + d ≥ 0, the form in which graphics libraries give the
   * planes of a view frustum.
   *
   * @throws IllegalArgumentException if a number is not finite, or a, b and c are all 0
   */
  public static HalfSpace of(double a, double b, double c, double d) {
    double[] equation = {a, b, c, d};
    if (!Numbers.areFinite(a, b, c, d)) {
      throw new IllegalArgumentException(
          "The plane " + Arrays.toString(equation) + " is not finite");
    }
    Plane plane = Plane.ofSum(equation, 1, new double[4]);
    if (plane == null) {
      throw new IllegalArgumentException("The plane's normal is zero");
    }
    return new HalfSpace(plane);
  }

  /**
   * Returns the side of a triangle's plane from which a, b, c run counter-clockwise. Its normal is
   * (b − a) × (c − a).
   *
   * @throws IllegalArgumentException unless the points are 3D, finite and not on one line
   */
  public static <T> HalfSpace through(Space<T> space, T a, T b, T c) {
    double[] p =
        Snapshot.finite(Blocks.of(space, List.of(a, b, c)).requireDimension(Plane.NAME, 3))
            .coordinates;
    Exact[] equation = {Exact.ZERO, Exact.ZERO, Exact.ZERO, Exact.ZERO};
    for (int axis = 0; axis < 3; axis++) {
      int u = (axis + 1) % 3;
      int v = (axis + 2) % 3;
      equation[axis] = Predicates.cross(p[u], p[v], p[3 + u], p[3 + v], p[6 + u], p[6 + v]);
      equation[3] = equation[3].minus(equation[axis].times(p[axis]));
    }
    if (Predicates.facingAxis(p, 0, 3, 6) < 0) {
      throw new IllegalArgumentException("The three points lie on one line, so they span no plane");
    }
    return new HalfSpace(new Plane(equation));
  }

  /**
   * Runs {@link #through(Space, Object, Object, Object)} for points of any types that {@link
   * Points} knows.
   */
  public static HalfSpace through(Object a, Object b, Object c) {
    return through(Space.ofAny(), a, b, c);
  }

  @Override
  RegionQuery query() {
    return plane;
  }

  @Override
  public boolean intersects(Box box) {
    Overlap.requireDimension(plane, box.query);
    return plane.reaches(box.query.low, box.query.high);
  }

  /**
   * Returns the distance from the plane, positive inside and negative outside, to about 12 digits.
   *
   * @throws IllegalArgumentException unless the point is 3D and finite
   */
  @Override
  public <T> double signedDistance(Space<T> space, T point) {
    return Spaces.measure(space, distance, point);
  }

  @Override
  public double signedDistance(Object point) {
    return Dispatch.runner(point).measure(distance, point);
  }

  @Override
  public String toString() {
    return "HalfSpace" + plane;
  }

  @Override
  public double size() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public <T> T centroid(Space<T> space) {
    throw new UnsupportedOperationException("A half-space is unbounded, so it has no centroid");
  }
}
