package io.vecbridge.ejml;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import io.vecbridge.ejml.internal.EjmlProvider;
import io.vecbridge.ejml.internal.Entries;
import java.util.Objects;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrix;
import org.ejml.data.FMatrixRMaj;
import org.ejml.data.Matrix;

/**
 * The rows or columns of a real EJML matrix as a writable sequence of points, without copying. For
 * a {@code SimpleMatrix}, pass {@code getMatrix()}. Do not reshape a matrix while its sequence is
 * in use.
 */
@SuppressWarnings("exports")
public final class EjmlSequences {
  static {
    EjmlProvider.readLibrary();
  }

  private EjmlSequences() {}

  /**
   * Returns each row as a point.
   *
   * @throws IllegalArgumentException if the matrix is complex, or its rows are empty
   */
  public static PointSequence rows(Matrix matrix) {
    return new Lines(matrix, true, matrix.getNumRows(), matrix.getNumCols());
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
      return Entries.get(matrix, rows ? index : axis, rows ? axis : index);
    }

    @Override
    public void set(int index, int axis, double value) {
      Objects.checkIndex(index, size);
      Objects.checkIndex(axis, dimension);
      Entries.set(matrix, rows ? index : axis, rows ? axis : index, value);
    }

    /** A matrix can be given another array, so this looks at it anew each time. */
    @Override
    public PointSequence forBulk(int wanted) {
      if (rows && dimension > 0 && matrix.getClass() == DMatrixRMaj.class) {
        return Packed.of(((DMatrixRMaj) matrix).data).interleaved(dimension, 0, dimension, size);
      } else if (rows && dimension > 0 && matrix.getClass() == FMatrixRMaj.class) {
        return Packed.of(((FMatrixRMaj) matrix).data).interleaved(dimension, 0, dimension, size);
      }
      return this;
    }

    @Override
    public Scalar scalar(int axis) {
      return matrix instanceof DMatrix ? Scalar.DOUBLE : Scalar.FLOAT;
    }
  }
}
