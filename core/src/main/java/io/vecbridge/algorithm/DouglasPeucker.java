package io.vecbridge.algorithm;

import io.vecbridge.internal.facet.Projection;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One run of the algorithm behind {@link Simplify}. Scanning each span is fastest while splits are
 * roughly even. Once it has scanned much only to peel off ends, a 2D run finds the same farthest
 * points through {@link PathHulls}. If that does not help either, or in other dimensions, it splits
 * long spans near their middle.
 */
final class DouglasPeucker {
  /** Smaller input is scaled up, so that its roundings stay far above {@link #NOISE_FLOOR}. */
  private static final double MIN_MAGNITUDE = 0x1p-100;

  /** Larger input is scaled down, so that fourth powers do not overflow. */
  private static final double MAX_MAGNITUDE = 0x1p200;

  /**
   * Longer spans are searched from their middle. Ties then halve a span, whereas taking the first
   * of them would make a regular zigzag quadratic.
   */
  private static final int LONG_SPAN = 256;

  /** Above the error from underflow in {@link #scaled}, whose largest value is 2⁻¹⁰⁰ to 2²⁰⁰. */
  private static final double NOISE_FLOOR = 0x1p-250;

  /** How many times over all points may be looked at in vain before the method changes. */
  private static final int PATIENCE = 12;

  private static final int PATIENCE_WITH_HULLS = 256;

  /** Fewer points are scanned faster than their hulls are found. */
  private static final int MIN_COVERED = 48;

  /** How many times a point was measured. */
  long work;

  private long wasted;
  private @Nullable PathHulls hulls;
  private boolean halving;

  private final int n;
  private final int size;
  private final double tolerance;
  private final double scale;

  /** The coordinates, and the same at a scale where products of four stay in range. */
  private double[] exact;

  private double[] scaled;

  // The best point of the current search, and its squared distance at that scale.
  private int farthest;
  private double greatest;

  DouglasPeucker(Blocks blocks, double tolerance) {
    this.tolerance = Numbers.nonNegative("tolerance", tolerance);
    Snapshot points = Snapshot.finite(blocks);
    n = points.dimension;
    size = points.size;
    exact = points.coordinates;
    double magnitude = size == 0 ? 1 : points.extent().magnitude();
    double factor =
        magnitude > MIN_MAGNITUDE && magnitude < MAX_MAGNITUDE ? 1 : Norms.unitScale(magnitude);
    scale = factor;
    scaled = factor == 1 ? exact : Arrays.stream(exact).map(value -> value * factor).toArray();
  }

  int[] path() {
    return size < 2 ? new int[size] : keep(size - 1);
  }

  int[] ring() {
    if (size < 2) {
      return new int[size];
    }
    boolean closed = Norms.distance(exact, 0, exact, (size - 1) * n, n) == 0;
    int vertices = closed ? size - 1 : size;
    // Going around twice lets a span run across the start.
    exact = twice(exact, vertices);
    scaled = scale == 1 ? exact : twice(scaled, vertices);
    int[] kept = keep(vertices);
    int end = kept.length - 1;
    int start = end > 2 && split(kept[end - 1], vertices + kept[1]) < 0 ? 1 : 0;
    kept[end] = kept[start];
    return Arrays.copyOfRange(kept, start, closed ? end + 1 : end);
  }

  private double[] twice(double[] coordinates, int vertices) {
    double[] twice = Arrays.copyOf(coordinates, Math.multiplyExact(2, vertices * n));
    System.arraycopy(coordinates, 0, twice, vertices * n, vertices * n);
    return twice;
  }

  /** The indices to keep from 0 to {@code last}. The ends of pending spans wait on a stack. */
  private int[] keep(int last) {
    // Kept indices grow from the front of the array and the stack from its back; they never meet.
    int[] slots = new int[last + 1];
    int kept = 1;
    int top = last;
    slots[top] = last;
    while (top <= last) {
      int from = slots[kept - 1];
      long before = work;
      int split = split(from, slots[top]);
      if (split >= 0
          && slots[top] - from > LONG_SPAN
          && Math.min(split - from, slots[top] - split) < (slots[top] - from) / 16) {
        waste(work - before);
      }
      if (split < 0) {
        slots[kept++] = slots[top++];
      } else {
        slots[--top] = split;
      }
    }
    return Arrays.copyOf(slots, kept);
  }

  private void waste(long measured) {
    wasted += measured;
    if (wasted > (long) size * (hulls == null ? PATIENCE : PATIENCE_WITH_HULLS)) {
      halving = halving || n != 2 || hulls != null;
      hulls = hulls == null && n == 2 ? new PathHulls(scaled) : hulls;
    }
  }

