package io.vecbridge.ejml;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import io.vecbridge.ejml.internal.Readability;
import java.util.Objects;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrix;
import org.ejml.data.Matrix;

/**
 * The rows or columns of a real EJML matrix as a writable sequence of points, without copying. For
 * a {@code SimpleMatrix}, pass {@code getMatrix()}. Do not reshape a matrix while its sequence is
 * in use.
 */
@SuppressWarnings("exports")
public final class EjmlSequences {
  static {
    Readability.ensure();
  }

  private EjmlSequences() {}

  /**
   * Returns each row as a point.
   *
   * @throws IllegalArgumentException if the matrix is complex, or its rows are empty
   */
  public static PointSequence rows(Matrix matrix) {
    int rows = matrix.getNumRows();
    int columns = matrix.getNumCols();
    if (columns > 0 && matrix instanceof DMatrixRMaj dense) {
      return Packed.of(dense.data).interleaved(columns, 0, columns, rows);
    }
    return new Lines(matrix, true, rows, columns);
  }

  /**
   * Returns each column as a point.
   *
   * @throws IllegalArgumentException if the matrix is complex, or its columns are empty
   */
  public static PointSequence columns(Matrix matrix) {
    return new Lines(matrix, false, matrix.getNumCols(), matrix.getNumRows());
  }

  private record Lines(Matrix matrix, boolean rows, int size, int dimension)
      implements PointSequence {
    Lines {
      if (!(matrix instanceof DMatrix || matrix instanceof FMatrix)
          || (size > 0 && dimension == 0)) {
        throw new IllegalArgumentException(
            "A "
                + matrix.getNumRows()
                + " x "
                + matrix.getNumCols()
                + " "
                + matrix.getClass().getSimpleName()
                + " holds no real points");
      }
    }

    @Override
    public double get(int index, int axis) {
      Objects.checkIndex(index, size);
      Objects.checkIndex(axis, dimension);
      int row = rows ? index : axis;
      int column = rows ? axis : index;
      return matrix instanceof DMatrix doubles
          ? doubles.get(row, column)
          : ((FMatrix) matrix).get(row, column);
    }

    @Override
    public void set(int index, int axis, double value) {
      Objects.checkIndex(index, size);
      Objects.checkIndex(axis, dimension);
      if (matrix instanceof DMatrix doubles) {
        doubles.set(rows ? index : axis, rows ? axis : index, value);
      } else {
        ((FMatrix) matrix).set(rows ? index : axis, rows ? axis : index, (float) value);
      }
    }

    @Override
    public Scalar scalar(int axis) {
      return matrix instanceof DMatrix ? Scalar.DOUBLE : Scalar.FLOAT;
    }
  }
}
