package io.vecbridge.hipparchus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.shape.Ball;
import io.vecbridge.testkit.AccessorContract;
import io.vecbridge.testkit.TransformContract;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hipparchus.complex.Quaternion;
import org.hipparchus.geometry.enclosing.EnclosingBall;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.OpenMapRealMatrix;
import org.hipparchus.linear.OpenMapRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class HipparchusTest {
  /** Takes the library's own way of moving a point. */
  private static <M> Stream<DynamicTest> moves(
      Class<M> type, int n, BiFunction<M, double[], Object> move) {
    return TransformContract.of(type, n, (m, p) -> Points.convert(move.apply(m, p), double[].class))
        .tests();
  }

  @TestFactory
  Stream<DynamicTest> eachTypeMovesPointsAsItsLibraryDoes() {
    return Stream.of(
            moves(Rotation.class, 3, (r, p) -> r.applyTo(new Vector3D(p))),
            moves(
                Quaternion.class,
                3,
                (q, p) -> q.multiply(new Quaternion(p)).multiply(q.getInverse()).getVectorPart()),
            moves(
                RealMatrix.class,
                3,
                (m, p) -> m.operate(new ArrayRealVector(p).append(1)).getSubVector(0, 3)),
            AccessorContract.of(Space.of(ArrayRealVector.class).accessor(), ArrayRealVector::new)
                .tests(),
            AccessorContract.of(Space.of(RealVector.class).accessor(), ArrayRealVector::new)
                .tests())
        .flatMap(tests -> tests);
  }

  @Test
  void whatIsSparseStaysSparseAndIsNotWrittenTo() {
    OpenMapRealVector sparse = new OpenMapRealVector(new double[] {0, 2, 0});
    assertThat(Points.scale(sparse, 2)).isEqualTo(new OpenMapRealVector(new double[] {0, 4, 0}));
    assertThat(Space.of(RealVector.class).scale(sparse, 1e-20))
        .isInstanceOf(OpenMapRealVector.class);
    assertThat(Points.scale(sparse, 1e-20).getEntry(1)).isEqualTo(2e-20);
    assertThatThrownBy(() -> Points.negate(sparse, sparse)).hasMessageContaining("not dense");
    assertThatThrownBy(() -> Affine.identity(2).into(new OpenMapRealMatrix(3, 3)))
        .hasMessageContaining("not dense");
    assertThat(sparse.getEntry(1)).isEqualTo(2);
  }

  @Test
  void anEnclosingBallGoesBothWays() {
    for (Ball ball : List.of(Ball.of(List.of(1, 2), 3), Ball.of(List.of(1, 2, 3), 4))) {
      assertThat(Ball.from(ball.to(EnclosingBall.class))).hasToString(ball.toString());
    }
    assertThatThrownBy(() -> Ball.of(List.of(1), 1).to(EnclosingBall.class))
        .hasMessageContaining("2 or 3");
  }
}
