package io.vecbridge.geodesy.internal.path;

import static io.vecbridge.geodesy.internal.Surface.VECTORS;
import static java.util.Objects.requireNonNull;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Surface;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A path of geodesics, with its points also in space, where most of them can be ruled out cheaply.
 */
public final class Track {
  private final Surface surface;
  private final List<LonLat> positions;
  private final double[][] points;

  public Track(Surface surface, List<LonLat> positions) {
    this.surface = surface;
    this.positions = positions;
    points = positions.stream().map(this::inSpace).toArray(double[][]::new);
  }

  private double[] inSpace(LonLat position) {
    return surface.inSpace(Surface.up(position.longitude(), position.latitude()));
  }

  int size() {
    return points.length;
  }

  /**
   * The geodesic between two points of the path. Its rough distances come from the plane that it
   * nearly lies in.
   */
  public final class Leg {
    private final int from;
    private final int to;
    private final double chord;
    private final double[] along;
    private final double[] across;
    private Arc.@Nullable Shortest course;

    public Leg(int from, int to) {
      this.from = from;
      this.to = to;
      chord = VECTORS.distance(points[from], points[to]);
      along = unit(VECTORS.subtract(points[to], points[from]));
      across =
          unit(VECTORS.cross(along, surface.upAt(VECTORS.lerp(points[from], points[to], 0.5))));
    }

    private static double[] unit(double[] vector) {
      return Objects.requireNonNullElse(VECTORS.normalizeOrNull(vector, vector), vector);
    }

    /**
     * The distance from the plane, or from an end for a point beyond that or on the far side of the
     * globe.
     */
    private double rough(double[] point) {
      double[] a = points[from];
      double x = point[0] - a[0];
      double y = point[1] - a[1];
      double z = point[2] - a[2];
      double ahead = x * along[0] + y * along[1] + z * along[2];
      boolean behind = ahead <= 0 || point[0] * a[0] + point[1] * a[1] + point[2] * a[2] < 0;
      return behind
          ? VECTORS.distance(point, a)
          : ahead >= chord
              ? VECTORS.distance(point, points[to])
              : Math.abs(x * across[0] + y * across[1] + z * across[2]);
    }

    public double rough(int point) {
      return rough(points[point]);
    }

    /**
     * Bounds how far the true distance is from a rough one: for the geodesic's leaving the plane,
     * and for the curve of the surface. Beyond a tenth of the radius, it promises nothing.
     */
    public double error(double rough) {
      double length = chord / surface.radius;
      double reach = length + rough / surface.radius;
      return reach > 0.1
          ? Double.POSITIVE_INFINITY
          : surface.flattening * chord * length * length / 4
              + rough * reach * reach
              + surface.noise();
    }

    public Arc.Closest closest(LonLat query) {
      course =
          course != null
              ? course
              : new Arc.Shortest(surface, positions.get(from), positions.get(to));
      return course.closest(query);
    }

    public double distance(int point) {
      return closest(positions.get(point)).distance();
    }

    /** No more than the distance to a point. */
    double bound(double[] point) {
      double nearer =
          surface.leastLength(
              Math.min(VECTORS.distance(point, points[from]), VECTORS.distance(point, points[to])));
      // No leg is more than 1.6 times as long as its chord.
      double byEnds = nearer - 0.8 * chord - surface.noise();
      return nearer > 0.1 * surface.radius
          ? byEnds
          : Math.max(byEnds, rough(point) - error(rough(point)));
    }
  }

  /** The earliest of the closest positions on a path of one or more points. */
  public Arc.Closest closest(LonLat query) {
    double[] point = inSpace(query);
    double[] bounds = new double[Math.max(1, size() - 1)];
    int likeliest = 0;
    for (int i = 0; i < bounds.length; i++) {
      bounds[i] = leg(i).bound(point);
      likeliest = bounds[i] < bounds[likeliest] ? i : likeliest;
    }
    double limit = leg(likeliest).closest(query).distance();
    Arc.Closest best = null;
    for (int i = 0; i < bounds.length; i++) {
      if (i == likeliest || bounds[i] <= limit + surface.noise()) {
        Arc.Closest next = leg(i).closest(query);
        best = best == null || next.distance() < best.distance() - surface.noise() ? next : best;
        limit = Math.min(limit, next.distance());
      }
    }
    return requireNonNull(best);
  }

  private Leg leg(int first) {
    return new Leg(first, Math.min(first + 1, size() - 1));
  }
}
