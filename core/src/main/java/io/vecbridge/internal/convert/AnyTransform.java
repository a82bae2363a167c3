package io.vecbridge.internal.convert;

import io.vecbridge.Affine;
import io.vecbridge.Scalar;
import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.introspect.parts.ReadBack;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.matrix.Entries;
import io.vecbridge.internal.matrix.MapAccessor;
import io.vecbridge.internal.matrix.MatrixAccessor;
import io.vecbridge.internal.matrix.MatrixShape;
import io.vecbridge.internal.transform.AffineMap;
import org.jspecify.annotations.Nullable;

/**
 * Converts between any two transforms: it copies a matrix to one of the same shape, and takes all
 * else through an affine map.
 */
final class AnyTransform {
  private final MapAccessor<Object> source;
  private final MapAccessor<Object> target;
  private final Class<?> to;
  private final boolean fromAffine;
  private final AxisChange axes;

  /** Refuses a pair whose classes already show that it cannot work. */
  AnyTransform(
      Class<?> from,
      MapAccessor<Object> source,
      Class<?> to,
      MapAccessor<Object> target,
      AxisChange axes) {
    this.source = source;
    this.target = target;
    this.to = to;
    this.axes = axes;
    fromAffine = from == Affine.class;
    int height = source.fixedRows().orElse(0);
    int width = source.fixedColumns().orElse(0);
    if (height != 0 && width != 0) {
      boolean copies =
          areMatrices()
              && target.fixedRows().orElse(height) == height
              && target.fixedColumns().orElse(width) == width;
      if (!copies || !axes.isNone()) {
        int n = copies ? dimensionOfCopy(height, width) : dimension(height, width);
        axes.requireDimension(n);
      }
    }
  }

  private boolean areMatrices() {
    return source instanceof MatrixAccessor
        && target instanceof MatrixAccessor
        && !fromAffine
        && to != Affine.class;
  }

  Plan<?> plan() {
    return Plan.Steps.NONE.end(
        new Plan.End<>(
            value -> convert(value, null),
            null,
            target.storage().writes(to) ? (dest, value) -> convert(value, dest) : null),
        this::trial);
  }

  Object trial() {
    int n = target.fixedDimension().orElse(target.fixedRows().orElse(3));
    return target.create(map(Affine.identity(n)), MapAccessor.OWN);
  }

  private static AffineMap map(Affine affine) {
    return (AffineMap) Spaces.map(affine);
  }

  private static boolean moves(MapAccessor<?> accessor, int n) {
    return accessor.fixedDimension().isPresent()
        ? n == accessor.fixedDimension().getAsInt()
            || (n == 2 && accessor instanceof MatrixAccessor<?> matrix && matrix.isPlanar())
        : accessor.fixedRows().isEmpty()
            || MatrixShape.fits(
                n, accessor.fixedRows().getAsInt(), accessor.fixedColumns().orElse(n + 1));
  }

  /** Returns the one dimension of points that a source of this shape and the target both move. */
  int dimension(int height, int width) {
    int own = source.fixedDimension().orElse(0);
    if (own != 0
        && moves(target, own)
        && (!moves(source, 2)
            || own == 2
            || target.fixedRows().isEmpty()
            || target.fixedDimension().isPresent()
            || !moves(target, 2))) {
      return own;
    }
    int found = 0;
    for (int n = height - 1; n <= height; n++) {
      if ((own != 0 || MatrixShape.fits(n, height, width))
          && moves(source, n)
          && moves(target, n)) {
        if (found != 0) {
          throw open(height, width);
        }
        found = n;
      }
    }
    if (found == 0) {
      throw unlike(height, width);
    }
    return found;
  }

  /** The same for a copy, where a 4 × 4 matrix is taken as 3D, as no change of axes is 4D. */
  int dimensionOfCopy(int height, int width) {
    int own = source.fixedDimension().orElse(target.fixedDimension().orElse(0));
    if (own == 0 && height == 3 && width == 3) {
      throw open(height, width);
    }
    int n = own != 0 ? own : height == 4 && width == 4 ? 3 : height;
    if (!MatrixShape.fits(n, height, width)) {
      throw new IllegalArgumentException(MatrixShape.misfit(n, height, width));
    }
    return n;
  }

