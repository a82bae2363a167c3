package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.big;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OtherBoundsTest {
  @Test
  void whatIsStoredLosesNoPointAndAddsLittle() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      Scalar scalar = List.of(Scalar.DOUBLE, Scalar.FLOAT, Scalar.INT).get(trial % 3);
      double min = random.nextGaussian() * Math.pow(10, random.nextInt(-3, 8));
      double max = min + random.nextDouble() * Math.pow(10, random.nextInt(-3, 8));
      double far = Math.abs(min) + Math.abs(max);
      double slack =
          scalar == Scalar.INT
              ? 2
              : 4 * (scalar == Scalar.FLOAT ? Math.ulp((float) far) : Math.ulp(far));
      Box box = Box.of(p(min), p(max));
      double[] corners = box.to(BoundsAccessor.<double[]>ofCorners(1, scalar, c -> c, c -> c));
      double[] sized = box.to(BoundsAccessor.<double[]>ofCornerAndSize(1, scalar, c -> c, c -> c));
      double[] centred =
          box.to(BoundsAccessor.<double[]>ofCenterAndExtents(1, scalar, c -> c, c -> c));
      for (double[] ends :
          List.of(
              p(corners[0], 0, corners[1], 0),
              p(sized[0], 0, sized[0], sized[1]),
              p(centred[0], -centred[1], centred[0], centred[1]))) {
        assertThat(big(ends[0]).add(big(ends[1]))).isBetween(big(min - slack), big(min));
        assertThat(big(ends[2]).add(big(ends[3]))).isBetween(big(max), big(max + slack));
      }
      BoundsAccessor<double[]> balls = BoundsAccessor.ofBall(1, scalar, c -> c, c -> c);
      double[] ball = Ball.of(p(min), max - min).to(balls);
      assertThat(big(ball[1]).subtract(big(ball[0]).subtract(big(min)).abs()))
          .isBetween(big(max - min), big(max - min + slack));
      for (double stored :
          p(corners[0], corners[1], sized[1], centred[0], centred[1], ball[0], ball[1])) {
        assertThat(scalar.round(stored, java.math.RoundingMode.UNNECESSARY)).isEqualTo(stored);
      }
    }
  }

  @Test
  void whatIsNoShapeOrDoesNotFitIsRefused() {
    BoundsAccessor<double[]> boxes =
        BoundsAccessor.ofCornerAndSize(1, Scalar.FLOAT, c -> c, c -> c);
    BoundsAccessor<double[]> balls = BoundsAccessor.ofBall(1, Scalar.FLOAT, c -> c, c -> c);
    assertThat(Box.from(boxes, p(1, 2)).max(D)).containsExactly(3);
    assertThatThrownBy(() -> Box.from(boxes, p(1, -1e-30))).hasMessageContaining("empty");
    assertThatThrownBy(() -> Box.from(boxes, p(1, Double.NaN))).hasMessageContaining("not finite");
    assertThatThrownBy(() -> Box.from(boxes, p(1))).hasMessageContaining("gives 1 numbers");
    assertThatThrownBy(() -> Ball.from(balls, p(1, -1))).hasMessageContaining("empty");
    assertThatThrownBy(() -> Ball.from(boxes, p(1, 1))).hasMessageContaining("use Box");
    assertThatThrownBy(() -> Box.of(p(-3e38), p(3e38)).to(boxes)).hasMessageContaining("too large");
    assertThatThrownBy(() -> Ball.of(p(1e39), 1).to(balls)).hasMessageContaining("too far");
    assertThatThrownBy(() -> Box.from(new java.awt.Rectangle()))
        .hasMessageContaining("vecbridge-awt");
  }
}
