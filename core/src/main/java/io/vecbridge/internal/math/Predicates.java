package io.vecbridge.internal.math;

/**
 * The exact 2D orientation of finite doubles. It tries floating point with the error bound from
 * Shewchuk's 1997 paper on adaptive predicates, and falls back to {@link Exact}.
 */
public final class Predicates {
  private static final double ERROR_2D = 3.4e-16;

  /** Covers the absolute error of products that underflow. */
  private static final double TINY = 0x1p-900;

  private Predicates() {}

  /** The sign of (b − a) × (c − a): positive for a left turn. */
  public static int orient(double ax, double ay, double bx, double by, double cx, double cy) {
    double left = (bx - ax) * (cy - ay);
    double right = (by - ay) * (cx - ax);
    double determinant = left - right;
    if (Math.abs(determinant) > ERROR_2D * (Math.abs(left) + Math.abs(right)) + TINY) {
      return determinant > 0 ? 1 : -1;
    }
    return orientClose(ax, ay, bx, by, cx, cy);
  }

  /** Settles grid points and axis-parallel edges, the common ties, without allocating. */
  private static int orientClose(double ax, double ay, double bx, double by, double cx, double cy) {
    double ux = bx - ax;
    double uy = by - ay;
    double vx = cx - ax;
    double vy = cy - ay;
    if (ux == 0 || uy == 0 || vx == 0 || vy == 0) {
      return (int)
          Math.signum(Math.signum(ux) * Math.signum(vy) - Math.signum(uy) * Math.signum(vx));
    }
    if (bx == cx && by == cy) {
      return 0;
    }
    double size = Math.abs(ux * vy);
    if (size > TINY
        && size < 1 / TINY
        && Sum.error(bx, -ax, ux) == 0
        && Sum.error(by, -ay, uy) == 0
        && Sum.error(cx, -ax, vx) == 0
        && Sum.error(cy, -ay, vy) == 0) {
      return (int) Math.signum(Products.difference(ux, vy, uy, vx));
    }
    return cross(ax, ay, bx, by, cx, cy).signum();
  }

  /** (b − a) × (c − a), exactly. */
  public static Exact cross(double ax, double ay, double bx, double by, double cx, double cy) {
    return Exact.difference(bx, ax)
        .times(Exact.difference(cy, ay))
        .minus(Exact.difference(by, ay).times(Exact.difference(cx, ax)));
  }
}
