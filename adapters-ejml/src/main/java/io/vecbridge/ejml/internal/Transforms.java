package io.vecbridge.ejml.internal;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrix2x2;
import org.ejml.data.DMatrix3x3;
import org.ejml.data.DMatrix4x4;
import org.ejml.data.DMatrix5x5;
import org.ejml.data.DMatrix6x6;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrix;
import org.ejml.data.FMatrix2x2;
import org.ejml.data.FMatrix3x3;
import org.ejml.data.FMatrix4x4;
import org.ejml.data.FMatrix5x5;
import org.ejml.data.FMatrix6x6;
import org.ejml.data.FMatrixRMaj;
import org.ejml.data.Matrix;
import org.ejml.simple.SimpleMatrix;

/** EJML's matrices as transforms. None of them says whether it is linear or homogeneous. */
final class Transforms {
  private Transforms() {}

  /** The square matrix of a fixed size, from 2 to 6. */
  static TransformAccessor<Matrix> fixed(int size, boolean doubles) {
    return TransformAccessor.<Matrix>ofSquare(
            size, Transforms::read, rows -> fill(doubles ? doubles(size) : floats(size), rows))
        .withWriter(Matrix.class, doubles ? Scalar.DOUBLE : Scalar.FLOAT, Transforms::fill);
  }

  private static Matrix doubles(int size) {
    return switch (size) {
      case 2 -> new DMatrix2x2();
      case 3 -> new DMatrix3x3();
      case 4 -> new DMatrix4x4();
      case 5 -> new DMatrix5x5();
      default -> new DMatrix6x6();
    };
  }

  private static Matrix floats(int size) {
    return switch (size) {
      case 2 -> new FMatrix2x2();
      case 3 -> new FMatrix3x3();
      case 4 -> new FMatrix4x4();
      case 5 -> new FMatrix5x5();
      default -> new FMatrix6x6();
    };
  }

  /** Reads a matrix of any storage, and creates a dense one. */
  static TransformAccessor<Matrix> any(boolean doubles) {
    return TransformAccessor.<Matrix>ofAnyShape(
            Matrix::getNumRows,
            Matrix::getNumCols,
            Transforms::read,
            rows ->
                doubles
                    ? new DMatrixRMaj(rows)
                    : fill(new FMatrixRMaj(rows.length, rows[0].length), rows))
        .withWriter(Matrix.class, doubles ? Scalar.DOUBLE : Scalar.FLOAT, Transforms::fill);
  }

  /** Apart, as ejml-simple may be absent. */
  static final class Simple {
    private Simple() {}

    static TransformAccessor<SimpleMatrix> accessor() {
      return TransformAccessor.<SimpleMatrix>ofAnyShape(
              m -> m.<Matrix>getMatrix().getNumRows(),
              m -> m.<Matrix>getMatrix().getNumCols(),
              m -> read(m.getMatrix()),
              SimpleMatrix::new)
          .withWriter(SimpleMatrix.class, Scalar.DOUBLE, (m, rows) -> write(m.getMatrix(), rows));
    }

    /** Only the object tells whether it holds floats. */
    private static void write(Matrix matrix, double[][] rows) {
      requireReal(matrix);
      for (int i = 0; matrix instanceof FMatrix && i < rows.length; i++) {
        double largest = 0;
        for (double entry : rows[i]) {
          largest = Math.max(largest, Math.abs(entry));
        }
        if (largest > Float.MAX_VALUE || (largest > 0 && largest < Float.MIN_NORMAL)) {
          throw new IllegalArgumentException(
              "it holds floats, and row " + i + " is beyond their range");
        }
      }
      fill(matrix, rows);
    }
  }

  private static void requireReal(Matrix matrix) {
    if (!(matrix instanceof DMatrix || matrix instanceof FMatrix)) {
      throw new IllegalArgumentException("it is complex");
    }
  }

  private static double[][] read(Matrix matrix) {
    requireReal(matrix);
    double[][] rows = new double[matrix.getNumRows()][matrix.getNumCols()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] = Entries.get(matrix, i, j);
      }
    }
    return rows;
  }

  private static Matrix fill(Matrix matrix, double[][] rows) {
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        Entries.set(matrix, i, j, rows[i][j]);
      }
    }
    return matrix;
  }
}
