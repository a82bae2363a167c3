package io.vecbridge.internal.ray;

import io.vecbridge.internal.facet.Facets;
import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.TripleProduct;

/**
 * The first of some triangles or segments that a ray meets, decided exactly. Their corners are
 * given by where they start in an array of 3D points. Of those that it meets in the same place, the
 * one with the least number wins.
 */
public final class FacetCast {
  /**
   * With a direction shorter than 2, a side of a segment has 3 roundings on terms under 2|p|, and a
   * weight of a triangle has up to 9 on terms under 4·edges·(edges + |p|). Four and sixteen times
   * this cover them.
   */
  private static final double ERROR = 4 * Rounding.U;

  /** Its square, times the error, still covers products that underflow. */
  private static final double MIN_EDGES = 0x1p-500;

  private final RayState ray;
  private final double[] o;
  private final double[] d;

  private RayParameter candidate = new RayParameter();
  private RayParameter best = new RayParameter();

  /** The number of the best so far, or −1. */
  private int number;

  /** Its corners. A segment repeats its end. */
  private final double[] corners = new double[9];

  /**
   * Whether the best was taken in floating point alone, so that its triple products are not set.
   */
  private boolean isRough;

  private boolean isPlanar;

  /** The ends of a 2D segment, in 3D. */
  private final double[] ends = new double[6];

  private final double[] normal = new double[3];

  FacetCast(RayState ray) {
    this.ray = ray;
    o = ray.origin;
    d = ray.direction;
  }

  void reset() {
    number = -1;
  }

  /** Takes a triangle, by where its corners start. */
  public void triangle(int index, double[] xyz, int a, int b, int c) {
    int side = passes(xyz, a, b, c);
    if (side <= 0 && (side == 0 || !pierceRoughly(index, xyz, a, b, c))) {
      pierce(index, xyz, a, b, c, side < 0);
    }
  }

