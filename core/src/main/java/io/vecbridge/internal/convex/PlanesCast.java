package io.vecbridge.internal.convex;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Projection;
import io.vecbridge.internal.ray.RayState;
import org.jspecify.annotations.Nullable;

/**
 * Where a ray first meets the boundary of what some half-spaces share. It goes as {@link BoxCast}
 * does.
 */
public final class PlanesCast {
  private final RayState ray;
  private Passage candidate = new Passage();
  private Passage entry = new Passage();
  private Passage exit = new Passage();

  /** The ray passes a plane at t = height / rate, both taken without their signs. */
  private static final class Passage {
    @Nullable Plane plane;
    double height;
    double rate;
  }

  public PlanesCast(RayState ray) {
    this.ray = ray;
  }

  public boolean run(Plane[] planes) {
    double[] o = ray.origin;
    double[] d = ray.direction;
    entry.plane = null;
    exit.plane = null;
    Plane touched = null;
    for (Plane plane : planes) {
      double height = plane.height(o[0], o[1], o[2], 1);
      double rate = plane.height(d[0], d[1], d[2], 0);
      candidate.plane = plane;
      candidate.height = Math.abs(height);
      candidate.rate = Math.abs(rate);
      touched = touched == null && height == 0 ? plane : touched;
      Passage spare = candidate;
      if (height < 0 && rate <= 0) {
        return false;
      } else if (height < 0 && (entry.plane == null || compare(candidate, entry) > 0)) {
        candidate = entry;
        entry = spare;
      } else if (rate < 0 && (exit.plane == null || compare(candidate, exit) < 0)) {
        candidate = exit;
        exit = spare;
      }
    }
    if (entry.plane == null && touched != null) {
      ray.hitAt(0, 1);
      touched.outward(ray.normal);
      return true;
    }
    Passage first = entry.plane != null ? entry : exit;
    if (first.plane == null
        || (entry.plane != null && exit.plane != null && compare(entry, exit) > 0)) {
      return false;
    }
    Plane plane = requireNonNull(first.plane);
    if (Norms.areModerate(first.rate, first.height)) {
      ray.hitAt(first.height, first.rate);
    } else {
      ray.hitAt(-plane.exact(o, 1).over(plane.exact(d, 0)), 1);
    }
    plane.outward(ray.normal);
    return true;
  }

  private int compare(Passage one, Passage other) {
    double first = one.height * other.rate;
    double second = other.height * one.rate;
    if (Norms.areModerate(first, second)
        && Norms.areModerate(one.rate, other.rate)
        && !Projection.isClose(first, second)) {
      return first < second ? -1 : 1;
    }
    Plane p = requireNonNull(one.plane);
    Plane q = requireNonNull(other.plane);
    Exact pRate = p.exact(ray.direction, 0);
    Exact qRate = q.exact(ray.direction, 0);
    return q.exact(ray.origin, 1).times(pRate).minus(p.exact(ray.origin, 1).times(qRate)).signum()
        * pRate.signum()
        * qRate.signum();
  }
}
