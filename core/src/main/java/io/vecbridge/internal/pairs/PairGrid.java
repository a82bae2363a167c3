package io.vecbridge.internal.pairs;

import io.vecbridge.internal.math.Norms;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Finds the pairs of 2D or 3D points within a radius. It sorts the points into {@link Cells} of
 * that size, and compares each with those after it in its own and the next cell, and in half the
 * rows around. It is reusable scratch space.
 */
public final class PairGrid {
  private static final int BATCH = 1024;

  private final Cells cells = new Cells();
  private double[] min = {};
  private double[] max = {};

  /** Where each cell starts in sorted order, and where the last one ends. */
  private int[] starts = {};

  private int[] cellOf = {};

  // In sorted order.
  private double[] sorted = {};
  private int[] places = {};

  // The pairs that are not yet delivered.
  private final int[] firsts = new int[BATCH + 1];
  private final int[] seconds = new int[BATCH + 1];
  private int found;

  private int n;
  private double limit;

  public static boolean serves(int dimension, double radius) {
    return (dimension == 2 || dimension == 3) && Norms.hasLimit(radius);
  }

  public <T> void run(
      PointPairs<T> contents, double radius, BiConsumer<? super T, ? super T> action) {
    n = contents.dimension();
    limit = Norms.limit(radius);
    found = 0;
    measure(contents.coordinates(), contents.places());
    cells.fit(radius, contents.size(), min, max);
    sort(contents.coordinates(), contents.places());
    for (int from = 0, size = contents.size(), to; from < size; from = to) {
      int cell = cellOf[places[from]];
      to = starts[cell + 1];
      // The last cell is followed by the first.
      compare(from, to, -1, starts[Math.min(cell + 2, cells.count)], contents, action);
      if (cell + 1 == cells.count) {
        compare(from, to, 0, starts[1], contents, action);
      }
      compareWithRow(from, to, cell + cells.row, contents, action);
      if (n > 2) {
        compareWithRow(from, to, cell + cells.layer - cells.row, contents, action);
        compareWithRow(from, to, cell + cells.layer, contents, action);
        compareWithRow(from, to, cell + cells.layer + cells.row, contents, action);
      }
    }
    deliver(contents, action);
  }

  /** An empty place has NaN coordinates, which no comparison takes in. */
  private void measure(double[] coordinates, int count) {
    if (min.length != n) {
      min = new double[n];
      max = new double[n];
    }
    for (int axis = 0; axis < n; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int at = axis, end = count * n; at < end; at += n) {
        if (coordinates[at] < least) {
          least = coordinates[at];
        }
        if (coordinates[at] > most) {
          most = coordinates[at];
        }
      }
      min[axis] = least;
      max[axis] = most;
    }
  }

  private void sort(double[] coordinates, int count) {
    if (places.length < count || sorted.length < places.length * n) {
      places = new int[count + count / 8];
      cellOf = new int[places.length];
      sorted = new double[places.length * n];
    }
    if (starts.length < cells.count + 2) {
      starts = new int[cells.count + cells.count / 2 + 2];
    }
    Arrays.fill(starts, 0, cells.count + 2, 0);
    for (int place = 0; place < count; place++) {
      int cell =
          Double.isNaN(coordinates[place * n]) ? cells.count : cells.of(coordinates, place * n, n);
      cellOf[place] = cell;
      starts[cell]++;
    }
    for (int cell = 0, sum = 0; cell <= cells.count; cell++) {
      sum += starts[cell];
      starts[cell] = sum;
    }
    for (int place = count - 1; place >= 0; place--) {
      int to = --starts[cellOf[place]];
      places[to] = place;
      sorted[to * n] = coordinates[place * n];
      sorted[to * n + 1] = coordinates[place * n + 1];
      sorted[to * n + n - 1] = coordinates[place * n + n - 1];
    }
  }

  /** Compares some points with those of three cells in a row. */
  private <T> void compareWithRow(
      int from,
      int to,
      int middle,
      PointPairs<T> contents,
      BiConsumer<? super T, ? super T> action) {
    int count = cells.count;
    int first = middle - 1;
    first =
        first < 0
            ? first + count
            : first < count ? first : first - count < count ? first - count : first - 2 * count;
    compare(from, to, starts[first], starts[Math.min(first + 3, count)], contents, action);
    if (first + 3 > count) {
      compare(from, to, 0, starts[first + 3 - count], contents, action);
    }
  }

  /**
   * Compares some points with a range of others; from a start of −1, each with those after itself.
   */
  private <T> void compare(
      int from,
      int to,
      int start,
      int end,
      PointPairs<T> contents,
      BiConsumer<? super T, ? super T> action) {
    for (int i = from; start != end && i < to; i++) {
      int j = start < 0 ? i + 1 : start;
      while (end - j > BATCH - found) {
        int room = BATCH - found;
        collect(i, j, j + room);
        j += room;
        deliver(contents, action);
      }
      collect(i, j, end);
    }
  }

  /** It writes every pair down and counts only those within reach, so that nothing is predicted. */
  private void collect(int i, int start, int end) {
    double[] c = sorted;
    int count = found;
    if (n == 2) {
      double x = c[2 * i];
      double y = c[2 * i + 1];
      for (int j = start; j < end; j++) {
        firsts[count] = i;
        seconds[count] = j;
        count += isWithin(Norms.squares(2, c[2 * j] - x, c[2 * j + 1] - y, 0, 0));
      }
    } else {
      double x = c[3 * i];
      double y = c[3 * i + 1];
      double z = c[3 * i + 2];
      for (int j = start; j < end; j++) {
        firsts[count] = i;
        seconds[count] = j;
        count += isWithin(Norms.squares(3, c[3 * j] - x, c[3 * j + 1] - y, c[3 * j + 2] - z, 0));
      }
    }
    found = count;
  }

  private int isWithin(double squares) {
    return (int) (~Double.doubleToRawLongBits(limit - squares) >>> 63);
  }

  private <T> void deliver(PointPairs<T> contents, BiConsumer<? super T, ? super T> action) {
    for (int pair = 0; pair < found; pair++) {
      contents.deliver(places[firsts[pair]], places[seconds[pair]], action);
    }
    found = 0;
  }
}
