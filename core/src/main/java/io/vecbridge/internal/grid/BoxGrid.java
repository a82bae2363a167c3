package io.vecbridge.internal.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A uniform grid that lists the boxes in each of its cells, as a short cut before a tree of them.
 * Cells at its edge reach to infinity, so a few far boxes do not stretch it. A crowded cell lists
 * nothing. It has a finer grid if most of its boxes are small beside it, and otherwise leaves its
 * points to the tree.
 */
public final class BoxGrid {
  /** The longest list. */
  private static final int CROWD = 24;

  /**
   * It has a cell for about this many boxes, and more cells for few boxes, unless the boxes would
   * then cover too many.
   */
  private static final int BOXES_PER_CELL = 2;

  private static final int FEW = 512;
  private static final int COVERED_PER_CELL = 12;
  private static final int SAMPLE = 1000;
  private static final int LEVELS = 3;

  /** A cell has 16 steps on each axis. */
  private static final int STEP_BITS = 4;

  private static final int LAST_STEP = 15;

  /** The bit above each of six numbers of steps. */
  private static final int GUARDS = 0b10000_10000_10000_10000_10000_10000;

  private final Axis x;
  private final Axis y;
  private final Axis z;

  /** Per cell where its list starts in {@link #boxes}; the complement of that if it is crowded. */
  private final int[] starts;

  /**
   * Each entry has where a box starts in its array, rising within a list, and then the steps of the
   * cell that it covers.
   */
  private final long[] boxes;

  /** Per cell, or empty if there is none at all. */
  private final @Nullable BoxGrid[] finer;

  private record Axis(double origin, double scale, int cells) {
    /** It never falls as the value rises, so a point in a box is in one of the box's cells. */
    int step(double value) {
      return Math.max(0, Math.min((cells << STEP_BITS) - 1, (int) ((value - origin) * scale)));
    }

    int cell(double value) {
      return step(value) >> STEP_BITS;
    }

    /**
     * The last step of a range within a cell, and the first counted from the end: two numbers that
     * grow with it.
     */
    int reach(double least, double most, int cell) {
      int first = Math.max(0, step(least) - (cell << STEP_BITS));
      return (Math.min(LAST_STEP, step(most) - (cell << STEP_BITS)) << 5) | (LAST_STEP - first);
    }
  }

  /** Takes where each box starts in an array: the least x, y and z, and then the greatest. */
  public static BoxGrid of(double[] bounds, int[] members) {
    return new BoxGrid(
        bounds,
        members,
        members.length / BOXES_PER_CELL + 1 + 16L * Math.min(members.length, FEW),
        1);
  }

  private BoxGrid(double[] bounds, int[] members, long wanted, int level) {
    double[] from = new double[3];
    double[] span = new double[3];
    for (int axis = 0; members.length > 0 && axis < 3; axis++) {
      from[axis] = nearlyOutermost(bounds, members, axis, 1);
      span[axis] =
          Math.min(Double.MAX_VALUE, nearlyOutermost(bounds, members, 3 + axis, -1) - from[axis]);
    }
    Axis[] axes = axes(from, span, wanted);
    for (long cells = wanted;
        covered(bounds, members, axes) > COVERED_PER_CELL * wanted;
        cells /= 4) {
      axes = axes(from, span, cells / 4);
    }
    x = axes[0];
    y = axes[1];
    z = axes[2];
    int cells = x.cells * y.cells * z.cells;
    int[] ends = new int[cells + 1];
    paint(bounds, members, ends, null);
    for (int cell = 0, sum = 0; cell <= cells; cell++) {
      int size = ends[cell];
      ends[cell] = sum;
      sum = Math.addExact(sum, size);
    }
    long[] lists = new long[ends[cells]];
    paint(bounds, members, ends, lists);
    starts = new int[cells + 1];
    @Nullable BoxGrid[] grids = {};
    int kept = 0;
    for (int cell = 0, start = 0; cell < cells; start = ends[cell++]) {
      int size = ends[cell] - start;
      starts[cell] = size > CROWD ? ~kept : kept;
      if (size <= CROWD) {
        System.arraycopy(lists, start, lists, kept, size);
        kept += size;
        continue;
      }
      int[] crowd =
          Arrays.stream(lists, start, start + size)
              .mapToInt(entry -> (int) (entry >>> 32))
              .toArray();
      if (level < LEVELS && covered(bounds, crowd, axes) <= 3L * size) {
        grids = grids.length > 0 ? grids : new BoxGrid[cells];
        grids[cell] = new BoxGrid(bounds, crowd, size / BOXES_PER_CELL, level + 1);
      }
    }
    starts[cells] = kept;
    boxes = Arrays.copyOf(lists, kept);
    finer = grids;
  }

