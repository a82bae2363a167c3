package io.vecbridge.benchmarks;

import com.jme3.math.Quaternion;
import io.vecbridge.Affine;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.joml.AxisAngle4d;
import org.joml.FrustumIntersection;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4x3f;
import org.joml.Quaterniond;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.locationtech.jts.geom.Envelope;

/** What an engine converts for each object in each frame. */
final class ConversionRows {
  private static final int OBJECTS = 256;
  private static final double NONE = Double.NaN;

  /** One object of a scene, in all the forms that the rows start from. */
  private static final class Node {
    final Vector3f position;
    final Quaternionf rotation;
    final Vector3f scale;
    final Quaternion engineRotation;
    final Matrix4f matrix;
    final Matrix4d precise;
    final Affine map;
    final float[] columns;
    final Matrix4d dest = new Matrix4d();
    final Quaterniond turnDest = new Quaterniond();
    final Affine turn;
    final Envelope envelope;
    final com.jme3.bounding.BoundingSphere sphere;

    Node(Random random) {
      position = new Vector3f(random.nextFloat(), random.nextFloat(), random.nextFloat());
      rotation = new Quaternionf().rotationXYZ(position.y, position.z, position.x);
      scale = new Vector3f(position).add(1, 1, 1);
      engineRotation = new Quaternion(rotation.x, rotation.y, rotation.z, rotation.w);
      matrix = new Matrix4f().translationRotateScale(position, rotation, scale);
      precise = new Matrix4d(matrix);
      map = Affine.from(matrix);
      columns = matrix.get(new float[16]);
      turn = Affine.from(rotation);
      envelope = new Envelope(0, position.x, 0, position.y);
      sphere =
          new com.jme3.bounding.BoundingSphere(
              scale.x, new com.jme3.math.Vector3f(1, 2, position.z));
    }
  }

  private final List<Row> rows = new ArrayList<>();

  private ConversionRows() {}

  static List<Row> all() {
    ConversionRows rows = new ConversionRows();
    rows.conversions();
    rows.compositions();
    return rows.rows;
  }

  private void conversions() {
    add(
        "Matrix4f to Matrix4d",
        "JOML",
        8,
        n -> Affine.from(n.matrix).to(Matrix4d.class),
        n -> new Matrix4d(n.matrix),
        ConversionRows::digest);
    add(
        "quaternion to quaternion",
        "by hand",
        8,
        n -> Affine.from(n.engineRotation).to(Quaterniond.class),
        n ->
            new Quaterniond(
                n.engineRotation.getX(),
                n.engineRotation.getY(),
                n.engineRotation.getZ(),
                n.engineRotation.getW()),
        q -> q.x + 2 * q.w);
    add(
        "quaternion to Matrix4d",
        "JOML",
        8,
        n -> Affine.from(n.rotation).to(Matrix4d.class),
        n -> new Matrix4d().rotation(n.rotation),
        ConversionRows::digest);
    add(
        "into a Matrix4d",
        "JOML",
        NONE,
        n -> n.map.into(n.dest),
        n -> n.dest.set(n.matrix),
        ConversionRows::digest);
    add(
        "into a quaternion",
        "JOML, from a matrix",
        NONE,
        n -> n.turn.into(n.turnDest),
        n -> n.turnDest.setFromUnnormalized(n.matrix),
        q -> q.x + 2 * q.w);
    add(
        "from and into float[16]",
        "JOML",
        NONE,
        n -> Affine.ofColumnMajor(n.columns).intoColumnMajor(n.columns),
        n -> new Matrix4f().set(n.columns).get(n.columns),
        c -> c[1] + c[13]);
    add(
        "Envelope to Box and back",
        "by hand",
        NONE,
        n -> Box.from(n.envelope).to(Envelope.class),
        n -> new Envelope(n.envelope),
        Envelope::getArea);
    add(
        "BoundingSphere to Ball",
        "by hand",
        NONE,
        n -> Ball.from(n.sphere),
        n -> Ball.of(n.sphere.getCenter(), n.sphere.getRadius()),
        Ball::radius);
  }

