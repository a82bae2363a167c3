package io.vecbridge.benchmarks;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ejml.data.DMatrix3;
import org.ejml.data.FMatrix3;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3i;

/**
 * Runs ten classes hot through the calls without a space. Both sides share these classes, as a
 * program's own are loaded with vecbridge.
 */
public final class ManyClasses {
  private ManyClasses() {}

  /** A record of axes. */
  public record Xyz(double x, double y, double z) {}

  /** A record with more than its axes. */
  public record Shop(String name, double x, double y, double z) {}

  /** A class with fields. */
  public static final class Body {
    public double x;
    public double y;
    public double z;
  }

  /** Takes how many partners each class has: 3 for 30 pairs, or 10 for all. */
  static void run(int partners) {
    // The classes that the rows measure come last, where finding them takes longest.
    List<Object> points =
        List.of(
            new double[3],
            new FMatrix3(),
            new DMatrix3(),
            new Vector3i(),
            new Body(),
            new Vector3f(),
            new Shop("", 0, 0, 0),
            new Xyz(0, 0, 0),
            Vector3D.ZERO,
            new Vector3d());
    double sum = 0;
    for (int round = 0; round < 3; round++) {
      for (int i = 0; i < points.size(); i++) {
        for (int step = 0; step < partners; step++) {
          sum += run(points.get(i), points.get(Math.floorMod(i - step, points.size())));
        }
      }
    }
    if (!Double.isFinite(sum)) {
      throw new IllegalStateException("The sum is " + sum);
    }
  }

  private static double run(Object left, Object right) {
    Space<Object> space = Points.spaceOf(left);
    Box box = Box.of(new double[] {-700, -800, -600}, new double[] {800, 700, 900});
    Ball ball = Ball.of(new double[] {10, 20, 30}, 900);
    Affine map = Affine.from(Inputs.motion());
    Object b = Points.add(right, new double[] {1, 2, 3});
    Object dest = space.accessor().writer() == null ? null : Points.negate(left);
    double[] other = new double[3];
    Class<?> target = left instanceof Shop ? Xyz.class : left.getClass();
    List<Object> mixed = new ArrayList<>();
    double sum = 0;
    for (Object a : Inputs.objects(Inputs.uniform(1500, 3, 5), 3, c -> space.createLike(left, c))) {
      sum += Points.distance(a, b) + Points.dot(a, b) + Space.ofAny().distance(a, b);
      sum += box.distance(a) + ball.distance(a);
      sum += box.contains(a) == ball.contains(a) ? 1 : 0;
      sum += box.contains(space, a) == ball.contains(space, a) ? 1 : 0;
      sum += Points.add(a, b, other)[0] + map.apply(a, other)[0];
      mixed.add(Points.add(a, b));
      mixed.add(Points.convert(b, target));
      mixed.add(map.apply(a));
      mixed.add(map.apply(space, a));
      mixed.add(b);
      if (dest != null) {
        Points.add(a, b, dest);
        Points.copy(b, dest);
        map.apply(a, dest);
        map.apply(space, a, dest);
      }
    }
    return sum
        + Box.bounding(Space.ofAny(), mixed).max(0)
        + Bulk.distances(Space.ofAny(), mixed, Space.ofAny(), b)[0];
  }
}
