package io.vecbridge.index;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A uniform grid that lists the boxes in each of its cells, as a short cut before a tree of them.
 * Cells at its edge reach to infinity, so a few far boxes do not stretch it. A crowded cell lists
 * nothing. It has a finer grid if most of its boxes are small beside it, and otherwise leaves its
 * points to the tree.
 */
final class BoxGrid {
  /** The longest list. */
  private static final int CROWD = 16;

  /**
   * It has about this many cells a box, and more for few boxes, unless the boxes would then cover
   * too many.
   */
  private static final int CELLS_PER_BOX = 2;

  private static final int FEW = 2048;
  private static final int COVERED_PER_CELL = 6;
  private static final int SAMPLE = 1000;
  private static final int LEVELS = 3;

  private final Axis x;
  private final Axis y;
  private final Axis z;

  /** Per cell where its list starts in {@link #boxes}; the complement of that if it is crowded. */
  private final int[] starts;

  /** Where the boxes start in their array, rising within each list. */
  final int[] boxes;

  /** Per cell, or empty if there is none at all. */
  private final @Nullable BoxGrid[] finer;

  private record Axis(double origin, double scale, int cells) {
    /** It never falls as the value rises, so a point in a box is in one of the box's cells. */
    int cell(double value) {
      return Math.max(0, Math.min(cells - 1, (int) ((value - origin) * scale)));
    }
  }

  /** Takes where each box starts in an array: the least x, y and z, and then the greatest. */
  static BoxGrid of(double[] bounds, int[] members) {
    return new BoxGrid(
        bounds,
        members,
        (long) CELLS_PER_BOX * members.length + 32L * Math.min(members.length, FEW),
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
    int[] lists = new int[ends[cells]];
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
      int[] crowd = Arrays.copyOfRange(lists, start, start + size);
      if (level < LEVELS && covered(bounds, crowd, axes) <= 3L * size) {
        grids = grids.length > 0 ? grids : new BoxGrid[cells];
        grids[cell] = new BoxGrid(bounds, crowd, (long) CELLS_PER_BOX * size, level + 1);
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
    while ((long) cells[0] * cells[1] * cells[2] < Math.min(wanted, 1 << 26)) {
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
                cells[axis] == 1 ? 0 : Math.min(Double.MAX_VALUE, cells[axis] / span[axis]),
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
  private void paint(double[] bounds, int[] members, int[] counts, int @Nullable [] lists) {
    for (int at : members) {
      for (int k = z.cell(bounds[at + 2]), lastK = z.cell(bounds[at + 5]); k <= lastK; k++) {
        for (int j = y.cell(bounds[at + 1]), lastJ = y.cell(bounds[at + 4]); j <= lastJ; j++) {
          int row = (k * y.cells + j) * x.cells;
          for (int cell = row + x.cell(bounds[at]), last = row + x.cell(bounds[at + 3]);
              cell <= last;
              cell++) {
            if (lists != null) {
              lists[counts[cell]] = at;
            }
            counts[cell]++;
          }
        }
      }
    }
  }

  /** Returns this grid, or the finest within it that covers a point. */
  BoxGrid finestAt(double px, double py, double pz) {
    BoxGrid grid = this;
    while (grid.finer.length > 0) {
      int cell = grid.cell(px, py, pz);
      BoxGrid next = grid.starts[cell] < 0 ? grid.finer[cell] : null;
      if (next == null) {
        break;
      }
      grid = next;
    }
    return grid;
  }

  int cell(double px, double py, double pz) {
    return ((z.cells > 1 ? z.cell(pz) * y.cells : 0) + y.cell(py)) * x.cells + x.cell(px);
  }

  /** Where a cell's list starts; negative if the cell is crowded. */
  int start(int cell) {
    return starts[cell];
  }

  int end(int cell) {
    return starts[cell + 1] ^ (starts[cell + 1] >> 31);
  }
}