  private static IllegalArgumentException open(int height, int width) {
    return new IllegalArgumentException(
        "neither class says whether this matrix of "
            + MatrixShape.name(height, width)
            + " moves points of dimension "
            + (height - 1)
            + " or "
            + height
            + ". Convert Affine.from(value, "
            + (height - 1)
            + ") or Affine.from(value, "
            + height
            + ")");
  }

  private IllegalArgumentException unlike(int height, int width) {
    int n = source.fixedDimension().orElse(0);
    int m = target.fixedDimension().orElse(0);
    boolean square =
        target instanceof MatrixAccessor && target.fixedRows().equals(target.fixedColumns());
    return new IllegalArgumentException(
        (n != 0
                ? "the first moves points of dimension " + n
                : "the first is " + MatrixShape.name(height, width))
            + ", and the second "
            + (m != 0 ? "moves those of dimension " + m : "cannot move the same points")
            + (n != 0 && m == n + 1 && square && target.fixedRows().orElse(0) == m
                ? ". For the homogeneous matrix, use Affine.from(value).to(type, "
                    + m
                    + ") or into(dest, "
                    + m
                    + ")"
                : n != 0 && m > n
                    ? ". To leave the further axes alone, convert Affine.from(value).padded("
                        + m
                        + ")"
                    : m != 0 && n == m + 1 && height == width && source instanceof MatrixAccessor
                        ? ". If the first is homogeneous, convert Affine.from(value, " + m + ")"
                        : ""));
  }

  private Object convert(Object value, @Nullable Object dest) {
    AffineMap map;
    if (fromAffine) {
      map = map((Affine) value);
    } else if (source instanceof MatrixAccessor<Object> matrix) {
      double[][] rows = MatrixShape.requireRectangle(matrix.read(value));
      int height = rows.length;
      int width = rows[0].length;
      if (areMatrices()
          && target instanceof MatrixAccessor<Object> like
          && (dest != null ? like.height(dest) : like.fixedRows().orElse(height)) == height
          && (dest != null ? like.width(dest) : like.fixedColumns().orElse(width)) == width) {
        return copy(rows, like.storage(), dest);
      }
      map =
          matrix.mapOf(
              rows,
              dest != null && target.fixedRows().isEmpty()
                  ? dimensionFor(dest, height, width)
                  : dimension(height, width));
    } else {
      map = source.toMap(value, MapAccessor.OWN);
    }
    if (map.infiniteRow() >= 0) {
      throw new IllegalArgumentException("its matrix is not finite");
    } else if (!axes.isNone()) {
      int n = map.dimension;
      map =
          AffineMap.of(
              Entries.rows(axes.ofMatrix(n, n + 1, n).apply(Entries.flat(map.rows())), n + 1),
              n,
              true);
    }
    if (dest == null) {
      return to == Affine.class
          ? fromAffine && axes.isNone() ? value : Affine.from(map.rows(), map.dimension)
          : target.create(map, MapAccessor.OWN);
    }
    target.write(map, dest, MapAccessor.OWN);
    return dest;
  }

  /** A destination of any shape decides by the shape that it has. */
  private int dimensionFor(Object dest, int height, int width) {
    MatrixAccessor<Object> matrix = (MatrixAccessor<Object>) target;
    return source
        .fixedDimension()
        .orElse(
            MatrixShape.fits(height, height, width)
                    && MatrixShape.fits(height, matrix.height(dest), matrix.width(dest))
                ? height
                : height - 1);
  }

  private Object copy(double[][] rows, Storage<double[][]> storage, @Nullable Object dest) {
    int width = rows[0].length;
    double[] entries = Entries.flat(rows);
    if (!axes.isNone()) {
      entries =
          axes.ofMatrix(rows.length, width, dimensionOfCopy(rows.length, width)).apply(entries);
    }
    if (storage.scalar() == Scalar.FLOAT) {
      FloatRange.check(entries, width);
    }
    if (dest != null) {
      storage.writerFor(dest.getClass()).accept(dest, Entries.rows(entries, width));
      return dest;
    }
    Object created = storage.creator().apply(Entries.rows(entries, width));
    return storage.scalar() != null
        ? created
        : ReadBack.of(
                storage.reader().andThen(Entries::flat),
                entries.length,
                (a, b) -> Entries.areNear(a, b, width))
            .require(created, entries);
  }
}
