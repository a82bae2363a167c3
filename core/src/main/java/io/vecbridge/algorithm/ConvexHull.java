package io.vecbridge.algorithm;

import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import java.util.Arrays;
import java.util.List;

/**
 * The exact convex hull: in 2D in O(n log n) at worst, and in 3D by Quickhull, which usually takes
 * as long.
 *
 * <pre>{@code
 * List<Shop> corners = ConvexHull.of(shops);
 * }</pre>
 */
public final class ConvexHull {
  private ConvexHull() {}

  /**
   * Returns the corners of the hull: counter-clockwise from the one with the least x (then y),
   * open, and without collinear points. Of equal points the first is taken. Degenerate input gives
   * 0, 1 or 2.
   *
   * @throws IllegalArgumentException if a point is not 2D or not finite, naming its index
   */
  public static <T> List<T> of(Space<T> space, Iterable<? extends T> points) {
    List<T> list = Snapshot.list(points);
    return Snapshot.pick(list, of(Blocks.of(space, list)));
  }

  /**
   * Returns the corners among points of any types that {@link Points} knows; see {@link #of(Space,
   * Iterable)}.
   */
  public static <T> List<T> of(Iterable<? extends T> points) {
    return of(Input.any(), points);
  }

  /** Returns the indices of the corners; see {@link #of(Space, Iterable)}. */
  public static int[] of(PointSequence points) {
    return of(Blocks.of(points));
  }

  /**
   * Returns the hull of 3D points. They may be flat, on one line, all the same or none.
   *
   * @throws IllegalArgumentException if a point is not 3D or not finite, naming its index
   */
  public static <T> Hull3D<T> in3D(Space<T> space, Iterable<? extends T> points) {
    List<T> list = Snapshot.list(points);
    return Hull3D.of(spatial(Blocks.of(space, list)), list::get);
  }

  /**
   * Returns the hull of 3D points of any types that {@link Points} knows; see {@link #in3D(Space,
   * Iterable)}.
   */
  public static <T> Hull3D<T> in3D(Iterable<? extends T> points) {
    return in3D(Input.any(), points);
  }

  /**
   * Returns the hull of a 3D sequence, whose vertices are new arrays; see {@link #in3D(Space,
   * Iterable)}.
   */
  public static Hull3D<double[]> in3D(PointSequence points) {
    Snapshot input = spatial(Blocks.of(points));
    return Hull3D.of(
        input, index -> Arrays.copyOfRange(input.coordinates, 3 * index, 3 * index + 3));
  }

  private static Snapshot spatial(Blocks blocks) {
    return Snapshot.finite(blocks.requireDimension("a 3D hull", 3));
  }

  private static int[] of(Blocks blocks) {
    double[] xy =
        Snapshot.finite(blocks.requireDimension("a 2D hull (for 3D, there is ConvexHull.in3D)", 2))
            .coordinates;
    if (xy.length == 0) {
      return new int[0];
    }
    int[] order = candidates(xy);
    double minX = xy[2 * order[0]];
    double maxX = minX;
    for (int index : order) {
      minX = xy[2 * index] < minX ? xy[2 * index] : minX;
      maxX = xy[2 * index] > maxX ? xy[2 * index] : maxX;
    }
    XySort.sort(xy, order, minX, maxX);
    double[] sorted = new double[2 * order.length];
    for (int i = 0; i < order.length; i++) {
      sorted[2 * i] = xy[2 * order[i]];
      sorted[2 * i + 1] = xy[2 * order[i] + 1];
    }
    int distinct = 1;
    for (int i = 1; i < order.length; i++) {
      if (sorted[2 * i] != sorted[2 * distinct - 2]
          || sorted[2 * i + 1] != sorted[2 * distinct - 1]) {
        sorted[2 * distinct] = sorted[2 * i];
        sorted[2 * distinct + 1] = sorted[2 * i + 1];
        order[distinct++] = order[i];
      }
    }
    int[] hull = chains(sorted, distinct, true);
    Arrays.setAll(hull, i -> order[hull[i]]);
    return hull;
  }

  /**
   * Drops the points in a box between four outlying ones. Each has one of the four in every
   * quadrant around it, so it is interior however roughly they were chosen.
   */
  private static int[] candidates(double[] xy) {
    int southWest = 0;
    int northEast = 0;
    int southEast = 0;
    int northWest = 0;
    for (int at = 2; at < xy.length; at += 2) {
      double rising = xy[at] + xy[at + 1];
      double falling = xy[at] - xy[at + 1];
      southWest = rising < xy[southWest] + xy[southWest + 1] ? at : southWest;
      northEast = rising > xy[northEast] + xy[northEast + 1] ? at : northEast;
      northWest = falling < xy[northWest] - xy[northWest + 1] ? at : northWest;
      southEast = falling > xy[southEast] - xy[southEast + 1] ? at : southEast;
    }
    double west = Math.max(xy[southWest], xy[northWest]);
    double east = Math.min(xy[southEast], xy[northEast]);
    double south = Math.max(xy[southWest + 1], xy[southEast + 1]);
    double north = Math.min(xy[northWest + 1], xy[northEast + 1]);
    int[] kept = new int[64];
    int count = 0;
    for (int at = 0; at < xy.length; at += 2) {
      if (!(xy[at] > west && xy[at] < east && xy[at + 1] > south && xy[at + 1] < north)) {
        if (count == kept.length) {
          kept = Arrays.copyOf(kept, (int) Math.min(8L * count, xy.length / 2));
        }
        kept[count++] = at / 2;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /**
   * Andrew's monotone chain over sorted, distinct points: the lower side, then the upper. Unless it
   * is exact, it may misjudge points that are nearly in line.
   */
  static int[] chains(double[] xy, int n, boolean exact) {
    int[] hull = new int[2 * n];
    int size = 0;
    int floor = 1;
    for (int step = 0; step < 2 * n - 1; step++) {
      int next = step < n ? step : 2 * n - 2 - step;
      floor = step == n ? size : floor;
      while (size > floor
          && turn(xy, 2 * hull[size - 2], 2 * hull[size - 1], 2 * next, exact) <= 0) {
        size--;
      }
      hull[size++] = next;
    }
    return Arrays.copyOf(hull, Math.max(1, size - 1));
  }

  private static double turn(double[] xy, int a, int b, int c, boolean exact) {
    return exact
        ? Predicates.orient(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1])
        : (xy[b] - xy[a]) * (xy[c + 1] - xy[a + 1]) - (xy[b + 1] - xy[a + 1]) * (xy[c] - xy[a]);
  }
}
