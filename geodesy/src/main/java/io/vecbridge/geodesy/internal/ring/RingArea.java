package io.vecbridge.geodesy.internal.ring;

import static io.vecbridge.geodesy.internal.Surface.VECTORS;

import io.vecbridge.geodesy.internal.Surface;
import net.sf.geographiclib.Accumulator;

/**
 * The area to the left of a ring of great circles, on an ellipsoid. It is that on a sphere of the
 * same area, plus an integral along the edges for what the flattening moves towards the poles.
 */
final class RingArea {
  /** Gauss–Legendre's rule of four points on (−1, 1): the two positive nodes, and their weights. */
  private static final double[] NODES = {0.3399810435848563, 0.8611363115940526};

  private static final double[] WEIGHTS = {0.6521451548625461, 0.3478548451374538};

  /** In radians. Over this the rule errs by less than 1e-15 of the integrand. */
  private static final double STEP = 0.2;

  private RingArea() {}

  /** Returns it for the unit sphere, from −2π to 2π. It is negative for that to the right. */
  static double onSphere(Loop loop) {
    if (loop.reach() > 1) {
      return Math.IEEEremainder(loop.areaToTheNorth(), 4 * Math.PI);
    }
    // Triangles from one vertex keep the digits of a small ring.
    Accumulator sum = new Accumulator(0);
    double[] apex = loop.up(0);
    for (int edge = 1; edge < loop.size() - 1; edge++) {
      double[] a = loop.up(edge);
      double[] b = loop.up(edge + 1);
      double volume =
          VECTORS.dot(apex, VECTORS.cross(VECTORS.subtract(a, apex), VECTORS.subtract(b, apex)));
      sum.Add(
          2
              * Math.atan2(
                  volume, 1 + VECTORS.dot(apex, a) + VECTORS.dot(a, b) + VECTORS.dot(b, apex)));
    }
    return sum.Sum();
  }

  /** Takes the signed area on the unit sphere, and returns that of the same side on a surface. */
  static double on(Surface surface, Loop loop, double onSphere) {
    double eccentricity2 = surface.flattening * (2 - surface.flattening);
    Accumulator sum = new Accumulator(0);
    for (int edge = 0; eccentricity2 > 0 && edge < loop.size(); edge++) {
      sum.Add(alongEdge(loop.up(edge), loop.up(edge + 1), eccentricity2));
    }
    return onSphere / (4 * Math.PI) * surface.geodesic.EllipsoidArea()
        + surface.radius * surface.radius * (1 - eccentricity2) * sum.Sum();
  }

  /**
   * With z the sine of the latitude, the area element is b² / (1 − e²z²)² dz dλ. Less its mean,
   * that integrates over z to −b² (1 − z²) {@link #excess}(z). Along a great circle with the unit
   * normal n, dλ = n_z dθ / (1 − z²), so what is left is smooth also at the poles.
   */
  private static double alongEdge(double[] from, double[] to, double eccentricity2) {
    double[] normal = VECTORS.normalizeOrNull(VECTORS.cross(from, to));
    if (normal == null) {
      return 0;
    }
    double rise = VECTORS.cross(normal, from)[2];
    double angle = VECTORS.angle(from, to);
    int steps = 1 + (int) (angle / STEP);
    double half = angle / steps / 2;
    double sum = 0;
    for (int step = 0; step < steps; step++) {
      for (int node = 0; node < 4; node++) {
        double at = half * (2 * step + 1 + (node < 2 ? 1 : -1) * NODES[node % 2]);
        sum +=
            WEIGHTS[node % 2] * excess(from[2] * Math.cos(at) + rise * Math.sin(at), eccentricity2);
      }
    }
    return normal[2] * half * sum;
  }

  /** The sum over k ≥ 1 of (k + 1) / (2k + 1) e²ᵏ (z + z³ + … + z²ᵏ⁻¹). */
  private static double excess(double z, double eccentricity2) {
    double sum = 0;
    double powers = 0;
    double factor = eccentricity2;
    for (int k = 1; factor > 1e-18 && k < 1000; k++, factor *= eccentricity2) {
      powers = powers * z * z + z;
      sum += (k + 1.0) / (2 * k + 1) * factor * powers;
    }
    return sum;
  }
}
