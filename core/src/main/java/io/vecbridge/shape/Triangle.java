package io.vecbridge.shape;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.convex.TriangleQuery;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A triangle in 2D or 3D, whose corners may lie on one line. It locates exactly. In 3D, and without
 * area, all its points are on its {@link Location#BOUNDARY boundary}.
 *
 * <p>A query point of another dimension causes an {@link IllegalArgumentException}, and so does one
 * that is not finite, except in locating.
 */
public final class Triangle extends MetricRegion implements Region {

  /** The corners in 3D, with z = 0 for a 2D triangle. */
  final double[] xyz;

  private final TriangleQuery query;

  Triangle(double[] xyz, int dimension) {
    this.xyz = xyz;
    query = new TriangleQuery(xyz, dimension);
  }

  /**
   * Returns the triangle with three corners.
   *
   * @throws IllegalArgumentException unless they are finite, and all 2D or all 3D
   */
  public static <T> Triangle of(Space<T> space, T a, T b, T c) {
    Snapshot corners = Snapshot.finite(Blocks.of(space, List.of(a, b, c)));
    int n = corners.dimension;
    if (n != 2 && n != 3) {
      throw Failures.dimension("A triangle", "2 or 3 dimensions", a, n);
    }
    double[] xyz = new double[9];
    Arrays.setAll(xyz, i -> i % 3 < n ? corners.coordinates[i / 3 * n + i % 3] : 0);
    return new Triangle(xyz, n);
  }

  /**
   * Runs {@link #of(Space, Object, Object, Object)} for points of any types that {@link Points}
   * knows.
   */
  public static Triangle of(Object a, Object b, Object c) {
    return of(Space.ofAny(), a, b, c);
  }

  @Override
  RegionQuery query() {
    return query;
  }

  /**
   * Returns the corner with an index from 0 to 2, as a new point.
   *
   * @throws IndexOutOfBoundsException for any other index
   */
  public <T> T corner(int index, Space<T> space) {
    int at = 3 * Objects.checkIndex(index, 3);
    return space.create(Arrays.copyOfRange(xyz, at, at + dimension()));
  }

  /**
   * Returns the corner with an index from 0 to 2, as a new point of any type that {@link Points}
   * knows.
   */
  public <C> C corner(int index, Class<C> type) {
    return corner(index, Space.of(type));
  }

  /** Returns the area, to about 12 digits. */
  public double area() {
    return query.area();
  }

  /**
   * Returns the weights of the three corners that give a point; in 3D, that give its foot in the
   * triangle's plane. They add up to 1. Each has its true sign, so none is negative within the
   * triangle, and is off by at most about 1e-12 times the largest.
   *
   * @throws ArithmeticException if the triangle has no area
   */
  public <T> double[] barycentric(Space<T> space, T point) {
    return barycentric(space, point, new double[3]);
  }

  /** Runs {@link #barycentric(Space, Object)} for a point of any type that {@link Points} knows. */
  public double[] barycentric(Object point) {
    return barycentric(Points.spaceOf(point), point);
  }

  /**
   * Writes the result of {@link #barycentric(Space, Object)} to {@code weights}, and returns it.
   *
   * @throws IllegalArgumentException unless {@code weights} has three elements
   */
  public <T> double[] barycentric(Space<T> space, T point, double[] weights) {
    if (weights.length != 3) {
      throw new IllegalArgumentException(
          "A triangle has 3 weights, but the array holds " + weights.length);
    }
    Input.requireDimension(TriangleQuery.NAME, dimension(), space, point);
    double x = space.get(point, 0);
    double y = space.get(point, 1);
    double z = dimension() > 2 ? space.get(point, 2) : 0;
    if (!Numbers.areFinite(x, y, z, 0)) {
      Input.requireFinite(space.toArray(point));
    } else if (query.isLine) {
      throw new ArithmeticException(this + " has no area, so it gives no barycentric coordinates");
    }
    query.weights.write(x, y, z, weights);
    return weights;
  }

  /**
   * Runs {@link #barycentric(Space, Object, double[])} for a point of any type that {@link Points}
   * knows. The name keeps it apart from weighing a {@code double[]} in a space.
   */
  public double[] barycentricInto(Object point, double[] weights) {
    return barycentric(Points.spaceOf(point), point, weights);
  }

  @Override
  public Optional<List<Box>> enclosingBoxes() {
    return Optional.of(List.of(bounds()));
  }

  @Override
  public String toString() {
    return IntStream.range(0, 3)
        .mapToObj(i -> Input.ARRAYS.format(corner(i, Input.ARRAYS)))
        .collect(Collectors.joining(", ", "Triangle[", "]"));
  }

  @Override
  public double size() {
    return area();
  }

  @Override
  public <T> T centroid(Space<T> space) {
    double[] mean = new double[dimension()];
    for (int axis = 0; axis < mean.length; axis++) {
      // Quarters cannot overflow.
      double scale =
          Math.abs(xyz[axis]) + Math.abs(xyz[3 + axis]) + Math.abs(xyz[6 + axis]) < Rounding.HUGE
              ? 1
              : 0.25;
      Sum sum = new Sum();
      for (int at = axis; at < 9; at += 3) {
        sum.add(xyz[at] * scale);
      }
      mean[axis] = sum.over(3) / scale;
    }
    return space.create(mean);
  }

  @Override
  double size(AffineMap map) {
    return query.image(map.linear()).area();
  }
}
