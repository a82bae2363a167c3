package io.vecbridge.algorithm;

import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.shape.Ball;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The smallest ball around points in up to three dimensions.
 *
 * <pre>{@code
 * Ball range = EnclosingBall.of(shops);
 * }</pre>
 */
public final class EnclosingBall {
  /**
   * The search ends once no point lies beyond the support by more than some 500 roundings, which
   * are those of the centre.
   */
  private static final double CONVERGED = 1 + 0x1p-44;

  /**
   * Each round is one pass. A few are typical; the limit ends a cycle that rounding could cause.
   */
  private static final int MAX_ROUNDS = 200;

  private EnclosingBall() {}

  /**
   * Returns a ball that {@linkplain Ball#contains contains} every point. Its radius is the least
   * possible to about 12 digits, plus what rounding its centre to doubles costs. It takes linear
   * time.
   *
   * @throws IllegalArgumentException if there are no points, they have more than three dimensions,
   *     or one is not finite
   */
  public static <T> Ball of(Space<T> space, Iterable<? extends T> points) {
    return of(Blocks.of(space, points));
  }

  /** Runs {@link #of(Space, Iterable)} for points of any types that {@link Points} knows. */
  public static Ball of(Iterable<?> points) {
    return of(Input.any(), points);
  }

  /** Returns the smallest ball around a sequence; see {@link #of(Space, Iterable)}. */
  public static Ball of(PointSequence points) {
    return of(Blocks.of(points));
  }

  private static Ball of(Blocks blocks) {
    int n = blocks.requireSome("enclosing ball").dimension();
    if (n > 3) {
      throw new IllegalArgumentException(
          "An enclosing ball needs at most 3 dimensions, but " + blocks.name() + " has " + n);
    }
    Snapshot points = Snapshot.finite(blocks);
    double[] c = points.coordinates;
    // Search around the middle of the bounds, at a scale near 1.
    Extent extent = points.extent();
    double[] origin = Input.ARRAYS.lerp(extent.min, extent.max, 0.5);
    double scale =
        Norms.unitScale(Input.ARRAYS.chebyshevDistance(origin, extent.max) + Double.MIN_VALUE);
    double[] local = new double[c.length];
    Arrays.setAll(local, i -> (c[i] - origin[i % n]) * scale);
    double[] center = center(local, n);
    Arrays.setAll(center, axis -> origin[axis] + center[axis] / scale);
    return Ball.of(Input.ARRAYS, center, Norms.distance(c, farthest(c, center), center, 0, n));
  }

  /**
   * Keeps the ball of a few support points, and brings in the farthest point until none is outside.
   */
  private static double[] center(double[] c, int n) {
    List<double[]> support = List.of(Arrays.copyOf(c, n));
    double[] center = support.get(0);
    double[] best = center;
    double bestRadius = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      int at = farthest(c, center);
      double[] outlier = Arrays.copyOfRange(c, at, at + n);
      double radius = Input.ARRAYS.distance(center, outlier);
      if (radius < bestRadius) {
        bestRadius = radius;
        best = center;
      }
      if (radius <= reach(center, support) * CONVERGED) {
        break;
      }
      support = supportWith(outlier, support);
      center = circumcenter(support);
    }
    return best;
  }

  /** The new ball has the outlier on its boundary. Tries it with each subset of the old support. */
  private static List<double[]> supportWith(double[] outlier, List<double[]> old) {
    List<double[]> best = List.of(outlier);
    double least = Double.POSITIVE_INFINITY;
    for (int subset = 1; subset < 1 << old.size(); subset++) {
      List<double[]> trial = new ArrayList<>(List.of(outlier));
      for (int i = 0; i < old.size(); i++) {
        if ((subset >> i & 1) != 0) {
          trial.add(old.get(i));
        }
      }
      if (trial.size() <= outlier.length + 1) {
        double[] center = circumcenter(trial);
        double radius = Math.max(reach(center, old), reach(center, trial));
        if (radius < least) {
          least = radius;
          best = trial;
        }
      }
    }
    return best;
  }

  /**
   * The point among the given ones that is equally far from all; NaN or far off if they are
   * dependent. Each point moves it along the direction that is new with that point (Gram-Schmidt).
   */
  private static double[] circumcenter(List<double[]> points) {
    Space<double[]> space = Input.ARRAYS;
    double[] first = points.get(0);
    double[] offset = new double[first.length];
    List<double[]> basis = new ArrayList<>();
    for (double[] point : points.subList(1, points.size())) {
      double[] chord = space.subtract(point, first);
      double[] fresh = chord.clone();
      for (double[] known : basis) {
        space.addScaled(fresh, known, -space.dot(fresh, known) / space.lengthSquared(known), fresh);
      }
      double excess = space.lengthSquared(chord) / 2 - space.dot(offset, chord);
      space.addScaled(offset, fresh, excess / space.dot(fresh, chord), offset);
      basis.add(fresh);
    }
    return space.add(first, offset);
  }

  private static double reach(double[] center, List<double[]> points) {
    return points.stream()
        .mapToDouble(point -> Input.ARRAYS.distance(center, point))
        .max()
        .orElse(0);
  }

  private static int farthest(double[] c, double[] center) {
    int farthest = 0;
    double greatest = 0;
    for (int at = 0; at < c.length; at += center.length) {
      double distance = Norms.distance(c, at, center, 0, center.length);
      if (distance > greatest) {
        greatest = distance;
        farthest = at;
      }
    }
    return farthest;
  }
}
