package io.vecbridge.internal.polygon;

import org.jspecify.annotations.Nullable;

/**
 * Locates points in a polygon through a grid, with finer grids where its edges crowd.
 *
 * <p>A cell that no edge comes near is wholly inside or outside, and says so. The other cells of a
 * row form runs. A ray from a point in a run needs testing only against the run's edges, as the
 * clear cell to the right of the run already knows the parity of all further ones. Rounding can
 * thus only put an edge into a cell too many, and answers stay exact. A run with many edges has a
 * grid of its own. {@link EdgeGridBuilder} chooses the sizes.
 */
final class EdgeGrid {
  /**
   * How far edges are thickened, in cells. The rounding error of a position is below a tenth of it.
   */
  static final double MARGIN = 1e-6;

  /** Each 32 cells of a row have three ints in {@link #data}, at these offsets. */
  static final int NEAR = 0;

  /** For a cell near an edge, whether a run starts there; for a clear one, whether it is inside. */
  static final int FLAGS = 1;

  /** Where in {@link #data} the last run before these cells is described. */
  static final int RUNS_BEFORE = 2;

  /** The most finer grids that lie within each other. */
  static final int MAX_DEPTH = 12;

  /** Where the cells lie. Those at the left and right reach to infinity. */
  record Frame(
      double minX, double minY, double maxY, double scaleX, double scaleY, int columns, int rows) {
    double u(double x) {
      return scaleX == 0 ? 0 : (x - minX) * scaleX;
    }

    double v(double y) {
      return scaleY == 0 ? 0 : (y - minY) * scaleY;
    }

    int column(double u) {
      return Math.max(0, Math.min((int) u, columns - 1));
    }

    int row(double v) {
      return Math.max(0, Math.min((int) v, rows - 1));
    }
  }

  private final Frame frame;

  /**
   * The cells; then for each run, twice where its edges start plus the parity to its right; then
   * the edges. A run with a finer grid has the complement of that grid's number in their place.
   */
  private final int[] data;

  private final EdgeGrid[] finer;

  EdgeGrid(Frame frame, int[] data, EdgeGrid[] finer) {
    this.frame = frame;
    this.data = data;
    this.finer = finer;
  }

  /**
   * Locates a point that lies within the polygon's bounds. Adds the edges it tests to {@code work}.
   */
  int locate(double[] xy, double x, double y, int @Nullable [] work) {
    EdgeGrid grid = this;
    while (true) {
      Frame cells = grid.frame;
      int[] ints = grid.data;
      int cell = cells.row(cells.v(y)) * cells.columns + cells.column(cells.u(x));
      int word = 3 * (cell >>> 5);
      int near = ints[word + NEAR];
      int flags = ints[word + FLAGS];
      if ((near >>> cell & 1) == 0) {
        return Crossing.byParity(flags >>> cell);
      }
      int run = run(ints, cell);
      int from = ints[run] >>> 1;
      int to = ints[run + 1] >>> 1;
      if (ints[from] >= 0) {
        if (work != null) {
          work[0] += to - from;
        }
        return Crossing.locate(xy, ints, from, to, ints[run] & 1, x, y);
      }
      grid = grid.finer[~ints[from]];
      if (y < grid.frame.minY || y > grid.frame.maxY) {
        return Crossing.byParity(ints[run]);
      }
    }
  }

  /** Returns where the run is described that holds a cell near an edge. */
  static int run(int[] data, int cell) {
    int word = 3 * (cell >>> 5);
    return data[word + RUNS_BEFORE]
        + Integer.bitCount((data[word + NEAR] & data[word + FLAGS]) << ~cell);
  }
}
