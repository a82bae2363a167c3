package io.vecbridge.ejml.internal;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import io.vecbridge.VectorWriter;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrixRMaj;
import org.ejml.data.Matrix;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/** A real {@link SimpleMatrix} of any storage type. */
public enum SimpleVectors
    implements
        CoordinateAccessor<SimpleMatrix>, PointFactory<SimpleMatrix>, VectorWriter<SimpleMatrix> {
  INSTANCE;

  @Override
  public int dimension(SimpleMatrix point) {
    Matrix matrix = point.getMatrix();
    if (matrix instanceof DMatrixRMaj dense) {
      return Shapes.length(point, dense.numRows, dense.numCols);
    }
    if (!matrix.getType().isReal()) {
      throw new IllegalArgumentException("A complex SimpleMatrix is not a point");
    }
    return Shapes.length(point, matrix.getNumRows(), matrix.getNumCols());
  }

  @Override
  public double get(SimpleMatrix point, int axis) {
    Matrix matrix = point.getMatrix();
    if (matrix instanceof DMatrixRMaj dense) {
      return dense.data[axis];
    }
    return SparseVectors.DOUBLES.get(matrix, axis);
  }

  @Override
  public @Nullable Object backingArray(SimpleMatrix point) {
    Matrix matrix = point.getMatrix();
    return matrix instanceof DMatrixRMaj doubles
        ? doubles.data
        : matrix instanceof FMatrixRMaj floats ? floats.data : null;
  }

  @Override
  public void set(SimpleMatrix point, int axis, double value) {
    Matrix matrix = point.getMatrix();
    if (matrix instanceof DMatrixRMaj dense) {
      dense.data[axis] = value;
    } else {
      SparseVectors.DOUBLES.set(matrix, axis, value);
    }
  }

  @Override
  public boolean setAll(SimpleMatrix point, double[] coordinates) {
    if (point.getMatrix() instanceof DMatrixRMaj dense) {
      System.arraycopy(coordinates, 0, dense.data, 0, coordinates.length);
      return true;
    }
    return SparseVectors.DOUBLES.setAll(point.getMatrix(), coordinates);
  }

  @Override
  public SimpleMatrix create(@Nullable SimpleMatrix template, double[] coordinates) {
    SimpleMatrix point =
        template == null ? new SimpleMatrix(coordinates.length, 1) : template.createLike();
    if (!setAll(point, coordinates)) {
      for (int axis = 0; axis < coordinates.length; axis++) {
        set(point, axis, coordinates[axis]);
      }
    }
    return point;
  }

  @Override
  public PointFactory<SimpleMatrix> factory() {
    return this;
  }

  @Override
  public PointWriter<SimpleMatrix> writer() {
    return this;
  }
}
