package io.vecbridge.shape;

import io.vecbridge.internal.math.Numbers;
import java.util.Arrays;

/**
 * Locates points in a polygon through a grid over its bounds.
 *
 * <p>A cell that no edge comes near is wholly inside or outside, and says so. The other cells of a
 * row form runs. A ray from a point in a run needs testing only against the run's edges, as the
 * clear cell to the right of the run already knows the parity of all further ones. Rounding can
 * thus only put an edge into a cell too many, and answers stay exact.
 */
final class EdgeGrid {
  private static final int CELLS_PER_EDGE = 32;
  private static final int MAX_CELLS = 1 << 22;

  /** An edge spans at most about this many rows on average, which bounds the memory. */
  private static final int ROWS_PER_EDGE = 16;

  /** How far edges are thickened, in cells. The rounding error of a position is below 1e-8. */
  private static final double MARGIN = 1e-6;

  private static final int OUTSIDE = -2;
  private static final int INSIDE = -1;

  private final double[] xy;
  private final double minX;
  private final double minY;
  private final double scaleX;
  private final double scaleY;
  private final int columns;
  private final int rows;

  /** {@link #OUTSIDE}, {@link #INSIDE}, or where the cell's run starts in {@link #runs}. */
  private final int[] cells;

  /** For each run: where it ends, the parity to its right, and its edges. */
  private final int[] runs;

  EdgeGrid(Rings rings, Box bounds) {
    xy = rings.xy;
    minX = bounds.min(0);
    minY = bounds.min(1);
    int edges = rings.edges.length;
    double height = bounds.max(1) - minY;
    double climb = 0;
    for (int at : rings.edges) {
      climb += Math.abs(xy[at + 3] - xy[at + 1]) / height;
    }
    double wanted = Math.min(MAX_CELLS, (double) CELLS_PER_EDGE * edges);
    rows = Math.max(1, (int) Math.min(Math.sqrt(wanted), (double) ROWS_PER_EDGE * edges / climb));
    columns = (int) (wanted / rows);
    scaleX = scale(columns, bounds.max(0) - minX);
    scaleY = scale(rows, height);
    cells = new int[rows * columns];
    int[][] edgesByRow = edgesByRow(rings.edges);
    int[][] parts = new int[rows][];
    int length = 0;
    for (int row = 0; row < rows; row++) {
      parts[row] = fillRow(row, edgesByRow[row], length);
      length += parts[row].length;
    }
    runs = new int[length];
    for (int row = 0, at = 0; row < rows; at += parts[row++].length) {
      System.arraycopy(parts[row], 0, runs, at, parts[row].length);
    }
  }

  /** Locates a point that lies within the polygon's bounds. */
  Location locate(double x, double y) {
    int run = cells[clamp(v(y), rows) * columns + clamp(u(x), columns)];
    if (run < 0) {
      return run == INSIDE ? Location.INSIDE : Location.OUTSIDE;
    }
    return Crossing.locate(xy, runs, run + 2, runs[run], runs[run + 1], x, y);
  }

  /** Cells per unit, or 0 for a span so small or large that all must fall into the first cell. */
  private static double scale(int cells, double span) {
    return span > 0x1p-900 && span < 0x1p900 ? cells / span : 0;
  }

  private double u(double x) {
    return scaleX == 0 ? 0 : (x - minX) * scaleX;
  }

  private double v(double y) {
    return scaleY == 0 ? 0 : (y - minY) * scaleY;
  }

  private static int clamp(double position, int cells) {
    return Math.max(0, Math.min((int) position, cells - 1));
  }

  private int[][] edgesByRow(int[] edges) {
    int[][] byRow = new int[rows][0];
    int[] counts = new int[rows];
    for (int at : edges) {
      int last = clamp(v(Math.max(xy[at + 1], xy[at + 3])) + MARGIN, rows);
      for (int row = clamp(v(Math.min(xy[at + 1], xy[at + 3])) - MARGIN, rows);
          row <= last;
          row++) {
        if (counts[row] == byRow[row].length) {
          byRow[row] = Arrays.copyOf(byRow[row], 2 * counts[row] + 8);
        }
        byRow[row][counts[row]++] = at;
      }
    }
    Arrays.setAll(byRow, row -> Arrays.copyOf(byRow[row], counts[row]));
    return byRow;
  }

  /** Fills the cells of a row and returns its runs, which will start at {@code base}. */
  private int[] fillRow(int row, int[] edges, int base) {
    // Each edge as its first column and its index, in order; and the last column of each.
    long[] order = new long[edges.length];
    int[] lastColumn = new int[edges.length];
    for (int i = 0; i < edges.length; i++) {
      double enter = uAt(edges[i], row - MARGIN, 0);
      double leave = uAt(edges[i], row + 1 + MARGIN, 2);
      order[i] = (long) clamp(Math.min(enter, leave) - MARGIN, columns) << 32 | i;
      lastColumn[i] = clamp(Math.max(enter, leave) + MARGIN, columns);
    }
    Arrays.sort(order);
    int[] out = new int[3 * edges.length];
    int length = 0;
    int column = 0;
    // A line crosses closed rings an even number of times, so parity to the left and right agree.
    int parity = 0;
    for (int i = 0; i < order.length; ) {
      int first = (int) (order[i] >> 32);
      int last = first;
      Arrays.fill(
          cells, row * columns + column, row * columns + first, parity == 0 ? OUTSIDE : INSIDE);
      int run = length;
      for (length += 2; i < order.length && (int) (order[i] >> 32) <= last + 1; i++) {
        int at = edges[(int) order[i]];
        last = Math.max(last, lastColumn[(int) order[i]]);
        parity ^= (v(xy[at + 1]) > row + 0.5) != (v(xy[at + 3]) > row + 0.5) ? 1 : 0;
        out[length++] = at;
      }
      out[run] = base + length;
      out[run + 1] = parity;
      column = last + 1;
      Arrays.fill(cells, row * columns + first, row * columns + column, base + run);
    }
    Arrays.fill(cells, row * columns + column, (row + 1) * columns, OUTSIDE);
    return Arrays.copyOf(out, length);
  }

  /** Where an edge comes nearest to a height; for a level edge, its start (0) or end (2). */
  private double uAt(int at, double height, int levelEnd) {
    double from = v(xy[at + 1]);
    double to = v(xy[at + 3]);
    if (from == to) {
      return u(xy[at + levelEnd]);
    }
    return Numbers.lerp(
        u(xy[at]), u(xy[at + 2]), Math.max(0, Math.min(1, (height - from) / (to - from))));
  }
}
