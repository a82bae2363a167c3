package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.Limits;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.math.Rotations;
import io.vecbridge.internal.matrix.Matrices;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map p ↦ M·p + t within one dimension, which moves points of any type. An entry of 0
 * ignores its axis, even where that is NaN or infinite.
 *
 * <pre>{@code
 * Affine model = Affine.from(jomlMatrix4f);
 * Vector3D placed = model.apply(Space.of(Vector3D.class), corner);
 * Quaterniond turn = Affine.from(commonsMathRotation).to(Quaterniond.class);
 * }</pre>
 */
@SuppressWarnings("exports")
public final class Affine {
  static {
    Spaces.Door.install(new Kernels.Door());
  }

  final AffineMap map;

  private Affine(AffineMap map) {
    this.map = map;
  }

  /**
   * Returns the map with these rows: n rows of n entries for M alone, or of n + 1 with t last. For
   * a homogeneous matrix, use {@link #from(Object, int)}.
   *
   * @throws IllegalArgumentException for any other shape, or an entry that is not finite
   */
  public static Affine of(double[][] rows) {
    return of(rows, false);
  }

  private static Affine of(double[][] rows, boolean converted) {
    int n = rows.length;
    if (n == 0) {
      throw new IllegalArgumentException("An affine map needs at least one axis");
    }
    double[][] copy = new double[fitting(n)][];
    for (int i = 0; i < n; i++) {
      if (rows[i].length != rows[0].length || rows[i].length < n || rows[i].length > n + 1) {
        throw new IllegalArgumentException(
            n
                + " rows must all have "
                + n
                + " or all have "
                + (n + 1)
                + " entries, but row "
                + i
                + " has "
                + rows[i].length);
      }
      if (!AffineMap.isFinite(rows[i])) {
        throw new IllegalArgumentException(
            "Row " + i + " is not finite: " + Arrays.toString(rows[i]));
      }
      copy[i] = Arrays.copyOf(rows[i], n + 1);
    }
    return new Affine(new AffineMap(copy, converted));
  }

  /**
   * Returns a copy of a matrix or rotation whose type settles the dimension of the points, such as
   * JOML's {@code Matrix4f}. Types are found through the adapter jars. A quaternion or an axis is
   * normalised first. If all entries are floats, the result moves 2D and 3D points of floats in
   * floats, as their libraries do.
   *
   * @throws IllegalArgumentException if the type is unknown or a general matrix, an entry is not
   *     finite, a quaternion is zero, or the matrix is a perspective: its last row is more than
   *     1e-12 from its zeros or 1e-5 from its 1
   */
  public static Affine from(Object transform) {
    return transform instanceof Affine affine
        ? affine
        : of(Matrices.read(transform, OptionalInt.empty()), true);
  }

  /**
   * Returns a copy of any matrix, such as a {@code double[][]}, for points of dimension n. It
   * multiplies column vectors, and is linear (n × n), has the translation as a further column (n ×
   * (n + 1)), or is homogeneous ((n + 1) × (n + 1)).
   *
   * @throws IllegalArgumentException for any other shape, and as {@link #from(Object)} does
   */
  public static Affine from(Object matrix, int dimension) {
    return of(Matrices.read(matrix, OptionalInt.of(dimension)), true);
  }

  /**
   * Returns the map that changes nothing.
   *
   * @throws IllegalArgumentException if the dimension is below 1 or above 10,000
   */
  public static Affine identity(int dimension) {
    return translation(new double[fitting(Math.max(dimension, 0))]);
  }

  /**
   * Returns the 2D rotation about the origin, by radians from +x towards +y.
   *
   * @throws IllegalArgumentException if the angle is not finite
   */
  public static Affine rotation(double angle) {
    double cos = Math.cos(finiteAngle(angle));
    double sin = Math.sin(angle);
    return of(new double[][] {{cos, -sin}, {sin, cos}});
  }

  /**
   * Returns the 3D rotation about an axis through the origin, by radians and the right-hand rule:
   * about +z, it turns +x towards +y. The axis may have any length.
   *
   * @throws IllegalArgumentException unless the axis is 3D, and it and the angle are finite
   * @throws ArithmeticException if the axis is zero
   */
  public static <T> Affine rotation(Space<T> space, T axis, double angle) {
    double[] u = space.toArray(axis);
    if (u.length != 3) {
      throw Failures.dimension("An axis of rotation", "3 dimensions", axis, u.length);
    } else if (!AffineMap.isFinite(u)) {
      throw new IllegalArgumentException("The axis " + Arrays.toString(u) + " is not finite");
    } else if (Points.normalizeOrNull(u, u) == null) {
      throw new ArithmeticException("The axis of rotation is zero, so it has no direction");
    }
    double sin = Math.sin(finiteAngle(angle) / 2);
    return of(
        Rotations.matrix(new double[] {u[0] * sin, u[1] * sin, u[2] * sin, Math.cos(angle / 2)}));
  }

  /**
   * Returns the rotation about an axis of any type that {@link Points} knows; see {@link
   * #rotation(Space, Object, double)}.
   */
  public static Affine rotation(Object axis, double angle) {
    return rotation(Points.spaceOf(axis), axis, angle);
  }

