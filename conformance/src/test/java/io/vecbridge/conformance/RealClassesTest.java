package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import com.badlogic.gdx.graphics.g2d.Sprite;
import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.testkit.AccessorContract;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Derived accessors on classes that have no adapter. */
class RealClassesTest {
  static final class Annotated {
    final double x;
    final double y;

    @java.beans.ConstructorProperties({"y", "x"})
    Annotated(double first, double second) {
      x = second;
      y = first;
    }
  }

  @TestFactory
  Stream<DynamicNode> derivedAccessorsKeepTheContract() {
    return Stream.of(
        derived(Point.class, true, true, c -> new Point((int) c[0], (int) c[1])),
        derived(Point2D.class, true, true, c -> new Point2D.Double(c[0], c[1])),
        derived(Point2D.Double.class, true, true, c -> new Point2D.Double(c[0], c[1])),
        derived(
            Point2D.Float.class, true, true, c -> new Point2D.Float((float) c[0], (float) c[1])),
        derived(
            com.badlogic.gdx.math.Vector2.class,
            true,
            true,
            c -> new com.badlogic.gdx.math.Vector2((float) c[0], (float) c[1])),
        derived(
            com.badlogic.gdx.math.GridPoint3.class,
            true,
            true,
            c -> new com.badlogic.gdx.math.GridPoint3((int) c[0], (int) c[1], (int) c[2])),
        derived(
            com.jme3.math.Vector3f.class,
            true,
            true,
            c -> new com.jme3.math.Vector3f((float) c[0], (float) c[1], (float) c[2])),
        derived(javax.vecmath.Point3d.class, true, true, javax.vecmath.Point3d::new),
        derived(javax.vecmath.Vector4d.class, true, true, javax.vecmath.Vector4d::new),
        derived(Vector3D.class, true, false, Vector3D::of),
        derived(Annotated.class, true, false, c -> new Annotated(c[1], c[0])));
  }

  private static <T> DynamicNode derived(
      Class<T> type, boolean creates, boolean writes, Function<double[], T> constructor) {
    CoordinateAccessor<T> accessor = Space.of(type).accessor();
    assertThat(List.of(accessor.factory() != null, accessor.writer() != null))
        .as(type.getName())
        .containsExactly(creates, writes);
    return dynamicContainer(type.getName(), AccessorContract.of(accessor, constructor).tests());
  }

  @Test
  void awtPointsRoundAlthoughTheirGettersReturnDoubles() {
    assertThat(Space.of(Accessors.derive(Point.class)).scale(new Point(-3, 5), 0.5))
        .isEqualTo(new Point(-2, 3));
  }

  @Test
  void theyMixWithNoSetUp() {
    assertThat(Points.distance(new com.badlogic.gdx.math.Vector2(1, 1), new Point(4, 5)))
        .isEqualTo(5);
    assertThat(Points.add(new java.awt.Rectangle(1, 2, 30, 40), new Point2D.Float(1, 1)))
        .isEqualTo(new java.awt.Rectangle(2, 3, 30, 40));
  }

  @Test
  void rotationsAreNotTakenForPoints() {
    assertThatThrownBy(
            () ->
                Points.copy(new javax.vecmath.AxisAngle4f(0, 1, 0, 2), new org.joml.AxisAngle4f()))
        .hasMessageContaining("Affine.from");
    assertThatThrownBy(
            () ->
                Points.convert(
                    new org.joml.Quaterniond(), org.apache.commons.math3.complex.Quaternion.class))
        .hasMessageContaining("Affine.from(it).to(")
        .hasMessageNotContaining("q0");
  }

  @Test
  void aUnitVectorPointsToItsParent() {
    assertThatThrownBy(() -> Points.scale(Vector3D.Unit.PLUS_X, 2))
        .hasMessageContaining("Space.of(Vector3D.class)");
    assertThat(Space.of(Vector3D.class).scale(Vector3D.Unit.PLUS_X, 2))
        .isEqualTo(Vector3D.of(2, 0, 0));
  }

  @Test
  void anEnginesShapesKeepTheirStateAndRenewWhatTheyCache() {
    var polygon = new com.badlogic.gdx.math.Polygon(new float[] {0, 0, 2, 0, 0, 2});
    polygon.setScale(2, 1);
    assertThat(polygon.getTransformedVertices()).containsExactly(0, 0, 4, 0, 0, 2);
    var moved = Points.add(polygon, new Point(10, 20));
    assertThat(moved.getTransformedVertices()).containsExactly(10, 20, 14, 20, 10, 22);
    assertThat(polygon.getTransformedVertices()).containsExactly(0, 0, 4, 0, 0, 2);

    Sprite sprite = new Sprite();
    sprite.setBounds(1, 2, 3, 4);
    sprite.setColor(com.badlogic.gdx.graphics.Color.RED);
    float[] before = sprite.getVertices().clone();
    Sprite expected = new Sprite(sprite);
    expected.translate(10, 20);
    assertThat(Points.add(sprite, new Point(10, 20)).getVertices())
        .isEqualTo(expected.getVertices());
    assertThat(sprite.getVertices()).isEqualTo(before);
  }
}
