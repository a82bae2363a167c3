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
            m ->
                new double[][] {
                  {m.val[0], m.val[3], m.val[6]},
                  {m.val[1], m.val[4], m.val[7]},
                  {m.val[2], m.val[5], m.val[8]}
                },
            r -> set(new Matrix3(), r))
        .withWriter(Matrix3.class, Scalar.FLOAT, Transforms::set);
  }

  private static Matrix3 set(Matrix3 m, double[][] r) {
    fill(m.val, r);
    return m;
  }

  static TransformAccessor<Matrix4> matrix4() {
    return TransformAccessor.ofMutable(
        3,
        4,
        4,
        Scalar.FLOAT,
        m ->
            new double[][] {
              {m.val[0], m.val[4], m.val[8], m.val[12]},
              {m.val[1], m.val[5], m.val[9], m.val[13]},
              {m.val[2], m.val[6], m.val[10], m.val[14]},
              {m.val[3], m.val[7], m.val[11], m.val[15]}
            },
        Matrix4::new,
        Transforms::set);
  }

  private static Matrix4 set(Matrix4 m, double[][] r) {
    fill(m.val, r);
    return m;
  }

  /** Its arrays hold one column after the other. */
  private static void fill(float[] columns, double[][] r) {
    for (int i = 0; i < r.length; i++) {
      for (int j = 0; j < r.length; j++) {
        columns[j * r.length + i] = (float) r[i][j];
      }
    }
  }

  static TransformAccessor<Affine2> affine2() {
    return TransformAccessor.ofMutable(
        2,
        2,
        3,
        Scalar.FLOAT,
        m -> new double[][] {{m.m00, m.m01, m.m02}, {m.m10, m.m11, m.m12}},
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
