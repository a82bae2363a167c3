package io.vecbridge.internal.matrix;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Affine;
import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.discovery.Discovery;
import io.vecbridge.internal.transform.AffineMap;

/** Finds the converter of a matrix or rotation, and names its type in what that refuses. */
public final class Matrices {
  private static final ClassCache<Converter<?>> CONVERTERS = new ClassCache<>();

  private Matrices() {}

  @SuppressWarnings("unchecked") // It only gets objects of this class, and its results are checked.
  public static <M> Converter<M> converter(Class<? extends M> type) {
    Converter<?> known = CONVERTERS.get(type);
    return (Converter<M>) (known != null ? known : CONVERTERS.keep(type, Converter.of(find(type))));
  }

  @SuppressWarnings("unchecked") // An object is of its own class.
  public static <M> Converter<M> converterOf(M matrix) {
    return converter((Class<? extends M>) requireNonNull(matrix, "matrix").getClass());
  }

  private static TransformAccessor<?> find(Class<?> type) {
    if (type == double[][].class) {
      return TransformAccessor.<double[][]>ofAnyShape(rows -> rows, rows -> rows)
          .withWriter(double[][].class, Scalar.DOUBLE, Matrices::copy);
    } else if (type == Affine.class) {
      return TransformAccessor.<Affine>ofAnyShape(
          map -> map.to(double[][].class), rows -> Affine.from(rows, rows.length - 1));
    } else if (FlatMatrix.isFlat(type)) {
      throw new IllegalArgumentException(
          "A "
              + type.getTypeName()
              + " does not say in which order it holds a matrix. Use Affine.ofColumnMajor, as OpenGL and Android have it, or ofRowMajor; and back, intoColumnMajor or intoRowMajor");
    }
    return Discovery.transformAccessorFor(type);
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

  public static <M> AffineMap read(Converter<M> converter, M matrix, int dimension) {
    try {
      return converter.toMap(matrix, dimension);
    } catch (IllegalArgumentException refusal) {
      throw cannotUse(matrix, refusal);
    }
  }

  static IllegalArgumentException cannotUse(Object matrix, IllegalArgumentException refusal) {
    return new IllegalArgumentException(
        "Cannot use this " + Failures.name(matrix) + ": " + refusal.getMessage(), refusal);
  }

  /** Returns a new object of a class, or for {@code Object}, of whatever class it creates. */
  public static <M> M create(Converter<M> converter, Class<?> type, AffineMap map, int size) {
    try {
      return Failures.requireCreated(type, converter.create(map, size));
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

  public static <M> M write(Converter<M> converter, AffineMap map, M dest) {
    try {
      converter.write(map, dest);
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
