package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.AxisConvention;
import io.vecbridge.Convert;
import io.vecbridge.Points;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.shape.Sphere;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.joml.Matrix3f;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

/** {@link Convert} between the types of the adapted libraries. */
class ConvertAcrossLibrariesTest {
  private static final List<Class<?>> SQUARE =
      List.of(
          Matrix4f.class,
          Matrix4d.class,
          com.badlogic.gdx.math.Matrix4.class,
          com.jme3.math.Matrix4f.class,
          javax.vecmath.Matrix4d.class,
          javax.vecmath.Matrix4f.class,
          javax.vecmath.GMatrix.class,
          org.ejml.data.DMatrix4x4.class,
          org.ejml.data.FMatrixRMaj.class,
          org.ejml.simple.SimpleMatrix.class,
          org.apache.commons.math3.linear.RealMatrix.class,
          org.hipparchus.linear.RealMatrix.class,
          double[][].class);

  private static final List<Class<?>> QUATERNIONS =
      List.of(
          org.joml.Quaternionf.class,
          Quaterniond.class,
          com.badlogic.gdx.math.Quaternion.class,
          com.jme3.math.Quaternion.class,
          javax.vecmath.Quat4d.class,
          javax.vecmath.Quat4f.class,
          org.apache.commons.math3.complex.Quaternion.class,
          org.hipparchus.complex.Quaternion.class,
          org.apache.commons.numbers.quaternion.Quaternion.class);

  private static final List<Class<?>> TURNS =
      List.of(
          Rotation.class,
          org.hipparchus.geometry.euclidean.threed.Rotation.class,
          org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation.class,
          org.joml.AxisAngle4d.class,
          javax.vecmath.AxisAngle4f.class,
          Matrix3f.class,
          com.jme3.math.Matrix3f.class,
          javax.vecmath.Matrix3d.class,
          org.joml.Matrix4x3f.class,
          Matrix4f.class,
          com.badlogic.gdx.math.Matrix4.class,
          com.jme3.math.Transform.class,
          javafx.scene.transform.Affine.class,
          org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D.class,
          Affine.class);

  /** Converts with each of the three calls, which must agree. */
  @SuppressWarnings("unchecked") // An object is of its own class.
  private static List<Object> everyWay(Object value, Class<?> type, Object other) {
    List<Object> results =
        new ArrayList<>(
            List.of(
                Convert.to(value, type),
                Convert.between((Class<Object>) value.getClass(), type).apply(value)));
    Object dest = Convert.to(other, type);
    try {
      results.add(Convert.into(value, dest));
    } catch (UnsupportedOperationException immutable) {
      assertThat(type.getName())
          .containsAnyOf("apache", "hipparchus", "javafx.geometry", "vecbridge");
    }
    return results;
  }

  @Test
  void aProjectionGoesBetweenAllSquareMatrices() {
    Matrix4f lens =
        new Matrix4f().frustum(-1, 2, -3, 1, 0.5f, 100).rotateXYZ(1, 2, 3).translate(4, 5, 6);
    for (Class<?> from : SQUARE) {
      for (Class<?> to : SQUARE) {
        for (Object result : everyWay(Convert.to(lens, from), to, new Matrix4f())) {
          assertThat(Convert.to(result, Matrix4f.class)).as("%s to %s", from, to).isEqualTo(lens);
        }
      }
    }
    var point =
        new com.badlogic.gdx.math.Vector3(1, 2, 3)
            .prj(Convert.to(lens, com.badlogic.gdx.math.Matrix4.class));
    assertThat(Points.distance(point, lens.transformProject(new org.joml.Vector3f(1, 2, 3))))
        .isLessThan(1e-5);
    assertThat(Convert.into(lens, new Matrix4d()).properties() & Matrix4d.PROPERTY_AFFINE).isZero();
    assertThatThrownBy(() -> Convert.to(lens, org.joml.Matrix4x3f.class))
        .hasMessageContaining("perspective");
  }

  @Test
  void aQuaternionKeepsItsSignAndLength() {
    Quaterniond turn = new Quaterniond(1, -2, 3, -4);
    for (Class<?> from : QUATERNIONS) {
      for (Class<?> to : QUATERNIONS) {
        for (Object result : everyWay(Convert.to(turn, from), to, new Quaterniond())) {
          assertThat(Convert.to(result, Quaterniond.class))
              .as("%s to %s", from, to)
              .isEqualTo(turn);
        }
      }
    }
    assertThat(
            Convert.to(new Quaterniond(0, 0, 2, 2), Rotation.class)
                .applyTo(Vector3D.PLUS_I)
                .distance(Vector3D.PLUS_J))
        .isLessThan(1e-15);
    assertThat(
            Convert.to(
                    new Quaterniond(0, 0, 2, 2),
                    org.hipparchus.geometry.euclidean.threed.Rotation.class)
                .getQ0())
        .isCloseTo(Math.sqrt(0.5), within(1e-15));
  }

