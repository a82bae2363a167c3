package io.vecbridge.internal.tree;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The boxes of the items while a tree is built, in cells from the centre of their frame. It splits
 * ranges of them by the surface area heuristic, on bins of their centres.
 */
final class ItemBoxes {
  // A record has the least x, y and z, the greatest, and then its item. A bin has a count there.
  private static final int ITEM = 6;
  private static final int RECORD = 7;

  private static final int MAX_BINS = 16;

  /** So many records stay in the cache while each axis is read in turn. */
  private static final int BLOCK = 512;

  /**
   * Boxes count as wider by this share of the range's size. So flat boxes and points are still cut
   * into compact parts.
   */
  private static final double GROWTH = 0x1p-9;

  /** Of a range that is several times as long, about so many are binned. */
  private static final int SAMPLE = 64;

  private static final int[] EMPTY_BINS =
      IntStream.range(0, MAX_BINS * RECORD)
          .map(i -> i % RECORD == ITEM ? 0 : i % RECORD < 3 ? Integer.MAX_VALUE : Integer.MIN_VALUE)
          .toArray();

  private final BoxTree.Items source;
  private final int[] records;
  private final int[] bins = new int[MAX_BINS * RECORD];
  private final double[] costs = new double[MAX_BINS];

  /** Some records, and the box around them. */
  static final class Range {
    final int start;
    final int end;
    final int[] box = new int[6];

    /** The box around their centres, doubled. */
    private final int[] centres = new int[6];

    /** Whether splitting it has been found not to pay. */
    boolean isLeaf;

    Range(int start, int end) {
      this.start = start;
      this.end = end;
    }

    int size() {
      return end - start;
    }

    int middle() {
      return (start + end) >>> 1;
    }

    int cells(int axis) {
      return box[3 + axis] - box[axis];
    }
  }

  /** Measures boxes of cells by how likely a query is to meet them. */
  static final class Areas {
    private final double x;
    private final double y;
    private final double z;
    private final double growth;

    Areas(Frame frame, Range all) {
      double[] unit = frame.unit;
      double largest = Math.max(unit[0], Math.max(unit[1], unit[2]));
      x = share(unit[0] / largest);
      y = share(unit[1] / largest);
      z = share(unit[2] / largest);
      growth = GROWTH * (x * all.cells(0) + y * all.cells(1) + z * all.cells(2));
    }

    /** Products with subnormal numbers are slow. */
    private static double share(double ratio) {
      return Math.max(ratio, 0x1p-100);
    }

    double of(Range range) {
      return of(range.cells(0), range.cells(1), range.cells(2));
    }

    double of(int cellsX, int cellsY, int cellsZ) {
      double a = x * cellsX + growth;
      double b = y * cellsY + growth;
      return a * b + (z * cellsZ + growth) * (a + b);
    }
  }

  ItemBoxes(int count, BoxTree.Items source) {
    this.source = source;
    records = new int[RECORD * count];
    for (int item = 0; item < count; item++) {
      records[RECORD * item + ITEM] = item;
    }
  }

  int[] items() {
    int[] items = new int[records.length / RECORD];
    Arrays.setAll(items, i -> records[RECORD * i + ITEM]);
    return items;
  }

  /** Makes a frame for just some records, and puts their boxes in its cells. */
  Frame reframe(int start, int end) {
    double[] box = new double[6];
    double[] all = new double[6];
    for (int i = start; i < end; i++) {
      source.bounds(records[RECORD * i + ITEM], box);
      for (int k = 0; k < 3; k++) {
        all[k] = i == start || box[k] < all[k] ? box[k] : all[k];
        all[3 + k] = i == start || box[3 + k] > all[3 + k] ? box[3 + k] : all[3 + k];
      }
    }
    Frame frame = new Frame(all);
    for (int at = RECORD * start; at < RECORD * end; at += RECORD) {
      source.bounds(records[at + ITEM], box);
      for (int k = 0; k < 3; k++) {
        records[at + k] = frame.cell(k, box[k]) - Frame.CENTRE_CELL;
        records[at + 3 + k] = frame.cell(k, box[3 + k]) - Frame.CENTRE_CELL;
      }
    }
    return frame;
  }

  Range range(int start, int end) {
    Range range = new Range(start, end);
    for (int from = start; from < end; from += BLOCK) {
      for (int axis = 0; axis < 3; axis++) {
        include(range, axis, from, Math.min(end, from + BLOCK));
      }
    }
    return range;
  }

