package io.vecbridge.internal.polygon;

import io.vecbridge.internal.math.Predicates;
import java.util.Arrays;

/** The exact test for a convex ring. */
public final class Convexity {
  private Convexity() {}

  /** A ring is convex if it turns one way only, never doubles back, and goes around once. */
  public static boolean isConvex(Rings rings) {
    if (rings.count() != 1) {
      return false;
    }
    double[] xy = rings.xy;
    int[] edges =
        Arrays.stream(rings.edges)
            .filter(at -> xy[at] != xy[at + 2] || xy[at + 1] != xy[at + 3])
            .toArray();
    int winding = 0;
    int reversals = 0;
    for (int i = 0; i < edges.length; i++) {
      int a = edges[i];
      int b = edges[(i + 1) % edges.length];
      int turn = Predicates.orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[b + 2], xy[b + 3]);
      boolean reverses = advances(xy, a) != advances(xy, b);
      if (turn * winding < 0 || (turn == 0 && reverses)) {
        return false;
      }
      winding = turn == 0 ? winding : turn;
      reversals += reverses ? 1 : 0;
    }
    return reversals == 2;
  }

  /** Whether an edge runs forward in the order by x, then y. */
  private static boolean advances(double[] xy, int at) {
    return xy[at] < xy[at + 2] || (xy[at] == xy[at + 2] && xy[at + 1] < xy[at + 3]);
  }
}
