package io.vecbridge.internal.polygon;

import static io.vecbridge.internal.polygon.EdgeGrid.FLAGS;
import static io.vecbridge.internal.polygon.EdgeGrid.MARGIN;
import static io.vecbridge.internal.polygon.EdgeGrid.NEAR;
import static io.vecbridge.internal.polygon.EdgeGrid.RUNS_BEFORE;
import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.convex.BoxQuery;
import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.polygon.EdgeGrid.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds one {@link EdgeGrid} within a budget of bytes, and shares what is left among the finer
 * grids of its crowded runs.
 */
final class EdgeGridBuilder {
  /** The budget of the whole index. */
  static final int BYTES_PER_EDGE = 40;

  /** What the objects of one grid take beside their ints, also without compressed references. */
  private static final int OVERHEAD = 160;

  /** A larger grid would waste memory where edges crowd, and finer ones do as well elsewhere. */
  private static final int MAX_CELLS = 1 << 16;

  private static final int CELLS_PER_EDGE = 40;
  private static final int MAX_RUN = 24;

  private static final EdgeGrid[] NONE = {};

  private final double[] xy;
  private final int[] edges;
  private final int parity;
  private final long budget;
  private final Frame frame;

  /** The cells, as in the grid. */
  private final int[] words;

  // One entry for each row that an edge comes near: the edge, and its first cell there.
  private int[] entryEdges;
  private int[] entryCells;
  private int entries;

  /** Takes the parity of all crossings to the right of these edges. */
  private EdgeGridBuilder(double[] xy, int[] edges, int parity, long budget, Frame frame) {
    this.xy = xy;
    this.edges = edges;
    this.parity = parity;
    this.budget = budget;
    this.frame = frame;
    words = new int[3 * (frame.rows() * frame.columns() / 32)];
    entryEdges = new int[edges.length + edges.length / 2];
    entryCells = new int[entryEdges.length];
  }

  static EdgeGrid build(Rings rings, BoxQuery bounds) {
    double[] window = {bounds.min(0), bounds.min(1), bounds.max(0), bounds.max(1)};
    return requireNonNull(
        build(rings.xy, rings.edges, 0, (long) BYTES_PER_EDGE * rings.edges.length, window, 0));
  }

  /** Returns null for a finer grid that would not pay. The window is min x, min y, max x, max y. */
  private static @Nullable EdgeGrid build(
      double[] xy, int[] edges, int parity, long budget, double[] window, int depth) {
    double width = window[2] - window[0];
    double height = window[3] - window[1];
    // How many times the edges, end to end, span the window.
    double across = 1e-3;
    double climb = 1e-3;
    for (int at : edges) {
      across += share(xy[at + 2] - xy[at], width);
      climb += share(xy[at + 3] - xy[at + 1], height);
    }
    // An entry takes 4 bytes, and so may its run. Cells get up to half of the rest, at 3/8 byte
    // each.
    long spare = budget - OVERHEAD - 8L * edges.length;
    double cells =
        Math.min(Math.min(MAX_CELLS, (double) CELLS_PER_EDGE * edges.length), spare * 4 / 3.0);
    if (cells < 32) {
      return null;
    }
    double affordable =
        Math.min(
            (spare - cells * 3 / 8) / 8, cells == MAX_CELLS ? 2.0 * MAX_CELLS : Double.MAX_VALUE);
    int rows =
        (int)
            Math.min(
                Math.min(Math.sqrt(cells * across / climb), 0.9 * affordable / climb), cells / 32);
    // With one row, each edge has one entry, which always fits.
    for (rows = Math.max(1, rows); rows > 0; rows /= 2) {
      int columns = (int) (cells / rows) / 32 * 32;
      Frame frame =
          new Frame(
              window[0],
              window[1],
              window[3],
              scale(columns, width),
              scale(rows, height),
              columns,
              rows);
      // Edges that run on beyond a window need a true height to be counted at.
      if (depth > 0 && frame.scaleY() == 0 && !isLevel(xy, edges)) {
        break;
      }
      EdgeGridBuilder builder = new EdgeGridBuilder(xy, edges, parity, budget, frame);
      if (builder.mark(edges.length + (long) ((spare - cells * 3 / 8) / 8))) {
        return builder.finish(depth);
      }
    }
    return null;
  }

  private static double share(double span, double whole) {
    return Math.abs(span) < whole ? Math.abs(span) / whole : span == 0 ? 0 : 1;
  }

