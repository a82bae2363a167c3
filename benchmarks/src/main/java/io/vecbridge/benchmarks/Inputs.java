package io.vecbridge.benchmarks;

import io.vecbridge.Space;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Seeded inputs, so that every process measures the same points. */
final class Inputs {
  /** A million, or fewer in a smoke run. */
  static final int MILLION = Integer.getInteger("million", 1_000_000);

  private Inputs() {}

  static double[] uniform(int points, int dimension, long seed) {
    return new SplittableRandom(seed).doubles((long) points * dimension, -1000, 1000).toArray();
  }

  /** 3D points in 100 Gaussian clusters, whose centres do not depend on the seed. */
  static double[] clustered(int points, long seed) {
    double[] centres = uniform(100, 3, 0);
    SplittableRandom random = new SplittableRandom(seed);
    return random
        .ints(points, 0, 100)
        .boxed()
        .flatMapToDouble(
            cluster ->
                IntStream.range(0, 3)
                    .mapToDouble(axis -> centres[3 * cluster + axis] + 10 * random.nextGaussian()))
        .toArray();
  }

  /** Points at random angles on a circle. */
  static double[] circle(int points) {
    return new SplittableRandom(1)
        .doubles(points, 0, 2 * Math.PI)
        .flatMap(t -> DoubleStream.of(Math.cos(t), Math.sin(t)))
        .toArray();
  }

  static double[] walk(int points) {
    SplittableRandom random = new SplittableRandom(1);
    double[] xy = new double[2 * points];
    for (int i = 2; i < xy.length; i++) {
      xy[i] = xy[i - 2] + random.nextGaussian();
    }
    return xy;
  }

  /** A closed ring of some vertices, whose radius swings by a fifth 100 times. */
  static double[] wavyRing(int vertices) {
    return IntStream.rangeClosed(0, vertices)
        .mapToDouble(i -> i % vertices * 2 * Math.PI / vertices)
        .flatMap(
            t ->
                DoubleStream.of(Math.cos(t), Math.sin(t))
                    .map(v -> v * (1 + 0.2 * Math.sin(100 * t))))
        .toArray();
  }

  /** Objects in an {@link ArrayList}. */
  static <T> List<T> objects(
      double[] coordinates, int dimension, Function<double[], T> constructor) {
    List<T> list = new ArrayList<>(coordinates.length / dimension);
    for (int at = 0; at < coordinates.length; at += dimension) {
      list.add(constructor.apply(Arrays.copyOfRange(coordinates, at, at + dimension)));
    }
    return list;
  }

  /** Uniform points of a space. */
  @SuppressWarnings("unchecked") // The array never leaves generic code.
  static <T> T[] array(Space<T> space, int points, int dimension, long seed) {
    return (T[]) objects(uniform(points, dimension, seed), dimension, space::create).toArray();
  }

  /** A turn about a slanted axis and a shift, which can be repeated without leaving any range. */
  static Matrix4d motion() {
    return new Matrix4d().translate(1, 2, 3).rotateXYZ(0.1, 0.2, 0.3);
  }

  /** Returns the lines of a file of the reference data. */
  static List<String> reference(String name) {
    try {
      return Files.readAllLines(Path.of(System.getProperty("vecbridge.data"), name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean hasReferenceData() {
    return !System.getProperty("vecbridge.data", "").isEmpty();
  }
}
