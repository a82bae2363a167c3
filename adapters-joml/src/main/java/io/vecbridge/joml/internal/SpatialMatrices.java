package io.vecbridge.joml.internal;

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
 * JOML's matrices for 3D. It names an entry by its column first, and constructs column by column.
 */
final class SpatialMatrices {
  private SpatialMatrices() {}

  static TransformAccessor<Matrix3dc> matrix3d() {
    return TransformAccessor.of(
        3,
        3,
        3,
        m ->
            new double[][] {
              {m.m00(), m.m10(), m.m20()}, {m.m01(), m.m11(), m.m21()}, {m.m02(), m.m12(), m.m22()}
            },
        r ->
            new Matrix3d(
                r[0][0], r[1][0], r[2][0], r[0][1], r[1][1], r[2][1], r[0][2], r[1][2], r[2][2]));
  }

  static TransformAccessor<Matrix3fc> matrix3f() {
    return TransformAccessor.of(
        3,
        3,
        3,
        m ->
            new double[][] {
              {m.m00(), m.m10(), m.m20()}, {m.m01(), m.m11(), m.m21()}, {m.m02(), m.m12(), m.m22()}
            },
        r ->
            new Matrix3f(
                (float) r[0][0],
                (float) r[1][0],
                (float) r[2][0],
                (float) r[0][1],
                (float) r[1][1],
                (float) r[2][1],
                (float) r[0][2],
                (float) r[1][2],
                (float) r[2][2]));
  }

  static TransformAccessor<Matrix4x3dc> matrix4x3d() {
    return TransformAccessor.of(
        3,
        3,
        4,
        m ->
            new double[][] {
              {m.m00(), m.m10(), m.m20(), m.m30()},
              {m.m01(), m.m11(), m.m21(), m.m31()},
              {m.m02(), m.m12(), m.m22(), m.m32()}
            },
        r ->
            new Matrix4x3d(
                r[0][0], r[1][0], r[2][0], r[0][1], r[1][1], r[2][1], r[0][2], r[1][2], r[2][2],
                r[0][3], r[1][3], r[2][3]));
  }

  static TransformAccessor<Matrix4x3fc> matrix4x3f() {
    return TransformAccessor.of(
        3,
        3,
        4,
        m ->
            new double[][] {
              {m.m00(), m.m10(), m.m20(), m.m30()},
              {m.m01(), m.m11(), m.m21(), m.m31()},
              {m.m02(), m.m12(), m.m22(), m.m32()}
            },
        r ->
            new Matrix4x3f(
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
                (float) r[2][3]));
  }

  static TransformAccessor<Matrix4dc> matrix4d() {
    return TransformAccessor.of(
        3,
        4,
        4,
        m ->
            new double[][] {
              {m.m00(), m.m10(), m.m20(), m.m30()},
              {m.m01(), m.m11(), m.m21(), m.m31()},
              {m.m02(), m.m12(), m.m22(), m.m32()},
              {m.m03(), m.m13(), m.m23(), m.m33()}
            },
        r ->
            new Matrix4d(
                r[0][0], r[1][0], r[2][0], r[3][0], r[0][1], r[1][1], r[2][1], r[3][1], r[0][2],
                r[1][2], r[2][2], r[3][2], r[0][3], r[1][3], r[2][3], r[3][3]));
  }

  static TransformAccessor<Matrix4fc> matrix4f() {
    return TransformAccessor.of(
        3,
        4,
        4,
        m ->
            new double[][] {
              {m.m00(), m.m10(), m.m20(), m.m30()},
              {m.m01(), m.m11(), m.m21(), m.m31()},
              {m.m02(), m.m12(), m.m22(), m.m32()},
              {m.m03(), m.m13(), m.m23(), m.m33()}
            },
        r ->
            new Matrix4f(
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
                (float) r[3][3]));
  }
}