  @Test
  void aTurnGoesBetweenAllKindsAndAxes() {
    Quaterniond turn = new Quaterniond(1, -2, 3, -4);
    org.joml.Vector3d point = new org.joml.Vector3d(5, 6, 7);
    org.joml.Vector3d expected =
        new Quaterniond(turn).normalize().transform(point, new org.joml.Vector3d());
    List<Class<?>> all = Stream.concat(QUATERNIONS.stream(), TURNS.stream()).toList();
    Affine c = AxisConvention.ROS.to(AxisConvention.UNITY);
    for (Class<?> from : all) {
      Object value = Convert.to(turn, from);
      for (Class<?> to : all) {
        for (Object result : everyWay(value, to, new Quaterniond())) {
          assertThat(Affine.from(result).apply(point).distance(expected))
              .as("%s to %s", from, to)
              .isLessThan(1e-5);
        }
        assertThat(
                Affine.from(inUnity(from, to, value))
                    .apply(c.apply(point))
                    .distance(c.apply(expected)))
            .as("%s to %s", from, to)
            .isLessThan(1e-5);
      }
    }
  }

  private static <A> Object inUnity(Class<A> from, Class<?> to, Object value) {
    return Convert.between(from, to)
        .withAxes(AxisConvention.ROS, AxisConvention.UNITY)
        .apply(from.cast(value));
  }

  @Test
  void aFlatMapGoesBetweenAllFlatTypes() {
    AffineTransform map = new AffineTransform(1, 2, 3, 4, 5, 6);
    List<Class<?>> fixed =
        List.of(
            AffineTransform.class,
            org.joml.Matrix3x2f.class,
            com.badlogic.gdx.math.Affine2.class,
            org.locationtech.jts.geom.util.AffineTransformation.class,
            org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D.class);
    List<Class<?>> open =
        List.of(
            com.badlogic.gdx.math.Matrix3.class,
            org.ejml.data.DMatrix3x3.class,
            javafx.scene.transform.Affine.class,
            org.ejml.data.DMatrixRMaj.class,
            Affine.class);
    for (Class<?> from : fixed) {
      for (Class<?> to : Stream.concat(fixed.stream(), open.stream()).toList()) {
        for (Object result : everyWay(Convert.to(map, from), to, new AffineTransform())) {
          assertThat(Convert.to(Convert.to(result, from), AffineTransform.class))
              .as("%s to %s", from, to)
              .isEqualTo(map);
        }
      }
    }
    assertThatThrownBy(
            () ->
                Convert.between(
                    com.badlogic.gdx.math.Matrix3.class, javafx.scene.transform.Affine.class))
        .hasMessageContaining("2 or 3");
    assertThatThrownBy(
            () ->
                Convert.between(
                    javafx.scene.transform.Affine.class, com.badlogic.gdx.math.Matrix3.class))
        .hasMessageContaining("2 or 3");
    assertThatThrownBy(
            () -> Convert.to(new javafx.scene.transform.Translate(1, 2, 3), AffineTransform.class))
        .hasMessageContaining("out of the plane");
  }

  @Test
  void floatsRefuseWhatTheyCannotHold() {
    Matrix4f dest = new Matrix4f().translate(1, 2, 3);
    for (int i = 0; i < 16; i++) {
      Matrix4d far = new Matrix4d().set(i / 4, i % 4, -1e300);
      assertThatThrownBy(() -> Convert.into(far, dest)).hasMessageContaining("beyond the range");
      assertThatThrownBy(() -> Convert.into(Convert.to(far, double[][].class), dest))
          .hasMessageContaining("beyond the range");
    }
    for (Matrix4d tiny :
        List.of(
            new Matrix4d().scale(1e-60, 1, 1),
            new Matrix4d().scale(1, 1e-60, 1),
            new Matrix4d().scale(1, 1, 1e-60))) {
      assertThatThrownBy(() -> Convert.into(tiny, dest)).hasMessageContaining("too small");
    }
    assertThat(dest).isEqualTo(new Matrix4f().translate(1, 2, 3));
    assertThat(
            Convert.to(new Matrix4d().m01(1e-60).m30(Double.NaN).m00(0).m10(0), Matrix4f.class)
                .m30())
        .isNaN();
    assertThatThrownBy(
            () -> Convert.to(new Quaterniond(0, 0, 0, 1e300), org.joml.Quaternionf.class))
        .hasMessageContaining("beyond the range");
    assertThatThrownBy(
            () -> Convert.to(new Rectangle2D.Double(0, 0, 1, 1e300), Rectangle2D.Float.class))
        .hasMessageContaining("beyond the range");
  }

