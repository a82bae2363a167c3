package io.vecbridge.algorithm;

import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Norms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The convex hulls of the stretches of a 2D path: of each 16 points, of each four of those, and so
 * on. The point of a stretch that is farthest from a segment is a corner of its hull. The hulls are
 * rough, so that holds only up to rounding.
 */
final class PathHulls {
  private static final int FIRST_SHIFT = 4;
  private static final int SHIFT = 2;

  /** A search for the point that is farthest from something. */
  interface Search {
    /** Returns whether a point in a disc could be the farthest. */
    boolean mayImprove(double x, double y, double radius);

    /** Takes some points, by their indices in {@code indices[from..to)}. */
    void take(int[] indices, int from, int to);
  }

  /**
   * The corners of each stretch in the order by x, then y; where those of each start; and the x, y
   * and radius of a disc around each.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Level(int shift, int[] corners, int[] starts, double[] discs) {}

  private final double[] xy;
  private final List<Level> levels = new ArrayList<>();

  // Scratch space.
  private int[] merged = {};
  private int[] spare = {};
  private double[] gathered = {};

  PathHulls(double[] xy) {
    this.xy = xy;
    int[] all = IntStream.rangeClosed(0, xy.length / 2).toArray();
    levels.add(new Level(0, all, all, new double[0]));
    for (int shift = FIRST_SHIFT; (xy.length / 2) >> shift > 1; shift += SHIFT) {
      levels.add(join(levels.get(levels.size() - 1), shift));
    }
  }

  /**
   * Hands over the corners of the fewest stretches that make up {@code from..to)}. It works inwards
   * from both ends, where the farthest point lies when splits peel, so that discs rule out the
   * rest.
   */
  void cover(int from, int to, Search search) {
    int low = from;
    int high = to;
    for (int rank = 0; low < high; rank++) {
      Level level = levels.get(rank);
      int mask =
          rank + 1 < levels.size() ? (1 << levels.get(rank + 1).shift) - 1 : Integer.MAX_VALUE;
      int newHigh = Math.max(low, high & ~mask);
      int newLow = low + Math.min(newHigh - low, -low & mask);
      offer(level, newHigh, high, search);
      offer(level, low, newLow, search);
      low = newLow;
      high = newHigh;
    }
  }

  private static void offer(Level level, int from, int to, Search search) {
    if (level.shift == 0) {
      search.take(level.corners, from, to);
      return;
    }
    for (int stretch = (to >> level.shift) - 1; stretch >= from >> level.shift; stretch--) {
      if (search.mayImprove(
          level.discs[3 * stretch], level.discs[3 * stretch + 1], level.discs[3 * stretch + 2])) {
        search.take(level.corners, level.starts[stretch], level.starts[stretch + 1]);
      }
    }
  }

  private Level join(Level below, int shift) {
    int parts = 1 << (shift - below.shift);
    int[] starts = new int[((xy.length / 2) >> shift) + 1];
    int[] corners = new int[below.starts[(starts.length - 1) * parts]];
    for (int stretch = 0; stretch + 1 < starts.length; stretch++) {
      int count = merge(below, stretch * parts, parts);
      starts[stretch + 1] = starts[stretch] + keepCorners(count, corners, starts[stretch]);
    }
    return new Level(
        shift, Arrays.copyOf(corners, starts[starts.length - 1]), starts, discs(corners, starts));
  }

  private double[] discs(int[] corners, int[] starts) {
    double[] discs = new double[3 * (starts.length - 1)];
    Extent extent = new Extent(2);
    for (int stretch = 0; stretch + 1 < starts.length; stretch++) {
      extent.reset(xy, 2 * corners[starts[stretch]]);
      for (int i = starts[stretch]; i < starts[stretch + 1]; i++) {
        extent.add(xy, 2 * corners[i], 2, 1);
      }
      discs[3 * stretch] = (extent.min[0] + extent.max[0]) / 2;
      discs[3 * stretch + 1] = (extent.min[1] + extent.max[1]) / 2;
      double squares = 0;
      for (int i = starts[stretch]; i < starts[stretch + 1]; i++) {
        squares = Math.max(squares, Norms.squares(xy, 2 * corners[i], discs, 3 * stretch, 2, 1));
      }
      discs[3 * stretch + 2] = Math.sqrt(squares);
    }
    return discs;
  }

  /** Merges sorted lists of corners into {@link #merged}, and returns their number. */
  private int merge(Level level, int first, int parts) {
    int base = level.starts[first];
    int count = level.starts[first + parts] - base;
    if (merged.length < count) {
      merged = new int[2 * count];
      spare = new int[2 * count];
      gathered = new double[4 * count];
    }
    System.arraycopy(level.corners, base, merged, 0, count);
    for (int width = 1; width < parts; width *= 2) {
      for (int part = first; part < first + parts; part += 2 * width) {
        int i = level.starts[part] - base;
        int middle = level.starts[part + width] - base;
        int end = level.starts[part + 2 * width] - base;
        for (int out = i, j = middle; out < end; out++) {
          spare[out] =
              j == end || (i < middle && !precedes(merged[j], merged[i]))
                  ? merged[i++]
                  : merged[j++];
        }
      }
      int[] done = spare;
      spare = merged;
      merged = done;
    }
    return count;
  }

  private boolean precedes(int a, int b) {
    return xy[2 * a] < xy[2 * b] || (xy[2 * a] == xy[2 * b] && xy[2 * a + 1] < xy[2 * b + 1]);
  }

  /** Copies the corners among the merged points, still in order, and returns their number. */
  private int keepCorners(int count, int[] target, int at) {
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (i == 0 || precedes(merged[distinct - 1], merged[i])) {
        gathered[2 * distinct] = xy[2 * merged[i]];
        gathered[2 * distinct + 1] = xy[2 * merged[i] + 1];
        merged[distinct++] = merged[i];
      }
    }
    // Marking the corners keeps them in order, also if rounding put one on both sides.
    Arrays.fill(spare, 0, distinct, 0);
    for (int corner : ConvexHull.chains(gathered, distinct, false)) {
      spare[corner] = 1;
    }
    int out = at;
    for (int i = 0; i < distinct; i++) {
      target[out] = merged[i];
      out += spare[i];
    }
    return out - at;
  }
}
