package io.vecbridge.benchmarks;

import io.vecbridge.Affine;
import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.HalfSpace;
import io.vecbridge.shape.Region;
import io.vecbridge.shape.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.joml.FrustumIntersection;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector4d;

/**
 * Shapes and transforms on one point, in a loop over 512, with the space reached in each way that a
 * program might.
 */
final class ShapeRows {
  private static final int POINTS = 512;
  private static final Space<Vector3d> DOUBLES = Space.of(Vector3d.class);
  private static final double RADIUS = 900;

  /** A frustum around +z, as a, b, c and d of each plane. */
  private static final double[][] PLANES = {
    {1, 0, 0.8, 500},
    {-1, 0, 0.8, 500},
    {0, 1, 0.6, 500},
    {0, -1, 0.6, 500},
    {0, 0, 1, 600},
    {0, 0, -1, 900}
  };

  private final List<Row> rows = new ArrayList<>();

  // Data that the JIT cannot take for constants, on either side.
  private final Space<Vector3d> space = Space.of(Vector3d.class);
  private final Vector3d min = new Vector3d(-700, -800, -600);
  private final Vector3d max = new Vector3d(800, 700, 900);
  private final Vector3d center = new Vector3d(10, 20, 30);
  private final Vector4d plane = new Vector4d(0.25, -0.5, 1, 100);

  private ShapeRows() {}

  static List<Row> all() {
    ShapeRows rows = new ShapeRows();
    rows.regions();
    rows.distances();
    rows.culling();
    return rows.rows;
  }

  private void regions() {
    Box box = Box.of(min, max);
    region(
        "Box",
        box,
        p -> box.contains(DOUBLES, p),
        p -> box.contains(space, p),
        p ->
            p.x >= min.x
                && p.x <= max.x
                && p.y >= min.y
                && p.y <= max.y
                && p.z >= min.z
                && p.z <= max.z);
    Ball ball = Ball.of(center, RADIUS);
    region(
        "Ball",
        ball,
        p -> ball.contains(DOUBLES, p),
        p -> ball.contains(space, p),
        p -> p.distanceSquared(center) <= RADIUS * RADIUS);
    HalfSpace half = HalfSpace.of(plane.x, plane.y, plane.z, plane.w);
    Predicate<Vector3d> byHand = p -> plane.x * p.x + plane.y * p.y + plane.z * p.z + plane.w >= 0;
    region("HalfSpace", half, p -> half.contains(DOUBLES, p), p -> half.contains(space, p), byHand);
    add(
        "HalfSpace contains, points in the plane",
        "by hand",
        Double.NaN,
        () -> counting(inPlane(), p -> half.contains(DOUBLES, p)),
        () -> counting(inPlane(), byHand));
    ConvexRegion frustum =
        ConvexRegion.of(Stream.of(PLANES).map(e -> HalfSpace.of(e[0], e[1], e[2], e[3])).toList());
    Vector4d[] planes =
        Stream.of(PLANES).map(e -> new Vector4d(e[0], e[1], e[2], e[3])).toArray(Vector4d[]::new);
    region(
        "ConvexRegion",
        frustum,
        p -> frustum.contains(DOUBLES, p),
        p -> frustum.contains(space, p),
        p -> {
          for (Vector4d e : planes) {
            if (e.x * p.x + e.y * p.y + e.z * p.z + e.w < 0) {
              return false;
            }
          }
          return true;
        });
  }

  private void region(
      String name,
      Region region,
      Predicate<Vector3d> constant,
      Predicate<Vector3d> field,
      Predicate<Vector3d> byHand) {
    Supplier<Work> theirs = () -> counting(points(), byHand);
    add(
        name + " contains, static final",
        "by hand",
        1.3,
        () -> counting(points(), constant),
        theirs);
    add(
        name + " contains, instance field",
        "by hand",
        1.3,
        () -> counting(points(), field),
        theirs);
    add(
        name + " contains, asPredicate",
        "by hand",
        3,
        () -> counting(points(), region.asPredicate(space)),
        theirs);
  }

  private void culling() {
    Matrix4d pose = Inputs.motion();
    Matrix4d back = pose.invertAffine(new Matrix4d());
    Region placed = Box.of(min, max).transformed(Affine.from(pose));
    Vector3d q = new Vector3d();
    add(
        "Oriented box contains, static final",
        "JOML",
        Double.NaN,
        () -> counting(points(), p -> placed.contains(DOUBLES, p)),
        () ->
            counting(
                points(),
                p ->
                    back.transformPosition(p, q).x >= min.x
                        && q.x <= max.x
                        && q.y >= min.y
                        && q.y <= max.y
                        && q.z >= min.z
                        && q.z <= max.z));
    Matrix4f camera = new Matrix4f().perspective(1.5f, 1.5f, 1, 1500).translate(0, 0, -900);
    ConvexRegion frustum = ConvexRegion.frustum(camera);
    FrustumIntersection joml = new FrustumIntersection(camera);
    Function<Vector3d, Box> box = p -> Box.of(p, new Vector3d(p).add(50, 50, 50));
    Function<Vector3d, Ball> ball = p -> Ball.of(p, 50);
    add(
        "Frustum meets a box",
        "JOML",
        Double.NaN,
        () -> counting(box, frustum::intersects),
        () ->
            counting(
                points(),
                p ->
                    joml.testAab(
                        (float) p.x,
                        (float) p.y,
                        (float) p.z,
                        (float) p.x + 50,
                        (float) p.y + 50,
                        (float) p.z + 50)));
    add(
        "Frustum meets a ball",
        "JOML",
        Double.NaN,
        () -> counting(ball, frustum::intersects),
        () -> counting(points(), p -> joml.testSphere((float) p.x, (float) p.y, (float) p.z, 50)));
    Box room = Box.of(min, max);
    Ball round = Ball.of(center, RADIUS);
    add(
        "Box meets a box",
        "JOML",
        Double.NaN,
        () -> counting(box, room::intersects),
        () ->
            counting(
                points(),
                p ->
                    Intersectiond.testAabAab(
                        min.x, min.y, min.z, max.x, max.y, max.z, p.x, p.y, p.z, p.x + 50, p.y + 50,
                        p.z + 50)));
    add(
        "Box meets a ball",
        "JOML",
        Double.NaN,
        () -> counting(ball, room::intersects),
        () -> counting(points(), p -> Intersectiond.testAabSphere(min, max, p, 2500)));
    add(
        "Ball meets a ball",
        "by hand",
        Double.NaN,
        () -> counting(ball, round::intersects),
        () -> counting(points(), p -> p.distanceSquared(center) <= (RADIUS + 50) * (RADIUS + 50)));
  }

