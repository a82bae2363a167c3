package io.vecbridge.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Convert;
import io.vecbridge.Layout;
import io.vecbridge.Points;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.testkit.TransformContract;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.joml.primitives.AABBd;
import org.joml.primitives.AABBf;
import org.joml.primitives.AABBfc;
import org.joml.primitives.AABBi;
import org.joml.primitives.Circled;
import org.joml.primitives.Rectanglef;
import org.joml.primitives.Sphered;
import org.joml.primitives.Spheref;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import us.ihmc.euclid.axisAngle.AxisAngle;
import us.ihmc.euclid.geometry.BoundingBox2D;
import us.ihmc.euclid.geometry.BoundingBox3D;
import us.ihmc.euclid.geometry.Pose2D;
import us.ihmc.euclid.geometry.Pose3D;
import us.ihmc.euclid.geometry.interfaces.Pose3DReadOnly;
import us.ihmc.euclid.matrix.Matrix3D;
import us.ihmc.euclid.matrix.RotationMatrix;
import us.ihmc.euclid.orientation.Orientation2D;
import us.ihmc.euclid.shape.primitives.Box3D;
import us.ihmc.euclid.shape.primitives.Capsule3D;
import us.ihmc.euclid.shape.primitives.Cylinder3D;
import us.ihmc.euclid.shape.primitives.Sphere3D;
import us.ihmc.euclid.shape.primitives.Torus3D;
import us.ihmc.euclid.transform.QuaternionBasedTransform;
import us.ihmc.euclid.transform.RigidBodyTransform;
import us.ihmc.euclid.tuple2D.Point2D;
import us.ihmc.euclid.tuple3D.Point3D;
import us.ihmc.euclid.tuple4D.Quaternion;
import us.ihmc.euclid.tuple4D.Quaternion32;
import us.ihmc.euclid.yawPitchRoll.YawPitchRoll;

/** Libraries that have no adapter. Each is judged by its own way to move or to test a point. */
class UnadaptedLibrariesTest {
  @BeforeAll
  static void declareWhatTheNamesLeaveOpen() {
    Convert.declare(RotationMatrix.class, Layout.ROW_FIRST);
    Convert.declare(Matrix3D.class, Layout.ROW_FIRST);
    Convert.declare(AxisAngle.class, Layout.AXIS_ANGLE);
    Convert.declare(Orientation2D.class, Layout.RADIANS, "yaw");
    Convert.declare(org.jogamp.vecmath.Matrix3f.class, Layout.ROW_FIRST);
    Convert.declare(org.jogamp.vecmath.Matrix4d.class, Layout.ROW_FIRST);
    Convert.declare(org.jogamp.vecmath.AxisAngle4d.class, Layout.AXIS_ANGLE);
  }

  private static <M> Stream<DynamicTest> euclid(
      Class<M> type, double tolerance, BiConsumer<M, Point3D> move) {
    return contract(
        type,
        3,
        tolerance,
        (transform, c) -> {
          Point3D point = new Point3D(c);
          move.accept(transform, point);
          return new double[] {point.getX(), point.getY(), point.getZ()};
        });
  }

  private static <M> Stream<DynamicTest> contract(
      Class<M> type, int dimension, double tolerance, BiFunction<M, double[], double[]> move) {
    return TransformContract.of(type, dimension, move).withTolerance(tolerance).tests();
  }

  @TestFactory
  Stream<DynamicTest> euclid() {
    return Stream.of(
            euclid(Quaternion.class, 1e-13, (q, p) -> q.transform(p)),
            euclid(Quaternion32.class, 1e-5, (q, p) -> q.transform(p)),
            euclid(RotationMatrix.class, 1e-13, (m, p) -> m.transform(p)),
            euclid(Matrix3D.class, 1e-13, (m, p) -> m.transform(p)),
            euclid(Pose3D.class, 1e-13, (t, p) -> t.transform(p)),
            euclid(RigidBodyTransform.class, 1e-13, (t, p) -> t.transform(p)),
            euclid(QuaternionBasedTransform.class, 1e-13, (t, p) -> t.transform(p)),
            contract(
                Pose2D.class,
                2,
                1e-13,
                (pose, c) -> {
                  Point2D point = new Point2D(c);
                  pose.getOrientation().transform(point);
                  return new double[] {point.getX() + pose.getX(), point.getY() + pose.getY()};
                }))
        .flatMap(tests -> tests);
  }

  private static double[] byJogAmp(org.jogamp.vecmath.Matrix4d matrix, double[] c) {
    var point = new org.jogamp.vecmath.Point3d(c);
    matrix.transform(point);
    point.get(c);
    return c;
  }

  private static <M> Stream<DynamicTest> jogAmp(
      Class<M> type, double tolerance, BiConsumer<org.jogamp.vecmath.Matrix4d, M> set) {
    return contract(
        type,
        3,
        tolerance,
        (transform, c) -> {
          var matrix = new org.jogamp.vecmath.Matrix4d();
          set.accept(matrix, transform);
          return byJogAmp(matrix, c);
        });
  }

  @TestFactory
  Stream<DynamicTest> jogAmpAndJBullet() {
    return Stream.of(
            jogAmp(org.jogamp.vecmath.Matrix4d.class, 1e-13, (m, t) -> m.set(t)),
            jogAmp(org.jogamp.vecmath.Matrix3f.class, 1e-5, (m, t) -> m.set(t)),
            jogAmp(org.jogamp.vecmath.Quat4d.class, 1e-13, (m, t) -> m.set(t)),
            jogAmp(org.jogamp.vecmath.Quat4f.class, 1e-5, (m, t) -> m.set(t)),
            jogAmp(org.jogamp.vecmath.AxisAngle4d.class, 1e-13, (m, t) -> m.set(t)),
            contract(
                com.bulletphysics.linearmath.Transform.class,
                3,
                1e-5,
                (transform, c) -> {
                  var point = new javax.vecmath.Vector3f((float) c[0], (float) c[1], (float) c[2]);
                  transform.transform(point);
                  return new double[] {point.x, point.y, point.z};
                }))
        .flatMap(tests -> tests);
  }

