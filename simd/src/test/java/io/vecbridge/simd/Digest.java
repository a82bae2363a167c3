package io.vecbridge.simd;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.index.KdTree;
import io.vecbridge.internal.lanes.Lanes;
import io.vecbridge.shape.Mesh;
import io.vecbridge.shape.Ray;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Prints which lanes this JVM uses, and a hash of the bits of many results. */
final class Digest {
  private Digest() {}

  public static void main(String[] args) {
    Random random = new Random(1);
    long hash = 0;
    for (int n : new int[] {32, 33, 100, 128, 256, 300, 768, 2049}) {
      List<double[]> doubles =
          Stream.generate(
                  () ->
                      random.doubles(n).map(v -> Math.scalb(v - 0.3, random.nextInt(8))).toArray())
              .limit(40)
              .toList();
      hash = 31 * hash + hash(Space.of(double[].class), doubles);
      hash =
          31 * hash
              + hash(
                  Space.of(float[].class),
                  doubles.stream().map(v -> Points.convert(v, float[].class)).toList());
    }
    hash = 31 * hash + hashOfRays(random);
    System.out.println(Lanes.fastest().getClass().getSimpleName() + " " + hash);
  }

  /** Rays at triangles on a grid in UTM coordinates, where many hits are ties. */
  private static long hashOfRays(Random random) {
    Supplier<double[]> point =
        () -> random.ints(3, 0, 12).mapToDouble(v -> 5.8e6 + v / 64.0).toArray();
    Mesh mesh =
        Mesh.of(Stream.generate(point).limit(300).toList(), random.ints(3 * 500, 0, 300).toArray());
    DoubleStream.Builder results = DoubleStream.builder();
    for (int i = 0; i < 2000; i++) {
      double[] direction = random.ints(3, -2, 3).asDoubleStream().toArray();
      direction[i % 3] = i % 2 == 0 ? 1 : -random.nextDouble();
      Ray.of(point.get(), direction)
          .cast(mesh)
          .ifPresent(hit -> results.add(hit.distance()).add(hit.triangle()));
    }
    return Arrays.hashCode(results.build().toArray());
  }

  private static <T> long hash(Space<T> space, List<T> points) {
    DoubleStream.Builder results = DoubleStream.builder();
    KdTree<T> tree = KdTree.of(space, points);
    for (T a : points) {
      for (T b : points) {
        results.add(space.distance(a, b)).add(space.dot(a, b)).add(space.angle(a, b));
      }
      results.add(space.length(a)).add(tree.nearest(a, 3).get(2).distance());
      Arrays.stream(Bulk.distances(space, points, space, a)).forEach(results);
    }
    return Arrays.hashCode(results.build().toArray());
  }
}
