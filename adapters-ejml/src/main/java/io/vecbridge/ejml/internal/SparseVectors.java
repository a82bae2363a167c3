package io.vecbridge.ejml.internal;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointWriter;
import io.vecbridge.Scalar;
import io.vecbridge.VectorWriter;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.data.FMatrixSparseCSC;
import org.ejml.data.FMatrixSparseTriplet;
import org.ejml.data.Matrix;

/** A row or a column of a sparse matrix. It stores no zeros, and is written in one pass. */
public enum SparseVectors implements CoordinateAccessor<Matrix>, VectorWriter<Matrix> {
  DOUBLES,
  FLOATS;

  /** Returns this as the accessor of one class, which {@code blank} makes from a length. */
  @SuppressWarnings("unchecked") // A result is like its template, or else blank.
  private <T extends Matrix> CoordinateAccessor<T> of(IntFunction<T> blank) {
    return ((CoordinateAccessor<T>) this)
        .withFactory(
            (template, c) -> (T) create(template != null ? template : blank.apply(c.length), c));
  }

  public static CoordinateAccessor<DMatrixSparseCSC> doubles() {
    return DOUBLES.of(length -> new DMatrixSparseCSC(length, 1, 0));
  }

  public static CoordinateAccessor<FMatrixSparseCSC> floats() {
    return FLOATS.of(length -> new FMatrixSparseCSC(length, 1, 0));
  }

  public static CoordinateAccessor<DMatrixSparseTriplet> doubleTriplets() {
    return DOUBLES.of(length -> new DMatrixSparseTriplet(length, 1, 0));
  }

  public static CoordinateAccessor<FMatrixSparseTriplet> floatTriplets() {
    return FLOATS.of(length -> new FMatrixSparseTriplet(length, 1, 0));
  }

  @Override
  public int dimension(Matrix point) {
    return Shapes.length(point, point.getNumRows(), point.getNumCols());
  }

  @Override
  public double get(Matrix point, int axis) {
    return point.getNumCols() > 1 ? Entries.get(point, 0, axis) : Entries.get(point, axis, 0);
  }

  @Override
  public void set(Matrix point, int axis, double value) {
    Entries.set(point, point.getNumCols() > 1 ? 0 : axis, point.getNumCols() > 1 ? axis : 0, value);
  }

  @Override
  public boolean setAll(Matrix point, double[] coordinates) {
    int stored = 0;
    for (double value : coordinates) {
      stored += value != 0 ? 1 : 0;
    }
    if (point instanceof DMatrixSparseCSC doubles) {
      fill(doubles, coordinates, stored);
    } else if (point instanceof FMatrixSparseCSC floats) {
      fill(floats, coordinates, stored);
    } else {
      return false;
    }
    return true;
  }

  private static void fill(DMatrixSparseCSC vector, double[] values, int stored) {
    vector.growMaxLength(stored, false);
    vector.nz_length = 0;
    boolean row = vector.numCols > 1;
    for (int axis = 0; axis < values.length; axis++) {
      if (values[axis] != 0) {
        vector.nz_rows[vector.nz_length] = row ? 0 : axis;
        vector.nz_values[vector.nz_length++] = values[axis];
      }
      vector.col_idx[row ? axis + 1 : 1] = vector.nz_length;
    }
    vector.indicesSorted = true;
  }

  private static void fill(FMatrixSparseCSC vector, double[] values, int stored) {
    vector.growMaxLength(stored, false);
    vector.nz_length = 0;
    boolean row = vector.numCols > 1;
    for (int axis = 0; axis < values.length; axis++) {
      if ((float) values[axis] != 0) {
        vector.nz_rows[vector.nz_length] = row ? 0 : axis;
        vector.nz_values[vector.nz_length++] = (float) values[axis];
      }
      vector.col_idx[row ? axis + 1 : 1] = vector.nz_length;
    }
    vector.indicesSorted = true;
  }

  private Matrix create(Matrix template, double[] coordinates) {
    Matrix point = template.createLike();
    if (!setAll(point, coordinates)) {
      IntStream.range(0, coordinates.length).forEach(axis -> set(point, axis, coordinates[axis]));
    }
    return point;
  }

  @Override
  public Scalar scalar(int axis) {
    return this == DOUBLES ? Scalar.DOUBLE : Scalar.FLOAT;
  }

  @Override
  public PointWriter<Matrix> writer() {
    return this;
  }
}
