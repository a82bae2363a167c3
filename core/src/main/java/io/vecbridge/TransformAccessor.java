package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.matrix.MatrixAccessor;
import io.vecbridge.internal.matrix.MatrixShape;
import io.vecbridge.internal.matrix.PoseLayout;
import io.vecbridge.internal.matrix.RotationAccessor;
import io.vecbridge.internal.matrix.Turn;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * Reads, creates and writes one type of matrix, rotation or pose. Make one with a factory here.
 * Pass it to {@link Affine#from(TransformAccessor, Object)} and its like, or offer it through
 * {@link AccessorProvider#transformAccessorFor}.
 *
 * <p>However a type stores them, entries travel as {@code rows[row][column]} of a matrix that
 * multiplies column vectors, so that a translation is the last column. An accessor only moves
 * numbers: {@link Affine} checks them.
 *
 * <p>{@link Convert} passes the numbers of another type of the same kind on as they are. So a
 * matrix may then be a projection, and a quaternion or an axis of any length and sign; normalise
 * them if the type needs that. For a converter that allocates nothing on JDK 17, let {@code read}
 * make its rows before the array that holds them.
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
    return new MatrixAccessor<>(dimension, rows, columns, null, Storage.of(read, create, null));
  }

  /**
   * Returns the accessor for such a matrix that can be changed, and is created by writing to a
   * blank one; see {@link #of} and {@link #withWriter}. Objects of that one's class can be written
   * to.
   */
  static <M, W extends M> TransformAccessor<M> ofMutable(
      int dimension,
      int rows,
      int columns,
      Scalar scalar,
      Function<? super M, double[][]> read,
      Supplier<W> blank,
      BiConsumer<? super W, double[][]> write) {
    Function<double[][], M> create =
        entries -> {
          W created = blank.get();
          write.accept(created, entries);
          return created;
        };
    return MatrixAccessor.mutable(of(dimension, rows, columns, read, create), scalar, blank, write);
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
    return new MatrixAccessor<>(0, size, size, null, Storage.of(read, create, null));
  }

  /** Returns the accessor for a matrix of any shape. */
  static <M> TransformAccessor<M> ofAnyShape(
      Function<? super M, double[][]> read, Function<double[][], ? extends M> create) {
    return new MatrixAccessor<>(0, 0, 0, null, Storage.of(read, create, null));
  }

  /** Returns the same for a matrix that tells its shape, so that a write need not read it first. */
  static <M> TransformAccessor<M> ofAnyShape(
      ToIntFunction<? super M> rows,
      ToIntFunction<? super M> columns,
      Function<? super M, double[][]> read,
      Function<double[][], ? extends M> create) {
    return new MatrixAccessor<>(
        0,
        0,
        0,
        new MatrixAccessor.Measures<>(requireNonNull(rows), requireNonNull(columns)),
        Storage.of(read, create, null));
  }

  /**
   * Returns the accessor for a 3D rotation, which travels as the Hamilton quaternion (x, y, z, w).
   * A right-handed turn by θ about the unit axis u is (u·sin θ/2, cos θ/2).
   *
   * @param read may give any length but 0
   * @param create gets length 1 and w ≥ 0 from an {@code Affine}
   */
  static <M> TransformAccessor<M> ofQuaternion(
      Function<? super M, double[]> read, Function<double[], ? extends M> create) {
    return new RotationAccessor<>(PoseLayout.of(Turn.QUATERNION), Storage.of(read, create, null));
  }

  /**
   * Returns the accessor for a 3D rotation that travels as (x, y, z, radians), by the right hand.
   *
   * @param read may give an axis of any length, and none for an angle within 1e-3 of a whole turn
   * @param create gets a unit axis and an angle from 0 to π from an {@code Affine}
   */
  static <M> TransformAccessor<M> ofAxisAngle(
      Function<? super M, double[]> read, Function<double[], ? extends M> create) {
    return new RotationAccessor<>(PoseLayout.of(Turn.AXIS_ANGLE), Storage.of(read, create, null));
  }

  /** Returns the accessor for a 2D rotation that travels as radians from +x towards +y. */
  static <M> TransformAccessor<M> ofAngle(
      ToDoubleFunction<? super M> read, DoubleFunction<? extends M> create) {
    requireNonNull(read, "read");
    requireNonNull(create, "create");
    return new RotationAccessor<>(
        PoseLayout.of(Turn.RADIANS),
        Storage.of((M m) -> new double[] {read.applyAsDouble(m)}, p -> create.apply(p[0]), null));
  }

  /**
   * Returns the accessor for a 3D pose that scales, turns and then moves. It travels as ten
   * numbers: the translation, the {@linkplain #ofQuaternion quaternion}, and the scale. It holds no
   * shear. For a type without a scale, use {@link #ofRigidPose}.
   */
  static <M> TransformAccessor<M> ofPose(
      Function<? super M, double[]> read, Function<double[], ? extends M> create) {
    return new RotationAccessor<>(
        new PoseLayout(Turn.QUATERNION, true, 3), Storage.of(read, create, null));
  }

  /**
   * Returns the accessor for a 3D pose that only turns and then moves. It travels as the first
   * seven numbers of {@link #ofPose}. A scale or a mirror is refused.
   */
  static <M> TransformAccessor<M> ofRigidPose(
      Function<? super M, double[]> read, Function<double[], ? extends M> create) {
    return new RotationAccessor<>(
        new PoseLayout(Turn.QUATERNION, true, 0), Storage.of(read, create, null));
  }

  /**
   * Returns an accessor like this one that also writes rows, for {@link Affine#into}.
   *
   * @param type the class of the objects that can be changed
   * @param scalar {@link Scalar#DOUBLE} or {@link Scalar#FLOAT}. What does not fit it is refused
   *     first, so the type must hold all else that has its shape.
   * @param write gets rows as {@link #create} does, and must not keep them. It writes all or none.
   */
  default <W extends M> TransformAccessor<M> withWriter(
      Class<W> type, Scalar scalar, BiConsumer<? super W, double[][]> write) {
    return MatrixAccessor.of(this).withWriter(type, scalar, write);
  }

  /**
   * Returns an accessor like this one that also writes the numbers of a rotation or a pose; see
   * {@link #withWriter}.
   *
   * @throws IllegalStateException if this is the accessor of a matrix
   */
  default <W extends M> TransformAccessor<M> withSetter(
      Class<W> type, Scalar scalar, BiConsumer<? super W, double[]> set) {
    throw new IllegalStateException("A matrix is written row by row: use withWriter");
  }

  /**
   * Returns an accessor like this one for a 3D type that its library also uses in 2D, with z left
   * alone. It then takes 2D maps, and gives one to {@link Affine#from(Object, int)}.
   *
   * @throws IllegalStateException unless it is that of a 3D matrix with a translation
   */
  default TransformAccessor<M> alsoPlanar() {
    return MatrixAccessor.of(this).alsoPlanar();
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
   * Returns a new transform. It may keep the arrays, which are of a shape that it has.
   *
   * @throws IllegalArgumentException saying what the type cannot hold
   */
  M create(double[][] rows);
}
