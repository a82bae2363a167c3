package io.vecbridge.joml.internal;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;

/**
 * JOML's matrices for 3D. It names an entry by its column first, and sets column by column, which
 * also works out its properties anew.
 */
final class SpatialMatrices {
  private SpatialMatrices() {}

  static TransformAccessor<Matrix3dc> matrix3d() {
    return TransformAccessor.ofMutable(
        3,
        3,
        3,
        Scalar.DOUBLE,
        m -> {
          double[] x = {m.m00(), m.m10(), m.m20()};
          double[] y = {m.m01(), m.m11(), m.m21()};
          double[] z = {m.m02(), m.m12(), m.m22()};
          return new double[][] {x, y, z};
        },
        Matrix3d::new,
        SpatialMatrices::set);
  }

  private static Matrix3d set(Matrix3d m, double[][] r) {
    return m.set(r[0][0], r[1][0], r[2][0], r[0][1], r[1][1], r[2][1], r[0][2], r[1][2], r[2][2]);
  }

  static TransformAccessor<Matrix3fc> matrix3f() {
    return TransformAccessor.ofMutable(
        3,
        3,
        3,
        Scalar.FLOAT,
        m -> {
          double[] x = {m.m00(), m.m10(), m.m20()};
          double[] y = {m.m01(), m.m11(), m.m21()};
          double[] z = {m.m02(), m.m12(), m.m22()};
          return new double[][] {x, y, z};
        },
        Matrix3f::new,
        SpatialMatrices::set);
  }

  private static Matrix3f set(Matrix3f m, double[][] r) {
    return m.set(
        (float) r[0][0],
        (float) r[1][0],
        (float) r[2][0],
        (float) r[0][1],
        (float) r[1][1],
        (float) r[2][1],
        (float) r[0][2],
        (float) r[1][2],
        (float) r[2][2]);
  }

  static TransformAccessor<Matrix4x3dc> matrix4x3d() {
    return TransformAccessor.ofMutable(
        3,
        3,
        4,
        Scalar.DOUBLE,
        m -> {
          double[] x = {m.m00(), m.m10(), m.m20(), m.m30()};
          double[] y = {m.m01(), m.m11(), m.m21(), m.m31()};
          double[] z = {m.m02(), m.m12(), m.m22(), m.m32()};
          return new double[][] {x, y, z};
        },
        Matrix4x3d::new,
        SpatialMatrices::set);
  }

  private static Matrix4x3d set(Matrix4x3d m, double[][] r) {
    return m.set(
        r[0][0], r[1][0], r[2][0], r[0][1], r[1][1], r[2][1], r[0][2], r[1][2], r[2][2], r[0][3],
        r[1][3], r[2][3]);
  }

  static TransformAccessor<Matrix4x3fc> matrix4x3f() {
    return TransformAccessor.ofMutable(
        3,
        3,
        4,
        Scalar.FLOAT,
        m -> {
          double[] x = {m.m00(), m.m10(), m.m20(), m.m30()};
          double[] y = {m.m01(), m.m11(), m.m21(), m.m31()};
          double[] z = {m.m02(), m.m12(), m.m22(), m.m32()};
          return new double[][] {x, y, z};
        },
        Matrix4x3f::new,
        SpatialMatrices::set);
  }

  private static Matrix4x3f set(Matrix4x3f m, double[][] r) {
    return m.set(
        (float) r[0][0],
        (float) r[1][0],
        (float) r[2][0],
        (float) r[0][1],
        (float) r[1][1],
        (float) r[2][1],
        (float) r[0][2],
        (float) r[1][2],
        (float) r[2][2],
        (float) r[0][3],
        (float) r[1][3],
        (float) r[2][3]);
  }

  static TransformAccessor<Matrix4dc> matrix4d() {
    return TransformAccessor.ofMutable(
        3,
        4,
        4,
        Scalar.DOUBLE,
        m -> {
          double[] x = {m.m00(), m.m10(), m.m20(), m.m30()};
          double[] y = {m.m01(), m.m11(), m.m21(), m.m31()};
          double[] z = {m.m02(), m.m12(), m.m22(), m.m32()};
          double[] w = {m.m03(), m.m13(), m.m23(), m.m33()};
          return new double[][] {x, y, z, w};
        },
        Matrix4d::new,
        SpatialMatrices::set);
  }

  private static Matrix4d set(Matrix4d m, double[][] r) {
    return m.set(
        r[0][0], r[1][0], r[2][0], r[3][0], r[0][1], r[1][1], r[2][1], r[3][1], r[0][2], r[1][2],
        r[2][2], r[3][2], r[0][3], r[1][3], r[2][3], r[3][3]);
  }

  static TransformAccessor<Matrix4fc> matrix4f() {
    return TransformAccessor.ofMutable(
        3,
        4,
        4,
        Scalar.FLOAT,
        m -> {
          double[] x = {m.m00(), m.m10(), m.m20(), m.m30()};
          double[] y = {m.m01(), m.m11(), m.m21(), m.m31()};
          double[] z = {m.m02(), m.m12(), m.m22(), m.m32()};
          double[] w = {m.m03(), m.m13(), m.m23(), m.m33()};
          return new double[][] {x, y, z, w};
        },
        Matrix4f::new,
        SpatialMatrices::set);
  }

  private static Matrix4f set(Matrix4f m, double[][] r) {
    return m.set(
        (float) r[0][0],
        (float) r[1][0],
        (float) r[2][0],
        (float) r[3][0],
        (float) r[0][1],
        (float) r[1][1],
        (float) r[2][1],
        (float) r[3][1],
        (float) r[0][2],
        (float) r[1][2],
        (float) r[2][2],
        (float) r[3][2],
        (float) r[0][3],
        (float) r[1][3],
        (float) r[2][3],
        (float) r[3][3]);
  }
}
