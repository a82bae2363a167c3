package io.vecbridge.benchmarks;

import static io.vecbridge.benchmarks.PointRows.vector;
import static io.vecbridge.benchmarks.ShapeRows.gap;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.benchmarks.ManyClasses.Shop;
import io.vecbridge.benchmarks.ManyClasses.Xyz;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3f;

/**
 * The calls without a space, in a loop over 512 points, after {@link ManyClasses} has run. A lambda
 * with typed parameters tells the JIT the classes, and one that takes objects does not.
 */
final class NoSetUpRows {
  static final String PREFIX = "no set-up: ";
  static final String ALL_PAIRS = ", 100 pairs";

  private static final int POINTS = 512;
  private static final double RADIUS = 900;

  private final List<Row> rows = new ArrayList<>();

  // Data that the JIT cannot take for constants, on either side.
  private final Space<Vector3d> space = Space.of(Vector3d.class);
  private final Vector3d min = new Vector3d(-700, -800, -600);
  private final Vector3d max = new Vector3d(800, 700, 900);
  private final Vector3d center = new Vector3d(10, 20, 30);
  private final Box box = Box.of(min, max);
  private final Ball ball = Ball.of(center, RADIUS);
  private final Matrix4d matrix = Inputs.motion();
  private final Affine map = Affine.from(matrix);

  private NoSetUpRows() {}

  /** Each side loads this anew, in a loader that vecbridge must not keep. */
  record Plugged(double x, double y, double z) {}

  private interface Into<A, B, D> {
    void apply(A a, B b, D dest);
  }

  static List<Row> all() {
    NoSetUpRows rows = new NoSetUpRows();
    rows.arithmetic();
    rows.shapes();
    rows.maps();
    rows.anyClass();
    return rows.rows;
  }

  private void arithmetic() {
    measure(
        "Points.distance",
        1.2,
        (a, b) -> Points.distance(a, b),
        Points::distance,
        (a, b) -> Vector3d.length(a.x - b.getX(), a.y - b.getY(), a.z - b.getZ()));
    measure(
        "Points.dot",
        1.2,
        (a, b) -> Points.dot(a, b),
        Points::dot,
        (a, b) -> a.x * b.getX() + a.y * b.getY() + a.z * b.getZ());
    create(
        "Points.convert",
        "by hand",
        1.2,
        c -> new Vector3D(c),
        (Vector3D a, Vector3d b) -> Points.convert(a, Vector3d.class),
        (a, b) -> Points.convert(a, Vector3d.class),
        (a, b) -> vector(a.getX(), a.getY(), a.getZ()));
    write(
        "Points.copy",
        "by hand",
        1.2,
        (a, b, dest) -> Points.copy(b, dest),
        (a, b, dest) -> Points.copy(b, dest),
        (a, b, dest) -> dest.set(b.getX(), b.getY(), b.getZ()));
    write(
        "Points.add into dest",
        "by hand",
        1.2,
        (a, b, dest) -> Points.add(a, b, dest),
        Points::add,
        (a, b, dest) -> dest.set(a.x + b.getX(), a.y + b.getY(), a.z + b.getZ()));
    create(
        "Points.add of a record",
        "by hand",
        1.4,
        c -> new Xyz(c[0], c[1], c[2]),
        (Xyz a, Vector3d b) -> Points.add(a, b),
        Points::add,
        (a, b) -> xyz(a.x() + b.x, a.y() + b.y, a.z() + b.z));
    create(
        "Points.add of a record with a name",
        "by hand",
        1.4,
        c -> new Shop("bakery", c[0], c[1], c[2]),
        (Shop a, Vector3d b) -> Points.add(a, b),
        Points::add,
        (a, b) -> shop(a.name(), a.x() + b.x, a.y() + b.y, a.z() + b.z));
    add(
        "Points.add into another class",
        "by hand",
        Double.NaN,
        () -> writing((Vector3d a, Vector3D b, Vector3d dest) -> Points.add(b, a, dest)),
        () ->
            writing(
                (Vector3d a, Vector3D b, Vector3d dest) ->
                    dest.set(b.getX() + a.x, b.getY() + a.y, b.getZ() + a.z)));
    add(
        "Points.distance, a class of a child loader",
        "by hand",
        Double.NaN,
        () -> summing(plugged(), joml(2), (Plugged a, Vector3d b) -> Points.distance(a, b)),
        () -> summing(plugged(), joml(2), (Plugged a, Vector3d b) -> b.distance(a.x, a.y, a.z)));
  }

