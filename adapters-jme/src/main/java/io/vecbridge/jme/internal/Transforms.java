package io.vecbridge.jme.internal;

import com.jme3.math.Matrix3f;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;

/**
 * The matrices, the quaternion and the pose of jMonkeyEngine. It names an entry by its row first.
 */
final class Transforms {
  private Transforms() {}

  static TransformAccessor<Matrix3f> matrix3() {
    return TransformAccessor.ofMutable(
        3,
        3,
        3,
        Scalar.FLOAT,
        m -> {
          double[] x = {m.get(0, 0), m.get(0, 1), m.get(0, 2)};
          double[] y = {m.get(1, 0), m.get(1, 1), m.get(1, 2)};
          double[] z = {m.get(2, 0), m.get(2, 1), m.get(2, 2)};
          return new double[][] {x, y, z};
        },
        Matrix3f::new,
        Transforms::set);
  }

  private static Matrix3f set(Matrix3f m, double[][] r) {
    return setRow(setRow(setRow(m, 0, r[0]), 1, r[1]), 2, r[2]);
  }

  private static Matrix3f setRow(Matrix3f m, int i, double[] r) {
    return m.set(i, 0, (float) r[0]).set(i, 1, (float) r[1]).set(i, 2, (float) r[2]);
  }

  static TransformAccessor<Matrix4f> matrix4() {
    return TransformAccessor.ofMutable(
        3,
        4,
        4,
        Scalar.FLOAT,
        m -> {
          double[] x = {m.m00, m.m01, m.m02, m.m03};
          double[] y = {m.m10, m.m11, m.m12, m.m13};
          double[] z = {m.m20, m.m21, m.m22, m.m23};
          double[] w = {m.m30, m.m31, m.m32, m.m33};
          return new double[][] {x, y, z, w};
        },
        Matrix4f::new,
        Transforms::set);
  }

  private static Matrix4f set(Matrix4f m, double[][] r) {
    m.m00 = (float) r[0][0];
    m.m01 = (float) r[0][1];
    m.m02 = (float) r[0][2];
    m.m03 = (float) r[0][3];
    m.m10 = (float) r[1][0];
    m.m11 = (float) r[1][1];
    m.m12 = (float) r[1][2];
    m.m13 = (float) r[1][3];
    m.m20 = (float) r[2][0];
    m.m21 = (float) r[2][1];
    m.m22 = (float) r[2][2];
    m.m23 = (float) r[2][3];
    m.m30 = (float) r[3][0];
    m.m31 = (float) r[3][1];
    m.m32 = (float) r[3][2];
    m.m33 = (float) r[3][3];
    return m;
  }

  static TransformAccessor<Quaternion> quaternion() {
    return TransformAccessor.<Quaternion>ofQuaternion(
            q -> new double[] {q.getX(), q.getY(), q.getZ(), q.getW()},
            p -> set(new Quaternion(), p))
        .withSetter(Quaternion.class, Scalar.FLOAT, Transforms::set);
  }

  private static Quaternion set(Quaternion dest, double[] p) {
    return dest.set((float) p[0], (float) p[1], (float) p[2], (float) p[3]);
  }

  static TransformAccessor<Transform> pose() {
    return TransformAccessor.<Transform>ofPose(Transforms::parts, p -> set(new Transform(), p))
        .withSetter(Transform.class, Scalar.FLOAT, Transforms::set);
  }

  private static Transform set(Transform dest, double[] p) {
    dest.getRotation().set((float) p[3], (float) p[4], (float) p[5], (float) p[6]);
    return dest.setTranslation((float) p[0], (float) p[1], (float) p[2])
        .setScale((float) p[7], (float) p[8], (float) p[9]);
  }

  private static double[] parts(Transform pose) {
    Vector3f t = pose.getTranslation();
    Quaternion q = pose.getRotation();
    Vector3f s = pose.getScale();
    return new double[] {t.x, t.y, t.z, q.getX(), q.getY(), q.getZ(), q.getW(), s.x, s.y, s.z};
  }
}
