package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.commonsmath.CommonsMathPoints;
import io.vecbridge.ejml.EjmlPoints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

/** The forms without a space, on the types of real libraries. */
class WithoutASpaceTest {
  record Shop(String name, double x, double y, double z) {}

  @Test
  void aMapMovesEachTypeAsJomlDoes() {
    Matrix4d matrix = new Matrix4d().translate(1, 2, 3).rotateXYZ(0.1, 0.2, 0.3);
    Affine map = Affine.from(matrix);
    Vector3dc point = new Vector3d(4, 5, 6);
    Vector3d image = matrix.transformPosition(point, new Vector3d());
    Vector3d turned = matrix.transformDirection(point, new Vector3d());
    List<Object> points =
        List.of(point, new Vector3D(4, 5, 6), new Vector3(4, 5, 6), new Shop("a", 4, 5, 6));
    for (Object each : points) {
      double error = each instanceof Vector3 ? 1e-6 : 1e-14;
      assertThat(map.apply(each)).hasSameClassAs(each);
      assertThat(Points.distance(map.apply(each), image)).isCloseTo(0, within(error));
      assertThat(Points.distance(map.applyToDirection(each), turned)).isCloseTo(0, within(error));
      assertThat(map.apply(each, new Vector3d()).distance(image)).isCloseTo(0, within(1e-14));
      assertThat(map.applyToDirection(each, new Vector3d()).distance(turned))
          .isCloseTo(0, within(1e-14));
    }
    assertThat(Stream.of(new Shop("a", 4, 5, 6)).map(map::apply).map(Shop::name))
        .containsExactly("a");
    assertThatThrownBy(() -> map.apply(point, Vector3D.ZERO))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aMixedListGoesIntoAMatrixAndComesBackAsOneClass() {
    List<Object> points = new ArrayList<>(List.of(new Vector3(1, 2, 3), new Shop("a", 4, 5, 6)));
    List<Vector3D> same = List.of(new Vector3D(1, 2, 3), new Vector3D(4, 5, 6));
    assertThat(EjmlPoints.fromMatrix(EjmlPoints.toMatrix(points), Vector3D.class)).isEqualTo(same);
    assertThat(CommonsMathPoints.fromMatrix(CommonsMathPoints.toMatrix(points), Vector3D.class))
        .isEqualTo(same);
    assertThat(CommonsMathPoints.clusterables(points).get(1).getPoint()).containsExactly(4, 5, 6);
  }
}
