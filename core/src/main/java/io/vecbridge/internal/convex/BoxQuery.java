package io.vecbridge.internal.convex;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a point lies relative to a box. */
public final class BoxQuery extends RegionQuery {
  public static final String NAME = "the box";

  public final double[] min;
  public final double[] max;
  public final Xyzw low;
  public final Xyzw high;

  /** Threads may race to fill it: it holds final fields only, and any copy will do. */
  private transient @Nullable Polyhedron planes;

  public BoxQuery(double[] min, double[] max) {
    super(NAME, min.length);
    this.min = min;
    this.max = max;
    low = new Xyzw(min);
    high = new Xyzw(max);
  }

  @Override
  public boolean test(int n, double x, double y, double z, double w) {
    Xyzw a = low;
    Xyzw b = high;
    return x >= a.x
        && x <= b.x
        && (n < 2 || (y >= a.y && y <= b.y))
        && (n < 3 || (z >= a.z && z <= b.z))
        && (n < 4 || (w >= a.w && w <= b.w));
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    if (!test(n, x, y, z, w)) {
      return 1;
    }
    Xyzw a = low;
    Xyzw b = high;
    boolean inside =
        x > a.x
            && x < b.x
            && (n < 2 || (y > a.y && y < b.y))
            && (n < 3 || (z > a.z && z < b.z))
            && (n < 4 || (w > a.w && w < b.w));
    return inside ? -1 : 0;
  }

  @Override
  public double measure(double[] point) {
    boolean touches = false;
    for (int axis = 0; axis < dimension; axis++) {
      double value = point[axis];
      if (!(value >= min[axis] && value <= max[axis])) {
        return 1;
      }
      touches |= value == min[axis] || value == max[axis];
    }
    return touches ? 0 : -1;
  }

  @Override
  public boolean isClear(int n, double x, double y, double z, double w, double margin) {
    return isClear(x, low.x, high.x, margin)
        && (n < 2 || isClear(y, low.y, high.y, margin))
        && (n < 3 || isClear(z, low.z, high.z, margin))
        && (n < 4 || isClear(w, low.w, high.w, margin));
  }

  private static boolean isClear(double value, double least, double most, double margin) {
    return Math.abs(value - least) > margin && Math.abs(value - most) > margin;
  }

  public double min(int axis) {
    return min[axis];
  }

  public double max(int axis) {
    return max[axis];
  }

  @Override
  public String toString() {
    return "Box[" + Input.ARRAYS.format(min) + ", " + Input.ARRAYS.format(max) + "]";
  }

  @Override
  public boolean cast(RayState ray) {
    return BoxCast.run(ray, this);
  }

  @Override
  public Polyhedron planes() {
    Polyhedron known = planes;
    if (known == null) {
      known = Polyhedron.ofBox(min, max);
      planes = known;
    }
    return known;
  }

  /** Returns the closest position in the box. */
  double[] clamp(double[] point) {
    double[] position = new double[dimension];
    Arrays.setAll(position, axis -> Math.max(min[axis], Math.min(max[axis], point[axis])));
    return position;
  }

  @Override
  public double distance(double[] point) {
    return Norms.distance(point, 0, clamp(point), 0, dimension);
  }

  @Override
  public Closest closest(double[] point) {
    double[] position = clamp(point);
    if (measure(point) < 0) {
      double least = Double.POSITIVE_INFINITY;
      int nearest = 0;
      for (int face = 0; face < 2 * dimension; face++) {
        double gap =
            face % 2 == 0 ? point[face / 2] - min[face / 2] : max[face / 2] - point[face / 2];
        nearest = gap < least ? face : nearest;
        least = Math.min(least, gap);
      }
      position[nearest / 2] = (nearest % 2 == 0 ? min : max)[nearest / 2];
    }
    return new Closest.Known(Norms.distance(point, 0, position, 0, dimension), position);
  }

  @Override
  public double[] corners() {
    return corners(min, max);
  }

  @Override
  public boolean touches(Polyhedron other) {
    int side = other.side(corners(), 0, dimension);
    return side < 0 || (side == 0 && planes().touches(other));
  }

  @Override
  public Boundary placed(AffineMap map) {
    return new Parallelotope(this, map);
  }
}
