package io.vecbridge.joml.internal;

import io.vecbridge.TransformAccessor;
import org.joml.Matrix2d;
import org.joml.Matrix2dc;
import org.joml.Matrix2f;
import org.joml.Matrix2fc;
import org.joml.Matrix3x2d;
import org.joml.Matrix3x2dc;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;

/** JOML's matrices for 2D, which its oldest versions lack. They follow {@link SpatialMatrices}. */
final class PlanarMatrices {
  private PlanarMatrices() {}

  static TransformAccessor<Matrix2dc> matrix2d() {
    return TransformAccessor.of(
        2,
        2,
        2,
        m -> new double[][] {{m.m00(), m.m10()}, {m.m01(), m.m11()}},
        r -> new Matrix2d(r[0][0], r[1][0], r[0][1], r[1][1]));
  }

  static TransformAccessor<Matrix2fc> matrix2f() {
    return TransformAccessor.of(
        2,
        2,
        2,
        m -> new double[][] {{m.m00(), m.m10()}, {m.m01(), m.m11()}},
        r -> new Matrix2f((float) r[0][0], (float) r[1][0], (float) r[0][1], (float) r[1][1]));
  }

  static TransformAccessor<Matrix3x2dc> matrix3x2d() {
    return TransformAccessor.of(
        2,
        2,
        3,
        m -> new double[][] {{m.m00(), m.m10(), m.m20()}, {m.m01(), m.m11(), m.m21()}},
        r -> new Matrix3x2d(r[0][0], r[1][0], r[0][1], r[1][1], r[0][2], r[1][2]));
  }

  static TransformAccessor<Matrix3x2fc> matrix3x2f() {
    return TransformAccessor.of(
        2,
        2,
        3,
        m -> new double[][] {{m.m00(), m.m10(), m.m20()}, {m.m01(), m.m11(), m.m21()}},
        r ->
            new Matrix3x2f(
                (float) r[0][0],
                (float) r[1][0],
                (float) r[0][1],
                (float) r[1][1],
                (float) r[0][2],
                (float) r[1][2]));
  }
}
