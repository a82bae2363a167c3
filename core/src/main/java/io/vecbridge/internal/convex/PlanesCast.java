package io.vecbridge.internal.convex;

import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.ray.RayState;
import org.jspecify.annotations.Nullable;

/**
 * Where a ray first meets the boundary of what some half-spaces share. It goes as {@link BoxCast}
 * does. The ray passes a plane at t = height / rate, both taken without their signs.
 */
final class PlanesCast {
  /**
   * The relative error that is allowed in a rough height or rate. Few rays have a greater one, and
   * few have ties within it.
   */
  private static final double ROUGH = 0x1p-22;

  /** Two quotients of those, which differ by this factor, are in their true order. */
  private static final double APART = 1 + 8 * ROUGH;

  private PlanesCast() {}

  static boolean run(RayState ray, Plane plane) {
    double[] o = ray.origin;
    double[] d = ray.direction;
    double height = plane.height(o[0], o[1], o[2], 1);
    double rate = plane.height(d[0], d[1], d[2], 0);
    if (height == 0) {
      return (ray.faces() == 0 || ray.faces() * rate < 0) && hit(ray, plane, 0, rate);
    }
    int face = height < 0 ? RayState.FRONT : RayState.BACK;
    return face * rate < 0 && ray.faces() != -face && hit(ray, plane, height, rate);
  }

  /** Rough heights settle nearly every ray from outside. */
  static boolean run(RayState ray, Plane[] planes) {
    double[] o = ray.origin;
    double[] d = ray.direction;
    double leastHeight = Plane.margin(o[0], o[1], o[2]) / ROUGH;
    double leastRate = Plane.margin(d[0], d[1], d[2]) / ROUGH;
    int first = -1;
    double entry = 0;
    double runnerUp = 0;
    double exit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < planes.length; i++) {
      Plane plane = planes[i];
      double height = plane.rough(o[0], o[1], o[2]);
      double rate = plane.a * d[0] + plane.b * d[1] + plane.c * d[2];
      if (!(Math.abs(height) > leastHeight && Math.abs(rate) > leastRate)) {
        return refined(ray, planes);
      }
      double at = -height / rate;
      if (rate < 0) {
        exit = at < exit ? at : exit;
      } else if (at > entry) {
        runnerUp = entry;
        entry = at;
        first = i;
      } else if (at > runnerUp) {
        runnerUp = at;
      }
    }
    if (first >= 0 && entry < Rounding.HUGE) {
      if (entry > exit * APART) {
        return false;
      } else if (entry * APART < exit && runnerUp * APART < entry && ray.faces() != RayState.BACK) {
        return hit(ray, planes[first]);
      }
    }
    return refined(ray, planes);
  }

  private static boolean refined(RayState ray, Plane[] planes) {
    double[] o = ray.origin;
    double[] d = ray.direction;
    Plane entry = null;
    Plane exit = null;
    Plane touched = null;
    double entryAt = 0;
    double exitAt = 0;
    for (Plane plane : planes) {
      double height = plane.height(o[0], o[1], o[2], 1);
      double rate = plane.height(d[0], d[1], d[2], 0);
      double at = Norms.areModerate(height, rate) ? Math.abs(height / rate) : Double.NaN;
      touched = touched == null && height == 0 && (ray.faces() == 0 || rate > 0) ? plane : touched;
      if (height < 0 && rate <= 0) {
        return false;
      } else if (height < 0 && (entry == null || compare(ray, plane, at, entry, entryAt) > 0)) {
        entry = plane;
        entryAt = at;
      } else if (rate < 0 && (exit == null || compare(ray, plane, at, exit, exitAt) < 0)) {
        exit = plane;
        exitAt = at;
      }
    }
    if (entry != null && exit != null && compare(ray, entry, entryAt, exit, exitAt) > 0) {
      return false;
    }
    Plane front = entry != null ? entry : touched;
    return hit(
        ray, ray.faces() == RayState.FRONT || (ray.faces() == 0 && front != null) ? front : exit);
  }

  private static boolean hit(RayState ray, @Nullable Plane plane) {
    if (plane == null) {
      return false;
    }
    double[] o = ray.origin;
    double[] d = ray.direction;
    return hit(ray, plane, plane.height(o[0], o[1], o[2], 1), plane.height(d[0], d[1], d[2], 0));
  }

  private static boolean hit(RayState ray, Plane plane, double height, double rate) {
    if (height == 0) {
      ray.hitAt(0, 1);
    } else if (Norms.areModerate(rate, height)) {
      ray.hitAt(Math.abs(height), Math.abs(rate));
    } else {
      ray.hitAt(-plane.exact(ray.origin, 1).over(plane.exact(ray.direction, 0)), 1);
    }
    ray.setNormal(-plane.a, -plane.b, -plane.c);
    return true;
  }

  /** Takes two planes, each with about its t, or with NaN. */
  private static int compare(RayState ray, Plane p, double atP, Plane q, double atQ) {
    if (!Double.isNaN(atP + atQ) && !Projection.isClose(atP, atQ)) {
      return atP < atQ ? -1 : 1;
    }
    Exact pRate = p.exact(ray.direction, 0);
    Exact qRate = q.exact(ray.direction, 0);
    return q.exact(ray.origin, 1).times(pRate).minus(p.exact(ray.origin, 1).times(qRate)).signum()
        * pRate.signum()
        * qRate.signum();
  }
}
