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
  private BallCast() {}

  static boolean run(RayState ray, BallQuery ball) {
    double[] o = ray.origin;
    double[] d = ray.direction;
    Xyzw c = ball.origin;
    double side = ball.measure(3, o[0], o[1], o[2], 0);
    double size = Math.abs(side) + 2 * ball.radius;
    double scale =
        Norms.areModerate(size, 1) ? 1 : Norms.unitScale(Math.min(size, Double.MAX_VALUE));
    double shrink = Math.min(scale, 1);
    double r = ball.radius * scale;
    double mx = (c.x * shrink - o[0] * shrink) * (scale / shrink);
    double my = (c.y * shrink - o[1] * shrink) * (scale / shrink);
    double mz = (c.z * shrink - o[2] * shrink) * (scale / shrink);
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
    double root = Math.sqrt(discriminant);
    if (!(discriminant * discriminant > 0x1p-52 * mm * dd * (r * r * dd + kk + 0x1p-40 * mm))) {
      Exact exact = discriminant(ray, ball);
      root = exact.signum() < 0 ? Double.NaN : exact.times(scale).times(scale).sqrtOver(Exact.ONE);
    }
    if (side > 0 && Double.isNaN(root)) {
      return false;
    }
    root = Double.isNaN(root) ? 0 : root;
    // Each form adds numbers of one sign.
    if ((side < 0 || toBack) && ahead >= 0) {
      ray.hitAt((ahead + root) / dd / scale, 1);
    } else {
      ray.hitAt(Math.abs(mm - r * r) / (Math.abs(ahead) + root) / scale, 1);
    }
    double chord = side > 0 && !toBack ? -root : root;
    ray.setNormal(
        chord * d[0] + ky * d[2] - kz * d[1],
        chord * d[1] + kz * d[0] - kx * d[2],
        chord * d[2] + kx * d[1] - ky * d[0]);
    return true;
  }

  private static Exact discriminant(RayState ray, BallQuery ball) {
    TripleProduct cross =
        ray.scratch.set(1, Arrays.copyOf(ball.center, 3), 0, ray.origin, 0).set(2, ray.direction);
    Exact sum = Exact.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      Exact reach = Exact.of(ball.radius).times(ray.direction[axis]);
      Exact offset = cross.setUnit(0, axis).exact();
      sum = sum.plus(reach.times(reach)).minus(offset.times(offset));
    }
    return sum;
  }
}
