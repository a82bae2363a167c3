package io.vecbridge.internal.convex;

import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.ray.RayState;

/**
 * Where a ray first meets the boundary of a box: the last side that it enters by, unless it has
 * left by then.
 */
final class BoxCast {
  /**
   * A product or quotient of a difference has two roundings, so two that differ by this share are
   * in their true order.
   */
  private static final double ERROR = 8 * Rounding.U;

  private BoxCast() {}

  /** The plain method of slabs settles nearly every ray from outside. */
  static boolean run(RayState ray, BoxQuery box) {
    double[] o = ray.origin;
    double[] d = ray.direction;
    Xyzw low = box.low;
    Xyzw high = box.high;
    boolean flat = box.dimension < 3;
    double x = ((d[0] < 0 ? high.x : low.x) - o[0]) / d[0];
    double y = ((d[1] < 0 ? high.y : low.y) - o[1]) / d[1];
    double z = flat ? Double.NEGATIVE_INFINITY : ((d[2] < 0 ? high.z : low.z) - o[2]) / d[2];
    double exitX = ((d[0] < 0 ? low.x : high.x) - o[0]) / d[0];
    double exitY = ((d[1] < 0 ? low.y : high.y) - o[1]) / d[1];
    double exitZ = flat ? Double.POSITIVE_INFINITY : ((d[2] < 0 ? low.z : high.z) - o[2]) / d[2];
    // A ray that runs within a side has NaN there, which no comparison passes.
    int axis = x > y && x > z ? 0 : y > z ? 1 : 2;
    double entry = axis == 0 ? x : axis == 1 ? y : z;
    double before = entry * (1 - ERROR);
    double after = entry * (1 + ERROR);
    if (entry > Double.MIN_NORMAL && entry < Rounding.HUGE) {
      if (exitX < before || exitY < before || exitZ < before) {
        return false;
      } else if (exitX > after
          && exitY > after
          && exitZ > after
          && (axis == 0 || x < before)
          && (axis == 1 || y < before)
          && (axis == 2 || z < before)
          && ray.faces() != RayState.BACK) {
        return hit(ray, box, axis, side(ray, box, axis, true)[axis]);
      }
    }
    return refined(ray, box);
  }

  private static boolean refined(RayState ray, BoxQuery box) {
    double[] o = ray.origin;
    double[] d = ray.direction;
    int entry = -1;
    int exit = -1;
    int touched = -1;
    for (int axis = 0; axis < box.dimension; axis++) {
      boolean below = o[axis] < box.min[axis];
      boolean above = o[axis] > box.max[axis];
      if ((below && d[axis] <= 0) || (above && d[axis] >= 0)) {
        return false;
      } else if (below || above) {
        entry = entry < 0 || compare(ray, box, axis, true, entry, true) > 0 ? axis : entry;
      } else if (touched < 0
          && (ray.faces() == 0
              ? o[axis] == box.min[axis] || o[axis] == box.max[axis]
              : d[axis] != 0 && o[axis] == side(ray, box, axis, true)[axis])) {
        touched = axis;
      }
      if (d[axis] != 0 && (exit < 0 || compare(ray, box, axis, false, exit, false) < 0)) {
        exit = axis;
      }
    }
    if (entry >= 0 && entry != exit && compare(ray, box, entry, true, exit, false) > 0) {
      return false;
    }
    if (ray.faces() == RayState.FRONT && entry < 0 && touched < 0) {
      return false;
    }
    if (ray.faces() == RayState.BACK) {
      entry = -1;
      touched = -1;
    }
    int axis = entry >= 0 ? entry : touched >= 0 ? touched : exit;
    return hit(
        ray,
        box,
        axis,
        entry < 0 && touched >= 0 ? o[axis] : side(ray, box, axis, entry >= 0)[axis]);
  }

  private static boolean hit(RayState ray, BoxQuery box, int axis, double side) {
    double way = side - ray.origin[axis];
    ray.hitAt(way, way == 0 ? 1 : ray.direction[axis]);
    ray.clamp(0, box.low.x, box.high.x);
    ray.clamp(1, box.low.y, box.high.y);
    ray.clamp(2, box.low.z, box.high.z);
    ray.clamp(axis, side, side);
    int outward = side == box.min[axis] ? -1 : 1;
    ray.setNormal(axis == 0 ? outward : 0, axis == 1 ? outward : 0, axis == 2 ? outward : 0);
    return true;
  }

  private static double[] side(RayState ray, BoxQuery box, int axis, boolean entering) {
    return (ray.direction[axis] > 0) == entering ? box.min : box.max;
  }

  /** Compares when the ray reaches two sides on different axes, neither of them behind it. */
  private static int compare(
      RayState ray, BoxQuery box, int u, boolean enteringU, int v, boolean enteringV) {
    double[] o = ray.origin;
    double[] d = ray.direction;
    double sideU = side(ray, box, u, enteringU)[u];
    double sideV = side(ray, box, v, enteringV)[v];
    double first = Math.abs((sideU - o[u]) * d[v]);
    double second = Math.abs((sideV - o[v]) * d[u]);
    if (Math.abs(first - second) > ERROR * (first + second) + Double.MIN_NORMAL) {
      return first < second ? -1 : 1;
    }
    int turn =
        ray.scratch.setUnit(0, 3 - u - v).setOnAxes(1, u, sideU, v, sideV, o).set(2, d).sign();
    return (v == (u + 1) % 3) == ((d[u] > 0) == (d[v] > 0)) ? turn : -turn;
  }
}
