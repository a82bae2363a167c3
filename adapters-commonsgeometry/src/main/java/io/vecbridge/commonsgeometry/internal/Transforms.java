package io.vecbridge.commonsgeometry.internal;

import io.vecbridge.TransformAccessor;
import java.util.Arrays;
import org.apache.commons.geometry.euclidean.oned.AffineTransformMatrix1D;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D;
import org.apache.commons.geometry.euclidean.twod.rotation.Rotation2D;
import org.apache.commons.numbers.quaternion.Quaternion;

/**
 * The matrices and rotations of Commons Geometry, which are immutable. Its quaternions are
 * Hamilton's.
 */
final class Transforms {
  private Transforms() {}

  static TransformAccessor<AffineTransformMatrix1D> matrix1() {
    return TransformAccessor.of(
        1, 1, 2, m -> rows(m.toArray(), 1), r -> AffineTransformMatrix1D.of(flat(r)));
  }

  static TransformAccessor<AffineTransformMatrix2D> matrix2() {
    return TransformAccessor.of(
        2, 2, 3, m -> rows(m.toArray(), 2), r -> AffineTransformMatrix2D.of(flat(r)));
  }

  static TransformAccessor<AffineTransformMatrix3D> matrix3() {
    return TransformAccessor.of(
        3, 3, 4, m -> rows(m.toArray(), 3), r -> AffineTransformMatrix3D.of(flat(r)));
  }

  private static double[][] rows(double[] flat, int n) {
    double[][] rows = new double[n][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(flat, i * (n + 1), (i + 1) * (n + 1)));
    return rows;
  }

  private static double[] flat(double[][] rows) {
    int width = rows.length + 1;
    double[] flat = new double[rows.length * width];
    Arrays.setAll(flat, i -> rows[i / width][i % width]);
    return flat;
  }

  static TransformAccessor<Rotation2D> rotation2() {
    return TransformAccessor.ofAngle(Rotation2D::getAngle, Rotation2D::of);
  }

  static TransformAccessor<QuaternionRotation> rotation3() {
    return TransformAccessor.ofQuaternion(
        r -> xyzw(r.getQuaternion()), q -> QuaternionRotation.of(q[3], q[0], q[1], q[2]));
  }

  static TransformAccessor<Quaternion> quaternion() {
    return TransformAccessor.ofQuaternion(
        Transforms::xyzw, q -> Quaternion.of(q[3], q[0], q[1], q[2]));
  }

  private static double[] xyzw(Quaternion q) {
    return new double[] {q.getX(), q.getY(), q.getZ(), q.getW()};
  }
}
