package io.vecbridge.internal.polyhedron;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Rounding;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What some half-spaces share, in a few dimensions. Each is a row of a normal and an offset, and
 * holds the points where normal · p + offset, the height, is 0 or more. All decisions are exact.
 */
public final class Polyhedron {
  /** A search for the closest point can take 3ⁿ steps. */
  public static final int MAX_DIMENSION = 8;

  /**
   * Times the sum of a point's absolute coordinates, this exceeds the error of a small rough
   * height. Each entry of a row has under n + 3 roundings, the sum has n + 1 more, and the offset
   * is then no larger than the other terms.
   */
  static final double HEIGHT_ERROR = 0x1p-47;

  final int n;

  /** Gives a row exactly, which few questions need. */
  private final IntFunction<Exact[]> exact;

  /** The rows rounded, with normals of length 1; or with NaN, where doubles cannot hold that. */
  final double[][] unit;

  /** For a box from {@link #ofBox}, a point within; otherwise null. */
  final double @Nullable [] known;

  Polyhedron(IntFunction<Exact[]> exact, double[][] unit, double @Nullable [] known) {
    n = unit[0].length - 1;
    this.exact = exact;
    this.unit = unit;
    this.known = known;
  }

  /** Takes one or more rows. */
  public static Polyhedron of(Exact[][] rows) {
    double[][] unit = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      int n = rows[i].length - 1;
      double[] row = new double[n + 1];
      for (int j = 0; j <= n; j++) {
        row[j] = rows[i][j].toDouble();
      }
      unit[i] = normalize(row);
    }
    return new Polyhedron(i -> rows[i], unit, null);
  }

  static double[] normalize(double[] row) {
    int n = row.length - 1;
    double length = Norms.distance(row, 0, new double[n], 0, n);
    boolean holds = Norms.areModerate(length, 1) && Double.isFinite(row[n] / length);
    for (int j = 0; j <= n; j++) {
      row[j] = holds ? row[j] / length : Double.NaN;
    }
    return row;
  }

  /** Takes rows that are rounded already. */
  public static Polyhedron of(double[][] unit, IntFunction<Exact[]> rows) {
    return new Polyhedron(rows, unit, null);
  }

  public static Polyhedron ofBox(double[] min, double[] max) {
    int n = min.length;
    if (n > MAX_DIMENSION) {
      throw new UnsupportedOperationException(
          "With a transformed region, a box can have at most "
              + MAX_DIMENSION
              + " axes here, but it has "
              + n);
    }
    double[][] unit = new double[2 * n][n + 1];
    for (int face = 0; face < 2 * n; face++) {
      unit[face][face / 2] = face % 2 == 0 ? 1 : -1;
      unit[face][n] = face % 2 == 0 ? -min[face / 2] : max[face / 2];
    }
    // A search from a corner would start in doubt about three faces.
    double[] middle = new double[n];
    Arrays.setAll(middle, axis -> Numbers.lerp(min[axis], max[axis], 0.5));
    return new Polyhedron(face -> ActiveSet.exact(unit[face]), unit, middle);
  }

  private Polyhedron and(Polyhedron other) {
    double[][] rows = Arrays.copyOf(unit, unit.length + other.unit.length);
    System.arraycopy(other.unit, 0, rows, unit.length, other.unit.length);
    return of(rows, i -> i < unit.length ? exact(i) : other.exact(i - unit.length));
  }

  Exact[] exact(int plane) {
    return exact.apply(plane);
  }

  double height(int plane, double[] c, int at) {
    double[] row = unit[plane];
    double sum = row[n];
    for (int axis = 0; axis < n; axis++) {
      sum += row[axis] * c[at + axis];
    }
    return sum;
  }

  /** The sum of a point's absolute coordinates. */
  double size(double[] c, int at) {
    double size = 0;
    for (int axis = 0; axis < n; axis++) {
      size += Math.abs(c[at + axis]);
    }
    return size;
  }

  /**
   * Returns 1 if a box is surely outside one half-space, −1 if it is surely inside all, and
   * otherwise 0.
   *
   * @param low where its least coordinates start
   * @param high where its greatest start
   */
  public int side(double[] c, int low, int high) {
    double margin = HEIGHT_ERROR * (size(c, low) + size(c, high)) + Rounding.UNDERFLOW;
    int side = -1;
    for (double[] row : unit) {
      double least = row[n];
      double most = row[n];
      for (int axis = 0; axis < n; axis++) {
        least += row[axis] * c[(row[axis] > 0 ? low : high) + axis];
        most += row[axis] * c[(row[axis] > 0 ? high : low) + axis];
      }
      if (most < -margin) {
        return 1;
      }
      side = least > margin ? side : 0;
    }
    return side;
  }

  /** Returns the number of its planes. */
  public int size() {
    return unit.length;
  }

  /** Returns a point within, rounded, or null if there is none. */
  public double @Nullable [] somePoint() {
    return known != null
        ? known
        : ActiveSet.nearest(this, new double[n], false).map(Closest::position).orElse(null);
  }

  /** Returns whether the two share a point. */
  public boolean touches(Polyhedron other) {
    if (other.known != null) {
      double[] corners = new double[2 * n];
      Arrays.setAll(corners, i -> i < n ? -other.unit[2 * i][n] : other.unit[2 * (i - n) + 1][n]);
      int side = side(corners, 0, n);
      if (side != 0) {
        return side < 0;
      }
    }
    double[] from = known != null ? known : other.known != null ? other.known : new double[n];
    return ActiveSet.nearest(and(other), from, false).isPresent();
  }

  /** Returns the distance from a finite point: 0 inside, and infinite if this is empty. */
  public double distance(double[] point) {
    return ActiveSet.nearest(this, point, true)
        .map(Closest::distance)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the closest position on the boundary, from outside or inside; or nothing if it is
   * empty.
   */
  public Optional<Closest> closest(double[] point) {
    return ActiveSet.nearest(this, point, true)
        .map(outside -> outside.distance() > 0 ? outside : closestFromInside(point));
  }

  private Closest closestFromInside(double[] point) {
    double error = HEIGHT_ERROR * size(point, 0) + Rounding.UNDERFLOW;
    double least = Double.POSITIVE_INFINITY;
    int nearest = 0;
    for (int plane = 0; plane < unit.length; plane++) {
      double height = height(plane, point, 0);
      height =
          height > ActiveSet.DIGITS * error && height < Double.MAX_VALUE
              ? height
              : Math.abs(normalized(plane, exactHeight(plane, ActiveSet.exact(point))));
      nearest = height < least ? plane : nearest;
      least = Math.min(least, height);
    }
    double[] foot = new double[n];
    for (int axis = 0; axis < n; axis++) {
      double rough = unit[nearest][axis];
      foot[axis] =
          point[axis]
              - least * (Double.isNaN(rough) ? normalized(nearest, exact(nearest)[axis]) : rough);
    }
    return new Closest.Known(least, foot);
  }

  Exact exactHeight(int plane, Exact[] point) {
    Exact[] row = exact(plane);
    return dot(row, point).plus(row[n]);
  }

  Exact dot(Exact[] a, Exact[] b) {
    Exact sum = Exact.ZERO;
    for (int axis = 0; axis < n; axis++) {
      sum = sum.plus(a[axis].times(b[axis]));
    }
    return sum;
  }

  private double normalized(int plane, Exact value) {
    return value.signum() * value.times(value).sqrtOver(dot(exact(plane), exact(plane)));
  }

  /**
   * Returns the corners of a 3D box around the {@link #extent}, which takes far longer. It is
   * little larger, unless sides are nearly parallel. If it is unbounded, all may be infinite.
   */
  public double @Nullable [] enclosure() {
    DualBounds bounds = new DualBounds(this);
    double[] corners = bounds.corners();
    int open = bounds.openSide();
    if (corners != null) {
      double[] middle = new double[n];
      Arrays.setAll(middle, axis -> corners[axis] / 2 + corners[n + axis] / 2);
      return ActiveSet.nearest(this, middle, false).isPresent() ? corners : null;
    } else if (open >= 0
        && Double.isInfinite(ActiveSet.outermost(this, open % n, open < n ? -1 : 1))) {
      return IntStream.range(0, 2 * n)
          .mapToDouble(i -> i < n ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
          .toArray();
    }
    return extent();
  }

  /**
   * Returns the corners, rounded outwards and infinite where it is unbounded; or null if it is
   * empty.
   */
  public double @Nullable [] extent() {
    double[] corners = new double[2 * n];
    for (int i = 0; i < 2 * n; i++) {
      corners[i] = ActiveSet.outermost(this, i % n, i < n ? -1 : 1);
      if (Double.isNaN(corners[i])) {
        return null;
      }
    }
    return corners;
  }
}