  private void include(Range range, int axis, int from, int to) {
    int[] r = records;
    boolean first = from == range.start;
    int min = first ? Integer.MAX_VALUE : range.box[axis];
    int max = first ? Integer.MIN_VALUE : range.box[3 + axis];
    int minCentre = first ? Integer.MAX_VALUE : range.centres[axis];
    int maxCentre = first ? Integer.MIN_VALUE : range.centres[3 + axis];
    for (int at = RECORD * from + axis; at < RECORD * to; at += RECORD) {
      min = Math.min(min, r[at]);
      max = Math.max(max, r[at + 3]);
      minCentre = Math.min(minCentre, r[at] + r[at + 3]);
      maxCentre = Math.max(maxCentre, r[at] + r[at + 3]);
    }
    range.box[axis] = min;
    range.box[3 + axis] = max;
    range.centres[axis] = minCentre;
    range.centres[3 + axis] = maxCentre;
  }

  /** Reorders two or more records into two parts, and returns where the second starts. */
  int split(Range range, Frame frame) {
    int count = Math.min(MAX_BINS, 2 + range.size() / 6);
    Areas areas = new Areas(frame, range);
    double best = Double.POSITIVE_INFINITY;
    int bestAxis = -1;
    long bestCut = 0;
    for (int axis = 0; axis < 3; axis++) {
      int lowest = range.centres[axis];
      int spread = range.centres[3 + axis] - lowest;
      if (spread == 0) {
        continue;
      }
      // The bins for each step of a doubled centre, times 2³².
      long density = (long) (count * 0x1p32 / spread) - 1;
      int binned = fillBins(range, axis, count, density, (range.size() / SAMPLE) | 1);
      // A sample that misses an end may have missed an outlier.
      if (bins[ITEM] == 0 || bins[RECORD * (count - 1) + ITEM] == 0) {
        binned = fillBins(range, axis, count, density, 1);
      }
      sweep(count - 1, -1, count, areas);
      sweep(0, 1, count, areas);
      for (int bin = 1; bin < count; bin++) {
        if (costs[bin] < best * binned) {
          best = costs[bin] / binned;
          bestAxis = axis;
          bestCut = lowest + (((long) bin << 32) + density - 1) / density;
        }
      }
    }
    return bestAxis < 0 ? range.middle() : partition(range, bestAxis, (int) bestCut);
  }

  /** Bins every so many records, and returns how many that were. */
  private int fillBins(Range range, int axis, int count, long density, int every) {
    int[] r = records;
    int[] b = bins;
    System.arraycopy(EMPTY_BINS, 0, b, 0, RECORD * count);
    int lowest = range.centres[axis];
    int binned = 0;
    for (int i = range.start; i < range.end; i += every, binned++) {
      int at = RECORD * i;
      int to = RECORD * (int) (((r[at + axis] + r[at + 3 + axis] - lowest) * density) >> 32);
      b[to + ITEM]++;
      b[to] = Math.min(b[to], r[at]);
      b[to + 1] = Math.min(b[to + 1], r[at + 1]);
      b[to + 2] = Math.min(b[to + 2], r[at + 2]);
      b[to + 3] = Math.max(b[to + 3], r[at + 3]);
      b[to + 4] = Math.max(b[to + 4], r[at + 4]);
      b[to + 5] = Math.max(b[to + 5], r[at + 5]);
    }
    return binned;
  }

  /**
   * Gives each cut before a bin the cost of the bins on one side: those after it, and then also
   * those before. The first bin and the last are not empty.
   */
  private void sweep(int first, int step, int count, Areas areas) {
    int[] b = bins;
    int minX = Integer.MAX_VALUE, minY = minX, minZ = minX;
    int maxX = Integer.MIN_VALUE, maxY = maxX, maxZ = maxX;
    int items = 0;
    for (int i = 1, bin = first; i < count; i++, bin += step) {
      int at = bin * RECORD;
      items += b[at + ITEM];
      minX = Math.min(minX, b[at]);
      minY = Math.min(minY, b[at + 1]);
      minZ = Math.min(minZ, b[at + 2]);
      maxX = Math.max(maxX, b[at + 3]);
      maxY = Math.max(maxY, b[at + 4]);
      maxZ = Math.max(maxZ, b[at + 5]);
      double cost = items * areas.of(maxX - minX, maxY - minY, maxZ - minZ);
      if (step < 0) {
        costs[bin] = cost;
      } else {
        costs[bin + 1] += cost;
      }
    }
  }

  /**
   * Moves to the front those whose doubled centres are below a cut, which some are and some not.
   */
  private int partition(Range range, int axis, int cut) {
    int[] r = records;
    int low = RECORD * range.start;
    while (r[low + axis] + r[low + 3 + axis] < cut) {
      low += RECORD;
    }
    // It always swaps, so that nothing is predicted.
    for (int at = low + RECORD; at < RECORD * range.end; at += RECORD) {
      int below = (r[at + axis] + r[at + 3 + axis] - cut) >> 31;
      for (int k = 0; k < RECORD; k++) {
        int value = r[low + k];
        r[low + k] = r[at + k];
        r[at + k] = value;
      }
      low += below & RECORD;
    }
    return low / RECORD;
  }
}