  private static boolean isLevel(double[] xy, int[] edges) {
    return Arrays.stream(edges).allMatch(at -> xy[at + 1] == xy[at + 3]);
  }

  /** Cells per unit, or 0 for a span so small or large that all must fall into the first cell. */
  private static double scale(int cells, double span) {
    return span > Rounding.UNDERFLOW && span < 1 / Rounding.UNDERFLOW ? cells / span : 0;
  }

  /** Marks the cells near each edge, or returns false if that takes too many entries. */
  private boolean mark(long most) {
    for (int at : edges) {
      double u = frame.u(xy[at]);
      double v = frame.v(xy[at + 1]);
      double endU = frame.u(xy[at + 2]);
      double endV = frame.v(xy[at + 3]);
      // The error of a position grows with how far outside a finer grid it lies.
      double size = Math.abs(u) + Math.abs(v) + Math.abs(endU) + Math.abs(endV);
      double margin = size < 1e8 ? MARGIN : MARGIN * size / 1e8;
      boolean everywhere = !(size < 1e300);
      int firstRow = everywhere ? 0 : frame.row((v < endV ? v : endV) - margin);
      int lastRow = everywhere ? frame.rows() - 1 : frame.row((v < endV ? endV : v) + margin);
      for (int row = firstRow; row <= lastRow; row++) {
        double enter = firstRow == lastRow || v == endV ? u : uAt(u, v, endU, endV, row - margin);
        double leave =
            firstRow == lastRow || v == endV ? endU : uAt(u, v, endU, endV, row + 1 + margin);
        int first = everywhere ? 0 : frame.column((enter < leave ? enter : leave) - margin);
        int last =
            everywhere
                ? frame.columns() - 1
                : frame.column((enter < leave ? leave : enter) + margin);
        enter(at, row * frame.columns() + first, row * frame.columns() + last);
      }
      if (entries > most) {
        return false;
      }
    }
    return true;
  }

  /** Where an edge that is not level comes nearest to a height. */
  private static double uAt(double u, double v, double endU, double endV, double height) {
    double t = (height - v) / (endV - v);
    return t <= 0 ? u : t >= 1 ? endU : u + t * (endU - u);
  }

  private void enter(int edge, int firstCell, int lastCell) {
    if (entries == entryEdges.length) {
      entryEdges = Arrays.copyOf(entryEdges, entries + entries / 2);
      entryCells = Arrays.copyOf(entryCells, entryEdges.length);
    }
    entryEdges[entries] = edge;
    entryCells[entries++] = firstCell;
    for (int word = firstCell >>> 5, mask = -1 << firstCell;
        word <= lastCell >>> 5;
        word++, mask = -1) {
      words[3 * word + NEAR] |= word == lastCell >>> 5 ? mask & -1 >>> ~lastCell : mask;
    }
  }

  /** Finds the runs, sorts the entries into them, and works out the parities. */
  private EdgeGrid finish(int depth) {
    int runs = 0;
    for (int word = 0; word < words.length; word += 3) {
      int near = words[word + NEAR];
      int carried = word / 3 * 32 % frame.columns() == 0 ? 0 : words[word - 3 + NEAR] >>> 31;
      words[word + FLAGS] = near & ~(near << 1 | carried);
      words[word + RUNS_BEFORE] = words.length + runs - 1;
      runs += Integer.bitCount(words[word + FLAGS]);
    }
    int[] starts = new int[runs + 1];
    int[] firstCells = new int[runs];
    int[] flips = new int[runs];
    Arrays.fill(firstCells, Integer.MAX_VALUE);
    for (int entry = 0; entry < entries; entry++) {
      int cell = entryCells[entry];
      int run = EdgeGrid.run(words, cell) - words.length;
      int at = entryEdges[entry];
      double middle = Math.floorDiv(cell, frame.columns()) + 0.5;
      flips[run] ^= (frame.v(xy[at + 1]) > middle) != (frame.v(xy[at + 3]) > middle) ? 1 : 0;
      firstCells[run] = Math.min(firstCells[run], cell);
      entryCells[entry] = run;
      starts[run]++;
    }
    for (int run = 0; run < runs; run++) {
      starts[run + 1] += starts[run];
    }
    int[] sorted = new int[entries];
    for (int entry = entries - 1; entry >= 0; entry--) {
      sorted[--starts[entryCells[entry]]] = entryEdges[entry];
    }
    return assemble(starts, sorted, firstCells, fillClearCells(flips), depth);
  }

