package io.vecbridge.commonsmath.internal;

import io.vecbridge.TransformAccessor;
import org.apache.commons.math3.complex.Quaternion;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;

/** The matrices and rotations of Commons Math. */
final class Transforms {
  private Transforms() {}

  /** For {@code applyTo}, a rotation stores the conjugate of Hamilton's quaternion. */
  static TransformAccessor<Rotation> rotation() {
    return TransformAccessor.ofQuaternion(
        r -> new double[] {-r.getQ1(), -r.getQ2(), -r.getQ3(), r.getQ0()},
        q -> new Rotation(q[3], 0 - q[0], 0 - q[1], 0 - q[2], false));
  }

  /** It stands for v ↦ q·v·q⁻¹. */
  static TransformAccessor<Quaternion> quaternion() {
    return TransformAccessor.ofQuaternion(
        q -> new double[] {q.getQ1(), q.getQ2(), q.getQ3(), q.getQ0()},
        q -> new Quaternion(q[3], q[0], q[1], q[2]));
  }

  static TransformAccessor<RealMatrix> matrix() {
    return TransformAccessor.ofAnyShape(RealMatrix::getData, Array2DRowRealMatrix::new);
  }
}
