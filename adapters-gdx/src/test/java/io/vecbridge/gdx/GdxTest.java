package io.vecbridge.gdx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.Circle;
import com.badlogic.gdx.math.Matrix3;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.math.collision.Sphere;
import io.vecbridge.Affine;
import io.vecbridge.Convert;
import io.vecbridge.Points;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.testkit.TransformContract;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class GdxTest {
  /** Takes the library's own way of moving a point. */
  private static <M> Stream<DynamicTest> moves(
      Class<M> type, int n, BiFunction<M, double[], Object> move) {
    return TransformContract.of(type, n, (m, p) -> Points.convert(move.apply(m, p), double[].class))
        .withTolerance(1e-5)
        .tests();
  }

  @TestFactory
  Stream<DynamicTest> eachTypeMovesPointsAsItsLibraryDoes() {
    return Stream.of(
            moves(Matrix3.class, 2, (m, p) -> Points.convert(p, Vector2.class).mul(m)),
            moves(Matrix3.class, 3, (m, p) -> Points.convert(p, Vector3.class).mul(m)),
            moves(Matrix4.class, 3, (m, p) -> Points.convert(p, Vector3.class).mul(m)),
            moves(Quaternion.class, 3, (q, p) -> Points.convert(p, Vector3.class).mul(q)),
            moves(
                Affine2.class,
                2,
                (m, p) -> {
                  Vector2 moved = Points.convert(p, Vector2.class);
                  m.applyTo(moved);
                  return moved;
                }))
        .flatMap(tests -> tests);
  }

  @Test
  void aPoseIsTheEnginesOwn() {
    Vector3 position = new Vector3(1, 2, 3);
    Quaternion turn = new Quaternion(new Vector3(2, 3, 6).nor(), 50);
    Vector3 scale = new Vector3(2, -3, 4);
    assertThat(Affine.pose(position, turn, scale).to(Matrix4.class).val)
        .containsExactly(new Matrix4(position, turn, scale).val, within(1e-5f));
    assertThatThrownBy(() -> Affine.from(new Matrix3())).hasMessageContaining("from(matrix, 2)");
  }

  @Test
  void boxesAndBallsGoBothWays() {
    Rectangle rectangle = new Rectangle(0.1f, -7, 0.2f, 3);
    // The box holds the far corner as floats add up, which lies half an ulp beyond the exact one.
    assertThat(Box.from(rectangle).to(Rectangle.class))
        .isEqualTo(new Rectangle(0.1f, -7, Math.nextUp(0.2f), 3));
    assertThat(Convert.into(rectangle, new Rectangle())).isEqualTo(rectangle);
    assertThat(
            Convert.into(Box.of(List.of(1, 2, 3), List.of(3, 6, 9)), new BoundingBox())
                .getCenterZ())
        .isEqualTo(6);
    BoundingBox box = Box.of(List.of(1, 2, 3), List.of(3, 6, 9)).to(BoundingBox.class);
    assertThat(box.getCenter(new Vector3())).isEqualTo(new Vector3(2, 4, 6));
    assertThat(Box.from(box)).isEqualTo(Box.of(box.min, box.max));
    assertThatThrownBy(() -> Box.from(new BoundingBox().inf())).hasMessageContaining("empty");
    assertThat(Ball.from(new Circle(1, 2, 3)).to(Circle.class)).isEqualTo(new Circle(1, 2, 3));
    Sphere sphere = new Sphere(new Vector3(1, 2, 3), 4);
    assertThat(Ball.from(sphere)).hasToString("Ball[(1.0, 2.0, 3.0), 4.0]");
    assertThat(Ball.from(sphere).to(Sphere.class)).isEqualTo(sphere);
  }
}
