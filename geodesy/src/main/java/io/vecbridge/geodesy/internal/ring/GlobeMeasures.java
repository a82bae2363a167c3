package io.vecbridge.geodesy.internal.ring;

import static io.vecbridge.geodesy.internal.Surface.VECTORS;

import io.vecbridge.geodesy.LonLat;
import io.vecbridge.geodesy.internal.Degrees;
import io.vecbridge.geodesy.internal.Surface;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Accumulator;
import org.jspecify.annotations.Nullable;

/**
 * The area and the centroid of some rings. A ring adds its smaller side if an even number of others
 * lie around it, and otherwise takes that off.
 */
public final class GlobeMeasures {
  /**
   * In radians. Below this, flat triangles have the smaller error, and above it the sum along the
   * edges.
   */
  private static final double SMALL = 1e-4;

  private static final int PROBES = 16;

  public final double area;

  // The sums of the upward unit vector over the area, along the edges and at the vertices, on the
  // unit sphere.
  private final double[] overArea = new double[3];
  private final double[] alongEdges = new double[3];
  private final double[] atVertices = new double[3];

  private final double perimeter;

  /**
   * A point of the map on a ring's smaller side, and whether that is to the left (1) or the right
   * (−1).
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Probe(double[] point, int side) {}

  public GlobeMeasures(Loops loops, Surface surface) {
    Loop[] all = loops.all;
    double[] signed = Stream.of(all).mapToDouble(RingArea::onSphere).toArray();
    Accumulator total = new Accumulator(0);
    double length = 0;
    for (int i = 0; i < all.length; i++) {
      int own = i;
      // A hemisphere has a smaller side only by our choice.
      boolean nearlyHalf = Math.abs(signed[i]) > 0.49 * 4 * Math.PI;
      Probe probe = all.length > 1 || nearlyHalf ? probe(all[i]) : null;
      long around =
          probe == null
              ? 0
              : loops.around(probe.point).stream()
                  .filter(
                      other ->
                          Math.abs(signed[other]) > Math.abs(signed[own])
                              || (Math.abs(signed[other]) == Math.abs(signed[own]) && other < own))
                  .filter(other -> all[other].side(probe.point) == 1)
                  .count();
      int sign = around % 2 == 0 ? 1 : -1;
      double winding = nearlyHalf && probe != null ? probe.side : Math.signum(signed[i]);
      double turned = winding * signed[i] >= 0 ? signed[i] : signed[i] + winding * 4 * Math.PI;
      total.Add(sign * winding * RingArea.on(surface, all[i], turned));
      length += addMoments(all[i], sign * winding);
    }
    area = Math.max(0, total.Sum());
    perimeter = length;
  }

  /** Looks beside the longest edges. A ring without area has no such point. */
  private static @Nullable Probe probe(Loop loop) {
    double[] chords =
        IntStream.range(0, loop.size())
            .mapToDouble(edge -> VECTORS.distance(loop.up(edge), loop.up(edge + 1)))
            .toArray();
    for (int edge :
        IntStream.range(0, chords.length)
            .boxed()
            .sorted(Comparator.comparingDouble(each -> -chords[each]))
            .limit(PROBES)
            .toList()) {
      // Off the middle, where another ring is less likely to touch.
      double[] on = VECTORS.normalize(VECTORS.lerp(loop.up(edge), loop.up(edge + 1), 0.472));
      double[] left = VECTORS.normalizeOrNull(VECTORS.cross(loop.up(edge), loop.up(edge + 1)));
      for (int side = -1; left != null && side <= 1; side += 2) {
        double[] point =
            Degrees.onMap(
                Surface.below(VECTORS.addScaled(on, left, side * (1e-13 + 1e-8 * chords[edge]))));
        if (loop.side(point) == 1) {
          return new Probe(point, side);
        }
      }
    }
    return null;
  }

  /** Adds what lies to the left of a ring, so many times. Returns the ring's length. */
  private double addMoments(Loop loop, double times) {
    double[] apex = loop.up(0);
    double[] byEdges = new double[3];
    double[] byTriangles = new double[3];
    double length = 0;
    for (int edge = 0; edge < loop.size(); edge++) {
      double[] a = loop.up(edge);
      double[] b = loop.up(edge + 1);
      double[] normal = VECTORS.cross(a, b);
      double[] sum = VECTORS.add(a, b);
      double angle = VECTORS.angle(a, b);
      double flat =
          VECTORS.dot(apex, VECTORS.cross(VECTORS.subtract(a, apex), VECTORS.subtract(b, apex)))
              / 2;
      VECTORS.addScaled(
          byEdges,
          normal,
          VECTORS.length(normal) == 0 ? 0 : angle / VECTORS.length(normal) / 2,
          byEdges);
      VECTORS.addScaled(byTriangles, VECTORS.add(apex, sum), flat / 3, byTriangles);
      VECTORS.addScaled(alongEdges, sum, VECTORS.distance(a, b) / VECTORS.length(sum), alongEdges);
      VECTORS.add(atVertices, a, atVertices);
      length += angle;
    }
    VECTORS.addScaled(overArea, loop.reach() < SMALL ? byTriangles : byEdges, times, overArea);
    return length;
  }

  /**
   * Returns the centroid of these rings or of the rest of the globe, or null if symmetry leaves
   * none.
   */
  public @Nullable LonLat centroid(boolean ofTheRest, Surface surface) {
    double noise = 1e-14 * perimeter;
    if (VECTORS.length(overArea) > noise) {
      return Surface.below(VECTORS.scale(overArea, ofTheRest ? -1 : 1));
    }
    double[] fallback = perimeter > 0 ? alongEdges : atVertices;
    return ofTheRest
            || area > 1e-3 * surface.geodesic.EllipsoidArea()
            || VECTORS.length(fallback) <= noise
        ? null
        : Surface.below(fallback);
  }
}
