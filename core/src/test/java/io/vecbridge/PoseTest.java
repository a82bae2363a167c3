package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Building a map from its parts, taking it apart, and rotations that are only nearly such. */
class PoseTest {
  private static final TransformAccessor<double[]> QUATERNION =
      TransformAccessor.ofQuaternion(q -> q, q -> q);

  private static final TransformAccessor<double[]> AXIS_ANGLE =
      TransformAccessor.ofAxisAngle(a -> a, a -> a);

  /** A product of turns in the planes of two axes. */
  private static Affine turn(Random random, int n) {
    Affine turn = Affine.identity(n);
    for (int k = 0; k < 3 * (n - 1); k++) {
      double[][] rows = Affine.identity(n).to(double[][].class, n);
      double angle = random.nextDouble(-4, 4);
      int a = k % n;
      int b = (a + 1) % n;
      rows[a][a] = rows[b][b] = Math.cos(angle);
      rows[b][a] = Math.sin(angle);
      rows[a][b] = -rows[b][a];
      turn = turn.andThen(Affine.of(rows));
    }
    return turn;
  }

  private static double[] entries(Affine map) {
    return map.intoRowMajor(new double[map.dimension() * (map.dimension() + 1)]);
  }

  @Test
  void aPoseScalesTurnsAndMovesAndComesApartAgain() {
    Random random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int n = 1 + trial % 5;
      double[] position = random.doubles(n, -9, 9).toArray();
      double[] scale = random.ints(n, -3, 4).asDoubleStream().toArray();
      Affine turn = turn(random, n);
      Affine pose = Affine.pose(position, turn, scale);
      assertThat(pose)
          .isEqualTo(Affine.scaling(scale).andThen(turn).andThen(Affine.translation(position)));
      Affine.Decomposition parts = pose.decompose();
      assertThat(parts.translation(D)).isEqualTo(position);
      assertThat(Arrays.stream(parts.scale(D)).filter(factor -> factor < 0).count()).isLessThan(2);
      assertThat(entries(Affine.pose(position, parts.rotation(), parts.scale(D))))
          .containsExactly(entries(pose), within(1e-14));
    }
  }

  @Test
  void aMirrorLeavesTheSmallestTurnAndAnyScaleIsInRange() {
    Affine.Decomposition mirror = Affine.scaling(1e200, 1e-200, -3).decompose();
    assertThat(mirror.scale(D)).containsExactly(1e200, 1e-200, -3);
    assertThat(mirror.rotation()).isEqualTo(Affine.identity(3));
    assertThat(Affine.pose(List.of(1, 2), Affine.identity(2), 3))
        .isEqualTo(Affine.pose(p(1, 2), new double[][] {{1, 0}, {0, 1}}, (Object) 3f))
        .hasToString("Affine[[3.0, 0.0, 1.0], [0.0, 3.0, 2.0]]");
  }

  @Test
  void whatIsNoPoseIsRefusedWithItsCause() {
    assertThatThrownBy(Affine.of(new double[][] {{1, 0.75}, {0, 1}})::decompose)
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContainingAll("shear", "0.6");
    assertThatThrownBy(Affine.of(new double[][] {{1, 1}, {0, 0}})::decompose)
        .hasMessageContaining("shear");
    assertThatThrownBy(() -> Affine.pose(p(0, 0), Affine.scaling(2, 2)))
        .hasMessageContaining("scale");
    assertThatThrownBy(() -> Affine.pose(p(0, 0), Affine.scaling(1, -1)))
        .hasMessageContaining("mirror");
    assertThatThrownBy(() -> Affine.pose(p(0, 0), Affine.translation(-1, 0)))
        .hasMessageContaining("translation");
    assertThatThrownBy(() -> Affine.pose(p(0, 0), Affine.identity(3)))
        .hasMessageContaining("the rotation has 3");
    assertThatThrownBy(() -> Affine.pose(p(0, 0), Affine.identity(2), p(1)))
        .hasMessageContaining("the scale has 1");
    assertThatThrownBy(() -> Affine.pose(p(0, Double.NaN), Affine.identity(2)))
        .hasMessageContaining("not finite");
    assertThatThrownBy(Affine.scaling(1, 1, 1, -2)::nearestRotation).hasMessageContaining("mirror");
    assertThatThrownBy(Affine.scaling(1, 0)::nearestRotation).hasMessageContaining("flattens");
  }

  /** M = R·S with S symmetric and positive has R as its nearest rotation. */
  @Test
  void theNearestRotationIsThePolarFactor() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      int n = 2 + trial % 4;
      double spread = Math.pow(10, -trial % 12);
      Affine axes = turn(random, n);
      double[] factors = random.doubles(n, -3, 3).map(e -> Math.exp(e * spread)).toArray();
      Affine stretch = axes.andThen(Affine.scaling(factors)).andThen(axes.inverse());
      Affine rigid = turn(random, n).andThen(Affine.translation(random.doubles(n).toArray()));
      assertThat(entries(stretch.andThen(rigid).nearestRotation()))
          .containsExactly(entries(rigid), within(1e-12));
    }
  }

  @Test
  void aRotationRoundedToFourDecimalsConvertsToTheNearest() {
    Random random = new Random(3);
    for (int trial = 0; trial < 3000; trial++) {
      double[] typed =
          Arrays.stream(entries(turn(random, 3))).map(v -> Math.rint(v * 1e4) / 1e4).toArray();
      Affine rounded = Affine.ofRowMajor(typed);
      assertThat(entries(Affine.from(QUATERNION, rounded.to(QUATERNION))))
          .containsExactly(entries(rounded.nearestRotation()), within(2e-15));
    }
    assertThatThrownBy(() -> Affine.scaling(1, 1.01, 1).to(QUATERNION))
        .hasMessageContainingAll("0.02", "nearestRotation()");
  }

  @Test
  void aQuaternionOrAnAxisMayHaveAnyLength() {
    for (double length : p(1e-300, 1e-5, 1 + 1e-7, 3, 1e300)) {
      assertThat(Affine.from(QUATERNION, p(0, -0.6 * length, 0, -0.8 * length)).to(QUATERNION))
          .containsExactly(p(0, 0.6, 0, 0.8), within(3e-16));
      assertThat(Affine.from(AXIS_ANGLE, p(0, length, 0, -2)).to(AXIS_ANGLE))
          .containsExactly(p(0, -1, 0, 2), within(5e-16));
    }
    assertThat(Affine.from(AXIS_ANGLE, p(0, 0, 0, 6.2825))).isEqualTo(Affine.identity(3));
    assertThatThrownBy(() -> Affine.from(AXIS_ANGLE, p(0, 0, 0, 6.2)))
        .hasMessageContaining("axis is zero");
    assertThatThrownBy(() -> Affine.from(AXIS_ANGLE, p(1, 0, 0, Double.NaN)))
        .hasMessageContaining("finite");
  }
}
