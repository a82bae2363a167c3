package io.vecbridge.benchmarks;

import io.vecbridge.Affine;
import io.vecbridge.Bridge;
import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.algorithm.ConvexHull;
import io.vecbridge.algorithm.Polylines;
import io.vecbridge.algorithm.Simplify;
import io.vecbridge.index.KdTree;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.ConvexRegion;
import io.vecbridge.shape.HalfSpace;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.Region;
import io.vecbridge.shape.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.ejml.data.DMatrix2;
import org.ejml.data.FMatrix3;
import org.joml.Vector2d;
import org.joml.Vector2f;
import org.joml.Vector2i;

/** Runs other point types hot through the library, as a program with many of them would. */
final class Pollution {

  private Pollution() {}

  record Pin(double x, double y) {}

  record Cell(int x, int y, int z) {}

  static void run() {
    List<Space<?>> spaces =
        List.of(
            Space.of(Vector2d.class),
            Space.of(Vector2f.class),
            Space.of(Vector2i.class),
            Space.of(Vector2D.class),
            Space.of(DMatrix2.class),
            Space.of(Pin.class),
            Space.of(Cell.class),
            Space.of(FMatrix3.class));
    for (int round = 0; round < 6; round++) {
      spaces.forEach(Pollution::run);
    }
  }

  private static <T> void run(Space<T> space) {
    int n = space.accessor().fixedDimension().orElseThrow();
    List<T> points = Inputs.objects(Inputs.uniform(2000, n, 9), n, space::create);
    Space<double[]> doubles = Space.of(double[].class);
    Bridge<T, double[]> bridge = space.with(doubles);
    T first = points.get(0);
    T dest = space.negate(first);
    double[] other = space.toArray(first);
    double sum = 0;
    for (int repeat = 0; repeat < 3; repeat++) {
      for (T point : points) {
        sum +=
            space.distance(point, first)
                + space.dot(point, first)
                + bridge.distance(point, other)
                + bridge.dot(point, other)
                + Points.distance(point, other);
        sum +=
            n == 2
                ? space.cross2D(point, first)
                : space.signedAngle(point, points.get(1), space.create(0.3, 1e4, 1));
        sum += space.get(space.add(point, first), 0) + space.get(bridge.add(point, other), 0);
        if (space.accessor().writer() != null) {
          bridge.add(space.add(point, first, dest), other, dest);
          space.max(
              space.lerp(space.addScaled(point, first, 0.5, dest), first, 0.3, dest), point, dest);
          space.normalize(point, dest);
          space.limitLength(
              space.moveTowards(space.reflect(point, first, dest), first, 300, dest), 900, dest);
        }
      }
    }
    sum +=
        Box.bounding(space, points).max(0)
            + Bulk.centroid(space, points, doubles)[0]
            + Bulk.distances(space, points, space, first)[1];
    sum += shapes(space, points, n);
    KdTree<T> tree = KdTree.of(space, points);
    for (T point : points.subList(0, 300)) {
      sum += tree.nearest(point, 3).size();
    }
    if (n == 2) {
      Polygon polygon = Polygon.of(space, ConvexHull.of(space, points));
      sum +=
          Bulk.filter(space, points, polygon).size()
              + Simplify.douglasPeucker(space, points.subList(0, 300), 500).size();
    }
    if (!Double.isFinite(sum)) {
      throw new IllegalStateException(space + " gave " + sum);
    }
  }

  private static <T> double shapes(Space<T> space, List<T> points, int n) {
    List<Region> regions =
        new ArrayList<>(
            List.of(Box.bounding(space, points.subList(0, 4)), Ball.of(space, points.get(0), 800)));
    if (n == 3) {
      regions.add(HalfSpace.through(space, points.get(0), points.get(1), points.get(2)));
      regions.add(
          ConvexRegion.tetrahedron(
              space, points.get(0), points.get(1), points.get(2), points.get(3)));
    }
    Segment segment = Segment.of(space, points.get(0), points.get(1));
    Affine map = Affine.translation(space.toArray(points.get(0)));
    T dest = space.negate(points.get(0));
    double sum =
        Polylines.length(space, points)
            + points.stream()
                .map(map.asOperator(space))
                .mapToDouble(point -> space.get(segment.closestPoint(space, point), 0))
                .sum();
    for (Region region : regions) {
      Predicate<T> test = region.asPredicate(space);
      sum += Bulk.filter(space, points, region).size();
      for (T point : points) {
        sum +=
            (region.contains(space, point) && test.test(point) ? 1 : 0)
                + segment.distance(space, point);
        sum +=
            space.get(
                space.accessor().writer() == null
                    ? map.apply(space, point)
                    : map.apply(space, point, dest),
                0);
      }
    }
    PointSequence packed =
        (n == 2
                ? Packed.of(new float[n * points.size()])
                : Packed.of(new double[n * points.size()]))
            .interleaved(n);
    Bulk.copy(space, points, packed);
    for (PointSequence sequence : List.of(packed, space.sequence(Bulk.toList(packed, space)))) {
      Bulk.transform(sequence, map);
      Bulk.translate(sequence, space, dest);
    }
    return sum;
  }
}
