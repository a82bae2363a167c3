package io.vecbridge.internal.grid;

import io.vecbridge.PointSequence;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Polygon;
import io.vecbridge.shape.Region;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The boxes of some regions, on three axes, as records in one array. A small polygon has its ring
 * right in its record: among many regions, each further object on the way would be a wait for
 * memory.
 */
public final class RegionBoxes {
  private static final int MAX_RING = 24;

  // A record has the least x, y and z, the greatest, its region, how many numbers its ring has, and
  // those.
  private static final int REGION = 6;
  private static final int RING = 7;
  private static final int HEAD = 8;

  /** The records, in the order of their regions. */
  public final double[] data;

  /** Where each record starts. */
  public final int[] starts;

  /** The regions that have no boxes. */
  public final int[] unbounded;

  /**
   * The axes of the records: the first three, or among more, those on which the boxes lie apart
   * most.
   */
  public final int[] axes;

  public RegionBoxes(Region[] regions, int dimension) {
    List<Optional<List<Box>>> all = Arrays.stream(regions).map(Region::enclosingBoxes).toList();
    for (int i = 0; i < regions.length; i++) {
      for (Box box : all.get(i).orElse(List.of())) {
        if (box.dimension() != dimension) {
          throw Failures.mismatch(
              "the region at index " + i, dimension, "its box", box.dimension());
        }
      }
    }
    axes =
        dimension <= 3
            ? new int[] {0, 1, 2}
            : widest(
                all.stream().flatMap(boxes -> boxes.orElse(List.of()).stream()).toList(),
                dimension);
    DoubleStream.Builder records = DoubleStream.builder();
    IntStream.Builder offsets = IntStream.builder();
    IntStream.Builder others = IntStream.builder();
    for (int i = 0, at = 0; i < regions.length; i++) {
      Optional<List<Box>> boxes = all.get(i);
      if (boxes.isEmpty()) {
        others.add(i);
      }
      for (Box box : boxes.orElse(List.of())) {
        for (int k = 0; k < 6; k++) {
          records.add(k % 3 >= dimension ? 0 : k < 3 ? box.min(axes[k]) : box.max(axes[k - 3]));
        }
        double[] ring = boxes.orElseThrow().size() == 1 ? smallRing(regions[i]) : new double[0];
        records.add(i).add(ring.length);
        Arrays.stream(ring).forEach(records);
        offsets.add(at);
        at = Math.addExact(at, HEAD + ring.length);
      }
    }
    data = records.build().toArray();
    starts = offsets.build().toArray();
    unbounded = others.build().toArray();
  }

  private static int[] widest(List<Box> boxes, int dimension) {
    double[] crowding = new double[dimension];
    Arrays.setAll(
        crowding,
        axis -> {
          DoubleSummaryStatistics starts =
              boxes.stream().mapToDouble(box -> box.min(axis)).summaryStatistics();
          return boxes.stream().mapToDouble(box -> box.size(axis)).sum()
              / (starts.getMax() - starts.getMin());
        });
    return IntStream.range(0, dimension)
        .boxed()
        .sorted(Comparator.comparingDouble(axis -> crowding[axis]))
        .limit(3)
        .mapToInt(axis -> axis)
        .toArray();
  }

  /** Returns a point's coordinates on the three axes. */
  public double[] project(double[] point) {
    return point.length > 3
        ? new double[] {point[axes[0]], point[axes[1]], point[axes[2]]}
        : Arrays.copyOf(point, 3);
  }

  private static double[] smallRing(Region region) {
    List<PointSequence> rings = region instanceof Polygon polygon ? polygon.rings() : List.of();
    return rings.size() == 1 && rings.get(0).size() <= MAX_RING
        ? Snapshot.of(Blocks.of(rings.get(0))).coordinates
        : new double[0];
  }

  public boolean holds(int at, double x, double y, double z) {
    double[] b = data;
    return x >= b[at]
        && x <= b[at + 3]
        && y >= b[at + 1]
        && y <= b[at + 4]
        && z >= b[at + 2]
        && z <= b[at + 5];
  }

  public int region(int at) {
    return (int) data[at + REGION];
  }

  public boolean hasRing(int at) {
    return data[at + RING] > 0;
  }

  public boolean ringContains(int at, double x, double y) {
    int crossings = 0;
    for (int to = at + HEAD, end = to + (int) data[at + RING], from = end - 2;
        to < end;
        from = to, to += 2) {
      int crossing = Predicates.crossing(data[from], data[from + 1], data[to], data[to + 1], x, y);
      if (crossing == Predicates.ON_EDGE) {
        return true;
      }
      crossings += crossing;
    }
    return crossings % 2 == 1;
  }

  /**
   * Returns whether a record that overlaps a box has a ring that surely meets it. A ring reaches
   * all sides of its record, so it does if that lies within the box on one axis.
   */
  public boolean ringReaches(int at, double[] low, double[] high) {
    if (hasRing(at)
        && ((data[at] >= low[0] && data[at + 3] <= high[0])
            || (data[at + 1] >= low[1] && data[at + 4] <= high[1]))) {
      return true;
    }
    for (int i = at + HEAD, end = i + (int) data[at + RING]; i < end; i += 2) {
      if (data[i] >= low[0]
          && data[i] <= high[0]
          && data[i + 1] >= low[1]
          && data[i + 1] <= high[1]) {
        return true;
      }
    }
    return false;
  }
}
