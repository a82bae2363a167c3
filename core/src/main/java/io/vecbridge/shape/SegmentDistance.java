package io.vecbridge.shape;

import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.read.Input;
import java.util.Arrays;

/**
 * The distance from a segment. It answers in floating point where the point is far enough off for
 * that to keep 12 digits, and leaves the rest to {@link Projection}.
 */
final class SegmentDistance extends PointQuery {
  /**
   * Within this of 1, the inverse of a squared length and a millionth of it are far from the ends
   * of the range.
   */
  private static final double MAX_SQUARE = 0x1p800;

  static final String NAME = "the segment";

  private final double[] ends;
  private final Xyzw start;
  private final Xyzw along;
  private final double inverseSquare;

  /** Beyond this squared distance, at most three digits cancel. */
  private final double near;

  SegmentDistance(double[] ends) {
    super(NAME, ends.length / 2);
    this.ends = ends;
    start = new Xyzw(coordinate(0, 0), coordinate(0, 1), coordinate(0, 2), coordinate(0, 3));
    along =
        new Xyzw(
            coordinate(1, 0) - start.x,
            coordinate(1, 1) - start.y,
            coordinate(1, 2) - start.z,
            coordinate(1, 3) - start.w);
    double square = Norms.squares(ends, 0, ends, dimension, dimension, 1);
    inverseSquare = 1 / square;
    near =
        square > 1 / MAX_SQUARE && square < MAX_SQUARE
            ? Rounding.SQUARED_CANCELLATION * square
            : Double.POSITIVE_INFINITY;
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    Xyzw d = along;
    double px = x - start.x;
    double py = y - start.y;
    double pz = z - start.z;
    double pw = w - start.w;
    double t = d.dot(n, px, py, pz, pw) * inverseSquare;
    t = t < 0 ? 0 : t > 1 ? 1 : t;
    double squares = Norms.squares(n, px - t * d.x, py - t * d.y, pz - t * d.z, pw - t * d.w);
    return squares > near && squares < Rounding.HUGE ? Math.sqrt(squares) : refined(x, y, z, w);
  }

  private double coordinate(int end, int axis) {
    return axis < dimension ? ends[end * dimension + axis] : 0;
  }

  private double refined(double x, double y, double z, double w) {
    return measure(Arrays.copyOf(new double[] {x, y, z, w}, dimension));
  }

  @Override
  public double measure(double[] point) {
    return new Projection(Input.requireFinite(point)).distance(ends, 0, dimension);
  }
}
