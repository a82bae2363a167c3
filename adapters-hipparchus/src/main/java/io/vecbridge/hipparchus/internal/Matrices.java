package io.vecbridge.hipparchus.internal;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import org.hipparchus.complex.Quaternion;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.BlockRealMatrix;
import org.hipparchus.linear.RealMatrix;

/** The transforms of hipparchus-core. */
final class Matrices {
  private Matrices() {}

  /** It stands for v ↦ q·v·q⁻¹. */
  static TransformAccessor<Quaternion> quaternion() {
    return TransformAccessor.ofQuaternion(
        q -> new double[] {q.getQ1(), q.getQ2(), q.getQ3(), q.getQ0()},
        q -> new Quaternion(q[3], q[0], q[1], q[2]));
  }

  static TransformAccessor<RealMatrix> any() {
    return TransformAccessor.<RealMatrix>ofAnyShape(
            RealMatrix::getRowDimension,
            RealMatrix::getColumnDimension,
            RealMatrix::getData,
            Array2DRowRealMatrix::new)
        .withWriter(RealMatrix.class, Scalar.DOUBLE, Matrices::write);
  }

  private static void write(RealMatrix matrix, double[][] rows) {
    if (!(matrix instanceof Array2DRowRealMatrix || matrix instanceof BlockRealMatrix)) {
      throw Vectors.notDense(matrix);
    }
    for (int i = 0; i < rows.length; i++) {
      matrix.setRow(i, rows[i]);
    }
  }
}
