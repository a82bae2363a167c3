package io.vecbridge.jme;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.jme3.bounding.BoundingBox;
import com.jme3.bounding.BoundingSphere;
import com.jme3.math.Matrix3f;
import com.jme3.math.Matrix4f;
import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import com.jme3.math.Vector3f;
import io.vecbridge.Affine;
import io.vecbridge.Convert;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.testkit.TransformContract;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class JmeTest {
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
            moves(Matrix3f.class, 3, (m, p) -> m.mult(Points.convert(p, Vector3f.class))),
            moves(Matrix4f.class, 3, (m, p) -> m.mult(Points.convert(p, Vector3f.class))),
            moves(Quaternion.class, 3, (m, p) -> m.mult(Points.convert(p, Vector3f.class))),
            moves(
                Transform.class,
                3,
                (m, p) -> m.transformVector(Points.convert(p, Vector3f.class), null)))
        .flatMap(tests -> tests);
  }

  @Test
  void aTransformHoldsMirrorsAndScalesOfZeroButNoShear() {
    Quaternion turn = new Quaternion().fromAngles(0.3f, -1, 2);
    for (Vector3f scale : List.of(new Vector3f(2, -3, 4), new Vector3f(1, 0, 2), Vector3f.ZERO)) {
      Transform pose = new Transform(new Vector3f(1, 2, 3), turn, scale);
      Transform back = Affine.from(pose).into(new Transform());
      Vector3f point = new Vector3f(5, -6, 7);
      assertThat(back.transformVector(point, null).distance(pose.transformVector(point, null)))
          .isLessThan(1e-5f);
    }
    Transform dest = new Transform();
    Affine sheared = Affine.from(turn).andThen(Affine.scaling(1, 2, 3));
    assertThatThrownBy(() -> sheared.into(dest)).hasMessageContaining("shear");
    assertThatThrownBy(() -> Affine.scaling(1, 1e60, 1).into(dest))
        .hasMessageContaining("Infinity");
    assertThat(dest).isEqualTo(Transform.IDENTITY);
  }

  @Test
  void boundingVolumesGoBothWays() {
    BoundingBox box = new BoundingBox(new Vector3f(0.1f, 2, 3), 0.7f, 1, 0);
    assertThat(Points.distance(Box.from(box).min(Space.of(double[].class)), box.getMin(null)))
        .isLessThan(1e-7);
    assertThat(Box.from(box).to(BoundingBox.class).getXExtent()).isBetween(0.7f, 0.7f + 2e-7f);
    assertThat(Convert.into(box, new BoundingBox())).hasToString(box.toString());
    assertThat(Convert.into(Ball.of(new int[3], 2), new BoundingSphere()).getRadius()).isEqualTo(2);
    BoundingSphere sphere = new BoundingSphere(4, new Vector3f(1, 2, 3));
    assertThat(Ball.from(sphere)).hasToString("Ball[(1.0, 2.0, 3.0), 4.0]");
    assertThat(Ball.from(sphere).to(BoundingSphere.class)).hasToString(sphere.toString());
    assertThatThrownBy(() -> Box.from(sphere)).hasMessageContaining("use Ball");
  }

  @Test
  void aTransformIsNotTakenForTheRotationOfAPose() {
    Transform placed =
        new Transform(new Vector3f(1, 2, 3), new Quaternion(), new Vector3f(2, 2, 2));
    assertThatThrownBy(() -> Affine.pose(new Vector3f(), placed))
        .hasMessageContaining("The rotation of a pose");
  }
}
