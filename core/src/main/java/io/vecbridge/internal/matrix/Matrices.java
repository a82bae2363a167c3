package io.vecbridge.internal.matrix;

import static java.util.Objects.requireNonNull;

import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.discovery.Discovery;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Reads a matrix or rotation of any known type as an affine map, and writes one. Nothing is
 * dropped.
 */
public final class Matrices {
  /** A translation or a perspective entry up to this is what rounding left of 0. */
  private static final double NOISE = 1e-12;

  /** How far floats may have carried an entry from its value, as a share of it. */
  private static final double FLOAT_ROUNDING = 1e-5;

  private static final ClassCache<TransformAccessor<?>> ACCESSORS = new ClassCache<>();

  private Matrices() {}

  @SuppressWarnings("unchecked") // It only gets objects of this class.
  private static TransformAccessor<Object> accessor(Class<?> type) {
    TransformAccessor<?> known = ACCESSORS.get(type);
    if (known == null) {
      known =
          ACCESSORS.keep(
              type,
              type == double[][].class
                  ? TransformAccessor.<double[][]>ofAnyShape(rows -> rows, rows -> rows)
                  : Discovery.transformAccessorFor(type));
    }
    return (TransformAccessor<Object>) known;
  }

  /** Returns the finite entries, in one or more rows of one length. Do not change them. */
  public static double[][] entries(Object matrix) {
    TransformAccessor<Object> accessor = accessor(requireNonNull(matrix, "matrix").getClass());
    double[][] rows;
    try {
      rows = accessor.read(matrix);
    } catch (IllegalArgumentException refusal) {
      throw new IllegalArgumentException(cannotRead(matrix) + refusal.getMessage(), refusal);
    }
    if (rows.length == 0) {
      throw new IllegalArgumentException(cannotRead(matrix) + "it has no rows");
    }
    for (int i = 0; i < rows.length; i++) {
      if (requireNonNull(rows[i], "a row of the matrix").length != rows[0].length) {
        throw new IllegalArgumentException(
            cannotRead(matrix)
                + "row "
                + i
                + " has "
                + rows[i].length
                + " entries, and row 0 has "
                + rows[0].length);
      } else if (!AffineMap.isFinite(rows[i])) {
        throw new IllegalArgumentException(
            cannotRead(matrix) + "row " + i + " is not finite: " + Arrays.toString(rows[i]));
      }
    }
    return rows;
  }

  private static String cannotRead(Object matrix) {
    return "Cannot use this " + Failures.name(matrix) + ": ";
  }

  /** Returns the rows of M, or of M and t. Without a dimension, the type must settle it. */
  public static double[][] read(Object matrix, OptionalInt dimension) {
    double[][] rows = entries(matrix);
    int columns = rows[0].length;
    OptionalInt known =
        dimension.isPresent() ? dimension : accessor(matrix.getClass()).fixedDimension();
    if (known.isEmpty()) {
      throw new IllegalArgumentException(cannotRead(matrix) + ambiguity(rows.length, columns));
    }
    int n = known.getAsInt();
    if (!MatrixShape.fits(n, rows.length, columns)) {
      throw new IllegalArgumentException(
          cannotRead(matrix) + MatrixShape.misfit(n, rows.length, columns));
    }
    if (rows.length > n && !isAffine(rows[n])) {
      throw new IllegalArgumentException(
          cannotRead(matrix)
              + "its last row is "
              + Arrays.toString(rows[n])
              + ", not zeros and then 1, so it is a perspective, which no Affine holds."
              + " For what a camera sees, use ConvexRegion.frustum(matrix). If that row is a translation, transpose the matrix");
    }
    return Arrays.copyOf(rows, n);
  }

