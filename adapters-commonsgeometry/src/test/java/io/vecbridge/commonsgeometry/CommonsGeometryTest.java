package io.vecbridge.commonsgeometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.testkit.TransformContract;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.oned.AffineTransformMatrix1D;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.apache.commons.geometry.euclidean.threed.shape.Sphere;
import org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.euclidean.twod.rotation.Rotation2D;
import org.apache.commons.geometry.euclidean.twod.shape.Circle;
import org.apache.commons.numbers.quaternion.Quaternion;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CommonsGeometryTest {
  /** Takes the library's own way of moving a point. */
  private static <M> Stream<DynamicTest> moves(
      Class<M> type, int n, BiFunction<M, double[], Object> move) {
    return TransformContract.of(type, n, (m, p) -> Points.convert(move.apply(m, p), double[].class))
        .tests();
  }

  @TestFactory
  Stream<DynamicTest> eachTypeMovesPointsAsItsLibraryDoes() {
    return Stream.of(
            moves(AffineTransformMatrix2D.class, 2, (m, p) -> m.apply(Vector2D.of(p))),
            moves(Rotation2D.class, 2, (m, p) -> m.apply(Vector2D.of(p))),
            moves(AffineTransformMatrix3D.class, 3, (m, p) -> m.apply(Vector3D.of(p))),
            moves(QuaternionRotation.class, 3, (m, p) -> m.apply(Vector3D.of(p))),
            moves(Quaternion.class, 3, (q, p) -> QuaternionRotation.of(q).apply(Vector3D.of(p))))
        .flatMap(tests -> tests);
  }

  @Test
  void aLineHasMapsTooAndRoundedTurnsConvert() {
    assertThat(
            Affine.from(AffineTransformMatrix1D.of(2, 3))
                .to(AffineTransformMatrix1D.class)
                .applyX(5))
        .isEqualTo(13);
    Affine typed = Affine.of(new double[][] {{0.7071, -0.7071}, {0.7071, 0.7071}});
    assertThat(typed.to(Rotation2D.class).getAngle()).isEqualTo(Math.PI / 4);
    assertThatThrownBy(() -> typed.into(Rotation2D.identity())).hasMessageContaining("immutable");
  }

  @Test
  void boundsAndBallsGoBothWays() {
    Bounds2D flat = Bounds2D.from(Vector2D.of(1, 2), Vector2D.of(3, 5));
    Bounds3D deep = Bounds3D.from(Vector3D.of(1, 2, 3), Vector3D.of(4, 6, 8));
    assertThat(Box.from(flat)).isEqualTo(Box.of(flat.getMin(), flat.getMax()));
    assertThat(Box.from(flat).to(Bounds2D.class)).isEqualTo(flat);
    assertThat(Box.from(deep).to(Bounds3D.class)).isEqualTo(deep);
    assertThatThrownBy(() -> Box.from(flat).to(Bounds3D.class))
        .hasMessageContaining("dimension 3, not 2");
    assertThat(Ball.from(Ball.of(List.of(1, 2), 3).to(Circle.class)))
        .hasToString("Ball[(1.0, 2.0), 3.0]");
    Sphere sphere = Ball.of(List.of(1, 2, 3), 4).to(Sphere.class);
    assertThat(sphere.contains(Vector3D.of(1, 2, 7))).isTrue();
    assertThat(Ball.from(sphere)).hasToString("Ball[(1.0, 2.0, 3.0), 4.0]");
  }
}
