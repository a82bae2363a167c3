package io.vecbridge.simd;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.algorithm.Bulk;
import io.vecbridge.index.KdTree;
import io.vecbridge.internal.lanes.Lanes;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
    System.out.println(Lanes.fastest().getClass().getSimpleName() + " " + hash);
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
