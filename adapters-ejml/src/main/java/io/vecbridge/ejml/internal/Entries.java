package io.vecbridge.ejml.internal;

import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixSparse;
import org.ejml.data.FMatrix;
import org.ejml.data.FMatrixSparse;
import org.ejml.data.Matrix;

/** The entries of any real matrix. */
public final class Entries {
  private Entries() {}

  public static double get(Matrix matrix, int row, int column) {
    return matrix instanceof DMatrix doubles
        ? doubles.get(row, column)
        : ((FMatrix) matrix).get(row, column);
  }

  /** A sparse matrix would store a 0 like any other value. */
  public static void set(Matrix matrix, int row, int column, double value) {
    if (value == 0
        && (matrix instanceof DMatrixSparse || matrix instanceof FMatrixSparse)
        && get(matrix, row, column) == 0) {
      return;
    }
    if (matrix instanceof DMatrix doubles) {
      doubles.set(row, column, value);
    } else {
      ((FMatrix) matrix).set(row, column, (float) value);
    }
  }
}
