package io.vecbridge.benchmarks;

import io.vecbridge.Affine;
import io.vecbridge.PointOperator;
import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector2d;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** Transforms and operations along a direction, in a loop over 512 points and unit vectors. */
final class MotionRows {
  private static final int POINTS = 512;
  private static final Space<Vector3d> DOUBLES = Space.of(Vector3d.class);
  private static final Space<Vector3f> FLOATS = Space.of(Vector3f.class);

  private final List<Row> rows = new ArrayList<>();
  private final Space<Vector3d> space = Space.of(Vector3d.class);
  private final Space<Vector3f> floatSpace = Space.of(Vector3f.class);

  private interface Move<T> {
    void apply(T point, T unit, T dest);
  }

  private MotionRows() {}

  static List<Row> all() {
    MotionRows rows = new MotionRows();
    rows.doubles();
    rows.floats();
    return rows.rows;
  }

  private void doubles() {
    Matrix4d matrix = new Matrix4d(Inputs.motion());
    Affine map = Affine.from(matrix);
    add(
        "Vector3d Affine.apply, static final",
        "JOML",
        1.3,
        DOUBLES,
        (p, q, dest) -> map.apply(DOUBLES, p, dest),
        (p, q, dest) -> matrix.transformPosition(p, dest));
    add(
        "Vector3d Affine.apply, instance field",
        "JOML",
        Double.NaN,
        DOUBLES,
        (p, q, dest) -> map.apply(space, p, dest),
        (p, q, dest) -> matrix.transformPosition(p, dest));
    PointOperator<Vector3d> operator = map.asOperator(space);
    add(
        "Vector3d Affine.apply, asOperator",
        "JOML",
        1.3,
        DOUBLES,
        (p, q, dest) -> operator.apply(p, dest),
        (p, q, dest) -> matrix.transformPosition(p, dest));
    add(
        "Vector3d Affine.applyToDirection, static final",
        "JOML",
        1.3,
        DOUBLES,
        (p, q, dest) -> map.applyToDirection(DOUBLES, p, dest),
        (p, q, dest) -> matrix.transformDirection(p, dest));
    add(
        "Vector3d projectOnto",
        "JOML's dot and mul",
        1.3,
        DOUBLES,
        (p, q, dest) -> space.projectOnto(p, q, dest),
        (p, q, dest) -> q.mul(p.dot(q) / q.lengthSquared(), dest));
    add(
        "Vector3d rejectFrom",
        "JOML's dot and fma",
        1.3,
        DOUBLES,
        (p, q, dest) -> space.rejectFrom(p, q, dest),
        (p, q, dest) -> p.fma(-p.dot(q) / q.lengthSquared(), q, dest));
    add(
        "Vector3d reflect",
        "JOML, given a unit normal",
        1.3,
        DOUBLES,
        (p, q, dest) -> space.reflect(p, q, dest),
        (p, q, dest) -> p.reflect(q, dest));
    add(
        "Vector3d moveTowards",
        "JOML's distance and lerp",
        1.3,
        DOUBLES,
        (p, q, dest) -> space.moveTowards(p, q, 300, dest),
        (p, q, dest) -> {
          double distance = p.distance(q);
          if (distance <= 300) {
            dest.set(q);
          } else {
            p.lerp(q, 300 / distance, dest);
          }
        });
    add(
        "Vector3d limitLength",
        "JOML's length and mul",
        1.3,
        DOUBLES,
        (p, q, dest) -> space.limitLength(p, 900, dest),
        (p, q, dest) -> {
          double length = p.length();
          p.mul(length <= 900 ? 1 : 900 / length, dest);
        });
    Vector3d up = new Vector3d(0, 1, 0);
    add(
        "Vector3d signedAngle about an axis",
        "JOML",
        1.3,
        DOUBLES,
        (p, q, dest) -> dest.x = space.signedAngle(flat(p), flat(q), up),
        (p, q, dest) -> dest.x = flat(p).angleSigned(flat(q), up));
    Space<Vector2d> plane = Space.of(Vector2d.class);
    add(
        "Vector2d cross2D",
        "by hand",
        1.3,
        plane,
        (p, q, dest) -> dest.x = plane.cross2D(p, q),
        (p, q, dest) -> dest.x = p.x * q.y - p.y * q.x);
  }