  /** Goes through each row from the right. Returns the parity to the right of each run. */
  private int[] fillClearCells(int[] flips) {
    int[] parities = new int[flips.length];
    int run = flips.length;
    int side = parity;
    for (int word = words.length - 3; word >= 0; word -= 3) {
      side = (word / 3 + 1) * 32 % frame.columns() == 0 ? parity : side;
      int inside = -side;
      for (int starts = words[word + FLAGS]; starts != 0; starts ^= Integer.highestOneBit(starts)) {
        parities[--run] = side;
        side ^= flips[run];
        inside ^= (Integer.highestOneBit(starts) - 1) & -flips[run];
      }
      words[word + FLAGS] |= inside & ~words[word + NEAR];
    }
    return parities;
  }

  private EdgeGrid assemble(
      int[] starts, int[] sorted, int[] firstCells, int[] parities, int depth) {
    int runs = parities.length;
    int[] data = Arrays.copyOf(words, words.length + runs + 1 + entries);
    long crowded = 0;
    for (int run = 0; run < runs; run++) {
      crowded += starts[run + 1] - starts[run] > MAX_RUN ? starts[run + 1] - starts[run] : 0;
    }
    double bytesPerEdge = 4 + (double) (budget - OVERHEAD - 4L * data.length) / (double) crowded;
    List<EdgeGrid> finer = new ArrayList<>();
    int end = words.length + runs + 1;
    for (int run = 0; run < runs; run++) {
      data[words.length + run] = end << 1 | parities[run];
      int count = starts[run + 1] - starts[run];
      EdgeGrid grid = null;
      if (count > MAX_RUN && depth < EdgeGrid.MAX_DEPTH && frame.scaleY() != 0) {
        int[] own = Arrays.copyOfRange(sorted, starts[run], starts[run + 1]);
        double[] window = window(own, firstCells[run]);
        if (isProgress(own.length, window)) {
          grid =
              build(xy, own, parities[run], (long) (bytesPerEdge * count) - 12, window, depth + 1);
        }
      }
      if (grid != null) {
        data[end++] = ~finer.size();
        finer.add(grid);
      } else {
        System.arraycopy(sorted, starts[run], data, end, count);
        end += count;
      }
    }
    data[words.length + runs] = end << 1;
    return new EdgeGrid(
        frame, end == data.length ? data : Arrays.copyOf(data, end), finer.toArray(NONE));
  }

  /** Whether a run has clearly fewer edges than this grid, or a clearly smaller window. */
  private boolean isProgress(int count, double[] window) {
    return window[1] <= window[3]
        && (count < 0.7 * edges.length
            || (window[3] - window[1]) * frame.scaleY() < frame.rows() / 4.0
            || (window[2] - window[0]) * frame.scaleX() < frame.columns() / 4.0);
  }

  /** The bounds of a run's edges, cut to its cells. No height in it lies outside the run's row. */
  private double[] window(int[] own, int firstCell) {
    Extent extent = new Extent(2);
    extent.reset(xy, own[0]);
    for (int at : own) {
      extent.add(xy, at, 2, 2);
    }
    int row = firstCell / frame.columns();
    int first = firstCell % frame.columns();
    int last = first;
    while (last + 1 < frame.columns()
        && (words[3 * ((firstCell + last + 1 - first) >>> 5) + NEAR] >>> (last + 1) & 1) != 0) {
      last++;
    }
    boolean cut = frame.scaleX() != 0;
    return new double[] {
      cut ? Math.max(extent.min[0], frame.minX() + first / frame.scaleX()) : extent.min[0],
      Math.max(extent.min[1], lowest(row)),
      cut ? Math.min(extent.max[0], frame.minX() + (last + 1) / frame.scaleX()) : extent.max[0],
      Math.min(
          extent.max[1], row + 1 == frame.rows() ? frame.maxY() : Math.nextDown(lowest(row + 1)))
    };
  }

  /** The least height that falls into a row or one above it, found by bisection. */
  private double lowest(int row) {
    double below = frame.minY();
    double above = row == 0 ? below : Math.nextUp(frame.maxY());
    double guess = frame.minY() + row / frame.scaleY();
    double slack = 4 * Math.ulp(Math.max(Math.abs(below), Math.abs(above)));
    if (row > 0 && frame.v(guess - slack) < row && frame.v(guess + slack) >= row) {
      below = guess - slack;
      above = guess + slack;
    }
    for (double middle = below + (above - below) / 2;
        middle > below && middle < above;
        middle = below + (above - below) / 2) {
      if (frame.v(middle) >= row) {
        above = middle;
      } else {
        below = middle;
      }
    }
    return above;
  }
}
