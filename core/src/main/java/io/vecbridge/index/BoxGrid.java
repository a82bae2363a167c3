package io.vecbridge.index;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A uniform grid that lists the boxes in each of its cells, as a short cut before a tree of them.
 * Cells at its edge reach to infinity, so a few far boxes do not stretch it. A crowded cell lists
 * nothing, and leaves its points to the tree.
 */
final class BoxGrid {
  /** The longest list. */
  private static final int CROWD = 16;

  /**
   * It has about this many cells a box, or more for few boxes, unless the boxes would then cover
   * too many.
   */
  private static final int CELLS_PER_BOX = 2;

  private static final int FEW = 2048;
  private static final int COVERED_PER_CELL = 6;
  private static final int SAMPLE = 1000;

  private final Axis x;
  private final Axis y;
  private final Axis z;

  /** Per cell where its list starts in {@link #boxes}; the complement of that if it is crowded. */
  private final int[] starts;

  /** The numbers of the boxes, rising within each list. */
  final int[] boxes;

  private record Axis(double origin, double scale, int cells) {
    /** It never falls as the value rises, so a point in a box is in one of the box's cells. */
    int cell(double value) {
      return Math.max(0, Math.min(cells - 1, (int) ((value - origin) * scale)));
    }
  }

  /** Takes six numbers a box: the least x, y and z, and then the greatest. */
  BoxGrid(double[] bounds) {
    int count = bounds.length / 6;
    double[] from = new double[3];
    double[] span = new double[3];
    for (int axis = 0; count > 0 && axis < 3; axis++) {
      from[axis] = nearlyOutermost(bounds, axis, 1);
      span[axis] = Math.min(Double.MAX_VALUE, nearlyOutermost(bounds, 3 + axis, -1) - from[axis]);
    }
    long wanted = (long) CELLS_PER_BOX * count + 32L * Math.min(count, FEW);
    Axis[] axes = axes(from, span, wanted);
    for (long cells = wanted; covered(bounds, axes) > COVERED_PER_CELL * wanted; cells /= 4) {
      axes = axes(from, span, cells / 4);
    }
    x = axes[0];
    y = axes[1];
    z = axes[2];
    int[] sizes = new int[x.cells * y.cells * z.cells];
    paint(bounds, sizes, null);
    starts = new int[sizes.length + 1];
    int end = 0;
    for (int cell = 0; cell < sizes.length; cell++) {
      starts[cell] = sizes[cell] > CROWD ? ~end : end;
      end += sizes[cell] > CROWD ? 0 : sizes[cell];
    }
    starts[sizes.length] = end;
    boxes = new int[end];
    paint(bounds, starts.clone(), boxes);
  }

  /**
   * The least (1) or greatest (−1) of one of the six numbers, but for the last hundredth of a
   * sample.
   */
  private static double nearlyOutermost(double[] bounds, int offset, int sign) {
    int count = bounds.length / 6;
    double[] sample = new double[Math.min(count, SAMPLE)];
    Arrays.setAll(
        sample, i -> sign * bounds[6 * (int) ((long) i * count / sample.length) + offset]);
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

  private static long covered(double[] bounds, Axis[] axes) {
    long total = 0;
    for (int at = 0; at < bounds.length; at += 6) {
      long cells = 1;
      for (int axis = 0; axis < 3; axis++) {
        cells *= axes[axis].cell(bounds[at + 3 + axis]) - axes[axis].cell(bounds[at + axis]) + 1;
      }
      total += cells;
    }
    return total;
  }

  /** Counts each box in each of its cells, and with lists also enters it where the count stood. */
  private void paint(double[] bounds, int[] counts, int @Nullable [] lists) {
    for (int at = 0; at < bounds.length; at += 6) {
      for (int k = z.cell(bounds[at + 2]), lastK = z.cell(bounds[at + 5]); k <= lastK; k++) {
        for (int j = y.cell(bounds[at + 1]), lastJ = y.cell(bounds[at + 4]); j <= lastJ; j++) {
          int row = (k * y.cells + j) * x.cells;
          for (int cell = row + x.cell(bounds[at]), last = row + x.cell(bounds[at + 3]);
              cell <= last;
              cell++) {
            if (lists == null) {
              counts[cell]++;
            } else if (counts[cell] >= 0) {
              lists[counts[cell]++] = at / 6;
            }
          }
        }
      }
    }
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