  @Test
  void posesGoFromOneLibraryToAnother() {
    Pose3D pose = new Pose3D(1, 2, 3, 0.4, -0.5, 2.6);
    Point3D expected = new Point3D(7, 8, 9);
    pose.transform(expected);
    var bullet =
        Convert.between(Pose3DReadOnly.class, com.bulletphysics.linearmath.Transform.class)
            .apply(pose);
    var engine =
        Convert.to(Convert.to(bullet, RigidBodyTransform.class), com.jme3.math.Transform.class);
    assertThat(
            Points.distance(
                expected, engine.transformVector(new com.jme3.math.Vector3f(7, 8, 9), null)))
        .isLessThan(1e-5);
    assertThat(Convert.into(engine, new Pose3D()).geometricallyEquals(pose, 1e-6)).isTrue();
    assertThat(Convert.to(new org.joml.Quaterniond(1, 2, 3, -4), org.jogamp.vecmath.Quat4d.class).w)
        .isEqualTo(-4);
    assertThat(Convert.to(new org.joml.Quaterniond(0, 3, 0, -4), Quaternion.class).getS())
        .isCloseTo(-0.8, within(1e-15));
  }

  @Test
  void anAxisThatIsAUnitVectorIsRead() {
    AxisAngle turn = new AxisAngle(1, 2, 3, 4);
    Point3D expected = new Point3D(7, 8, 9);
    turn.transform(expected);
    assertThat(Affine.from(turn).apply(new Point3D(7, 8, 9)).distance(expected)).isLessThan(1e-13);
  }

  @Test
  void euclidIsNotLeftToDropAScale() {
    RigidBodyTransform rigid =
        new RigidBodyTransform(new AxisAngle(0, 0, 1, 1), new Point3D(1, 2, 3));
    RigidBodyTransform before = new RigidBodyTransform(rigid);
    assertThatThrownBy(() -> Convert.into(new org.joml.Matrix4d().scale(2), rigid))
        .hasMessageContaining("scale");
    assertThat(rigid).isEqualTo(before);
    assertThatThrownBy(() -> Convert.to(new org.joml.Matrix3d().scale(2), RotationMatrix.class))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void boxesHoldThePointsThatTheirLibrariesDo() {
    Box box = Box.of(new double[] {-1, 0, 2}, new double[] {1, 3, 4});
    AABBf floats = box.to(AABBf.class);
    AABBd doubles = Convert.between(AABBfc.class, AABBd.class).apply(floats);
    BoundingBox3D euclid = Convert.to(doubles, BoundingBox3D.class);
    Ball ball = Ball.of(new double[] {0.5, 1, 2}, 2);
    Sphered sphere = Convert.to(ball.to(Spheref.class), Sphered.class);
    Sphere3D shape = Convert.to(sphere, Sphere3D.class);
    Random random = new Random(4);
    for (int i = 0; i < 1000; i++) {
      Point3D p = new Point3D(random.doubles(3, -2, 5).toArray());
      assertThat(
              List.of(
                  floats.containsPoint(p.getX32(), p.getY32(), p.getZ32()),
                  doubles.containsPoint(p.getX(), p.getY(), p.getZ()),
                  euclid.isInsideInclusive(p),
                  Box.from(euclid).contains(p)))
          .containsOnly(box.contains(p));
      assertThat(
              List.of(
                  shape.isPointInside(p),
                  Ball.from(shape).contains(p),
                  Ball.from(sphere).contains(p)))
          .containsOnly(ball.contains(p));
    }
    assertThat(Convert.to(new AABBd(-0.5, 0, 0, 0.5, 1, 1), AABBi.class))
        .isEqualTo(new AABBi(-1, 0, 0, 1, 1, 1));
    assertThat(Convert.to(new Rectanglef(1, 2, 3, 4), BoundingBox2D.class))
        .isEqualTo(new BoundingBox2D(1, 2, 3, 4));
    assertThat(Convert.to(new com.badlogic.gdx.math.Circle(1, 2, 3), Circled.class))
        .isEqualTo(new Circled(1, 2, 3));
    assertThat(Convert.to(new AABBf(), AABBd.class)).isEqualTo(new AABBd());
    // Euclid checks its corners after each change.
    Box beyond = Box.of(new double[] {10, 10, 10}, new double[] {11, 11, 11});
    assertThat(Box.from(Convert.into(beyond, euclid))).isEqualTo(beyond);
  }

  @Test
  void shapesThatAreNoBallsAndAnglesThatAreNoRotationAreRefused() {
    for (Object shape :
        List.of(new Capsule3D(2, 1), new Cylinder3D(2, 1), new Torus3D(2, 1), new Box3D(1, 2, 3))) {
      assertThatThrownBy(() -> Ball.from(shape), shape.toString())
          .isInstanceOf(IllegalArgumentException.class);
      assertThatThrownBy(() -> Box.from(shape), shape.toString())
          .isInstanceOf(IllegalArgumentException.class);
    }
    assertThatThrownBy(() -> Affine.from(new YawPitchRoll(1, 1, 1)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
