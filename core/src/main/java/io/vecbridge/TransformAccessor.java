package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.matrix.MatrixAccessor;
import io.vecbridge.internal.matrix.MatrixShape;
import io.vecbridge.internal.matrix.Quaternions;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * Reads and creates one type of matrix or rotation, for {@link Affine#from(Object)} and {@link
 * Affine#to(Class)}. Make one with a factory here, and offer it through {@link
 * AccessorProvider#transformAccessorFor}.
 *
 * <p>However a type stores them, entries travel as {@code rows[row][column]} of a matrix that
 * multiplies column vectors, so that a translation is the last column. An accessor only moves
 * numbers: {@link Affine} checks them.
 *
 * @param <M> the type of matrix or rotation
 */
public interface TransformAccessor<M> {
  /**
   * Returns the accessor for a matrix that moves points of one dimension n. Its shape is n × n, n ×
   * (n + 1) or (n + 1) × (n + 1).
   *
   * @throws IllegalArgumentException for any other shape
   */
  static <M> TransformAccessor<M> of(
      int dimension,
      int rows,
      int columns,
      Function<? super M, double[][]> read,
      Function<double[][], ? extends M> create) {
    if (!MatrixShape.fits(dimension, rows, columns)) {
      throw new IllegalArgumentException(
          "A matrix of " + MatrixShape.misfit(dimension, rows, columns));
    }
    return new MatrixAccessor<>(
        OptionalInt.of(dimension), OptionalInt.of(rows), OptionalInt.of(columns), read, create);
  }

  /**
   * Returns the accessor for a square matrix of one size that may be linear or homogeneous.
   *
   * @throws IllegalArgumentException if the size is below 1
   */
  static <M> TransformAccessor<M> ofSquare(
      int size, Function<? super M, double[][]> read, Function<double[][], ? extends M> create) {
    if (size < 1) {
      throw new IllegalArgumentException("The size must be 1 or more, but is " + size);
    }
    return new MatrixAccessor<>(
        OptionalInt.empty(), OptionalInt.of(size), OptionalInt.of(size), read, create);
  }

  /** Returns the accessor for a matrix of any shape. */
  static <M> TransformAccessor<M> ofAnyShape(
      Function<? super M, double[][]> read, Function<double[][], ? extends M> create) {
    return new MatrixAccessor<>(
        OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty(), read, create);
  }

  /**
   * Returns the accessor for a 3D rotation, which travels as the Hamilton quaternion (x, y, z, w).
   * A right-handed turn by θ about the unit axis u is (u·sin θ/2, cos θ/2).
   *
   * @param read may give any length but 0
   * @param create gets length 1, and w ≥ 0
   */
  static <M> TransformAccessor<M> ofQuaternion(
      Function<? super M, double[]> read, Function<double[], ? extends M> create) {
    requireNonNull(read, "read");
    requireNonNull(create, "create");
    return of(
        3,
        3,
        3,
        rotation -> Quaternions.toMatrix(read.apply(rotation)),
        rows -> create.apply(Quaternions.fromMatrix(rows)));
  }

  /** Returns the dimension of the points that the type moves, if it settles that. */
  OptionalInt fixedDimension();

  /** Returns the number of rows, if the type settles it. */
  OptionalInt fixedRows();

  /** Returns the number of columns, if the type settles it. */
  OptionalInt fixedColumns();

  /** Returns the entries. The caller neither changes nor keeps the arrays. */
  double[][] read(M transform);

  /**
   * Returns a new transform. It may keep the arrays, which are finite and of a shape that it has.
   *
   * @throws IllegalArgumentException saying what the type cannot hold
   */
  M create(double[][] rows);
}