  /**
   * Returns 1 if the ray's line surely passes outside a triangle, −1 if surely within, and
   * otherwise 0. It takes Möller and Trumbore's weights, with a bound on their error.
   */
  private int passes(double[] xyz, int a, int b, int c) {
    double pz = o[2] - xyz[a + 2];
    double px = o[0] - xyz[a];
    double py = o[1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double vz = xyz[c + 2] - xyz[a + 2];
    double vx = xyz[c] - xyz[a];
    double vy = xyz[c + 1] - xyz[a + 1];
    double dz = d[2];
    double dx = d[0];
    double dy = d[1];
    double qx = dy * pz - dz * py;
    double qy = dz * px - dx * pz;
    double qz = dx * py - dy * px;
    double second = -dot(qx, qy, qz, vx, vy, vz);
    double third = dot(qx, qy, qz, ux, uy, uz);
    double first =
        dot(ux, uy, uz, dy * vz - dz * vy, dz * vx - dx * vz, dx * vy - dy * vx) - second - third;
    double edges = size(ux, uy, uz) + (size(vx, vy, vz) + MIN_EDGES);
    // It overflows before any of the weights does.
    return side(first, second, third, 16 * (edges + size(px, py, pz)) * edges * ERROR);
  }

  private static double dot(double ax, double ay, double az, double bx, double by, double bz) {
    return Math.fma(ax, bx, Math.fma(ay, by, az * bz));
  }

  private static double size(double x, double y, double z) {
    return Math.abs(x) + Math.abs(y) + Math.abs(z);
  }

  private static int side(double first, double second, double third, double error) {
    // Sign bits need no branch each, where none could be predicted.
    long below = bits(first + error) | bits(second + error) | bits(third + error);
    long above = bits(error - first) | bits(error - second) | bits(error - third);
    if ((below & above) < 0) {
      return error < Double.POSITIVE_INFINITY ? 1 : 0;
    }
    return Math.abs(first) > error && Math.abs(second) > error && Math.abs(third) > error ? -1 : 0;
  }

  private static long bits(double value) {
    return Double.doubleToRawLongBits(value);
  }

  /**
   * Takes a triangle that the ray's line passes within. Returns false if that needs more digits.
   */
  private boolean pierceRoughly(int index, double[] xyz, int a, int b, int c) {
    double ux = xyz[b] - xyz[a];
    double uy = xyz[b + 1] - xyz[a + 1];
    double uz = xyz[b + 2] - xyz[a + 2];
    double vx = xyz[c] - xyz[a];
    double vy = xyz[c + 1] - xyz[a + 1];
    double vz = xyz[c + 2] - xyz[a + 2];
    double top =
        TripleProduct.ifAccurate(
            xyz[a] - o[0], xyz[a + 1] - o[1], xyz[a + 2] - o[2], ux, uy, uz, vx, vy, vz);
    double bottom = TripleProduct.ifAccurate(d[0], d[1], d[2], ux, uy, uz, vx, vy, vz);
    isPlanar = false;
    return offerRoughly(index, xyz, a, b, c, top, bottom);
  }

  /**
   * Takes a facet that the ray's line crosses at t = top / bottom. Returns false if those are NaN,
   * or nearly tie with the best.
   */
  private boolean offerRoughly(
      int index, double[] xyz, int a, int b, int c, double top, double bottom) {
    double t = top / bottom;
    if (!Norms.areModerate(top, bottom)
        || (number >= 0 && Projection.isClose(t, Math.abs(best.t)))) {
      return false;
    } else if (t > 0
        && t <= ray.reach()
        && bottom * ray.faces() >= 0
        && (number < 0 || t < best.t)) {
      best.numerator = top;
      best.denominator = bottom;
      best.t = t;
      isRough = true;
      keep(index, xyz, a, b, c);
    }
    return true;
  }

  /** Takes whether the ray's line surely passes within the triangle. */
  private void pierce(int index, double[] xyz, int a, int b, int c, boolean isClear) {
    if (!isClear) {
      int first = around(xyz, a, b);
      int second = around(xyz, b, c);
      int third = around(xyz, c, a);
      if (first == 0 && second == 0 && third == 0) {
        if (ray.faces() == 0) {
          graze(index, xyz, a, b, c);
        }
        return;
      } else if (Facets.differ(first, second, third)) {
        return;
      }
    }
    candidate.onTriangle(xyz, a, b, c, o, d);
    if ((ray.faces() == 0 || candidate.bottom.sign() == ray.faces()) && candidate.evaluate()) {
      offer(index, xyz, a, b, c);
    }
  }

  /** The side on which the ray passes an edge. Two triangles that share it get opposite signs. */
  private int around(double[] xyz, int a, int b) {
    return ray.scratch.set(0, d).set(1, xyz, a, o, 0).set(2, xyz, b, xyz, a).sign();
  }

  /** The ray and the triangle lie in one plane. */
  private void graze(int index, double[] xyz, int a, int b, int c) {
    if (Facets.holds(xyz, a, b, c, o[0], o[1], o[2])) {
      atOrigin();
      offer(index, xyz, a, b, c);
      return;
    }
    for (int edge = 0; edge < 3; edge++) {
      if (meets(xyz, edge == 0 ? a : edge == 1 ? b : c, edge == 0 ? b : edge == 1 ? c : a)) {
        offer(index, xyz, a, b, c);
      }
    }
  }

  /** Takes a segment of a 2D shape, by where its ends start. */
  public void segment(int index, double[] xy, int a, int b) {
    double ax = xy[a] - o[0];
    double ay = xy[a + 1] - o[1];
    double bx = xy[b] - o[0];
    double by = xy[b + 1] - o[1];
    double first = d[0] * ay - d[1] * ax;
    double second = d[0] * by - d[1] * bx;
    double error =
        4 * (Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by)) * ERROR + Double.MIN_NORMAL;
    if ((first > error && second > error) || (first < -error && second < -error)) {
      return;
    }
    ends[0] = xy[a];
    ends[1] = xy[a + 1];
    ends[3] = xy[b];
    ends[4] = xy[b + 1];
    if (Math.abs(first) > error && Math.abs(second) > error) {
      double ux = xy[b] - xy[a];
      double uy = xy[b + 1] - xy[a + 1];
      isPlanar = true;
      if (offerRoughly(
          index,
          ends,
          0,
          3,
          3,
          TripleProduct.ifAccurate(ax, ay, ux, uy),
          TripleProduct.ifAccurate(d[0], d[1], ux, uy))) {
        return;
      }
    }
    // The normal points to the right of the segment.
    if ((ray.faces() == 0
            || ray.scratch.setUnit(0, 2).set(1, d).set(2, ends, 3, ends, 0).sign() == ray.faces())
        && meets(ends, 0, 3)) {
      offer(index, ends, 0, 3, 3);
    }
  }