  private static int fitting(int dimension) {
    Limits.requireAxes("an affine map", dimension, Limits.MAP_AXES);
    // The entries are there twice while a map is made.
    Limits.requireHeap(dimension, "rows", 2 * dimension);
    return dimension;
  }

  private static double finiteAngle(double angle) {
    if (!Double.isFinite(angle)) {
      throw new IllegalArgumentException("The angle must be finite, but is " + angle);
    }
    return angle;
  }

  /** Returns the map that multiplies each axis by its own finite factor. */
  public static Affine scaling(double... factors) {
    double[][] rows = new double[fitting(factors.length)][factors.length];
    for (int i = 0; i < factors.length; i++) {
      rows[i][i] = factors[i];
    }
    return of(rows);
  }

  /** Returns the map that adds a finite offset to each axis. */
  public static Affine translation(double... offsets) {
    double[][] rows = new double[fitting(offsets.length)][offsets.length + 1];
    for (int i = 0; i < offsets.length; i++) {
      rows[i][i] = 1;
      rows[i][offsets.length] = offsets[i];
    }
    return of(rows);
  }

  /** Returns the rotation from right-handed y-up to right-handed z-up: (x, y, z) ↦ (x, −z, y). */
  public static Affine yUpToZUp() {
    return of(new double[][] {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}});
  }

  /** Widening the type here spares a program without maps from loading their classes. */
  PointMap code() {
    return map;
  }

  /** Returns the number of axes. */
  public int dimension() {
    return map.dimension;
  }

  /**
   * Returns an entry of M; or, in the column that equals the dimension, of t. Both count from 0.
   *
   * @throws IndexOutOfBoundsException if there is no such entry
   */
  public double entry(int row, int column) {
    return map.entry(
        Objects.checkIndex(row, dimension()), Objects.checkIndex(column, dimension() + 1));
  }

  /**
   * Returns this map as a new matrix or rotation of a type that {@link #from(Object)} knows. A type
   * of any shape gets the homogeneous matrix. A quaternion has w ≥ 0 and length 1.
   *
   * @throws IllegalArgumentException if the type is for another dimension, or cannot hold the map:
   *     an entry beyond its range, a translation of more than 1e-12, a mirror, or a scale or shear
   *     of more than about 1e-5
   */
  public <M> M to(Class<M> type) {
    return Matrices.write(map, type, OptionalInt.empty());
  }

  /**
   * Returns this map as a new square matrix: linear if {@code size} is the dimension, and
   * homogeneous if it is one more.
   *
   * @throws IllegalArgumentException for any other size, or one that the type does not have, and as
   *     {@link #to(Class)} does
   */
  public <M> M to(Class<M> type, int size) {
    return Matrices.write(map, type, OptionalInt.of(size));
  }

  /** Returns the map p ↦ M·p, which leaves out the translation. */
  public Affine linear() {
    return new Affine(map.linear);
  }

  /**
   * Returns the map that applies this one and then {@code next}.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  public Affine andThen(Affine next) {
    if (next.dimension() != dimension()) {
      throw dimension() > next.dimension()
          ? Failures.mismatch(Failures.AFFINE, dimension(), "the next one", next.dimension())
          : Failures.mismatch(Failures.AFFINE, next.dimension(), "the one before", dimension());
    }
    return of(map.andThen(next.map));
  }

  /**
   * Returns the map that undoes this one.
   *
   * @throws ArithmeticException if there is none, if changing the entries by a few ulps could leave
   *     none, or if its entries would overflow. How the axes are scaled does not matter.
   */
  public Affine inverse() {
    AffineMap inverse = map.inverseOrNull();
    if (inverse == null) {
      throw new ArithmeticException(this + " has no inverse");
    }
    return new Affine(inverse);
  }

  /**
   * Returns the image of a point, as a new point like it.
   *
   * @throws IllegalArgumentException if its dimension differs
   */
  public <T> T apply(Space<T> space, T point) {
    return space.map(map, point, null);
  }

  /** Writes the image of a point to {@code dest}, which may be the point, and returns it. */
  public <T> T apply(Space<T> space, T point, T dest) {
    return space.map(map, point, requireNonNull(dest, "dest"));
  }

  /**
   * Returns M·v, as a new point like v: the image of a direction or a velocity, which no
   * translation moves. It is not normalised. A surface normal follows this only if the map keeps
   * angles.
   *
   * @throws IllegalArgumentException if its dimension differs
   */
  public <T> T applyToDirection(Space<T> space, T vector) {
    return space.map(map.linear, vector, null);
  }

  /** Writes M·v to {@code dest}, which may be the vector, and returns it. */
  public <T> T applyToDirection(Space<T> space, T vector, T dest) {
    return space.map(map.linear, vector, requireNonNull(dest, "dest"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Affine affine && map.equals(affine.map);
  }

  @Override
  public int hashCode() {
    return map.hashCode();
  }

  @Override
  public String toString() {
    return "Affine" + map;
  }
}
