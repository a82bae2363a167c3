package io.vecbridge.commonsmath.internal;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.commonsmath.CommonsMathSequences;
import java.util.Arrays;
import org.apache.commons.math3.complex.Quaternion;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** The matrices and rotations of Commons Math. */
final class Transforms {
  private Transforms() {}

  /** For {@code applyTo}, a rotation stores the conjugate of Hamilton's quaternion. */
  static TransformAccessor<Rotation> rotation() {
    return TransformAccessor.ofQuaternion(
        r -> new double[] {-r.getQ1(), -r.getQ2(), -r.getQ3(), r.getQ0()}, Transforms::normalized);
  }

  /** It moves points rightly only at length 1. One that has that length keeps its digits. */
  private static Rotation normalized(double[] q) {
    double squares = q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3];
    return new Rotation(q[3], 0 - q[0], 0 - q[1], 0 - q[2], Math.abs(squares - 1) > 0x1p-50);
  }

  /** It stands for v ↦ q·v·q⁻¹. */
  static TransformAccessor<Quaternion> quaternion() {
    return TransformAccessor.ofQuaternion(
        q -> new double[] {q.getQ1(), q.getQ2(), q.getQ3(), q.getQ0()},
        q -> new Quaternion(q[3], q[0], q[1], q[2]));
  }

  static TransformAccessor<RealMatrix> matrix() {
    return TransformAccessor.<RealMatrix>ofAnyShape(
            RealMatrix::getRowDimension,
            RealMatrix::getColumnDimension,
            RealMatrix::getData,
            Array2DRowRealMatrix::new)
        .withWriter(RealMatrix.class, Scalar.DOUBLE, Transforms::write);
  }

  /** A sparse or diagonal matrix needs the care that its sequence takes. */
  private static void write(RealMatrix matrix, double[][] rows) {
    if (matrix instanceof Array2DRowRealMatrix || matrix instanceof BlockRealMatrix) {
      for (int i = 0; i < rows.length; i++) {
        matrix.setRow(i, rows[i]);
      }
    } else {
      CommonsMathSequences.rows(matrix)
          .setAll(Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
    }
  }
}