  @Test
  void boxesAndBallsGoBetweenAllTheirTypes() {
    assertAllPairs(
        Box.of(new int[] {-1, 2}, new int[] {3, 8}),
        Box.of(new int[] {20, 20}, new int[] {30, 30}),
        Box::from,
        List.of(
            Rectangle2D.class,
            Rectangle2D.Float.class,
            java.awt.Rectangle.class,
            com.badlogic.gdx.math.Rectangle.class,
            Envelope.class,
            javafx.geometry.Rectangle2D.class,
            org.apache.commons.geometry.euclidean.twod.Bounds2D.class,
            Box.class));
    assertAllPairs(
        Box.of(new int[] {-1, 2, 5}, new int[] {3, 8, 6}),
        Box.of(new int[] {20, 20, 20}, new int[] {30, 30, 30}),
        Box::from,
        List.of(
            com.badlogic.gdx.math.collision.BoundingBox.class,
            com.jme3.bounding.BoundingBox.class,
            javafx.geometry.Bounds.class,
            org.apache.commons.geometry.euclidean.threed.Bounds3D.class,
            Box.class));
    assertAllPairs(
        Ball.of(new int[] {1, 2}, 3),
        Ball.of(new int[2], 1),
        ball -> Ball.from(ball).bounds(),
        List.of(
            Ellipse2D.class,
            Ellipse2D.Float.class,
            com.badlogic.gdx.math.Circle.class,
            javafx.scene.shape.Circle.class,
            org.apache.commons.geometry.euclidean.twod.shape.Circle.class,
            Ball.class));
    assertAllPairs(
        Ball.of(new int[] {1, 2, 3}, 4),
        Ball.of(new int[3], 1),
        ball -> Ball.from(ball).bounds(),
        List.of(
            com.badlogic.gdx.math.collision.Sphere.class,
            com.jme3.bounding.BoundingSphere.class,
            Sphere.class,
            org.apache.commons.math3.geometry.enclosing.EnclosingBall.class,
            org.hipparchus.geometry.enclosing.EnclosingBall.class,
            Ball.class));
  }

  private static void assertAllPairs(
      Object shape,
      Object other,
      java.util.function.Function<Object, Box> bounds,
      List<Class<?>> types) {
    for (Class<?> from : types) {
      for (Class<?> to : types) {
        for (Object result : everyWay(Convert.to(shape, from), to, other)) {
          assertThat(bounds.apply(result)).as("%s to %s", from, to).isEqualTo(bounds.apply(shape));
        }
      }
    }
  }

  @Test
  void aRectangleKeepsItsWidth() {
    var narrow =
        Convert.to(
            new Rectangle2D.Double(0.1, 1e6, 0.2, 0.7), com.badlogic.gdx.math.Rectangle.class);
    assertThat(narrow).isEqualTo(new com.badlogic.gdx.math.Rectangle(0.1f, 1e6f, 0.2f, 0.7f));
    assertThat(
            Convert.to(new java.awt.Rectangle(1, 2, 3, 4), com.badlogic.gdx.math.Rectangle.class)
                .height)
        .isEqualTo(4);
    assertThat(
            Convert.between(Rectangle2D.class, Rectangle2D.class)
                .into(new Rectangle2D.Double(0.5, 0, 1, 1), new java.awt.Rectangle()))
        .isEqualTo(new java.awt.Rectangle(0, 0, 2, 1));
    assertThat((Object) Convert.to(new javafx.geometry.BoundingBox(1, 2, 3, 4), Envelope.class))
        .isEqualTo(new Envelope(1, 4, 2, 6));
    assertThat(Convert.to(new Envelope(1, 4, 2, 6), javafx.geometry.Bounds.class).getHeight())
        .isEqualTo(4);
    assertThatThrownBy(
            () -> Convert.to(new javafx.geometry.BoundingBox(1, 2, 0, 3, 4, 5), Envelope.class))
        .hasMessageContaining("not flat");
    assertThatThrownBy(() -> Convert.to(new Envelope(), Envelope.class))
        .hasMessageContaining("empty");
    var box =
        Convert.into(
            Box.of(new int[3], new int[] {2, 4, 6}),
            new com.badlogic.gdx.math.collision.BoundingBox());
    assertThat(box.getCenterZ()).isEqualTo(3);
  }

