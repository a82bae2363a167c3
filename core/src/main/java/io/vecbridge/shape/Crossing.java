package io.vecbridge.shape;

import io.vecbridge.internal.math.Predicates;

/** The even-odd rule, on the edges of a polygon. */
final class Crossing {

  private Crossing() {}

  /** Locates a point among {@code edges[from..to)}, given how many others its ray crosses. */
  static Location locate(
      double[] xy, int[] edges, int from, int to, int others, double x, double y) {
    int crossings = others;
    for (int i = from; i < to; i++) {
      int at = edges[i];
      int crossing = Predicates.crossing(xy[at], xy[at + 1], xy[at + 2], xy[at + 3], x, y);
      if (crossing == Predicates.ON_EDGE) {
        return Location.BOUNDARY;
      }
      crossings += crossing;
    }
    return byParity(crossings);
  }

  static Location byParity(int crossings) {
    return (crossings & 1) == 0 ? Location.OUTSIDE : Location.INSIDE;
  }
}