  private void compositions() {
    ToDoubleFunction<Object> entry =
        m -> m instanceof Affine map ? map.entry(1, 0) : ((Matrix4d) m).m01();
    add(
        "Affine.andThen",
        "JOML",
        NONE,
        n -> n.map.andThen(n.map),
        n -> n.precise.mul(n.precise, new Matrix4d()),
        entry);
    add(
        "Affine.pose",
        "JOML",
        NONE,
        n -> Affine.pose(n.position, n.rotation, n.scale),
        n -> new Matrix4d().translationRotateScale(n.position, n.rotation, n.scale),
        entry);
    add(
        "Affine.decompose",
        "JOML",
        NONE,
        n -> n.map.decompose().rotation(),
        n -> new Matrix4d().rotation(n.precise.getUnnormalizedRotation(new Quaterniond())),
        entry);
    Matrix4f lens = new Matrix4f().perspective(1.5f, 1.5f, 0.1f, 100);
    Matrix4f camera = new Matrix4f();
    add(
        "ConvexRegion.frustum",
        "JOML's FrustumIntersection",
        10,
        n -> ConvexRegion.frustum(lens.mulPerspectiveAffine(n.matrix, camera)),
        n -> new FrustumIntersection(lens.mulPerspectiveAffine(n.matrix, camera)),
        seen ->
            (seen instanceof Region region
                    ? region.contains(new Vector3d(1, 2, 3))
                    : ((FrustumIntersection) seen).testPoint(1, 2, 3))
                ? 1
                : 0);
    Box unit = Box.of(new int[3], new int[] {1, 1, 1});
    Vector3d probe = new Vector3d(1.2, 1.1, 1.3);
    add(
        "Region.transformed",
        "JOML's inverse",
        NONE,
        n -> unit.transformed(Affine.from(n.matrix)),
        n -> new Matrix4d(n.matrix).invertAffine(),
        placed ->
            (placed instanceof Region region
                    ? region.contains(probe)
                    : unit.contains(((Matrix4d) placed).transformPosition(probe, new Vector3d())))
                ? 1
                : 0);
  }

  /** Runs other types of transform hot, as a program that mixes libraries would. */
  static void pollute() {
    List<Class<?>> types =
        List.of(
            Rotation.class,
            Matrix3d.class,
            Matrix4x3f.class,
            AxisAngle4d.class,
            com.jme3.math.Matrix4f.class,
            com.jme3.math.Transform.class);
    Affine turn = Affine.rotation(new Vector3d(1, 2, 3), 1);
    for (int i = 0; i < 30_000; i++) {
      if (Affine.from(turn.to(types.get(i % types.size()))).dimension() != 3) {
        throw new IllegalStateException("A conversion changed the dimension");
      }
    }
  }

  static double digest(Matrix4d m) {
    return m.m01() + 2 * m.m12() + 3 * m.m30();
  }

  private <R> void add(
      String name,
      String peer,
      double target,
      Function<Node, R> ours,
      Function<Node, R> theirs,
      ToDoubleFunction<R> digest) {
    rows.add(row("convert: " + name, peer, target, Node::new, ours, theirs, digest));
  }

  /** Returns a row that calls a function on each object of a scene, and keeps the results. */
  static <N, R> Row row(
      String name,
      String peer,
      double target,
      Function<Random, N> node,
      Function<N, R> ours,
      Function<N, R> theirs,
      ToDoubleFunction<R> digest) {
    return new Row(
        name, peer, target, OBJECTS, false, work(node, ours, digest), work(node, theirs, digest));
  }

  @SuppressWarnings("unchecked") // The arrays hold what the functions give.
  private static <N, R> Supplier<Work> work(
      Function<Random, N> node, Function<N, R> function, ToDoubleFunction<R> digest) {
    return () -> {
      Random random = new Random(1);
      Object[] nodes = Stream.generate(() -> node.apply(random)).limit(OBJECTS).toArray();
      return Row.work(
          () -> {
            Object[] results = new Object[OBJECTS];
            for (int i = 0; i < OBJECTS; i++) {
              results[i] = function.apply((N) nodes[i]);
            }
            return results;
          },
          results -> Arrays.stream(results).mapToDouble(r -> digest.applyAsDouble((R) r)).sum());
    };
  }
}
