package io.vecbridge.internal.convex;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.polyhedron.Substitution;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;

/** The surface of a ball under a map, in any dimension. */
final class Ellipsoid implements Boundary {
  /** A cosine below this is no more than the roundings of a dot product. */
  private static final double PERPENDICULAR = 4 * Rounding.U;

  /**
   * An ellipsoid below this share of its distance is a point, and squares of their ratio would
   * underflow.
   */
  private static final double POINT_LIKE = 0x1p-500;

  private static final int MAX_SWEEPS = 60;

  /** Each of Newton's steps grows the unknown by half at least, until it is close. */
  private static final int MAX_STEPS = 500;

  /** Beside the shortest semi-axis, an offset this small moves no answer by a rounding. */
  private static final double NEGLIGIBLE = 0x1p-60;

  private final BallQuery ball;
  private final AffineMap map;
  private final int n;
  private final double[] center;

  /** The directions of its axes, and their half-lengths. */
  private final double[][] axes;

  private final double[] radii;

  Ellipsoid(BallQuery ball, AffineMap map) {
    this.ball = ball;
    this.map = map;
    n = ball.dimension;
    center = new double[n];
    Arrays.setAll(center, axis -> map.image(axis, ball.center));
    axes = new double[n][n];
    double largest = 0;
    for (int i = 0; i < n * n; i++) {
      largest = Math.max(largest, Math.abs(map.entry(i % n, i / n)));
    }
    double scale = Norms.unitScale(largest);
    for (int i = 0; i < n * n; i++) {
      axes[i / n][i % n] = map.entry(i % n, i / n) * scale;
    }
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MAX_SWEEPS; sweep++) {
      turned = sweep();
    }
    radii = new double[n];
    for (int i = 0; i < n; i++) {
      radii[i] = Input.ARRAYS.length(axes[i]) / scale * ball.radius;
      Input.ARRAYS.normalizeOrNull(axes[i], axes[i]);
    }
    if (!AffineMap.isFinite(center) || !AffineMap.isFinite(radii)) {
      throw RegionQuery.outOfRange();
    }
  }

  /** Jacobi's one-sided method: turns each two columns until they are at right angles. */
  private boolean sweep() {
    boolean turned = false;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double[] u = axes[i];
        double[] v = axes[j];
        double uu = Input.ARRAYS.dot(u, u);
        double vv = Input.ARRAYS.dot(v, v);
        double uv = Input.ARRAYS.dot(u, v);
        if (Math.abs(uv) > PERPENDICULAR * Math.sqrt(uu * vv)) {
          double cotangent = (vv - uu) / (2 * uv);
          double tangent =
              Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
          double cosine = 1 / Math.hypot(1, tangent);
          axes[i] = Input.ARRAYS.scale(Input.ARRAYS.addScaled(u, v, -tangent), cosine);
          axes[j] = Input.ARRAYS.scale(Input.ARRAYS.addScaled(v, u, tangent), cosine);
          turned = true;
        }
      }
    }
    return turned;
  }

  @Override
  public Closest closest(double[] point) {
    double far = Norms.distance(point, 0, center, 0, n);
    double largest = Norms.largest(radii, n);
    if (!(largest > POINT_LIKE * far)) {
      return new Closest.Known(far, center.clone());
    }
    double scale = Norms.unitScale(largest);
    double[] offset = Input.ARRAYS.subtract(point, center);
    double[] y = new double[n];
    Arrays.setAll(y, i -> Input.ARRAYS.dot(offset, axes[i]) * scale);
    double[] x = foot(Input.ARRAYS.scale(radii, scale), y);
    double[] position = new double[n];
    for (int i = 0; i < n; i++) {
      Input.ARRAYS.addScaled(position, axes[i], x[i] / scale, position);
    }
    return new Closest.Known(
        Norms.distance(x, 0, y, 0, n) / scale, Input.ARRAYS.add(position, center, position));
  }

  /**
   * Along the axes, the foot of y is r·z with z = r·y / (s + r² − least r²), for the s ≥ 0 that
   * gives z the length 1. Newton's method on 1 / |z| rises to that from below. If s is 0, the
   * shortest axis makes up the rest.
   */
  private static double[] foot(double[] r, double[] y) {
    int n = r.length;
    int shortest = 0;
    for (int i = 1; i < n; i++) {
      shortest = r[i] < r[shortest] ? i : shortest;
    }
    double[] top = new double[n];
    double[] excess = new double[n];
    double s = 0;
    for (int i = 0; i < n; i++) {
      top[i] = Math.abs(y[i]) > NEGLIGIBLE * r[shortest] ? r[i] * y[i] : 0;
      excess[i] = (r[i] - r[shortest]) * (r[i] + r[shortest]);
      s = Math.max(s, Math.abs(top[i]) - excess[i]);
    }
    double[] x = new double[n];
    double squares = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      squares = 0;
      double slope = 0;
      for (int i = 0; i < n; i++) {
        double z = top[i] == 0 ? 0 : top[i] / (s + excess[i]);
        x[i] = r[i] * z;
        squares += z * z;
        slope += z == 0 ? 0 : z * z / (s + excess[i]);
      }
      double next = s + (Math.sqrt(squares) - 1) * squares / slope;
      if (!(next > s)) {
        break;
      }
      s = next;
    }
    x[shortest] = s == 0 ? r[shortest] * Math.sqrt(Math.max(0, 1 - squares)) : x[shortest];
    return x;
  }

  @Override
  public double[] corners() {
    double[] corners = new double[2 * n];
    double[][] rows = map.rows();
    for (int axis = 0; axis < n; axis++) {
      double reach = Norms.distance(rows[axis], 0, new double[n], 0, n) * ball.radius;
      corners[axis] = center[axis] - reach;
      corners[n + axis] = center[axis] + reach;
    }
    return corners;
  }

  @Override
  public boolean touches(Polyhedron other) {
    return ball.touches(Substitution.preimage(other, map));
  }
}
