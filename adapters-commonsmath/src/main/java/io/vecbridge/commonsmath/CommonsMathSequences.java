package io.vecbridge.commonsmath;

import io.vecbridge.PointSequence;
import io.vecbridge.commonsmath.internal.CommonsMathProvider;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The rows or columns of a {@link RealMatrix} as a writable sequence of points, without copying.
 */
@SuppressWarnings("exports")
public final class CommonsMathSequences {
  static {
    CommonsMathProvider.readLibrary();
  }

  private CommonsMathSequences() {}

  /** Returns each row as a point. */
  public static PointSequence rows(RealMatrix matrix) {
    return new Lines(matrix, true, matrix.getRowDimension(), matrix.getColumnDimension());
  }

  /** Returns each column as a point. */
  public static PointSequence columns(RealMatrix matrix) {
    return new Lines(matrix, false, matrix.getColumnDimension(), matrix.getRowDimension());
  }

  private record Lines(RealMatrix matrix, boolean rows, int size, int dimension)
      implements PointSequence {
    @Override
    public double get(int index, int axis) {
      check(index, axis);
      return rows ? matrix.getEntry(index, axis) : matrix.getEntry(axis, index);
    }

    @Override
    public void set(int index, int axis, double value) {
      check(index, axis);
      matrix.setEntry(rows ? index : axis, rows ? axis : index, value);
    }

    /**
     * The hash table of a sparse matrix never frees the slot of a removed entry, and loops for ever
     * once none is free. After it has held every entry, each has a slot of its own.
     */
    @Override
    public void setAll(double[] coordinates) {
      if (matrix instanceof OpenMapRealMatrix
          && coordinates.length == (long) size * dimension
          && IntStream.range(0, coordinates.length)
              .anyMatch(at -> coordinates[at] == 0 && get(at / dimension, at % dimension) != 0)) {
        IntStream.range(0, coordinates.length)
            .forEach(at -> set(at / dimension, at % dimension, 1));
      }
      PointSequence.super.setAll(coordinates);
    }

    private void check(int index, int axis) {
      Objects.checkIndex(index, size);
      Objects.checkIndex(axis, dimension);
    }
  }
}
