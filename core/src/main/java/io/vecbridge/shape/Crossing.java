package io.vecbridge.shape;

import io.vecbridge.internal.math.Predicates;

/** The exact even-odd test: what one edge does to a ray from a point towards +x. */
final class Crossing {
  /** The point lies on the edge. Other results are the number of crossings, 0 or 1. */
  static final int ON_EDGE = -1;

  private Crossing() {}

  static int of(double ax, double ay, double bx, double by, double x, double y) {
    if ((ay > y && by > y) || (ay < y && by < y) || (ax < x && bx < x)) {
      return 0;
    }
    // A vertex at the ray's height counts as below it, so that the ray crosses there only once.
    boolean straddles = (ay > y) != (by > y);
    if (ax > x && bx > x) {
      return straddles ? 1 : 0;
    }
    int side = Predicates.orient(ax, ay, bx, by, x, y);
    if (side == 0) {
      return ON_EDGE;
    }
    return straddles && (side > 0) == (by > ay) ? 1 : 0;
  }

  /** Locates a point among {@code edges[from..to)}, given how many others its ray crosses. */
  static Location locate(
      double[] xy, int[] edges, int from, int to, int others, double x, double y) {
    int crossings = others;
    for (int i = from; i < to; i++) {
      int at = edges[i];
      int crossing = of(xy[at], xy[at + 1], xy[at + 2], xy[at + 3], x, y);
      if (crossing == ON_EDGE) {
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
