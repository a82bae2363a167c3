package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.Limits;
import io.vecbridge.internal.kernel.Dispatch;
import io.vecbridge.internal.kernel.Operator;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.kernel.Widening;
import io.vecbridge.internal.kind.Kinds;
import io.vecbridge.internal.matrix.FlatMatrix;
import io.vecbridge.internal.matrix.MapAccessor;
import io.vecbridge.internal.matrix.Matrices;
import io.vecbridge.internal.matrix.MatrixShape;
import io.vecbridge.internal.matrix.Poses;
import io.vecbridge.internal.matrix.Turn;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.NearestPose;
import io.vecbridge.internal.transform.Orthogonal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map p ↦ M·p + t within one dimension, which moves points of any type. An entry of 0
 * ignores its axis, even where that is NaN or infinite.
 *
 * <pre>{@code
 * Affine model = Affine.from(jomlMatrix4f);
 * Vector3D placed = model.apply(corner);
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
    int n = rows.length;
    if (n == 0) {
      throw new IllegalArgumentException("An affine map needs at least one axis");
    }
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
    }
    return finite(AffineMap.of(rows, fitting(n), false));
  }

  private static Affine finite(AffineMap map) {
    int row = map.infiniteRow();
    if (row >= 0) {
      throw new IllegalArgumentException(
          "Row " + row + " is not finite: " + Arrays.toString(map.rows()[row]));
    }
    return new Affine(map);
  }

  /**
   * Returns a copy of a matrix or rotation whose type settles the dimension of the points, such as
   * JOML's {@code Matrix4f}. Types are found through the adapter jars, or by their members as for
   * {@link Convert}. A quaternion or an axis is normalised first. If all entries are floats, the
   * result moves 2D and 3D points of floats in floats, as their libraries do.
   *
   * @throws IllegalArgumentException if the type is unknown or a general matrix, an entry is not
   *     finite, a quaternion is zero, or the matrix is a perspective: its last row is more than
   *     1e-12 from its zeros or 1e-5 from its 1
   */
  public static Affine from(Object transform) {
    return transform instanceof Affine affine ? affine : from(transform, MapAccessor.OWN);
  }

  /**
   * Returns a copy of any matrix, such as a {@code double[][]}, for points of dimension n. It
   * multiplies column vectors, and is linear (n × n), has the translation as a further column (n ×
   * (n + 1)), or is homogeneous ((n + 1) × (n + 1)).
   *
   * @throws IllegalArgumentException for any other shape, and as {@link #from(Object)} does
   */
  public static Affine from(Object matrix, int dimension) {
    return from(Kinds.transformOf(matrix), matrix, dimension);
  }

  /** Returns a copy of a matrix or rotation of any type; see {@link #from(Object)}. */
  public static <M> Affine from(TransformAccessor<M> accessor, M transform) {
    return from(accessor, transform, MapAccessor.OWN);
  }

  /** Returns a copy of a matrix of any type; see {@link #from(Object, int)}. */
  public static <M> Affine from(TransformAccessor<M> accessor, M matrix, int dimension) {
    return finite(
        Matrices.read(MapAccessor.of(accessor), requireNonNull(matrix, "matrix"), dimension));
  }

  /**
   * Returns a square homogeneous matrix without its last row, whatever that holds. It is for a
   * product such as projection⁻¹ · (projection · view), whose last row is only off by rounding.
   *
   * @throws IllegalArgumentException if the type is unknown, or the matrix is not square or finite
   */
  public static Affine fromUpperRows(Object matrix) {
    double[][] rows = Matrices.entries(Kinds.transformOf(matrix), matrix);
    if (rows.length != rows[0].length || rows.length < 2) {
      throw new IllegalArgumentException(
          "A matrix of " + MatrixShape.name(rows.length, rows[0].length) + " is not homogeneous");
    }
    return new Affine(AffineMap.of(rows, rows.length - 1, true));
  }

  /**
   * Returns the matrix whose columns follow each other in a {@code float[]}, {@code double[]},
   * {@code FloatBuffer} or {@code DoubleBuffer}, as OpenGL, glTF and Android have it. 16 or 12 (3 ×
   * 4) numbers are a 3D map, and 6 (2 × 3) or 4 a 2D one. A buffer counts from its position to its
   * limit, and its position stays.
   *
   * @throws IllegalArgumentException for another type or count, and as {@link #from(Object)} does
   */
  public static Affine ofColumnMajor(Object numbers) {
    return ofColumnMajor(numbers, MapAccessor.OWN);
  }

  /**
   * Returns a {@linkplain #ofColumnMajor(Object) column-major} matrix of a shape that {@link
   * #from(Object, int)} takes, such as 9 numbers for points of dimension 2 or 3.
   */
  public static Affine ofColumnMajor(Object numbers, int dimension) {
    return new Affine(FlatMatrix.COLUMN_MAJOR.read(requireNonNull(numbers, "numbers"), dimension));
  }

  /**
   * Returns the matrix whose rows follow each other, so that each ends in its entry of t; see
   * {@link #ofColumnMajor(Object)}.
   */
  public static Affine ofRowMajor(Object numbers) {
    return ofRowMajor(numbers, MapAccessor.OWN);
  }

  /** Returns a row-major matrix; see {@link #ofColumnMajor(Object, int)}. */
  public static Affine ofRowMajor(Object numbers, int dimension) {
    return new Affine(FlatMatrix.ROW_MAJOR.read(requireNonNull(numbers, "numbers"), dimension));
  }

  /**
   * Returns the map that turns and then moves. The position is of any type that {@link Points}
   * knows, and the rotation of any that {@link #from(Object, int)} does, or an {@code Affine}.
   *
   * @throws IllegalArgumentException if their dimensions differ, a number is not finite, or the
   *     rotation also moves, scales, shears or mirrors
   */
  public static Affine pose(Object position, Object rotation) {
    return pose(position, rotation, 1);
  }

  /**
   * Returns the map that scales evenly, turns and then moves; see {@link #pose(Object, Object)}.
   */
  public static Affine pose(Object position, Object rotation, double scale) {
    double[] at = Points.spaceOf(position).toArray(position);
    double[] factors = new double[at.length];
    Arrays.fill(factors, scale);
    return finite(
        Poses.of(at, rotation instanceof Affine a ? a.map : rotation, factors, Kinds::transformOf));
  }

  /**
   * Returns the map that scales each axis by that coordinate of {@code scale}, turns and then
   * moves; see {@link #pose(Object, Object)}. A {@code Number} scales evenly.
   */
  public static Affine pose(Object position, Object rotation, Object scale) {
    return scale instanceof Number even
        ? pose(position, rotation, even.doubleValue())
        : finite(
            Poses.of(
                Points.spaceOf(position).toArray(position),
                rotation instanceof Affine a ? a.map : rotation,
                Points.spaceOf(scale).toArray(scale),
                Kinds::transformOf));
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
    return of(Turn.rotation(u[0] * sin, u[1] * sin, u[2] * sin, Math.cos(angle / 2)).rows());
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
   *     an entry beyond its range, a translation of more than 1e-12, or for a rotation a mirror, or
   *     a scale or shear of more than rounding to four decimals explains
   */
  public <M> M to(Class<M> type) {
    return to(type, MapAccessor.OWN);
  }

  /**
   * Returns this map as a new square matrix: linear if {@code size} is the dimension, and
   * homogeneous if it is one more.
   *
   * @throws IllegalArgumentException for any other size, or one that the type does not have, and as
   *     {@link #to(Class)} does
   */
  public <M> M to(Class<M> type, int size) {
    return Matrices.create(Kinds.<M>transform(requireNonNull(type, "type")), type, map, size);
  }

  /** Returns this map as a new matrix or rotation of any type; see {@link #to(Class)}. */
  public <M> M to(TransformAccessor<M> accessor) {
    return Matrices.create(MapAccessor.of(accessor), Object.class, map, MapAccessor.OWN);
  }

  /**
   * Writes this map to an existing matrix or rotation, and returns that. It writes all or nothing,
   * keeps flags such as JOML's properties true, and allocates nothing. A matrix of any shape keeps
   * its shape. If a pose is a mirror and stays one, the same axes of its scale stay negative;
   * reading those may allocate.
   *
   * @throws IllegalArgumentException as {@link #to(Class)} does
   * @throws UnsupportedOperationException if the type is immutable
   */
  public <M> M into(M dest) {
    return into(dest, MapAccessor.OWN);
  }

  /**
   * Writes this map to a square matrix as {@link #to(Class, int)} would make it, such as a 2D map
   * to JOML's {@code Matrix3f}; see {@link #into(Object)}.
   */
  public <M> M into(M dest, int size) {
    return Matrices.write(Kinds.<M>transformOf(dest), map, dest, size);
  }

  /** Writes this map to a matrix or rotation of any type; see {@link #into(Object)}. */
  public <M> M into(TransformAccessor<M> accessor, M dest) {
    return Matrices.write(
        MapAccessor.of(accessor), map, requireNonNull(dest, "dest"), MapAccessor.OWN);
  }

  /**
   * Writes this map to an array or buffer as {@link #ofColumnMajor(Object, int)} reads it, and
   * returns that. Its length gives the shape. Otherwise it is as {@link #into(Object)}.
   */
  public <A> A intoColumnMajor(A numbers) {
    FlatMatrix.COLUMN_MAJOR.write(map, requireNonNull(numbers, "numbers"));
    return numbers;
  }

  /** Writes this map row by row; see {@link #intoColumnMajor}. */
  public <A> A intoRowMajor(A numbers) {
    FlatMatrix.ROW_MAJOR.write(map, requireNonNull(numbers, "numbers"));
    return numbers;
  }

  /**
   * Takes this map apart into what {@link #pose(Object, Object, Object)} takes. A mirror shows as
   * one negative scale, on the axis that leaves the smallest turn.
   *
   * @throws ArithmeticException if there is more shear than rounding to four decimals explains;
   *     {@link #nearestPose} takes that out
   */
  public Decomposition decompose() {
    return new Decomposition(map);
  }

  /** The parts of a map that scales, turns and then moves. */
  public static final class Decomposition {
    private final double[] translation;
    private final Affine rotation;
    private final double[] scale;

    private Decomposition(AffineMap map) {
      int n = map.dimension;
      translation = map.image(new double[n]);
      scale = new double[n];
      double[][] rows = map.linear().rows();
      try {
        Orthogonal.takeOutScale(rows, scale, 0);
      } catch (IllegalArgumentException shear) {
        throw new ArithmeticException("Cannot decompose, as " + shear.getMessage());
      }
      rotation = new Affine(Orthogonal.nearestRotation(AffineMap.of(rows, n, false)));
    }

    /** Returns where the origin goes, as a new point. */
    public <T> T translation(Space<T> space) {
      return space.create(translation);
    }

    /** Returns where the origin goes, as a new point of any type that {@link Points} knows. */
    public <T> T translation(Class<T> type) {
      return translation(Space.of(type));
    }

    /** Returns the turn about the origin. */
    public Affine rotation() {
      return rotation;
    }

    /** Returns the factor for each axis, as a new point. */
    public <T> T scale(Space<T> space) {
      return space.create(scale);
    }

    /** Returns the factor for each axis, as a new point of any type that {@link Points} knows. */
    public <T> T scale(Class<T> type) {
      return scale(Space.of(type));
    }

    @Override
    public String toString() {
      return "Decomposition["
          + Arrays.toString(translation)
          + ", "
          + rotation
          + ", "
          + Arrays.toString(scale)
          + "]";
    }
  }

  /**
   * Returns this map with M replaced by the rotation that differs least from it. That takes out
   * scale, shear and the drift of a matrix that accumulates turns. The translation stays.
   *
   * @throws ArithmeticException if M is a mirror or has no inverse
   */
  public Affine nearestRotation() {
    return new Affine(Orthogonal.nearestRotation(map));
  }

  /**
   * Returns this map with M replaced by a scale of each axis and then a turn, fitted by least
   * squares. That takes out the shear, and keeps the scale, a mirror and the translation. {@link
   * #decompose} takes the result. For a strong shear, it is the best fit of eight searches.
   *
   * @throws IllegalArgumentException if an entry would overflow
   */
  public Affine nearestPose() {
    return finite(NearestPose.of(map));
  }

  /** Returns the map p ↦ M·p, which leaves out the translation. */
  public Affine linear() {
    return new Affine(map.linear());
  }

  /**
   * Returns this map in more dimensions, which leaves the further axes alone. So a 2D map moves x
   * and y of 3D points.
   *
   * @throws IllegalArgumentException if the dimension is below its own or above 10,000
   */
  public Affine padded(int dimension) {
    int n = dimension();
    if (dimension < n) {
      throw new IllegalArgumentException(
          "A map of dimension " + n + " cannot be padded to " + dimension);
    }
    double[][] rows = identity(dimension).map.rows();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= n; j++) {
        rows[i][j < n ? j : dimension] = map.entry(i, j);
      }
    }
    return of(rows);
  }

  /**
   * Returns the map that applies this one and then {@code next}.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  public Affine andThen(Affine next) {
    if (next.dimension() != dimension()) {
      throw Failures.unlikeMaps(dimension(), next.dimension());
    }
    return finite(map.andThen(next.map));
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
   * Returns the image of a point of any type that {@link Points} knows, as a new point like it.
   *
   * @throws IllegalArgumentException if its dimension differs
   */
  @SuppressWarnings("unchecked") // A result has the class of the point.
  public <T> T apply(T point) {
    return (T) Dispatch.runner(point).map(map, point, null);
  }

  /**
   * Writes the image of a point to {@code dest}, and returns it. That may be the point, or one of
   * any writable type; nothing is allocated up to four dimensions.
   *
   * @throws IllegalArgumentException if the dimension of either differs
   */
  public <D> D apply(Object point, D dest) {
    return image(map, point, dest);
  }

  /** Runs {@link #apply(Object)} in a space. */
  public <T> T apply(Space<T> space, T point) {
    return Spaces.map(space, map, point, null);
  }

  /** Runs {@link #apply(Object, Object)} in a space. */
  public <T> T apply(Space<T> space, T point, T dest) {
    return Spaces.map(space, map, point, requireNonNull(dest, "dest"));
  }

  /**
   * Returns {@link #apply(Space, Object)} as an operator, for streams and for loops. Without a
   * space, write {@code map::apply}. For directions, take that of {@link #linear}.
   */
  public <T> PointOperator<T> asOperator(Space<T> space) {
    return Operator.of(requireNonNull(space, "space"), map);
  }

  /**
   * Returns M·v, as a new point like v: the image of a direction or a velocity, which no
   * translation moves. It is not normalised. A surface normal follows this only if the map keeps
   * angles.
   *
   * @throws IllegalArgumentException if its dimension differs
   */
  @SuppressWarnings("unchecked") // A result has the class of the point.
  public <T> T applyToDirection(T vector) {
    return (T) Dispatch.runner(vector).map(map.directions, vector, null);
  }

  /** Writes M·v to {@code dest} as {@link #apply(Object, Object)} does, and returns it. */
  public <D> D applyToDirection(Object vector, D dest) {
    return image(map.directions, vector, dest);
  }

  /** Runs {@link #applyToDirection(Object)} in a space. */
  public <T> T applyToDirection(Space<T> space, T vector) {
    return Spaces.map(space, map.directions, vector, null);
  }

  /** Runs {@link #applyToDirection(Object, Object)} in a space. */
  public <T> T applyToDirection(Space<T> space, T vector, T dest) {
    return Spaces.map(space, map.directions, vector, requireNonNull(dest, "dest"));
  }

  @SuppressWarnings("unchecked") // The runner returns the destination.
  private static <D> D image(PointMap code, Object point, D dest) {
    return Dispatch.alike(point, dest)
        ? (D) Dispatch.runner(point).map(code, point, dest)
        : Widening.MAP.into(point, code, 0, dest);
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