  private static String ambiguity(int rows, int columns) {
    String start = "a general matrix of " + MatrixShape.name(rows, columns);
    if (!MatrixShape.fits(rows, rows, columns)) {
      return start + " is no affine map, which has as many columns as rows, or one more";
    }
    return start
        + " needs the dimension of the points. Use Affine.from(matrix, "
        + rows
        + ")"
        + (rows == columns && rows > 1
            ? " if it is linear, or Affine.from(matrix, " + (rows - 1) + ") if it is homogeneous"
            : "");
  }

  private static boolean isAffine(double[] lastRow) {
    int n = lastRow.length - 1;
    return Math.abs(lastRow[n] - 1) <= FLOAT_ROUNDING
        && Arrays.stream(lastRow, 0, n).allMatch(entry -> Math.abs(entry) <= NOISE);
  }

  /**
   * Returns a map in another type: of size × size, or else in the shape that the type calls for.
   */
  public static <M> M write(AffineMap map, Class<M> type, OptionalInt size) {
    TransformAccessor<Object> accessor = accessor(requireNonNull(type, "type"));
    try {
      Object created = create(map, accessor, size);
      if (!type.isInstance(created)) {
        throw new IllegalArgumentException(
            "its adapter creates " + Failures.name(created) + ". Ask for that");
      }
      requireKept(map, accessor.read(created));
      return type.cast(created);
    } catch (IllegalArgumentException refusal) {
      throw new IllegalArgumentException(
          "Cannot make a " + type.getTypeName() + " of this map: " + refusal.getMessage(), refusal);
    }
  }

  private static Object create(
      AffineMap map, TransformAccessor<Object> accessor, OptionalInt size) {
    int n = map.dimension;
    int rows = accessor.fixedRows().orElse(size.orElse(n + 1));
    int columns = accessor.fixedColumns().orElse(size.orElse(n + 1));
    if (size.isEmpty() && accessor.fixedDimension().orElse(n) != n) {
      throw new IllegalArgumentException(
          "it moves points of dimension "
              + accessor.fixedDimension().orElse(n)
              + ", and the map has "
              + n);
    } else if (size.isPresent() && (rows != size.getAsInt() || columns != rows)) {
      throw new IllegalArgumentException(
          "it is "
              + MatrixShape.name(rows, columns)
              + ", not "
              + MatrixShape.name(size.getAsInt(), size.getAsInt()));
    } else if (!MatrixShape.fits(n, rows, columns)) {
      throw new IllegalArgumentException(MatrixShape.misfit(n, rows, columns));
    }
    double[][] entries = new double[rows][columns];
    for (int i = 0; i < n; i++) {
      if (columns == n && Math.abs(map.entry(i, n)) > NOISE) {
        throw new IllegalArgumentException(
            "it holds no translation, and the map shifts axis "
                + i
                + " by "
                + map.entry(i, n)
                + ". To leave that out, use linear() first");
      }
      for (int j = 0; j < columns; j++) {
        entries[i][j] = map.entry(i, j);
      }
    }
    if (rows > n) {
      entries[n][n] = 1;
    }
    return accessor.create(entries);
  }

  /**
   * Refuses entries that the type's numbers could not hold, such as a scale beyond a float's range.
   */
  private static void requireKept(AffineMap map, double[][] stored) {
    int n = map.dimension;
    for (int i = 0; i < n; i++) {
      double largest = 0;
      for (int j = 0; j < n; j++) {
        largest = Math.max(largest, Math.abs(map.entry(i, j)));
      }
      for (int j = 0; j < stored[i].length; j++) {
        double allowed =
            4 * FLOAT_ROUNDING * (j < n ? largest : Math.max(NOISE, Math.abs(map.entry(i, j))));
        if (!(Math.abs(stored[i][j] - map.entry(i, j)) <= allowed)) {
          throw new IllegalArgumentException(
              "the entry "
                  + map.entry(i, j)
                  + " in row "
                  + i
                  + " and column "
                  + j
                  + " would become "
                  + stored[i][j]);
        }
      }
    }
  }
}