  private void floats() {
    Matrix4f matrix = new Matrix4f(Inputs.motion());
    Affine map = Affine.from(matrix);
    add(
        "Vector3f Affine.apply, static final",
        "JOML",
        1.3,
        FLOATS,
        (p, q, dest) -> map.apply(FLOATS, p, dest),
        (p, q, dest) -> matrix.transformPosition(p, dest));
    add(
        "Vector3f Affine.apply, instance field",
        "JOML",
        Double.NaN,
        FLOATS,
        (p, q, dest) -> map.apply(floatSpace, p, dest),
        (p, q, dest) -> matrix.transformPosition(p, dest));
    PointOperator<Vector3f> operator = map.asOperator(floatSpace);
    add(
        "Vector3f Affine.apply, asOperator",
        "JOML",
        1.3,
        FLOATS,
        (p, q, dest) -> operator.apply(p, dest),
        (p, q, dest) -> matrix.transformPosition(p, dest));
    add(
        "Vector3f Affine.applyToDirection, static final",
        "JOML",
        1.3,
        FLOATS,
        (p, q, dest) -> map.applyToDirection(FLOATS, p, dest),
        (p, q, dest) -> matrix.transformDirection(p, dest));
    add(
        "Vector3f projectOnto",
        "JOML's dot and mul",
        1.3,
        FLOATS,
        (p, q, dest) -> floatSpace.projectOnto(p, q, dest),
        (p, q, dest) -> q.mul(p.dot(q) / q.lengthSquared(), dest));
    add(
        "Vector3f rejectFrom",
        "JOML's dot and fma",
        1.3,
        FLOATS,
        (p, q, dest) -> floatSpace.rejectFrom(p, q, dest),
        (p, q, dest) -> p.fma(-p.dot(q) / q.lengthSquared(), q, dest));
    add(
        "Vector3f reflect",
        "JOML, given a unit normal",
        1.3,
        FLOATS,
        (p, q, dest) -> floatSpace.reflect(p, q, dest),
        (p, q, dest) -> p.reflect(q, dest));
    add(
        "Vector3f moveTowards",
        "JOML's distance and lerp",
        1.3,
        FLOATS,
        (p, q, dest) -> floatSpace.moveTowards(p, q, 300, dest),
        (p, q, dest) -> {
          float distance = p.distance(q);
          if (distance <= 300) {
            dest.set(q);
          } else {
            p.lerp(q, 300 / distance, dest);
          }
        });
    add(
        "Vector3f limitLength",
        "JOML's length and mul",
        1.3,
        FLOATS,
        (p, q, dest) -> floatSpace.limitLength(p, 900, dest),
        (p, q, dest) -> {
          float length = p.length();
          p.mul(length <= 900 ? 1 : 900 / length, dest);
        });
    Vector3f up = new Vector3f(0, 1, 0);
    add(
        "Vector3f signedAngle about an axis",
        "JOML",
        1.3,
        FLOATS,
        (p, q, dest) -> dest.x = (float) floatSpace.signedAngle(flat(p), flat(q), up),
        (p, q, dest) -> dest.x = flat(p).angleSigned(flat(q), up));
    Space<Vector2f> plane = Space.of(Vector2f.class);
    add(
        "Vector2f cross2D",
        "by hand",
        1.3,
        plane,
        (p, q, dest) -> dest.x = (float) plane.cross2D(p, q),
        (p, q, dest) -> dest.x = p.x * q.y - p.y * q.x);
  }

  /** JOML's angle is right only for vectors across the axis. */
  private static Vector3d flat(Vector3d v) {
    v.y = 0;
    return v;
  }

  private static Vector3f flat(Vector3f v) {
    v.y = 0;
    return v;
  }

  private <T> void add(
      String name, String peer, double target, Space<T> type, Move<T> ours, Move<T> theirs) {
    rows.add(
        new Row(
            name,
            peer,
            target,
            POINTS,
            false,
            () -> moving(type, ours),
            () -> moving(type, theirs)));
  }

  private static <T> Work moving(Space<T> space, Move<T> move) {
    int n = space.accessor().fixedDimension().orElseThrow();
    T[] points = Inputs.array(space, POINTS, n, 1);
    T[] units = Inputs.array(space, POINTS, n, 3);
    T[] dest = Inputs.array(space, POINTS, n, 2);
    Stream.of(units).forEach(unit -> space.normalize(unit, unit));
    return Row.work(
        () -> {
          for (int i = 0; i < POINTS; i++) {
            move.apply(points[i], units[i], dest[i]);
          }
          return dest;
        },
        moved -> Stream.of(moved).mapToDouble(p -> space.length(p) + space.get(p, 0)).sum());
  }
}
