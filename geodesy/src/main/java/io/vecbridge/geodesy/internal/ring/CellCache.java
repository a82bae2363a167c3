package io.vecbridge.geodesy.internal.ring;

import java.util.Arrays;

/**
 * Remembers a ring's answers by cells of the map. In a cell that no arc comes near, one answer
 * holds for all. Threads may race to write it: what one loses is only worked out again.
 */
final class CellCache {
  /**
   * A result of {@link #recall}, beside 0 and 1: the cell is clear of arcs, and nobody has asked
   * yet.
   */
  static final int UNKNOWN = -1;

  /** Another: an arc may pass through the cell. */
  static final int MIXED = 2;

  private static final int CELLS_PER_PIECE = 128;
  private static final int MAX_SIDE = 1024;

  /** In degrees, more than the rounding of a cell's sides. */
  private static final double MARGIN = 1e-11;

  private final double west;
  private final double south;
  private final double scaleX;
  private final double scaleY;
  private final int side;

  /**
   * Two bits a cell: the result of {@link #recall}, plus 1. Cells at the edge reach to infinity.
   */
  private final int[] cells;

  CellCache(RingArcs pieces) {
    double[] box = MapRegion.nothing();
    for (int piece = 0; piece < pieces.count(); piece++) {
      pieces.include(piece, box);
    }
    side = (int) Math.min(MAX_SIDE, Math.sqrt((double) CELLS_PER_PIECE * pieces.count()));
    west = box[0];
    south = box[1];
    scaleX = side / (box[2] - west + MARGIN);
    scaleY = side / (box[3] - south + MARGIN);
    cells = new int[side * side / 16 + 1];
    // Many long edges would mix all cells, and take long to find that out.
    long patience = 4L * CELLS_PER_PIECE * pieces.count();
    for (int piece = 0; piece < pieces.count() && patience >= 0; piece++) {
      patience -= mix(pieces, piece);
    }
    if (patience < 0) {
      Arrays.fill(cells, -1);
    }
  }

  /** Marks the cells that a piece's bulge meets, and returns how many. */
  private int mix(RingArcs pieces, int piece) {
    int first = column(Math.min(pieces.x(piece, 0), pieces.x(piece, 1)));
    int last = column(Math.max(pieces.x(piece, 0), pieces.x(piece, 1)));
    int count = 0;
    for (int column = first; column <= last; column++) {
      double from = column == first ? -Double.MAX_VALUE : west + column / scaleX - MARGIN;
      double to = column == last ? Double.MAX_VALUE : west + (column + 1) / scaleX + MARGIN;
      for (int row = row(pieces.reach(piece, from, to, -1)),
              top = row(pieces.reach(piece, from, to, 1));
          row <= top;
          row++, count++) {
        keep(row * side + column, MIXED);
      }
    }
    return count;
  }

  private int column(double x) {
    return Math.max(0, Math.min(side - 1, (int) ((x - west) * scaleX)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(side - 1, (int) ((y - south) * scaleY)));
  }

  int cell(double[] point) {
    return row(point[1]) * side + column(point[0]);
  }

  int recall(int cell) {
    return ((cells[cell >> 4] >>> (2 * cell)) & 3) - 1;
  }

  void keep(int cell, int answer) {
    cells[cell >> 4] |= (answer + 1) << (2 * cell);
  }
}
