package io.vecbridge.benchmarks;

import com.jme3.math.Quaternion;
import com.jme3.math.Transform;
import io.vecbridge.AxisConvention;
import io.vecbridge.Convert;
import io.vecbridge.Converter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.locationtech.jts.geom.Envelope;

/** {@link Convert} and its converters, on the types of libraries and on a user's own. */
final class ConverterRows {
  private static final double NONE = Double.NaN;
  private static final String HAND = "by hand";

  record Vec(double x, double y, double z) {}

  record Quat(double x, double y, double z, double w) {}

  record Pose(Vec position, Quat orientation) {}

  record Aabb(double minX, double minY, double maxX, double maxY) {}

  record Corners(Vec min, Vec max) {}

  /** A pose that is changed in place. */
  static final class Body {
    final Vector3d position = new Vector3d();
    final Quaterniond rotation = new Quaterniond();
  }

  private static final Converter<Quaternion, Quaterniond> QUATERNION =
      Convert.between(Quaternion.class, Quaterniond.class);
  private static final Converter<com.jme3.math.Matrix4f, Matrix4f> MATRIX =
      Convert.between(com.jme3.math.Matrix4f.class, Matrix4f.class);
  private static final Converter<Matrix4d, com.jme3.math.Matrix4f> NARROWED =
      Convert.between(Matrix4d.class, com.jme3.math.Matrix4f.class);
  private static final Converter<Aabb, Envelope> BOX = Convert.between(Aabb.class, Envelope.class);
  private static final Converter<Pose, Transform> POSE =
      Convert.between(Pose.class, Transform.class);
  private static final Converter<Transform, Pose> RECORDS =
      Convert.between(Transform.class, Pose.class);
  private static final Converter<Pose, Body> BODY = Convert.between(Pose.class, Body.class);
  private static final Converter<Vec, Vector3f> POINT = Convert.between(Vec.class, Vector3f.class);
  private static final Converter<Quaternionf, Matrix4d> TURN =
      Convert.between(Quaternionf.class, Matrix4d.class);
  private static final Converter<Pose, Matrix4d> MODEL =
      Convert.between(Pose.class, Matrix4d.class);
  private static final Converter<Pose, Matrix4d> SHOWN =
      MODEL.withAxes(AxisConvention.ROS, AxisConvention.OPENGL);
  private static final Converter<Matrix4d, Quaterniond> EXTRACTED =
      Convert.between(Matrix4d.class, Quaterniond.class);
  private static final Converter<Corners, com.jme3.bounding.BoundingBox> EXTENTS =
      Convert.between(Corners.class, com.jme3.bounding.BoundingBox.class);

  /** One object of a scene, in all the forms that the rows start from or write to. */
  private static final class Node {
    final Quaternionf turn;
    final Quaternion engineTurn;
    final Pose pose;
    final Transform enginePose;
    final Matrix4d turnMatrix;
    final com.jme3.math.Matrix4f engineMatrix;
    final Aabb box;
    final Corners corners;
    final Quaterniond turnDest = new Quaterniond();
    final Matrix4f matrixDest = new Matrix4f();
    final Matrix4d modelDest = new Matrix4d();
    final Envelope boxDest = new Envelope();
    final Transform poseDest = new Transform();
    final Body body = new Body();

    Node(Random random) {
      float x = random.nextFloat();
      float y = random.nextFloat();
      float z = random.nextFloat();
      turn = new Quaternionf().rotationXYZ(y, z, x);
      engineTurn = new Quaternion(turn.x, turn.y, turn.z, turn.w);
      Quaterniond unit = new Quaterniond(turn).normalize();
      pose = new Pose(new Vec(x, y, z), new Quat(unit.x, unit.y, unit.z, unit.w));
      enginePose = new Transform(new com.jme3.math.Vector3f(x, y, z), engineTurn);
      turnMatrix = new Matrix4d().rotation(unit);
      engineMatrix = enginePose.toTransformMatrix();
      box = new Aabb(x, y, x + 1, y + z);
      corners = new Corners(new Vec(x, y, z), new Vec(x + 1, y + 2, z + 3));
    }
  }

  private final List<Row> rows = new ArrayList<>();

  private ConverterRows() {}

  static List<Row> all() {
    ConverterRows rows = new ConverterRows();
    rows.alike();
    rows.writes();
    rows.unlike();
    return rows.rows;
  }

