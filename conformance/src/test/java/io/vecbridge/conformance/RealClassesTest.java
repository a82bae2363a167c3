package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;

import com.badlogic.gdx.graphics.g2d.Sprite;
import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.testkit.AccessorContract;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.transform.Scale;
import javax.swing.JLabel;
import org.apache.commons.geometry.euclidean.oned.Vector1D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.locationtech.jts.geom.Coordinate;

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
        .hasMessageContaining("Convert.to(it, Other.class)")
        .hasMessageNotContaining("q0");
  }

  @Test
  void aUnitVectorOfAnotherLengthIsAPlainOne() {
    Vector3D unit = Vector3D.of(3, 4, 0).normalize();
    assertThat(Points.scale(unit, 2))
        .isEqualTo(unit.multiply(2))
        .isExactlyInstanceOf(Vector3D.class);
    Vector3D.Unit opposite = Points.negate(Vector3D.Unit.from(1, 2, 2));
    assertThat(opposite).isEqualTo(Vector3D.Unit.from(-1, -2, -2));
    Vector2D flat = Vector2D.Unit.PLUS_X;
    assertThat(Points.scale(flat, 0)).isEqualTo(Vector2D.ZERO);
    Vector1D line = Vector1D.Unit.PLUS;
    assertThat(Points.scale(line, 3)).isEqualTo(Vector1D.of(3));
    assertThatThrownBy(() -> Points.convert(List.of(2, 0, 0), Vector3D.Unit.class))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("Ask for a Vector3D");
  }

  @Test
  void siblingsOfTheTypesOfCommonsMath() {
    assertThat(Points.add(Vector1D.of(1), new org.hipparchus.geometry.euclidean.oned.Vector1D(2)))
        .isEqualTo(Vector1D.of(3));
    assertThat(Points.negate(new org.hipparchus.geometry.euclidean.oned.Vector1D(2)).getX())
        .isEqualTo(-2);
    assertThat(Points.add(new Complex(1, 2), new Point(10, 20))).isEqualTo(new Complex(11, 22));
  }

  @SuppressWarnings("serial")
  static final class Station extends Coordinate {
    String name = "";

    Station(double x, double y) {
      super(x, y);
    }
  }

  @Test
  void aSubclassOfAnAdaptedTypeKeepsItsClassAndItsFields() {
    Station station = new Station(1, 2);
    station.name = "north";
    assertThat(Points.scale(station, 2))
        .extracting("name", "x", "y")
        .containsExactly("north", 2.0, 4.0);
    assertThat(Points.scale(station, 2).z).isNaN();
    station.z = 3;
    assertThat(Points.scale(station, 2)).extracting("name", "z").containsExactly("north", 6.0);
    assertThat(station.x).isEqualTo(1);
    @SuppressWarnings("serial")
    class Chunk extends org.joml.Vector2L {}
    assertThat(Points.add(new Chunk(), new long[] {Long.MAX_VALUE, 1}))
        .isInstanceOf(Chunk.class)
        .extracting("x")
        .isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void thePropertiesOfJavaFxAreBoundToTheResult() {
    Scale scale = new Scale(2, 3, 4);
    scale.setPivotX(7);
    scale.xProperty().addListener(ignored -> fail("It was heard"));
    Scale result = Points.scale(scale, 2);
    assertThat(List.of(result.getX(), result.getPivotX(), scale.getX()))
        .containsExactly(4.0, 7.0, 2.0);
    assertThat(result.pivotXProperty().getBean()).isSameAs(result);
  }

  @Test
  void adviceWorksOrIsLeftOut() {
    JLabel label = new JLabel();
    assertThatThrownBy(() -> Points.negate(label))
        .hasMessageContaining("pass a destination")
        .hasMessageNotContaining("superclass");
    assertThat(Points.add(label, new Point(3, 4), label).getLocation()).isEqualTo(new Point(3, 4));
    assertThatThrownBy(() -> Points.length(FloatBuffer.allocate(3)))
        .hasMessageContaining("Packed")
        .hasMessageNotContaining("limit");
    assertThatThrownBy(() -> Points.length(new org.joml.FrustumIntersection()))
        .hasMessageNotContaining("vecbridge-joml");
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
