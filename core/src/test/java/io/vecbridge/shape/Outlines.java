package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Polygons that are awkward to index. */
final class Outlines {
  private Outlines() {}

  static List<double[]> wavy(int vertices, double x, double y, double radius) {
    return IntStream.range(0, vertices)
        .mapToDouble(i -> 2 * Math.PI * i / vertices)
        .mapToObj(
            t ->
                D.addScaled(
                    p(x, y), p(Math.cos(t), Math.sin(t)), radius * (1 + 0.2 * Math.sin(9 * t))))
        .toList();
  }

  /** Hexagons on a unit grid, in random order. */
  static Polygon islands(int count) {
    int side = (int) Math.sqrt(count);
    List<Polygon> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(Polygon.of(D, wavy(6, i % side, Math.floorDiv(i, side), 0.3)));
    }
    Collections.shuffle(parts, new Random(1));
    return Polygon.multi(parts);
  }

  /** A mainland of radius 1 around the origin, and islets ever farther away. */
  static Polygon mainland(int vertices, double... distances) {
    return Polygon.multi(
        Stream.concat(
                Stream.of(wavy(vertices, 0, 0, 1)),
                DoubleStream.of(distances).mapToObj(d -> wavy(6, d, d, d / 1e4)))
            .map(ring -> Polygon.of(D, ring))
            .toList());
  }

  /** Teeth of height 1, each leaning by {@code lean}. */
  static Polygon comb(int teeth, double lean) {
    List<double[]> ring = new ArrayList<>(points(2, 1, -0.1, 0, -0.1));
    IntStream.rangeClosed(0, 2 * teeth)
        .forEach(i -> ring.add(p(0.5 * i / teeth + i % 2 * lean, i % 2)));
    return Polygon.of(D, ring);
  }
}