  /**
   * Makes the candidate the first point of a segment that lies in one plane with the ray, if it has
   * one.
   */
  private boolean meets(double[] xyz, int a, int b) {
    for (int axis = 2; axis >= 0; axis--) {
      ray.scratch.setUnit(0, axis).set(1, d);
      int first = ray.scratch.set(2, xyz, a, o, 0).sign();
      int second = ray.scratch.set(2, xyz, b, o, 0).sign();
      if (first != 0 || second != 0) {
        candidate.onLine(axis, xyz, a, b, o, d);
        return first != second && candidate.evaluate();
      }
    }
    // It lies on the ray's line.
    int axis = leadingAxis();
    boolean aFirst = (xyz[a + axis] < xyz[b + axis]) == (d[axis] > 0);
    if (!candidate.onAxis(axis, xyz, aFirst ? b : a, o, d)) {
      return false;
    } else if (!candidate.onAxis(axis, xyz, aFirst ? a : b, o, d)) {
      atOrigin();
    }
    return true;
  }

  private int leadingAxis() {
    return d[0] != 0 ? 0 : d[1] != 0 ? 1 : 2;
  }

  private void atOrigin() {
    candidate.onAxis(leadingAxis(), o, 0, o, d);
  }

  private void offer(int index, double[] xyz, int a, int b, int c) {
    if (number >= 0 && isRough) {
      isRough = false;
      if (isPlanar) {
        best.onLine(2, corners, 0, 3, o, d);
      } else {
        best.onTriangle(corners, 0, 3, 6, o, d);
      }
    }
    int order = candidate.t > ray.reach() ? 1 : number < 0 ? -1 : candidate.compareTo(best);
    if (order < 0 || (order == 0 && index < number)) {
      RayParameter spare = best;
      best = candidate;
      candidate = spare;
      isRough = false;
      keep(index, xyz, a, b, c);
    }
  }

  private void keep(int index, double[] xyz, int a, int b, int c) {
    number = index;
    for (int axis = 0; axis < 3; axis++) {
      corners[axis] = xyz[a + axis];
      corners[3 + axis] = xyz[b + axis];
      corners[6 + axis] = xyz[c + axis];
    }
    ray.narrow(best.t);
  }

  /** Gives the best to the ray as its hit, or returns false if there is none. */
  public boolean finish(boolean planar) {
    if (number < 0) {
      return false;
    }
    isPlanar = planar;
    ray.hitFacetAt(best.numerator, best.denominator);
    ray.setTriangle(planar ? -1 : number);
    return true;
  }

  /** Gives the ray the range and the normal of its hit. */
  void describe() {
    double[] c = corners;
    for (int axis = 0; axis < 3; axis++) {
      ray.clamp(
          axis,
          Math.min(c[axis], Math.min(c[3 + axis], c[6 + axis])),
          Math.max(c[axis], Math.max(c[3 + axis], c[6 + axis])));
    }
    if (isPlanar) {
      double shrink = Double.isFinite(c[4] - c[1]) && Double.isFinite(c[0] - c[3]) ? 1 : 0.5;
      ray.setNormal(c[4] * shrink - c[1] * shrink, c[0] * shrink - c[3] * shrink, 0);
    } else {
      Facets.normal(c, 0, 3, 6, ray.scratch, normal);
      ray.setNormal(normal[0], normal[1], normal[2]);
    }
  }
}