  private void shapes() {
    Predicate<Vector3d> inBox =
        p ->
            p.x >= min.x
                && p.x <= max.x
                && p.y >= min.y
                && p.y <= max.y
                && p.z >= min.z
                && p.z <= max.z;
    Predicate<Vector3d> inBall = p -> p.distanceSquared(center) <= RADIUS * RADIUS;
    Space<Object> erased = Points.spaceOf(min);
    count("Box contains", p -> box.contains(p), box::contains, inBox);
    count("Ball contains", p -> ball.contains(p), ball::contains, inBall);
    count(
        "Box contains, space in a field",
        p -> box.contains(space, p),
        p -> box.contains(erased, p),
        inBox);
    count(
        "Ball contains, space in a field",
        p -> ball.contains(space, p),
        p -> ball.contains(erased, p),
        inBall);
    measure(
        "Box distance",
        1.7,
        (p, q) -> box.distance(p),
        (p, q) -> box.distance(p),
        (p, q) ->
            Vector3d.length(
                gap(p.x, min.x, max.x), gap(p.y, min.y, max.y), gap(p.z, min.z, max.z)));
    measure(
        "Ball distance",
        1.7,
        (p, q) -> ball.distance(p),
        (p, q) -> ball.distance(p),
        (p, q) -> Math.max(0, p.distance(center) - RADIUS));
  }

  private void maps() {
    create(
        "Affine.apply",
        "JOML",
        1.3,
        Vector3d::new,
        (Vector3d p, Vector3d q) -> map.apply(p),
        (p, q) -> map.apply(p),
        (p, q) -> matrix.transformPosition(p, new Vector3d()));
    write(
        "Affine.apply into dest",
        "JOML",
        1.3,
        (p, q, dest) -> map.apply(p, dest),
        (p, q, dest) -> map.apply(p, dest),
        (p, q, dest) -> matrix.transformPosition(p, dest));
    add(
        "Affine.apply into another class",
        "JOML",
        Double.NaN,
        () -> writing((Vector3d p, Vector3D q, Vector3d dest) -> map.apply(q, dest)),
        () ->
            writing(
                (Vector3d p, Vector3D q, Vector3d dest) ->
                    matrix.transformPosition(q.getX(), q.getY(), q.getZ(), dest)));
    add(
        "Box.clamp into dest",
        "JOML",
        Double.NaN,
        () -> writing((Vector3d p, Vector3D q, Vector3d dest) -> box.clamp(p, dest)),
        () -> writing((Vector3d p, Vector3D q, Vector3d dest) -> p.max(min, dest).min(max)));
  }

  private void anyClass() {
    Space<Object> any = Space.ofAny();
    for (int classes : List.of(1, 4)) {
      String list = classes == 1 ? ", one class" : ", four classes";
      double target = classes == 1 ? 2 : 5;
      add(
          "Space.ofAny distance" + list,
          "JOML",
          target,
          () -> summing(mixed(classes, 1), mixed(classes, 2), any::distance),
          () -> summing(joml(1), joml(2), (Vector3d a, Vector3d b) -> a.distance(b)));
      add(
          "Box.bounding" + list,
          "JOML",
          target,
          () -> {
            List<Object> points = Arrays.asList(mixed(classes, 1));
            return () -> Box.bounding(points).size(0);
          },
          () -> {
            Object[] points = joml(1);
            return () -> {
              Vector3d least = new Vector3d(Double.POSITIVE_INFINITY);
              Vector3d most = new Vector3d(Double.NEGATIVE_INFINITY);
              for (Object point : points) {
                least.min((Vector3d) point);
                most.max((Vector3d) point);
              }
              return Box.of(least, most).size(0);
            };
          });
    }
  }

  private void measure(
      String name,
      double target,
      ToDoubleBiFunction<Vector3d, Vector3D> typed,
      ToDoubleBiFunction<Object, Object> erased,
      ToDoubleBiFunction<Vector3d, Vector3D> theirs) {
    threeWays(
        name,
        "by hand",
        target,
        () -> summing(joml(1), commons(), typed),
        () -> summing(joml(1), commons(), erased),
        () -> summing(joml(1), commons(), theirs));
  }

  private <A> void create(
      String name,
      String peer,
      double target,
      Function<double[], Object> left,
      BiFunction<A, Vector3d, Object> typed,
      BiFunction<Object, Object, Object> erased,
      BiFunction<A, Vector3d, Object> theirs) {
    threeWays(
        name,
        peer,
        target,
        () -> creating(left, typed),
        () -> creating(left, erased),
        () -> creating(left, theirs));
  }