  /**
   * The least (1) or greatest (−1) of one of the six numbers, but for the last hundredth of a
   * sample.
   */
  private static double nearlyOutermost(double[] bounds, int[] members, int offset, int sign) {
    double[] sample = new double[Math.min(members.length, SAMPLE)];
    Arrays.setAll(
        sample,
        i -> sign * bounds[members[(int) ((long) i * members.length / sample.length)] + offset]);
    Arrays.sort(sample);
    return sign * sample[sample.length / 100];
  }

  /** Cuts the axis with the longest cells in more, until there are enough. */
  private static Axis[] axes(double[] from, double[] span, long wanted) {
    int[] cells = {1, 1, 1};
    while ((long) cells[0] * cells[1] * cells[2] < Math.min(wanted, 1 << 25)) {
      int longest = 0;
      for (int axis = 1; axis < 3; axis++) {
        longest = span[axis] / cells[axis] > span[longest] / cells[longest] ? axis : longest;
      }
      if (!(span[longest] > 0)) {
        break;
      }
      cells[longest] += 1 + cells[longest] / 8;
    }
    Axis[] axes = new Axis[3];
    Arrays.setAll(
        axes,
        axis ->
            new Axis(
                from[axis],
                cells[axis] == 1
                    ? 0
                    : Math.min(Double.MAX_VALUE, (cells[axis] << STEP_BITS) / span[axis]),
                cells[axis]));
    return axes;
  }

  private static long covered(double[] bounds, int[] members, Axis[] axes) {
    long total = 0;
    for (int at : members) {
      long cells = 1;
      for (int axis = 0; axis < 3; axis++) {
        cells *= axes[axis].cell(bounds[at + 3 + axis]) - axes[axis].cell(bounds[at + axis]) + 1;
      }
      total += cells;
    }
    return total;
  }

  /** Counts each box in each of its cells, and with lists also enters it where the count stood. */
  private void paint(double[] bounds, int[] members, int[] counts, long @Nullable [] lists) {
    for (int at : members) {
      for (int k = z.cell(bounds[at + 2]), lastK = z.cell(bounds[at + 5]); k <= lastK; k++) {
        for (int j = y.cell(bounds[at + 1]), lastJ = y.cell(bounds[at + 4]); j <= lastJ; j++) {
          int row = (k * y.cells + j) * x.cells;
          for (int cell = row + x.cell(bounds[at]), last = row + x.cell(bounds[at + 3]);
              cell <= last;
              cell++) {
            if (lists != null) {
              lists[counts[cell]] =
                  ((long) at << 32)
                      | GUARDS
                      | x.reach(bounds[at], bounds[at + 3], cell - row)
                      | (y.reach(bounds[at + 1], bounds[at + 4], j) << 10)
                      | (z.reach(bounds[at + 2], bounds[at + 5], k) << 20);
            }
            counts[cell]++;
          }
        }
      }
    }
  }

  /** Returns the cell of a point, and below that the steps at which it lies in there. */
  public long locate(double px, double py, double pz) {
    int u = x.step(px);
    int v = y.step(py);
    int w = z.cells > 1 ? z.step(pz) : 0;
    int cell = ((w >> STEP_BITS) * y.cells + (v >> STEP_BITS)) * x.cells + (u >> STEP_BITS);
    int steps = (u & LAST_STEP) | ((v & LAST_STEP) << 10) | ((w & LAST_STEP) << 20);
    return ((long) cell << 32)
        | (steps << 5)
        | (steps ^ (LAST_STEP | (LAST_STEP << 10) | (LAST_STEP << 20)));
  }

  /** Where the list of a located point starts; negative if its cell is crowded. */
  public int start(long located) {
    return starts[(int) (located >>> 32)];
  }

  /**
   * Returns a bit for each entry of a point's list whose box may hold it, with no look at the
   * boxes.
   */
  public int candidates(long located) {
    int next = starts[(int) (located >>> 32) + 1];
    int candidates = 0;
    for (int i = (next ^ (next >> 31)) - 1, start = start(located); i >= start; i--) {
      // A guard survives the subtraction where the box reaches at least as far as the point.
      int lost = ~((int) boxes[i] - (int) located) & GUARDS;
      candidates = (candidates << 1) | ((lost - 1) >>> 31);
    }
    return candidates;
  }

  /** Where an entry's box starts in its array. */
  public int box(int entry) {
    return (int) (boxes[entry] >>> 32);
  }

  public @Nullable BoxGrid finer(long located) {
    return finer.length == 0 ? null : finer[(int) (located >>> 32)];
  }
}
