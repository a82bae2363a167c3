package io.vecbridge.internal.convex;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.read.Input;

/** Whether boxes and balls share a point. None of it allocates, up to four dimensions. */
public final class Overlap {
  private Overlap() {}

  public static void requireDimension(PointQuery a, PointQuery b) {
    if (a.dimension != b.dimension) {
      throw Failures.mismatch(a.owner, a.dimension, b.owner, b.dimension);
    }
  }

  public static boolean of(BoxQuery a, BoxQuery b) {
    requireDimension(a, b);
    boolean meet =
        a.low.x <= b.high.x
            && b.low.x <= a.high.x
            && a.low.y <= b.high.y
            && b.low.y <= a.high.y
            && a.low.z <= b.high.z
            && b.low.z <= a.high.z;
    for (int axis = 3; meet && axis < a.dimension; axis++) {
      meet = a.min[axis] <= b.max[axis] && b.min[axis] <= a.max[axis];
    }
    return meet;
  }

  /** Asks the ball about the box's point that is nearest to its centre. */
  public static boolean of(BoxQuery box, BallQuery ball) {
    requireDimension(box, ball);
    if (box.dimension > PointCode.NARROW) {
      return ball.measure(box.clamp(ball.center)) <= 0;
    }
    Xyzw c = ball.origin;
    return ball.test(
        box.dimension,
        clamp(c.x, box.low.x, box.high.x),
        clamp(c.y, box.low.y, box.high.y),
        clamp(c.z, box.low.z, box.high.z),
        clamp(c.w, box.low.w, box.high.w));
  }

  private static double clamp(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }

  public static boolean of(BallQuery a, BallQuery b) {
    requireDimension(a, b);
    double reach = a.radius + b.radius;
    if (reach == Double.POSITIVE_INFINITY) {
      return Input.ARRAYS.distance(
              Input.ARRAYS.scale(a.center, 0.5), Input.ARRAYS.scale(b.center, 0.5))
          <= a.radius / 2 + b.radius / 2;
    }
    Xyzw p = a.origin;
    Xyzw q = b.origin;
    return (a.dimension > PointCode.NARROW
            ? Norms.distance(a.center, 0, b.center, 0, a.dimension)
            : Norms.length(PointCode.NARROW, p.x - q.x, p.y - q.y, p.z - q.z, p.w - q.w))
        <= reach;
  }
}
