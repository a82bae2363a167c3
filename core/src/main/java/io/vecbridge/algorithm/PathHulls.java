package io.vecbridge.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The convex hulls of the stretches of a 2D path: of each 16 points, of each four of those, and so
 * on. The point of a stretch that is farthest from a segment is a corner of its hull.
 */
final class PathHulls {
  private static final int FIRST_SHIFT = 4;
  private static final int SHIFT = 2;

  /** Takes some points, by their indices in {@code indices[from..to)}. */
  interface Corners {
    void take(int[] indices, int from, int to);
  }

  /** The corners of each stretch in the order by x, then y; and where those of each start. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Level(int shift, int[] corners, int[] starts) {}

  private final double[] xy;
  private final List<Level> levels = new ArrayList<>();

  // Scratch space.
  private int[] merged = {};
  private int[] spare = {};
  private double[] gathered = {};

  PathHulls(double[] xy) {
    this.xy = xy;
    int[] all = IntStream.rangeClosed(0, xy.length / 2).toArray();
    levels.add(new Level(0, all, all));
    for (int shift = FIRST_SHIFT; xy.length / 2 >> shift > 1; shift += SHIFT) {
      levels.add(join(levels.get(levels.size() - 1), shift));
    }
  }

  /** Hands over the corners of the fewest stretches that make up {@code from..to)}, in order. */
  void cover(int from, int to, Corners corners) {
    for (int at = from; at < to; ) {
      int rank = 0;
      while (rank + 1 < levels.size() && fits(levels.get(rank + 1).shift, at, to)) {
        rank++;
      }
      Level level = levels.get(rank);
      int stretch = at >> level.shift;
      int next = rank == 0 ? Math.min(to, (at | (1 << FIRST_SHIFT) - 1) + 1) : stretch + 1;
      corners.take(level.corners, level.starts[stretch], level.starts[next]);
      at = next << level.shift;
    }
  }

  private static boolean fits(int shift, int at, int to) {
    return (at & (1 << shift) - 1) == 0 && to - at >= 1 << shift;
  }

  private Level join(Level below, int shift) {
    int parts = 1 << (shift - below.shift);
    int[] starts = new int[(xy.length / 2 >> shift) + 1];
    int[] corners = new int[below.starts[(starts.length - 1) * parts]];
    for (int stretch = 0; stretch + 1 < starts.length; stretch++) {
      int count = merge(below, stretch * parts, parts);
      starts[stretch + 1] = starts[stretch] + keepCorners(count, corners, starts[stretch]);
    }
    return new Level(shift, Arrays.copyOf(corners, starts[starts.length - 1]), starts);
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
    // The lower side ascends and the upper descends, so the least of the rest is at one end.
    int[] hull = ConvexHull.chains(gathered, distinct);
    for (int low = 0, high = hull.length - 1, out = at; low <= high; out++) {
      target[out] = merged[hull[low] <= hull[high] ? hull[low++] : hull[high--]];
    }
    return hull.length;
  }
}
