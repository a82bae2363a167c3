package io.vecbridge.internal.convex;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Products;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.ray.RayState;
import java.util.Arrays;

/**
 * Where a ray first meets a sphere or a circle. The origin is on the side where the ball locates
 * it.
 */
final class BallCast {
  /**
   * The cross product k is off by a few u·|m||d|, so the discriminant by a few u·|m||d|(|k| +
   * r|d|). One that is 2⁻²⁶ of that product has half its digits, and its root moves the hit by
   * under 2⁻³⁸ of |m|. This is the square of that share.
   */
  private static final double DIGITS = 0x1p-52;

  /**
   * Where k and r are both tiny, the square of the error of k counts, which is far below this share
   * of m².
   */
  private static final double CROSS_ERROR = 0x1p-40;

  private BallCast() {}

  static boolean run(RayState ray, BallQuery ball) {
    double[] o = ray.origin;
    Xyzw c = ball.origin;
    double mx = c.x - o[0];
    double my = c.y - o[1];
    double mz = c.z - o[2];
    double squares = Norms.squares(3, mx, my, mz, 0);
    if (squares > ball.limit && Norms.areModerate(squares, 1)) {
      return meet(ray, ball, 1, 1, mx, my, mz);
    }
    double side = ball.measure(3, o[0], o[1], o[2], 0);
    double size = Math.abs(side) + 2 * ball.radius;
    double scale =
        Norms.areModerate(size, 1) ? 1 : Norms.unitScale(Math.min(size, Double.MAX_VALUE));
    double shrink = Math.min(scale, 1);
    return meet(
        ray,
        ball,
        side,
        scale,
        (c.x * shrink - o[0] * shrink) * (scale / shrink),
        (c.y * shrink - o[1] * shrink) * (scale / shrink),
        (c.z * shrink - o[2] * shrink) * (scale / shrink));
  }

  /** Takes the origin's side, and the way from it to the centre, multiplied by a scale. */
  private static boolean meet(
      RayState ray, BallQuery ball, double side, double scale, double mx, double my, double mz) {
    double[] d = ray.direction;
    double r = ball.radius * scale;
    double ahead = Products.dot(3, mx, my, mz, d[0], d[1], d[2]);
    boolean toBack = ray.faces() == RayState.BACK;
    if (ray.faces() == RayState.FRONT && (side < 0 || (side == 0 && ahead <= 0))) {
      return false;
    } else if (side == 0 && !(toBack && ahead > 0)) {
      ray.hitAt(0, 1);
      ray.setNormal(-mx, -my, -mz);
      return true;
    } else if (side > 0 && ahead <= 0) {
      return false;
    }
    // Its length is that of d times the distance of the centre from the ray's line.
    double kx = my * d[2] - mz * d[1];
    double ky = mz * d[0] - mx * d[2];
    double kz = mx * d[1] - my * d[0];
    double dd = Products.dot(3, d[0], d[1], d[2], d[0], d[1], d[2]);
    double mm = Products.dot(3, mx, my, mz, mx, my, mz);
    double kk = Products.dot(3, kx, ky, kz, kx, ky, kz);
    double discriminant = r * r * dd - kk;
    double root;
    if (discriminant * discriminant > DIGITS * mm * dd * (r * r * dd + kk + CROSS_ERROR * mm)) {
      root = discriminant < 0 ? -1 : Math.sqrt(discriminant);
    } else {
      root = exactRoot(ray, ball, scale);
    }
    if (root < 0) {
      if (side > 0) {
        return false;
      }
      root = 0;
    }
    // Each form adds numbers of one sign.
    boolean leaves = (side < 0 || toBack) && ahead >= 0;
    double top = leaves ? ahead + root : Math.abs(mm - r * r);
    double bottom = leaves ? dd : Math.abs(ahead) + root;
    ray.hitAt(scale == 1 ? top : top / bottom / scale, scale == 1 ? bottom : 1);
    double chord = side > 0 && !toBack ? -root : root;
    ray.setNormal(
        chord * d[0] + ky * d[2] - kz * d[1],
        chord * d[1] + kz * d[0] - kx * d[2],
        chord * d[2] + kx * d[1] - ky * d[0]);
    return true;
  }

  /** The root of the discriminant, or −1 if that is negative. */
  private static double exactRoot(RayState ray, BallQuery ball, double scale) {
    TripleProduct cross =
        ray.scratch.set(1, Arrays.copyOf(ball.center, 3), 0, ray.origin, 0).set(2, ray.direction);
    Exact sum = Exact.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      Exact reach = Exact.of(ball.radius).times(ray.direction[axis]);
      Exact offset = cross.setUnit(0, axis).exact();
      sum = sum.plus(reach.times(reach)).minus(offset.times(offset));
    }
    return sum.signum() < 0 ? -1 : sum.times(scale).times(scale).sqrtOver(Exact.ONE);
  }
}
