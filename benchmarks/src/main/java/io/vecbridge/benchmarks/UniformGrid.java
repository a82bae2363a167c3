package io.vecbridge.benchmarks;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * The peer of a frame: a grid written by hand for a known world and radius. It copies positions to
 * primitive arrays, sorts them by counting, and scans half the neighbouring cells as whole rows. It
 * allocates nothing.
 */
final class UniformGrid {
  private final int n;
  private final int side;
  private final double scale;
  private final double limit;
  private final int[] rows;
  private final int[] starts;
  private final int[] cellOf;
  private final int[] order;
  private final double[] read;
  private final double[] sorted;

  /** Cells are as wide as the radius. Wider ones were slower. */
  UniformGrid(int points, int n, double world, double radius) {
    this.n = n;
    scale = 1 / radius;
    limit = radius * radius;
    side = (int) (world * scale) + 3;
    rows =
        n == 2
            ? new int[] {side}
            : new int[] {side, side * side - side, side * side, side * side + side};
    starts = new int[(int) Math.pow(side, n) + 2];
    cellOf = new int[points];
    order = new int[points];
    read = new double[3 * points];
    sorted = new double[3 * points];
  }

  void forEachPair(Swarm.Bird[] birds, BiConsumer<Swarm.Bird, Swarm.Bird> action) {
    Arrays.fill(starts, 0);
    for (int i = 0; i < birds.length; i++) {
      Swarm.Bird bird = birds[i];
      read[3 * i] = bird.x;
      read[3 * i + 1] = bird.y;
      read[3 * i + 2] = bird.z;
      int layer = n == 2 ? 0 : (int) (bird.z * scale) + 1;
      cellOf[i] = (layer * side + (int) (bird.y * scale) + 1) * side + (int) (bird.x * scale) + 1;
      starts[cellOf[i]]++;
    }
    for (int cell = 1; cell < starts.length; cell++) {
      starts[cell] += starts[cell - 1];
    }
    for (int i = 0; i < birds.length; i++) {
      int to = --starts[cellOf[i]];
      order[to] = i;
      sorted[3 * to] = read[3 * i];
      sorted[3 * to + 1] = read[3 * i + 1];
      sorted[3 * to + 2] = read[3 * i + 2];
    }
    for (int i = 0; i < birds.length; i++) {
      int cell = cellOf[order[i]];
      scan(i, i + 1, starts[cell + 2], birds, action);
      for (int row : rows) {
        scan(i, starts[cell + row - 1], starts[cell + row + 2], birds, action);
      }
    }
  }

  private <T> void scan(int i, int from, int to, T[] birds, BiConsumer<T, T> action) {
    double x = sorted[3 * i];
    double y = sorted[3 * i + 1];
    double z = sorted[3 * i + 2];
    for (int j = from; j < to; j++) {
      double dx = sorted[3 * j] - x;
      double dy = sorted[3 * j + 1] - y;
      double dz = sorted[3 * j + 2] - z;
      if (dx * dx + dy * dy + dz * dz <= limit) {
        action.accept(birds[order[i]], birds[order[j]]);
      }
    }
  }
}