  private void alike() {
    both(
        "quaternion",
        HAND,
        1.5,
        2,
        n -> QUATERNION.apply(n.engineTurn),
        n -> Convert.to(n.engineTurn, Quaterniond.class),
        n -> set(new Quaterniond(), n.engineTurn),
        ConverterRows::digest);
    both(
        "matrix",
        HAND,
        1.5,
        2,
        n -> MATRIX.apply(n.engineMatrix),
        n -> Convert.to(n.engineMatrix, Matrix4f.class),
        n -> set(new Matrix4f(), n.engineMatrix),
        ConverterRows::digest);
    both(
        "matrix of doubles to floats",
        HAND,
        1.5,
        2,
        n -> NARROWED.apply(n.turnMatrix),
        n -> Convert.to(n.turnMatrix, com.jme3.math.Matrix4f.class),
        n -> narrowed(n.turnMatrix),
        m -> m.m01 + 2 * m.m12);
    both(
        "box",
        HAND,
        1.5,
        2,
        n -> BOX.apply(n.box),
        n -> Convert.to(n.box, Envelope.class),
        n -> new Envelope(n.box.minX, n.box.maxX, n.box.minY, n.box.maxY),
        Envelope::getArea);
    both(
        "pose of records to an engine's",
        HAND,
        1.5,
        2,
        n -> POSE.apply(n.pose),
        n -> Convert.to(n.pose, Transform.class),
        n -> set(new Transform(), n.pose),
        ConverterRows::digest);
    both(
        "pose of an engine to records",
        HAND,
        1.5,
        2,
        n -> RECORDS.apply(n.enginePose),
        n -> Convert.to(n.enginePose, Pose.class),
        n -> pose(n.enginePose),
        p -> p.position.y + 2 * p.orientation.z);
    both(
        "point",
        HAND,
        NONE,
        NONE,
        n -> POINT.apply(n.pose.position),
        n -> Convert.to(n.pose.position, Vector3f.class),
        n ->
            new Vector3f(
                (float) n.pose.position.x, (float) n.pose.position.y, (float) n.pose.position.z),
        v -> v.x + 2 * v.z);
  }

  private void writes() {
    add(
        "converter: into a quaternion",
        HAND,
        1.5,
        n -> QUATERNION.into(n.engineTurn, n.turnDest),
        n -> set(n.turnDest, n.engineTurn),
        ConverterRows::digest);
    add(
        "converter: into a matrix",
        HAND,
        1.5,
        n -> MATRIX.into(n.engineMatrix, n.matrixDest),
        n -> set(n.matrixDest, n.engineMatrix),
        ConverterRows::digest);
    add(
        "converter: into a box",
        HAND,
        1.5,
        n -> BOX.into(n.box, n.boxDest),
        n -> {
          n.boxDest.init(n.box.minX, n.box.maxX, n.box.minY, n.box.maxY);
          return n.boxDest;
        },
        Envelope::getArea);
    add(
        "converter: into an engine's pose",
        HAND,
        1.5,
        n -> POSE.into(n.pose, n.poseDest),
        n -> set(n.poseDest, n.pose),
        ConverterRows::digest);
    add(
        "converter: into a user's pose",
        HAND,
        1.5,
        n -> BODY.into(n.pose, n.body),
        n -> {
          Vec p = n.pose.position;
          Quat q = n.pose.orientation;
          n.body.position.set(p.x, p.y, p.z);
          n.body.rotation.set(q.x, q.y, q.z, q.w);
          return n.body;
        },
        body -> body.position.y + 2 * body.rotation.z);
    add(
        "Convert.into: matrix",
        HAND,
        NONE,
        n -> Convert.into(n.engineMatrix, n.matrixDest),
        n -> set(n.matrixDest, n.engineMatrix),
        ConverterRows::digest);
  }

  private void unlike() {
    both(
        "quaternion to matrix",
        "JOML",
        3,
        3,
        n -> TURN.apply(n.turn),
        n -> Convert.to(n.turn, Matrix4d.class),
        n -> new Matrix4d().rotation(n.turn),
        ConversionRows::digest);
    both(
        "pose to matrix",
        "JOML",
        3,
        3,
        n -> MODEL.apply(n.pose),
        n -> Convert.to(n.pose, Matrix4d.class),
        n -> set(new Matrix4d(), n.pose),
        ConversionRows::digest);
    add(
        "converter: pose into a matrix",
        "JOML",
        3,
        n -> MODEL.into(n.pose, n.modelDest),
        n -> set(n.modelDest, n.pose),
        ConversionRows::digest);
    add(
        "converter: pose to matrix, with other axes",
        "JOML",
        3,
        n -> SHOWN.apply(n.pose),
        n -> {
          Vec p = n.pose.position;
          Quat q = n.pose.orientation;
          return new Matrix4d().translationRotate(-p.y, p.z, -p.x, -q.y, q.z, -q.x, q.w);
        },
        ConversionRows::digest);
    add(
        "converter: matrix to quaternion",
        "JOML",
        3,
        n -> EXTRACTED.apply(n.turnMatrix),
        n -> new Quaterniond().setFromUnnormalized(n.turnMatrix),
        ConverterRows::digest);
    add(
        "converter: corners to a centre and extents",
        "jMonkeyEngine",
        NONE,
        n -> EXTENTS.apply(n.corners),
        n -> new com.jme3.bounding.BoundingBox(vector(n.corners.min), vector(n.corners.max)),
        box -> box.getCenter().y + box.getZExtent());
  }

