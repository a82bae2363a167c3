package io.vecbridge.joml.internal;

import io.vecbridge.Scalar;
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
    return TransformAccessor.ofMutable(
        2,
        2,
        2,
        Scalar.DOUBLE,
        m -> {
          double[] x = {m.m00(), m.m10()};
          double[] y = {m.m01(), m.m11()};
          return new double[][] {x, y};
        },
        Matrix2d::new,
        PlanarMatrices::set);
  }

  private static Matrix2d set(Matrix2d m, double[][] r) {
    return m.set(r[0][0], r[1][0], r[0][1], r[1][1]);
  }

  static TransformAccessor<Matrix2fc> matrix2f() {
    return TransformAccessor.ofMutable(
        2,
        2,
        2,
        Scalar.FLOAT,
        m -> {
          double[] x = {m.m00(), m.m10()};
          double[] y = {m.m01(), m.m11()};
          return new double[][] {x, y};
        },
        Matrix2f::new,
        PlanarMatrices::set);
  }

  private static Matrix2f set(Matrix2f m, double[][] r) {
    return m.set((float) r[0][0], (float) r[1][0], (float) r[0][1], (float) r[1][1]);
  }

  static TransformAccessor<Matrix3x2dc> matrix3x2d() {
    return TransformAccessor.ofMutable(
        2,
        2,
        3,
        Scalar.DOUBLE,
        m -> {
          double[] x = {m.m00(), m.m10(), m.m20()};
          double[] y = {m.m01(), m.m11(), m.m21()};
          return new double[][] {x, y};
        },
        Matrix3x2d::new,
        PlanarMatrices::set);
  }

  private static Matrix3x2d set(Matrix3x2d m, double[][] r) {
    return m.set(r[0][0], r[1][0], r[0][1], r[1][1], r[0][2], r[1][2]);
  }

  static TransformAccessor<Matrix3x2fc> matrix3x2f() {
    return TransformAccessor.ofMutable(
        2,
        2,
        3,
        Scalar.FLOAT,
        m -> {
          double[] x = {m.m00(), m.m10(), m.m20()};
          double[] y = {m.m01(), m.m11(), m.m21()};
          return new double[][] {x, y};
        },
        Matrix3x2f::new,
        PlanarMatrices::set);
  }

  private static Matrix3x2f set(Matrix3x2f m, double[][] r) {
    return m.set(
        (float) r[0][0],
        (float) r[1][0],
        (float) r[0][1],
        (float) r[1][1],
        (float) r[0][2],
        (float) r[1][2]);
  }
}
