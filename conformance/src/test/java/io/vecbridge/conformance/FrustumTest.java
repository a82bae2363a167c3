package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.DepthRange;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Region;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.ejml.data.DMatrix4x4;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.joml.Matrix3f;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4x3f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;

class FrustumTest {
  private static Matrix4d view(Matrix4d projection) {
    return projection.lookAt(3, 2, 5, 0, 1, -4, 0, 1, 0);
  }

  @Test
  void holdsWhatTheMatrixKeeps() {
    Random random = new Random(1);
    double endless = Double.POSITIVE_INFINITY;
    for (DepthRange depth : DepthRange.values()) {
      boolean fromZero = depth == DepthRange.ZERO_TO_ONE;
      for (Matrix4d projection :
          List.of(
              new Matrix4d().perspective(1, 1.5, 2, 12, fromZero),
              new Matrix4d().perspective(1, 1.5, 12, 2, fromZero),
              new Matrix4d().perspective(1, 1.5, 2, endless, fromZero),
              new Matrix4d().perspective(1, 1.5, endless, 2, fromZero),
              new Matrix4d().ortho(-4, 5, -3, 6, 2, 12, fromZero))) {
        Matrix4d matrix = new Matrix4d(new Matrix4f(view(projection)));
        DMatrixRMaj dense = new DMatrixRMaj(4, 4, false, matrix.get(new double[16]));
        List<ConvexRegion> regions =
            Stream.of(
                    matrix,
                    new Matrix4f(matrix),
                    dense,
                    SimpleMatrix.wrap(dense),
                    org.ejml.ops.DConvertMatrixStruct.convert(dense, new DMatrix4x4()),
                    dense.get2DData(),
                    new Array2DRowRealMatrix(dense.get2DData()))
                .map(any -> ConvexRegion.frustum(any, depth))
                .toList();
        int inside = 0;
        for (int i = 0; i < 2000; i++) {
          Vector3d point = new Vector3d(random.doubles(3, -12, 12).toArray());
          Vector4d clip = matrix.transform(new Vector4d(point, 1));
          boolean kept =
              Math.abs(clip.x) <= clip.w
                  && Math.abs(clip.y) <= clip.w
                  && clip.z <= clip.w
                  && clip.z >= (fromZero ? 0 : -clip.w);
          inside += kept ? 1 : 0;
          assertThat(regions).allMatch(region -> region.contains(point) == kept);
        }
        assertThat(inside).isBetween(50, 1000);
      }
    }
  }

  @Test
  void aFarPlaneThatFloatsCannotTellFromInfinityIsLeftOut() {
    for (float far : new float[] {1e7f, Float.POSITIVE_INFINITY}) {
      Region visible = ConvexRegion.frustum(new Matrix4f().perspective(1, 1, 0.05f, far));
      assertThat(visible.locate(new Vector3f(0, 0, -10))).isEqualTo(Location.INSIDE);
      assertThat(visible.contains(new Vector3f(0, 0, -9e6f))).isTrue();
      assertThat(visible.contains(new Vector3f(0, 0, -0.04f))).isFalse();
      assertThat(visible.contains(new Vector3f(0, 0, 10))).isFalse();
      Random random = new Random(2);
      for (int i = 0; i < 500; i++) {
        Vector3f eye =
            new Vector3f(
                random.nextFloat(-1e4f, 1e4f),
                random.nextFloat(-1e4f, 1e4f),
                random.nextFloat(-1e4f, 1e4f));
        Region looking =
            ConvexRegion.frustum(
                new Matrix4f()
                    .perspective(1, 1, 0.05f, far)
                    .lookAt(eye, new Vector3f(), new Vector3f(0, 1, 0)));
        assertThat(looking.contains(new Vector3f())).isTrue();
      }
    }
  }

  @Test
  void whatIsNoProjectionIsRefused() {
    assertThatThrownBy(() -> ConvexRegion.frustum(new Matrix3f()))
        .hasMessageContainingAll("4 x 4", "3 x 3");
    assertThatThrownBy(() -> ConvexRegion.frustum(new Matrix4f().zero()))
        .hasMessageContaining("no projection");
    assertThatThrownBy(() -> ConvexRegion.frustum(new Matrix4f().perspective(1, 0, 1, 9)))
        .hasMessageContaining("not finite");
    assertThat(
            ConvexRegion.frustum(new Matrix4x3f().ortho(0, 4, 0, 4, 1, 9))
                .locate(new int[] {4, 2, -5}))
        .isEqualTo(Location.BOUNDARY);
  }
}
