package io.vecbridge.vecmath.internal;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import javax.vecmath.AxisAngle4d;
import javax.vecmath.AxisAngle4f;
import javax.vecmath.GMatrix;
import javax.vecmath.Matrix3d;
import javax.vecmath.Matrix3f;
import javax.vecmath.Matrix4d;
import javax.vecmath.Matrix4f;
import javax.vecmath.Quat4d;
import javax.vecmath.Quat4f;

/** The matrices and rotations of vecmath. It names an entry by its row first. */
final class Transforms {
  private Transforms() {}

  static TransformAccessor<Matrix3d> matrix3d() {
    return TransformAccessor.ofMutable(
        3,
        3,
        3,
        Scalar.DOUBLE,
        m -> {
          double[] x = {m.m00, m.m01, m.m02};
          double[] y = {m.m10, m.m11, m.m12};
          double[] z = {m.m20, m.m21, m.m22};
          return new double[][] {x, y, z};
        },
        Matrix3d::new,
        Transforms::set);
  }

  private static Matrix3d set(Matrix3d m, double[][] r) {
    m.setRow(0, r[0][0], r[0][1], r[0][2]);
    m.setRow(1, r[1][0], r[1][1], r[1][2]);
    m.setRow(2, r[2][0], r[2][1], r[2][2]);
    return m;
  }

  static TransformAccessor<Matrix4d> matrix4d() {
    return TransformAccessor.ofMutable(
        3,
        4,
        4,
        Scalar.DOUBLE,
        m -> {
          double[] x = {m.m00, m.m01, m.m02, m.m03};
          double[] y = {m.m10, m.m11, m.m12, m.m13};
          double[] z = {m.m20, m.m21, m.m22, m.m23};
          double[] w = {m.m30, m.m31, m.m32, m.m33};
          return new double[][] {x, y, z, w};
        },
        Matrix4d::new,
        Transforms::set);
  }

  private static Matrix4d set(Matrix4d m, double[][] r) {
    m.setRow(0, r[0][0], r[0][1], r[0][2], r[0][3]);
    m.setRow(1, r[1][0], r[1][1], r[1][2], r[1][3]);
    m.setRow(2, r[2][0], r[2][1], r[2][2], r[2][3]);
    m.setRow(3, r[3][0], r[3][1], r[3][2], r[3][3]);
    return m;
  }

  static TransformAccessor<Quat4d> quat4d() {
    return TransformAccessor.<Quat4d>ofQuaternion(
            q -> new double[] {q.x, q.y, q.z, q.w}, p -> set(new Quat4d(), p))
        .withSetter(Quat4d.class, Scalar.DOUBLE, Transforms::set);
  }

  private static Quat4d set(Quat4d dest, double[] p) {
    dest.set(p[0], p[1], p[2], p[3]);
    return dest;
  }

  static TransformAccessor<AxisAngle4d> axisAngle4d() {
    return TransformAccessor.<AxisAngle4d>ofAxisAngle(
            a -> new double[] {a.x, a.y, a.z, a.angle}, p -> set(new AxisAngle4d(), p))
        .withSetter(AxisAngle4d.class, Scalar.DOUBLE, Transforms::set);
  }

  private static AxisAngle4d set(AxisAngle4d dest, double[] p) {
    dest.set(p[0], p[1], p[2], p[3]);
    return dest;
  }

  static TransformAccessor<Matrix3f> matrix3f() {
    return TransformAccessor.ofMutable(
        3,
        3,
        3,
        Scalar.FLOAT,
        m -> {
          double[] x = {m.m00, m.m01, m.m02};
          double[] y = {m.m10, m.m11, m.m12};
          double[] z = {m.m20, m.m21, m.m22};
          return new double[][] {x, y, z};
        },
        Matrix3f::new,
        Transforms::set);
  }

  private static Matrix3f set(Matrix3f m, double[][] r) {
    m.setRow(0, (float) r[0][0], (float) r[0][1], (float) r[0][2]);
    m.setRow(1, (float) r[1][0], (float) r[1][1], (float) r[1][2]);
    m.setRow(2, (float) r[2][0], (float) r[2][1], (float) r[2][2]);
    return m;
  }

  static TransformAccessor<Matrix4f> matrix4f() {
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
    m.setRow(0, (float) r[0][0], (float) r[0][1], (float) r[0][2], (float) r[0][3]);
    m.setRow(1, (float) r[1][0], (float) r[1][1], (float) r[1][2], (float) r[1][3]);
    m.setRow(2, (float) r[2][0], (float) r[2][1], (float) r[2][2], (float) r[2][3]);
    m.setRow(3, (float) r[3][0], (float) r[3][1], (float) r[3][2], (float) r[3][3]);
    return m;
  }

  static TransformAccessor<Quat4f> quat4f() {
    return TransformAccessor.<Quat4f>ofQuaternion(
            q -> new double[] {q.x, q.y, q.z, q.w}, p -> set(new Quat4f(), p))
        .withSetter(Quat4f.class, Scalar.FLOAT, Transforms::set);
  }

  private static Quat4f set(Quat4f dest, double[] p) {
    dest.set((float) p[0], (float) p[1], (float) p[2], (float) p[3]);
    return dest;
  }

  static TransformAccessor<AxisAngle4f> axisAngle4f() {
    return TransformAccessor.<AxisAngle4f>ofAxisAngle(
            a -> new double[] {a.x, a.y, a.z, a.angle}, p -> set(new AxisAngle4f(), p))
        .withSetter(AxisAngle4f.class, Scalar.FLOAT, Transforms::set);
  }

  private static AxisAngle4f set(AxisAngle4f dest, double[] p) {
    dest.set((float) p[0], (float) p[1], (float) p[2], (float) p[3]);
    return dest;
  }

  static TransformAccessor<GMatrix> general() {
    return TransformAccessor.<GMatrix>ofAnyShape(
            GMatrix::getNumRow,
            GMatrix::getNumCol,
            Transforms::rows,
            r -> set(new GMatrix(r.length, r[0].length), r))
        .withWriter(GMatrix.class, Scalar.DOUBLE, Transforms::set);
  }

  private static double[][] rows(GMatrix m) {
    double[][] rows = new double[m.getNumRow()][m.getNumCol()];
    for (int i = 0; i < rows.length; i++) {
      m.getRow(i, rows[i]);
    }
    return rows;
  }

  private static GMatrix set(GMatrix m, double[][] r) {
    for (int i = 0; i < r.length; i++) {
      m.setRow(i, r[i]);
    }
    return m;
  }
}