  @Test
  void aBoxHoldsTheCornersThatItsLibraryWorksOut() {
    var rectangle = new com.badlogic.gdx.math.Rectangle(.1f, .1f, .2f, .2f);
    assertThat(Box.from(rectangle).contains(new float[] {.1f + .2f, .1f + .2f})).isTrue();
    var awt = new Rectangle2D.Float(.1f, .1f, .2f, .2f);
    assertThat(Box.from(awt).max(double[].class)).containsExactly(awt.getMaxX(), awt.getMaxY());
    Random random = new Random(5);
    for (int i = 0; i < 500; i++) {
      var center = Points.convert(random.doubles(3, -9, 9).toArray(), com.jme3.math.Vector3f.class);
      var box =
          new com.jme3.bounding.BoundingBox(
              center, random.nextFloat(), random.nextFloat(), random.nextFloat());
      assertThat(List.of(box.getMin(null), box.getMax(null))).allMatch(Box.from(box)::contains);
    }
  }

  @Test
  void aCircleThatWasFramedFromItsCentreIsABall() {
    Random random = new Random(6);
    for (int i = 0; i < 2000; i++) {
      double[] c = random.doubles(3, 0.1, 100).toArray();
      Ellipse2D ellipse = i % 2 == 0 ? new Ellipse2D.Double() : new Ellipse2D.Float();
      ellipse.setFrameFromCenter(c[0], c[1], c[0] + c[2], c[1] + c[2]);
      assertThat(Ball.from(ellipse).radius()).isCloseTo(c[2], within(i % 2 == 0 ? 1e-13 : 1e-5));
    }
    assertThatThrownBy(() -> Ball.from(new Ellipse2D.Double(0, 0, 1, 1 + 1e-12)))
        .hasMessageContaining("no circle");
    assertThatThrownBy(() -> Ball.from(new Ellipse2D.Float(1e8f, 0, 1, 2)))
        .hasMessageContaining("no circle");
  }

  @Test
  void aSphereOfCommonsGeometryBecomesATree() {
    assertThat(Ball.of(new int[] {11, 7, 14}, 3).to(Sphere.class).toTree(1).getSize())
        .isCloseTo(79.456, within(1e-3));
    for (double scale : new double[] {1e-6, 1e-3, 1, 1e4}) {
      for (double far : new double[] {1, scale > 1 ? 2 : 1e3}) {
        Sphere sphere =
            Ball.of(Points.scale(new double[] {11, 7, 14}, scale * far), 3 * scale)
                .to(Sphere.class);
        assertThat(sphere.toTree(3).getSize() / sphere.getSize())
            .as("%s", sphere)
            .isBetween(0.97, 0.98);
      }
    }
  }

  @Test
  void anEnginesPoseKeepsItsMirroredAxis() {
    var pose = new com.jme3.math.Transform();
    for (double angle : new double[] {1.5, 1.6, 3}) {
      Affine map = Affine.scaling(-1, 1, 1).andThen(Affine.rotation(new int[] {0, 0, 1}, angle));
      assertThat(map.into(pose).getScale()).isEqualTo(new com.jme3.math.Vector3f(-1, 1, 1));
      assertThat(Convert.into(map.to(Matrix4d.class), pose).getScale())
          .isEqualTo(new com.jme3.math.Vector3f(-1, 1, 1));
    }
  }

  @Test
  void hipparchusIsTreatedAsCommonsMathIs() {
    var sparse = new org.hipparchus.linear.OpenMapRealVector(new double[] {1, 0, 2}, 1e-3);
    assertThat(Points.scale(sparse, 2))
        .isEqualTo(new org.hipparchus.linear.OpenMapRealVector(new double[] {2, 0, 4}, 1e-3));
    assertThat(Points.scale(sparse, 1e-4).getEntry(0)).isEqualTo(1e-4);
    var shifted =
        new org.hipparchus.linear.ArrayRealVector(new double[] {1, 2}) {
          private static final long serialVersionUID = 1;

          @Override
          public double getEntry(int index) {
            return super.getEntry(index) + 1;
          }
        };
    assertThatThrownBy(() -> Points.copy(new double[] {7, 8}, shifted))
        .hasMessageContaining("getEntry does not show");
    assertThat(shifted.getDataRef()).containsExactly(1, 2);
  }
}
