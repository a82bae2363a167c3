package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.HalfSpace;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.RayCaster;
import io.vecbridge.shape.Region;
import io.vecbridge.shape.Segment;
import io.vecbridge.shape.Triangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * Rays at single shapes, and queries on triangles and segments, beside JOML's plain floating point.
 */
final class RayRows {
  private static final int QUERIES = 512;
  private static final Space<Vector3d> JOML = Space.of(Vector3d.class);
  private static final Space<Vector2d> FLAT = Space.of(Vector2d.class);

  private final List<Row> rows = new ArrayList<>();
  private final RayCaster caster = new RayCaster();
  private final Vector3d a = new Vector3d(-700, -800, -600);
  private final Vector3d b = new Vector3d(800, 700, 900);
  private final Vector3d c = new Vector3d(-500, 900, 100);
  private final Vector2d range = new Vector2d();
  private final Vector3d closest = new Vector3d();

  private RayRows() {}

  static List<Row> all() {
    RayRows rows = new RayRows();
    rows.rays();
    rows.planarRays();
    rows.points();
    return rows.rows;
  }

  private void rays() {
    ray(
        "a box",
        Box.of(a, b),
        (o, d) -> Intersectiond.intersectRayAab(o, d, a, b, range) ? range.x : 0);
    ray(
        "a ball",
        Ball.of(c, 900),
        (o, d) -> Intersectiond.intersectRaySphere(o, d, c, 900 * 900, range) ? range.x : 0);
    ray(
        "a triangle",
        Triangle.of(JOML, a, b, c),
        (o, d) -> Math.max(0, Intersectiond.intersectRayTriangle(o, d, a, b, c, 1e-12)));
    ray(
        "a half-space",
        HalfSpace.of(1, 2, 3, 4),
        (o, d) -> Math.max(0, -(o.dot(1, 2, 3) + 4) / d.dot(1, 2, 3)));
    Box box = Box.of(a, b);
    List<HalfSpace> sides = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      Vector3d unit = new Vector3d().setComponent(axis, 1);
      sides.add(HalfSpace.of(unit.x, unit.y, unit.z, -box.min(axis)));
      sides.add(HalfSpace.of(-unit.x, -unit.y, -unit.z, box.max(axis)));
    }
    ray(
        "six half-spaces",
        ConvexRegion.of(sides),
        (o, d) -> Intersectiond.intersectRayAab(o, d, a, b, range) ? range.x : 0);
  }

  private void ray(String name, Region target, ToDoubleBiFunction<Vector3d, Vector3d> theirs) {
    add(
        "RayCaster at " + name,
        4,
        (o, d) -> caster.aim(JOML, o, d).cast(target) ? caster.distance() : 0,
        theirs);
  }

  private void planarRays() {
    Vector2d[] ring =
        Inputs.objects(Inputs.wavyRing(1000), 2, xy -> new Vector2d(xy).mul(800))
            .toArray(Vector2d[]::new);
    Polygon polygon = Polygon.of(FLAT, List.of(ring));
    Segment segment = Segment.of(FLAT, ring[100], ring[600]);
    Vector2d from = new Vector2d();
    Vector2d along = new Vector2d();
    add(
        "RayCaster at a segment",
        4,
        (o, d) ->
            caster.aim(FLAT, from.set(o.x, o.y), along.set(d.x, d.y).normalize()).cast(segment)
                ? caster.distance()
                : 0,
        (o, d) ->
            Math.max(
                0,
                Intersectiond.intersectRayLineSegment(
                    from.set(o.x, o.y), along.set(d.x, d.y).normalize(), ring[100], ring[600])));
    add(
        "RayCaster at a polygon of 1000 edges",
        Double.NaN,
        (o, d) ->
            caster.aim(FLAT, from.set(o.x, o.y), along.set(d.x, d.y).normalize()).cast(polygon)
                ? caster.distance()
                : 0,
        (o, d) ->
            Intersectiond.intersectPolygonRay(
                        ring, o.x, o.y, along.set(d.x, d.y).normalize().x, along.y, range)
                    >= 0
                ? range.distance(o.x, o.y)
                : 0);
  }

  private void points() {
    Triangle triangle = Triangle.of(JOML, a, b, c);
    ToDoubleBiFunction<Vector3d, Vector3d> distance =
        (p, d) -> {
          Intersectiond.findClosestPointOnTriangle(a, b, c, p, closest);
          return closest.distance(p);
        };
    add("Triangle distance", 4, (p, d) -> triangle.distance(JOML, p), distance);
    add("Triangle closestPoint", 4, (p, d) -> triangle.closestPoint(JOML, p).distance(p), distance);
    double[] weights = new double[3];
    Vector3d normal = b.sub(a, new Vector3d()).cross(c.sub(a, new Vector3d()));
    Vector3d toB = c.sub(a, new Vector3d()).cross(normal).div(normal.lengthSquared());
    add(
        "Triangle barycentric",
        4,
        (p, d) -> triangle.barycentric(JOML, p, weights)[1],
        (p, d) -> p.sub(a, closest).dot(toB));
    Segment segment = Segment.of(JOML, a, b);
    add(
        "Segment closestPoint",
        5,
        (p, d) -> segment.closestPoint(JOML, p).x,
        (p, d) ->
            Intersectiond.findClosestPointOnLineSegment(
                    a.x, a.y, a.z, b.x, b.y, b.z, p.x, p.y, p.z, closest)
                .x);
    Vector3d onGrid = new Vector3d();
    Segment diagonal = Segment.of(JOML, new Vector3d(-4, -2, 0), new Vector3d(4, 2, 2));
    add(
        "Segment closestPoint, on a small grid",
        Double.NaN,
        (p, d) -> diagonal.closestPoint(JOML, p.mul(1e-3, onGrid).floor()).z,
        (p, d) -> {
          p.mul(1e-3, onGrid).floor();
          return Intersectiond.findClosestPointOnLineSegment(
                  -4, -2, 0, 4, 2, 2, onGrid.x, onGrid.y, onGrid.z, closest)
              .z;
        });
    Vector3d other = new Vector3d();
    add(
        "Segment closestPoints",
        8,
        (p, d) -> segment.closestPoints(Segment.of(JOML, p, c)).length(),
        (p, d) ->
            Math.sqrt(
                Intersectiond.findClosestPointsLineSegments(
                    a.x, a.y, a.z, b.x, b.y, b.z, p.x, p.y, p.z, c.x, c.y, c.z, closest, other)));
    Segment[] others =
        Stream.of(origins()).map(p -> Segment.of(JOML, p, c)).toArray(Segment[]::new);
    int[] next = {0};
    Row making = rows.get(rows.size() - 1);
    rows.add(
        new Row(
            "Segment closestPoints, both made before",
            "JOML",
            8,
            QUERIES,
            false,
            () ->
                summing(
                    (p, d) -> segment.closestPoints(others[next[0]++ & (QUERIES - 1)]).length()),
            making.theirs()));
  }

  private void add(
      String name,
      double target,
      ToDoubleBiFunction<Vector3d, Vector3d> ours,
      ToDoubleBiFunction<Vector3d, Vector3d> theirs) {
    rows.add(
        new Row(name, "JOML", target, QUERIES, false, () -> summing(ours), () -> summing(theirs)));
  }

  private static Vector3d[] origins() {
    return Inputs.objects(
            Inputs.uniform(QUERIES, 3, 1), 3, xyz -> new Vector3d(xyz).normalize(3000))
        .toArray(Vector3d[]::new);
  }

  /** Points 3000 from the origin, with unit directions towards the middle. */
  private static Work summing(ToDoubleBiFunction<Vector3d, Vector3d> query) {
    Vector3d[] origins = origins();
    Vector3d[] directions =
        Inputs.objects(Inputs.uniform(QUERIES, 3, 2), 3, Vector3d::new).toArray(Vector3d[]::new);
    Arrays.setAll(directions, i -> directions[i].sub(origins[i]).normalize());
    return () -> {
      double sum = 0;
      for (int i = 0; i < QUERIES; i++) {
        sum += query.applyAsDouble(origins[i], directions[i]);
      }
      return sum;
    };
  }
}
