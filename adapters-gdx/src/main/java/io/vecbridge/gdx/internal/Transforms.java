package io.vecbridge.gdx.internal;

import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.Matrix3;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;

/** The matrices and the quaternion of libGDX. */
final class Transforms {
  private Transforms() {}

  /** {@code Vector2.mul} takes it as homogeneous, and {@code Vector3.mul} as linear. */
  static TransformAccessor<Matrix3> matrix3() {
    return TransformAccessor.<Matrix3>ofSquare(
            3,
            m -> {
              double[] x = {m.val[0], m.val[3], m.val[6]};
              double[] y = {m.val[1], m.val[4], m.val[7]};
              double[] z = {m.val[2], m.val[5], m.val[8]};
              return new double[][] {x, y, z};
            },
            r -> set(new Matrix3(), r))
        .withWriter(Matrix3.class, Scalar.FLOAT, Transforms::set);
  }

  private static Matrix3 set(Matrix3 m, double[][] r) {
    setRow(m.val, 0, 3, r[0]);
    setRow(m.val, 1, 3, r[1]);
    setRow(m.val, 2, 3, r[2]);
    return m;
  }

  static TransformAccessor<Matrix4> matrix4() {
    return TransformAccessor.ofMutable(
        3,
        4,
        4,
        Scalar.FLOAT,
        m -> {
          double[] x = {m.val[0], m.val[4], m.val[8], m.val[12]};
          double[] y = {m.val[1], m.val[5], m.val[9], m.val[13]};
          double[] z = {m.val[2], m.val[6], m.val[10], m.val[14]};
          double[] w = {m.val[3], m.val[7], m.val[11], m.val[15]};
          return new double[][] {x, y, z, w};
        },
        Matrix4::new,
        Transforms::set);
  }

  private static Matrix4 set(Matrix4 m, double[][] r) {
    setRow(m.val, 0, 4, r[0]);
    setRow(m.val, 1, 4, r[1]);
    setRow(m.val, 2, 4, r[2]);
    setRow(m.val, 3, 4, r[3]);
    return m;
  }

  /** Its arrays hold one column after the other. */
  private static void setRow(float[] columns, int row, int size, double[] r) {
    columns[row] = (float) r[0];
    columns[size + row] = (float) r[1];
    columns[2 * size + row] = (float) r[2];
    if (size == 4) {
      columns[12 + row] = (float) r[3];
    }
  }

  static TransformAccessor<Affine2> affine2() {
    return TransformAccessor.ofMutable(
        2,
        2,
        3,
        Scalar.FLOAT,
        m -> {
          double[] x = {m.m00, m.m01, m.m02};
          double[] y = {m.m10, m.m11, m.m12};
          return new double[][] {x, y};
        },
        Affine2::new,
        Transforms::set);
  }

  private static Affine2 set(Affine2 m, double[][] r) {
    m.m00 = (float) r[0][0];
    m.m01 = (float) r[0][1];
    m.m02 = (float) r[0][2];
    m.m10 = (float) r[1][0];
    m.m11 = (float) r[1][1];
    m.m12 = (float) r[1][2];
    return m;
  }

  static TransformAccessor<Quaternion> quaternion() {
    return TransformAccessor.<Quaternion>ofQuaternion(
            q -> new double[] {q.x, q.y, q.z, q.w}, p -> set(new Quaternion(), p))
        .withSetter(Quaternion.class, Scalar.FLOAT, Transforms::set);
  }

  private static Quaternion set(Quaternion dest, double[] p) {
    return dest.set((float) p[0], (float) p[1], (float) p[2], (float) p[3]);
  }
}
