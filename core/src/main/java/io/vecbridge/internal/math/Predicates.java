package io.vecbridge.internal.math;

/**
 * The exact orientation of finite doubles. It tries floating point with the error bound from
 * Shewchuk's 1997 paper on adaptive predicates, and falls back to {@link Exact}.
 */
public final class Predicates {
  /** A result of {@link #crossing}: the point lies on the edge. */
  public static final int ON_EDGE = -1;

  /** A little more than Shewchuk's (3 + 16u)·u, as a share of the two products. */
  private static final double ERROR_2D = 3.4e-16;

  private Predicates() {}

  /** The sign of (b − a) × (c − a): positive for a left turn. */
  public static int orient(double ax, double ay, double bx, double by, double cx, double cy) {
    double left = (bx - ax) * (cy - ay);
    double right = (by - ay) * (cx - ax);
    double determinant = left - right;
    if (Math.abs(determinant)
        > ERROR_2D * (Math.abs(left) + Math.abs(right)) + Rounding.UNDERFLOW) {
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
    if (size > Rounding.UNDERFLOW
        && size < 1 / Rounding.UNDERFLOW
        && Sum.error(bx, -ax, ux) == 0
        && Sum.error(by, -ay, uy) == 0
        && Sum.error(cx, -ax, vx) == 0
        && Sum.error(cy, -ay, vy) == 0) {
      return (int) Math.signum(Products.difference(ux, vy, uy, vx));
    }
    return cross(ax, ay, bx, by, cx, cy).signum();
  }

  /** How often a ray from a point towards +x crosses an edge, 0 or 1; or {@link #ON_EDGE}. */
  public static int crossing(double ax, double ay, double bx, double by, double x, double y) {
    if ((ay > y && by > y) || (ay < y && by < y) || (ax < x && bx < x)) {
      return 0;
    }
    // A vertex at the ray's height counts as below it, so that the ray crosses there only once.
    boolean straddles = (ay > y) != (by > y);
    if (ax > x && bx > x) {
      return straddles ? 1 : 0;
    }
    int side = orient(ax, ay, bx, by, x, y);
    if (side == 0) {
      return ON_EDGE;
    }
    return straddles && (side > 0) == (by > ay) ? 1 : 0;
  }

  /** (b − a) × (c − a), exactly. */
  public static Exact cross(double ax, double ay, double bx, double by, double cx, double cy) {
    return Exact.difference(bx, ax)
        .times(Exact.difference(cy, ay))
        .minus(Exact.difference(by, ay).times(Exact.difference(cx, ax)));
  }

  /**
   * The sign of ((b − a) × (c − a)) · (p − a): positive if a, b, c run counter-clockwise as seen
   * from p. The corners are given by where they start in one array.
   */
  public static int orient(double[] xyz, int a, int b, int c, double x, double y, double z) {
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double vx = xyz[c] - xyz[a];
    double vy = xyz[c + 1] - xyz[a + 1];
    double vz = xyz[c + 2] - xyz[a + 2];
    double px = x - xyz[a];
    double py = y - xyz[a + 1];
    double pz = z - xyz[a + 2];
    double value = px * (uy * vz - uz * vy) + py * (uz * vx - ux * vz) + pz * (ux * vy - uy * vx);
    double size =
        TripleProduct.size(px, uy * vz, uz * vy)
            + TripleProduct.size(py, uz * vx, ux * vz)
            + TripleProduct.size(pz, ux * vy, uy * vx);
    if (Math.abs(value) > TripleProduct.ERROR * size) {
      return value > 0 ? 1 : -1;
    } else if ((px == 0 && ux == 0 && vx == 0)
        || (py == 0 && uy == 0 && vy == 0)
        || (pz == 0 && uz == 0 && vz == 0)) {
      return 0;
    }
    return new TripleProduct()
        .set(0, new double[] {x, y, z}, 0, xyz, a)
        .set(1, xyz, b, xyz, a)
        .set(2, xyz, c, xyz, a)
        .sign();
  }

  /** The sign of one coordinate of (b − a) × (c − a), for 3D points in one array. */
  public static int normalSign(double[] xyz, int a, int b, int c, int axis) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    return orient(xyz[a + u], xyz[a + v], xyz[b + u], xyz[b + v], xyz[c + u], xyz[c + v]);
  }

  /**
   * The first axis along which a 3D triangle shows some area, or −1 if its corners lie on one line.
   */
  public static int facingAxis(double[] xyz, int a, int b, int c) {
    for (int axis = 0; axis < 3; axis++) {
      if (normalSign(xyz, a, b, c, axis) != 0) {
        return axis;
      }
    }
    return -1;
  }
}