  private void distances() {
    Box box = Box.of(min, max);
    add(
        "Box distance, static final",
        "by hand",
        1.5,
        () -> summing(p -> box.distance(DOUBLES, p)),
        () ->
            summing(
                p ->
                    Vector3d.length(
                        gap(p.x, min.x, max.x), gap(p.y, min.y, max.y), gap(p.z, min.z, max.z))));
    Ball ball = Ball.of(center, RADIUS);
    add(
        "Ball distance, static final",
        "by hand",
        1.5,
        () -> summing(p -> ball.distance(DOUBLES, p)),
        () -> summing(p -> Math.max(0, p.distance(center) - RADIUS)));
    add(
        "Ball signedDistance, static final",
        "by hand",
        Double.NaN,
        () -> summing(p -> ball.signedDistance(DOUBLES, p)),
        () -> summing(p -> RADIUS - p.distance(center)));
    add(
        "Box signedDistance, static final",
        "by hand",
        Double.NaN,
        () -> summing(p -> box.signedDistance(DOUBLES, p)),
        () ->
            summing(
                p -> {
                  double x = Math.max(min.x - p.x, p.x - max.x);
                  double y = Math.max(min.y - p.y, p.y - max.y);
                  double z = Math.max(min.z - p.z, p.z - max.z);
                  return -Vector3d.length(Math.max(x, 0), Math.max(y, 0), Math.max(z, 0))
                      - Math.min(Math.max(x, Math.max(y, z)), 0);
                }));
    Segment segment = Segment.of(DOUBLES, min, max);
    Vector3d along = max.sub(min, new Vector3d());
    double inverse = 1 / along.lengthSquared();
    Supplier<Work> byHand =
        () ->
            summing(
                p -> {
                  double x = p.x - min.x;
                  double y = p.y - min.y;
                  double z = p.z - min.z;
                  double t = (x * along.x + y * along.y + z * along.z) * inverse;
                  t = t < 0 ? 0 : t > 1 ? 1 : t;
                  return Vector3d.length(x - t * along.x, y - t * along.y, z - t * along.z);
                });
    add(
        "Segment distance, static final",
        "by hand",
        1.3,
        () -> summing(p -> segment.distance(DOUBLES, p)),
        byHand);
    add(
        "Segment distance, instance field",
        "by hand",
        3,
        () -> summing(p -> segment.distance(space, p)),
        byHand);
    HalfSpace half = HalfSpace.of(plane.x, plane.y, plane.z, plane.w);
    Vector4d unit = plane.normalize3(new Vector4d());
    add(
        "HalfSpace signedDistance, static final",
        "by hand",
        Double.NaN,
        () -> summing(p -> half.signedDistance(DOUBLES, p)),
        () -> summing(p -> unit.x * p.x + unit.y * p.y + unit.z * p.z + unit.w));
  }

  private void add(
      String name, String peer, double target, Supplier<Work> ours, Supplier<Work> theirs) {
    rows.add(new Row(name, peer, target, POINTS, false, ours, theirs));
  }

  static double gap(double value, double least, double most) {
    return value < least ? least - value : value > most ? value - most : 0;
  }

  private static Vector3d[] points() {
    return Inputs.objects(Inputs.uniform(POINTS, 3, 1), 3, Vector3d::new).toArray(Vector3d[]::new);
  }

  /** Grid points, all of them ties. */
  private Vector3d[] inPlane() {
    Vector3d[] points = points();
    for (Vector3d p : points) {
      p.round().z = -(plane.x * p.x + plane.y * p.y + plane.w);
    }
    return points;
  }

  @SuppressWarnings("unchecked") // The array never leaves generic code.
  private static <S> Work counting(Function<Vector3d, S> shape, Predicate<S> test) {
    return counting((S[]) Stream.of(points()).map(shape).toArray(), test);
  }

  private static <S> Work counting(S[] points, Predicate<S> test) {
    return () -> {
      int count = 0;
      for (int i = 0; i < POINTS; i++) {
        if (test.test(points[i])) {
          count++;
        }
      }
      return count;
    };
  }

  private static Work summing(ToDoubleFunction<Vector3d> function) {
    Vector3d[] points = points();
    return () -> {
      double sum = 0;
      for (int i = 0; i < POINTS; i++) {
        sum += function.applyAsDouble(points[i]);
      }
      return sum;
    };
  }
}