  /** Returns a point between two others that is beyond the tolerance, or −1 if there is none. */
  private int split(int from, int to) {
    if (to - from < 2 || tolerance == Double.POSITIVE_INFINITY) {
      return -1;
    }
    boolean isLong = to - from > LONG_SPAN;
    double length = Math.sqrt(Norms.squares(scaled, from * n, scaled, to * n, n, 1));
    double limit = tolerance * scale;
    int middle = isLong ? (from + to) >>> 1 : from + 1;
    greatest = -1;
    // When halving, the search widens from the middle and stops at the first width that has a
    // split.
    int low = middle;
    int high = middle;
    while (low > from + 1 || high < to) {
      int step = halving && isLong ? Math.max(high - low, (to - from) / 8) : to - from;
      int newHigh = high + Math.min(step, to - high);
      int newLow = Math.max(from + 1, low - step);
      search(from, to, high, newHigh, hulls);
      search(from, to, newLow, low, hulls);
      high = newHigh;
      low = newLow;
      double distance = Math.sqrt(greatest);
      // At the rim of the search, the path may just be on its way to a corner.
      boolean atRim = (farthest == low && low > from + 1) || (farthest == high - 1 && high < to);
      if (distance > limit + noise(distance, length) && !atRim) {
        return farthest;
      }
    }
    if (hulls != null && to - from > MIN_COVERED) {
      // Hulls are rough, so only a scan can show that nothing is beyond.
      search(from, to, from + 1, to, null);
    }
    double distance = Math.sqrt(greatest);
    double least = limit - noise(distance, length);
    return distance < least ? -1 : splitExactly(from, to, least);
  }

  /**
   * A rough distance has n roundings in a dot product and 8 around it, each on a term of at most
   * this sum. It allows 8 times that.
   */
  private double noise(double distance, double length) {
    return (n + 8) * 8 * Rounding.U * (distance + length) + NOISE_FLOOR;
  }

  /**
   * Decides where rounding could: among the points at a rough distance of {@code least} or more.
   * Which of them seemed farthest is noise, so it goes outwards from the middle.
   */
  private int splitExactly(int from, int to, double least) {
    int middle = (from + to) >>> 1;
    for (int step = 0; step < to - from - 1; step++) {
      int index = step % 2 == 0 ? middle - step / 2 : middle + step / 2 + 1;
      greatest = -1;
      search(from, to, index, index + 1, null);
      if (Math.sqrt(greatest) >= least && isBeyond(index, from, to)) {
        return index;
      }
    }
    return -1;
  }

  private boolean isBeyond(int index, int from, int to) {
    return new Projection(Arrays.copyOfRange(exact, index * n, index * n + n))
        .isFartherThan(tolerance, exact, from * n, to * n);
  }

  /** Looks among {@code start..end)} for a point farther from the segment than the best so far. */
  private void search(int from, int to, int start, int end, @Nullable PathHulls through) {
    if (start == end) {
      return;
    }
    double[] c = scaled;
    int a = from * n;
    int b = to * n;
    double squares = Norms.squares(c, a, c, b, n, 1);
    double inverse = squares < NOISE_FLOOR * NOISE_FLOOR / 16 ? 0 : 1 / squares;
    if (n == 2 && inverse != 0) {
      if (through != null && end - start > MIN_COVERED) {
        through.cover(start, end, new HullSearch(a, b, squares));
      } else {
        searchPlane(a, b, squares, null, start, end);
      }
      return;
    }
    work += end - start;
    for (int index = start; index < end; index++) {
      double dot = 0;
      for (int axis = 0; axis < n; axis++) {
        dot += (c[index * n + axis] - c[a + axis]) * (c[b + axis] - c[a + axis]);
      }
      double t = Math.max(0, Math.min(1, dot * inverse));
      double distance = 0;
      for (int axis = 0; axis < n; axis++) {
        distance +=
            Norms.square(c[index * n + axis] - c[a + axis] - t * (c[b + axis] - c[a + axis]));
      }
      if (distance > greatest) {
        greatest = distance;
        farthest = index;
      }
    }
  }

  /**
   * The same in 2D, without a branch: the offsets across and past the segment, times its length.
   * With indices, it looks at {@code indices[start..end)}.
   */
  private void searchPlane(
      int a, int b, double squares, int @Nullable [] indices, int start, int end) {
    work += end - start;
    double[] c = scaled;
    double ax = c[a];
    double ay = c[a + 1];
    double dx = c[b] - ax;
    double dy = c[b + 1] - ay;
    double best = greatest * squares;
    int found = -1;
    for (int i = start; i < end; i++) {
      int index = indices == null ? i : indices[i];
      double distance = offset(c[2 * index] - ax, c[2 * index + 1] - ay, dx, dy, squares);
      if (distance > best) {
        best = distance;
        found = index;
      }
    }
    if (found >= 0 && best / squares > greatest) {
      greatest = best / squares;
      farthest = found;
    }
  }

  /**
   * The squared distance of x, y from the segment that ends at dx, dy, times its squared length.
   */
  private static double offset(double x, double y, double dx, double dy, double squares) {
    double past = Math.abs(x * dx + y * dy - squares / 2) - squares / 2;
    return Norms.square(x * dy - y * dx) + Norms.square((past + Math.abs(past)) / 2);
  }

  private final class HullSearch implements PathHulls.Search {
    private final int a;
    private final int b;
    private final double squares;

    HullSearch(int a, int b, double squares) {
      this.a = a;
      this.b = b;
      this.squares = squares;
    }

    @Override
    public boolean mayImprove(double x, double y, double radius) {
      double[] c = scaled;
      double toCenter =
          offset(x - c[a], y - c[a + 1], c[b] - c[a], c[b + 1] - c[a + 1], squares) / squares;
      return Norms.square(Math.sqrt(toCenter) + radius) > greatest;
    }

    @Override
    public void take(int[] indices, int from, int to) {
      searchPlane(a, b, squares, indices, from, to);
    }
  }
}