  private static com.jme3.math.Vector3f vector(Vec v) {
    return new com.jme3.math.Vector3f((float) v.x, (float) v.y, (float) v.z);
  }

  private static Quaterniond set(Quaterniond dest, Quaternion q) {
    return dest.set(q.getX(), q.getY(), q.getZ(), q.getW());
  }

  private static Matrix4f set(Matrix4f dest, com.jme3.math.Matrix4f m) {
    return dest.set(
        m.m00, m.m10, m.m20, m.m30, m.m01, m.m11, m.m21, m.m31, m.m02, m.m12, m.m22, m.m32, m.m03,
        m.m13, m.m23, m.m33);
  }

  private static Transform set(Transform dest, Pose pose) {
    Vec p = pose.position;
    Quat q = pose.orientation;
    dest.getRotation().set((float) q.x, (float) q.y, (float) q.z, (float) q.w);
    return dest.setTranslation((float) p.x, (float) p.y, (float) p.z).setScale(1);
  }

  private static Matrix4d set(Matrix4d dest, Pose pose) {
    Vec p = pose.position;
    Quat q = pose.orientation;
    return dest.translationRotate(p.x, p.y, p.z, q.x, q.y, q.z, q.w);
  }

  private static com.jme3.math.Matrix4f narrowed(Matrix4d m) {
    return new com.jme3.math.Matrix4f(
        (float) m.m00(),
        (float) m.m10(),
        (float) m.m20(),
        (float) m.m30(),
        (float) m.m01(),
        (float) m.m11(),
        (float) m.m21(),
        (float) m.m31(),
        (float) m.m02(),
        (float) m.m12(),
        (float) m.m22(),
        (float) m.m32(),
        (float) m.m03(),
        (float) m.m13(),
        (float) m.m23(),
        (float) m.m33());
  }

  private static Pose pose(Transform pose) {
    com.jme3.math.Vector3f p = pose.getTranslation();
    Quaternion q = pose.getRotation();
    return new Pose(new Vec(p.x, p.y, p.z), new Quat(q.getX(), q.getY(), q.getZ(), q.getW()));
  }

  private static double digest(Quaterniond q) {
    return q.x + 2 * q.w;
  }

  private static double digest(Matrix4f m) {
    return m.m01() + 2 * m.m12() + 3 * m.m30();
  }

  private static double digest(Transform pose) {
    return pose.getTranslation().y + 2 * pose.getRotation().getZ() + pose.getScale().x;
  }

  /** Runs other converters hot, through all the code that these rows share with them. */
  static void pollute() {
    Node node = new Node(new Random(2));
    Converter<Body, Pose> turned =
        Convert.between(Body.class, Pose.class).withAxes(AxisConvention.NED, AxisConvention.UNITY);
    for (int i = 0; i < 30_000; i++) {
      Convert.into(node.enginePose, node.body);
      Convert.into(turned.apply(node.body), node.matrixDest);
      Convert.into(Convert.to(node.matrixDest, org.joml.Matrix4x3d.class), node.poseDest);
      Convert.into(
          Convert.to(Convert.to(node.turn, Quat.class), org.joml.Matrix3f.class), node.turnDest);
      Convert.into(Convert.to(Convert.into(node.box, node.boxDest), Aabb.class), node.boxDest);
    }
  }

  private <R> void both(
      String name,
      String peer,
      double constantTarget,
      double callTarget,
      Function<Node, R> constant,
      Function<Node, R> call,
      Function<Node, R> theirs,
      ToDoubleFunction<R> digest) {
    add("converter: " + name, peer, constantTarget, constant, theirs, digest);
    add("Convert.to: " + name, peer, callTarget, call, theirs, digest);
  }

  private <R> void add(
      String name,
      String peer,
      double target,
      Function<Node, R> ours,
      Function<Node, R> theirs,
      ToDoubleFunction<R> digest) {
    rows.add(ConversionRows.row(name, peer, target, Node::new, ours, theirs, digest));
  }
}
