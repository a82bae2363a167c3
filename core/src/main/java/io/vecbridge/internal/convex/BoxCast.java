package io.vecbridge.internal.convex;

import io.vecbridge.internal.ray.RayState;

/**
 * Where a ray first meets the boundary of a box: the last side that it enters by, unless it has
 * left by then.
 */
final class BoxCast {
  private BoxCast() {}

  static boolean run(RayState ray, BoxQuery box) {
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
    if (entry < 0 && touched >= 0) {
      ray.hitAt(0, 1);
    } else {
      double side = side(ray, box, axis, entry >= 0)[axis];
      ray.hitAt(side - o[axis], d[axis]);
      for (int k = 0; k < box.dimension; k++) {
        ray.clamp(k, k == axis ? side : box.min[k], k == axis ? side : box.max[k]);
      }
    }
    int outward = ray.position(axis) == box.min[axis] ? -1 : 1;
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
    if (Math.abs(first - second) > 0x1p-50 * (first + second) + Double.MIN_NORMAL) {
      return first < second ? -1 : 1;
    }
    int turn =
        ray.scratch.setUnit(0, 3 - u - v).setOnAxes(1, u, sideU, v, sideV, o).set(2, d).sign();
    return (v == (u + 1) % 3) == ((d[u] > 0) == (d[v] > 0)) ? turn : -turn;
  }
}
