package io.vecbridge.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NearestPoseTest {
  private static double[] scale(Affine map) {
    return map.decompose().scale(double[].class);
  }

  @Test
  void aShearedMirrorIsNamedByBothRefusals() {
    Affine map = Affine.of(new double[][] {{-2, 1, 0, 7}, {0, 1, 0, 8}, {0, 0, 1, 9}});
    assertThatThrownBy(map::decompose).hasMessageContaining("nearestPose()");
    assertThatThrownBy(map::nearestRotation).hasMessageContaining("nearestPose()");
    assertThat(scale(map.nearestPose())[0]).isBetween(-2.0, -1.9);
    assertThat(map.nearestPose().apply(new double[3])).containsExactly(7, 8, 9);
  }

  @Test
  void fourDecimalsOfASmallPoseKeepItsScale() {
    Affine map =
        Affine.of(
            new double[][] {
              {.0546, -.0687, .0479}, {.0836, .0483, -.0259}, {-.0053, .0542, .0838}
            });
    assertThatThrownBy(map::decompose).hasMessageContaining("nearestPose()");
    assertThat(scale(map.nearestPose())).containsExactly(new double[] {.1, .1, .1}, within(1e-4));
  }

  @Test
  void aColumnOfNoiseIsAScaleOfZero() {
    assertThat(scale(Affine.rotation(Math.PI / 2).andThen(Affine.scaling(1, 0))))
        .containsExactly(0, 1);
    float cos = (float) Math.cos((float) (Math.PI / 2));
    assertThat(scale(Affine.of(new double[][] {{cos, -1}, {0, 0}}))).containsExactly(0, 1);
    assertThat(scale(Affine.of(new double[][] {{1e30, 0, 1e-9}, {0, 1, 0}, {0, 0, 0}})))
        .containsExactly(1e30, 1, 0);
    assertThat(scale(Affine.scaling(1e-20, 1))).containsExactly(1e-20, 1);
    assertThatThrownBy(Affine.of(new double[][] {{1e-9, -1}, {0, 0}})::decompose)
        .hasMessageContaining("shear");
  }

  @Test
  void noTurnGivesANearerPoseAndAMirrorStays() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      // Small whole numbers bring ties and flat maps.
      boolean whole = round % 2 == 0;
      double[][] m = new double[3][3];
      for (double[] row : m) {
        Arrays.setAll(row, j -> whole ? random.nextInt(5) - 2 : random.nextGaussian());
      }
      Affine map = Affine.of(m);
      Affine pose = map.nearestPose();
      double[] scale = scale(pose);
      if (Math.abs(determinant(m)) > 1e-9) {
        assertThat(Math.signum(scale[0] * scale[1] * scale[2]))
            .as("%s", map)
            .isEqualTo(Math.signum(determinant(m)));
      }
      double least = squares(map, pose);
      for (int trial = 0; trial < 200; trial++) {
        double[] axis = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
        Affine turn = Affine.rotation(axis, random.nextDouble() * Math.PI);
        Affine back = map.andThen(turn.inverse());
        Affine other =
            Affine.scaling(back.entry(0, 0), back.entry(1, 1), back.entry(2, 2)).andThen(turn);
        if (squares(map, other) < least - 1e-9) {
          throw new AssertionError(other + " is nearer to " + map + " than " + pose);
        }
      }
    }
  }

  @Test
  void aPoseOfAnySizeStays() {
    Affine turn = Affine.rotation(new double[] {1, 2, 3}, 2);
    for (double size : new double[] {1e-300, 1, 1e300}) {
      double[] found =
          scale(Affine.scaling(size, 2 * size, 1e-5 * size).andThen(turn).nearestPose());
      assertThat(Arrays.stream(found).map(s -> s / size).toArray())
          .containsExactly(new double[] {1, 2, 1e-5}, within(1e-14));
    }
    assertThat(Affine.scaling(0, 0).nearestPose()).isEqualTo(Affine.scaling(0, 0));
  }

  private static double squares(Affine a, Affine b) {
    double sum = 0;
    for (int i = 0; i < 9; i++) {
      sum += Math.pow(a.entry(i / 3, i % 3) - b.entry(i / 3, i % 3), 2);
    }
    return sum;
  }

  private static double determinant(double[][] m) {
    return m[0][0] * (m[1][1] * m[2][2] - m[1][2] * m[2][1])
        - m[0][1] * (m[1][0] * m[2][2] - m[1][2] * m[2][0])
        + m[0][2] * (m[1][0] * m[2][1] - m[1][1] * m[2][0]);
  }
}
