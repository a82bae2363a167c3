package io.vecbridge.internal.matrix;

import io.vecbridge.Affine;
import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.transform.AffineMap;
import org.jspecify.annotations.Nullable;

/** Reads, creates and writes matrices and rotations, and names their type in what that refuses. */
public final class Matrices {
  private Matrices() {}

  /** Returns the accessor for an array of rows or for an {@link Affine}, and else null. */
  public static @Nullable TransformAccessor<?> builtIn(Class<?> type) {
    if (type == double[][].class) {
      return TransformAccessor.<double[][]>ofAnyShape(rows -> rows, rows -> rows)
          .withWriter(double[][].class, Scalar.DOUBLE, Matrices::copy);
    } else if (type == Affine.class) {
      return TransformAccessor.<Affine>ofAnyShape(
          map -> map.to(double[][].class), rows -> Affine.from(rows, rows.length - 1));
    }
    return null;
  }

  private static void copy(double[][] dest, double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(rows[i], 0, dest[i], 0, rows[i].length);
    }
  }

  /** Returns the finite entries, in one or more rows of one length. Do not change them. */
  public static <M> double[][] entries(TransformAccessor<M> accessor, M matrix) {
    try {
      double[][] rows = MatrixShape.requireRectangle(accessor.read(matrix));
      MatrixShape.requireFinite(rows);
      return rows;
    } catch (IllegalArgumentException refusal) {
      throw cannotUse(matrix, refusal);
    }
  }

  public static <M> AffineMap read(MapAccessor<M> accessor, M matrix, int dimension) {
    try {
      return accessor.toMap(matrix, dimension);
    } catch (IllegalArgumentException refusal) {
      throw cannotUse(matrix, refusal);
    }
  }

  static IllegalArgumentException cannotUse(Object matrix, IllegalArgumentException refusal) {
    return new IllegalArgumentException(
        "Cannot use this " + Failures.name(matrix) + ": " + refusal.getMessage(), refusal);
  }

  /** Returns a new object of a class, or for {@code Object}, of whatever class it creates. */
  public static <M> M create(MapAccessor<M> accessor, Class<?> type, AffineMap map, int size) {
    try {
      return Failures.requireCreated(type, accessor.create(map, size));
    } catch (IllegalArgumentException refusal) {
      throw cannotMake(type, refusal);
    }
  }

  private static IllegalArgumentException cannotMake(
      Class<?> type, IllegalArgumentException refusal) {
    String name = type == Object.class ? "transform" : type.getTypeName();
    return new IllegalArgumentException(
        "Cannot make a " + name + " of this map: " + refusal.getMessage(), refusal);
  }

  public static <M> M write(MapAccessor<M> accessor, AffineMap map, M dest, int size) {
    try {
      accessor.write(map, dest, size);
      return dest;
    } catch (IllegalArgumentException refusal) {
      throw cannotWrite(dest, refusal);
    }
  }

  static IllegalArgumentException cannotWrite(Object dest, IllegalArgumentException refusal) {
    return new IllegalArgumentException(
        "Cannot write this map to a " + Failures.name(dest) + ": " + refusal.getMessage(), refusal);
  }
}
