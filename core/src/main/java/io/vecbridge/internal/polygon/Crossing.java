package io.vecbridge.internal.polygon;

import io.vecbridge.internal.math.Predicates;

/** The even-odd rule, on the edges of a polygon. Inside is −1, the boundary 0 and outside 1. */
final class Crossing {

  private Crossing() {}

  /** Locates a point among {@code edges[from..to)}, given how many others its ray crosses. */
  static int locate(double[] xy, int[] edges, int from, int to, int others, double x, double y) {
    int crossings = others;
    for (int i = from; i < to; i++) {
      int at = edges[i];
      int crossing = Predicates.crossing(xy[at], xy[at + 1], xy[at + 2], xy[at + 3], x, y);
      if (crossing == Predicates.ON_EDGE) {
        return 0;
      }
      crossings += crossing;
    }
    return byParity(crossings);
  }

  static int byParity(int crossings) {
    return (crossings & 1) == 0 ? 1 : -1;
  }
}
