package io.vecbridge.ejml.internal;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.Matrix;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/** A real {@link SimpleMatrix} of any storage type. */
public enum SimpleVectors
    implements
        CoordinateAccessor<SimpleMatrix>, PointFactory<SimpleMatrix>, PointWriter<SimpleMatrix> {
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
    return matrix.getNumCols() > 1 ? point.get(0, axis) : point.get(axis, 0);
  }

  @Override
  public void set(SimpleMatrix point, int axis, double value) {
    Matrix matrix = point.getMatrix();
    if (matrix instanceof DMatrixRMaj dense) {
      dense.data[axis] = value;
    } else if (matrix.getNumCols() > 1) {
      point.set(0, axis, value);
    } else {
      point.set(axis, 0, value);
    }
  }

  @Override
  public SimpleMatrix create(@Nullable SimpleMatrix template, double[] coordinates) {
    SimpleMatrix point =
        template == null ? new SimpleMatrix(coordinates.length, 1) : template.createLike();
    for (int axis = 0; axis < coordinates.length; axis++) {
      // Leaving zeros out keeps a sparse matrix sparse.
      if (Double.doubleToRawLongBits(coordinates[axis]) != 0) {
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
