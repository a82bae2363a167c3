package io.vecbridge.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.shape.Box;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Accessors by hand, over arrays that hold just the stored numbers. */
class StoredFormsTest {
  private static final double[] UP = {0, 0, 1};

  @Test
  void aRigidPoseRefusesAScaleAndAMirror() {
    TransformAccessor<double[]> rigid = TransformAccessor.ofRigidPose(p -> p, p -> p);
    assertThat(Affine.rotation(UP, Math.PI).andThen(Affine.translation(1, 2, 3)).to(rigid))
        .containsExactly(new double[] {1, 2, 3, 0, 0, 1, 0}, within(1e-15));
    assertThat(Affine.from(rigid, new double[] {1, 2, 3, 0, 0, 2, 0}).apply(new double[] {1, 1, 1}))
        .containsExactly(0, 1, 4);
    for (Affine map :
        new Affine[] {
          Affine.scaling(2, 2, 2), Affine.scaling(1, 1.001, 1), Affine.scaling(1, 1, -1)
        }) {
      assertThatThrownBy(() -> map.to(rigid)).hasMessageContaining("it holds no scale");
    }
    assertThat(Affine.scaling(1, 1 + 1e-7, 1).to(rigid)).containsExactly(0, 0, 0, 0, 0, 0, 1);
  }

  @Test
  void aPoseIsNotTakenForTheRotationOfAnother() {
    record Quat(double x, double y, double z, double w) {}
    record Placing(double x, double y, double z, Quat rotation, double scale) {}
    Quat none = new Quat(0, 0, 0, 1);
    assertThatThrownBy(() -> Affine.pose(UP, new Placing(1, 2, 3, none, 1)))
        .hasMessageContaining("has a translation");
    assertThatThrownBy(() -> Affine.pose(UP, new Placing(0, 0, 0, none, 2)))
        .hasMessageContaining("The rotation of a pose");
    assertThat(Affine.pose(UP, new Placing(0, 0, 0, none, 1))).isEqualTo(Affine.translation(UP));
  }

  @Test
  void aPoseKeepsItsMirroredAxes() {
    TransformAccessor<double[]> poses =
        TransformAccessor.<double[]>ofPose(p -> p, p -> p)
            .withSetter(double[].class, Scalar.DOUBLE, (p, c) -> System.arraycopy(c, 0, p, 0, 10));
    for (double[] scale : new double[][] {{-1, 2, 3}, {1, -2, 3}, {1, 2, -3}, {-1, -2, -3}}) {
      double[] dest = {0, 0, 0, 0, 0, 0, 1, scale[0], scale[1], scale[2]};
      for (double angle = 0; angle < 7; angle += 0.1) {
        Affine map = Affine.scaling(scale).andThen(Affine.rotation(UP, angle));
        map.into(poses, dest);
        assertThat(Arrays.copyOfRange(dest, 7, 10)).containsExactly(scale, within(1e-14));
        assertThat(Affine.from(poses, dest).apply(new double[] {1, 2, 3}))
            .containsExactly(map.apply(new double[] {1, 2, 3}), within(1e-14));
      }
      assertThat(Affine.identity(3).into(poses, dest)).endsWith(1, 1, 1);
    }
  }

  @Test
  void aFlatMapIsPaddedOrWrittenAsAHomogeneousMatrix() {
    Affine flat = Affine.of(new double[][] {{1, 2, 3}, {4, 5, 6}});
    assertThatThrownBy(() -> Affine.scaling(2, 2, 2).andThen(flat))
        .hasMessageContaining("padded(3)");
    assertThat(flat.padded(3).to(double[][].class))
        .isDeepEqualTo(new double[][] {{1, 2, 0, 3}, {4, 5, 0, 6}, {0, 0, 1, 0}, {0, 0, 0, 1}});
    assertThat(flat.padded(2)).isEqualTo(flat);
    assertThatThrownBy(() -> flat.padded(1)).hasMessageContaining("cannot be padded to 1");
    assertThat(flat.into(new double[3][3], 3))
        .isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}, {0, 0, 1}});
    assertThatThrownBy(() -> flat.into(new double[2][3], 3)).hasMessageContaining("not 3 x 3");
  }

  @Test
  void aBoxOfFloatsHoldsItsCornersAsFloatsAndAsDoublesAddUp() {
    BoundsAccessor<double[]> sized =
        BoundsAccessor.ofCornerAndSize(1, Scalar.FLOAT, c -> c, c -> c);
    BoundsAccessor<double[]> centred =
        BoundsAccessor.ofCenterAndExtents(1, Scalar.FLOAT, c -> c, c -> c);
    Random random = new Random(2);
    for (int i = 0; i < 500; i++) {
      float a = (float) random.nextGaussian();
      float b = random.nextFloat();
      double[] stored = {a, b};
      double max = Math.max(a + b, (double) a + b);
      assertThat(Box.from(sized, stored)).isEqualTo(between(a, max));
      assertThat(Box.from(centred, stored))
          .isEqualTo(between(Math.min(a - b, (double) a - b), max));
      assertThat(Box.from(sized.summedInDoubles(), stored)).isEqualTo(between(a, (double) a + b));
    }
  }

  private static Box between(double min, double max) {
    return Box.of(new double[] {min}, new double[] {max});
  }
}