  private void write(
      String name,
      String peer,
      double target,
      Into<Vector3d, Vector3D, Vector3d> typed,
      Into<Object, Object, Object> erased,
      Into<Vector3d, Vector3D, Vector3d> theirs) {
    threeWays(
        name, peer, target, () -> writing(typed), () -> writing(erased), () -> writing(theirs));
  }

  private void count(
      String name,
      Predicate<Vector3d> typed,
      Predicate<Object> erased,
      Predicate<Vector3d> theirs) {
    threeWays(
        name,
        "by hand",
        1.3,
        () -> counting(typed),
        () -> counting(erased),
        () -> counting(theirs));
  }

  private void threeWays(
      String name,
      String peer,
      double target,
      Supplier<Work> typed,
      Supplier<Work> erased,
      Supplier<Work> theirs) {
    add(name, peer, target, typed, theirs);
    add(name + ALL_PAIRS, peer, 3, typed, theirs);
    add(name + ", erased", peer, 3, erased, theirs);
  }

  private void add(
      String name, String peer, double target, Supplier<Work> ours, Supplier<Work> theirs) {
    rows.add(new Row(PREFIX + name, peer, target, POINTS, false, ours, theirs));
  }

  @SuppressWarnings("unchecked") // Each row passes the points that its function takes.
  private static <A, B> Work summing(Object[] a, Object[] b, ToDoubleBiFunction<A, B> function) {
    return () -> {
      double sum = 0;
      for (int i = 0; i < POINTS; i++) {
        sum += function.applyAsDouble((A) a[i], (B) b[i]);
      }
      return sum;
    };
  }

  @SuppressWarnings("unchecked") // Each row passes the points that its function takes.
  private static <A> Work counting(Predicate<A> test) {
    Object[] points = joml(1);
    return () -> {
      int count = 0;
      for (int i = 0; i < POINTS; i++) {
        if (test.test((A) points[i])) {
          count++;
        }
      }
      return count;
    };
  }

  @SuppressWarnings("unchecked") // Each row passes the points that its function takes.
  private static <A, B> Work creating(
      Function<double[], Object> left, BiFunction<A, B, Object> function) {
    Object[] a = points(1, left);
    Object[] b = joml(2);
    return Row.work(
        () -> {
          Object[] results = new Object[POINTS];
          for (int i = 0; i < POINTS; i++) {
            results[i] = function.apply((A) a[i], (B) b[i]);
          }
          return results;
        },
        NoSetUpRows::digest);
  }

  @SuppressWarnings("unchecked") // Each row passes the points that its function takes.
  private static <A, B, D> Work writing(Into<A, B, D> function) {
    Object[] a = joml(1);
    Object[] b = commons();
    Object[] dest = joml(3);
    return Row.work(
        () -> {
          for (int i = 0; i < POINTS; i++) {
            function.apply((A) a[i], (B) b[i], (D) dest[i]);
          }
          return dest;
        },
        NoSetUpRows::digest);
  }

  private static double digest(Object[] results) {
    return Arrays.stream(results).mapToDouble(Points::length).sum();
  }

  /** Their coordinates are floats, so that every class holds the same points. */
  private static Object[] points(long seed, Function<double[], Object> constructor) {
    double[] c = Arrays.stream(Inputs.uniform(POINTS, 3, seed)).map(v -> (float) v).toArray();
    return Inputs.objects(c, 3, constructor).toArray();
  }

  private static Object[] joml(long seed) {
    return points(seed, Vector3d::new);
  }

  private static Object[] commons() {
    return points(2, Vector3D::new);
  }

  private static Object[] plugged() {
    return points(1, c -> new Plugged(c[0], c[1], c[2]));
  }

  /** Up to four classes, in an order as random as the coordinates. */
  private static Object[] mixed(int classes, long seed) {
    return points(
        seed,
        c ->
            switch (Math.floorMod((int) c[0], classes)) {
              case 0 -> new Vector3d(c);
              case 1 -> new Vector3D(c);
              case 2 -> new Xyz(c[0], c[1], c[2]);
              default -> new Vector3f((float) c[0], (float) c[1], (float) c[2]);
            });
  }

  // These compute before they allocate, as we do.

  private static Xyz xyz(double x, double y, double z) {
    return new Xyz(x, y, z);
  }

  private static Shop shop(String name, double x, double y, double z) {
    return new Shop(name, x, y, z);
  }
}
