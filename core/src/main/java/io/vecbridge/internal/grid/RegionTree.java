package io.vecbridge.internal.grid;

import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.internal.tree.TreeWalk;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The tree of the boxes of some regions. Each subtree knows its first region, which settles ties
 * early.
 */
public final class RegionTree {
  public static final int NONE = Integer.MAX_VALUE;

  private static final int LEAF_SIZE = 4;

  /** A distance to a region may fall this far short of that to its box, as it has 10 digits. */
  public static final double SLACK = 1 - 0x1p-28;

  private final RegionBoxes boxes;
  private final BoxTree tree;

  /** Where the records start, in the order of the leaves. */
  private final int[] records;

  /** Per slot its first region. */
  private final int[] least;

  public RegionTree(RegionBoxes boxes) {
    this.boxes = boxes;
    tree =
        BoxTree.of(
            boxes.starts.length,
            LEAF_SIZE,
            (item, box) -> System.arraycopy(boxes.data, boxes.starts[item], box, 0, 6));
    records = Arrays.stream(tree.items).map(item -> boxes.starts[item]).toArray();
    least = new int[tree.slots()];
    for (int slot = least.length - 1; slot >= 0; slot--) {
      int link = tree.link(slot);
      least[slot] = NONE;
      for (int child = link; link >= 0 && child < tree.endOfChildren(link); child++) {
        least[slot] = Math.min(least[slot], least[child]);
      }
      for (int i = BoxTree.start(link); link < 0 && i < BoxTree.end(link); i++) {
        least[slot] = Math.min(least[slot], boxes.region(records[i]));
      }
    }
  }

  /** Returns a bit for each child of a node that may hold a point. The root is node 0. */
  public int around(int node, double x, double y, double z) {
    return tree.meeting(node, x, y, z, x, y, z);
  }

  /** Returns which of some children has the first region, or −1 if none has one before a limit. */
  public int earliest(int node, int children, int limit) {
    int best = -1;
    for (int left = children, first = limit; left != 0; left &= left - 1) {
      int child = Integer.numberOfTrailingZeros(left);
      best = least[node + child] < first ? child : best;
      first = Math.min(first, least[node + child]);
    }
    return best;
  }

  /** See {@link BoxTree#link}. */
  public int link(int slot) {
    return tree.link(slot);
  }

  /** Returns where the record at a position of a leaf starts. */
  public int record(int position) {
    return records[position];
  }

  /** Tells how a box lies to a query. */
  public interface Filter {
    /**
     * Returns 1 if the box that starts at {@code at} is surely outside, −1 if surely inside, and
     * otherwise 0.
     */
    int side(double[] boxes, int at);

    /** Returns a bit for each child of a node that is not surely outside, by a quick test. */
    default int candidates(BoxTree tree, int node) {
      return (1 << (tree.endOfChildren(node) - node)) - 1;
    }

    /** Returns whether the region of a record on neither side surely meets the query. */
    default boolean accepts(int record) {
      return false;
    }
  }

  /**
   * Gives each region with a box inside a query to {@code found}, and each other that may meet it
   * and passes a test.
   */
  public void intersecting(Filter filter, IntPredicate test, IntConsumer found) {
    Overlap overlap = new Overlap(filter, found);
    overlap.search(0, false);
    int[] doubtful = overlap.doubtful;
    Arrays.sort(doubtful, 0, overlap.count);
    for (int i = 0; i < overlap.count; i++) {
      if ((i == 0 || doubtful[i] != doubtful[i - 1]) && test.test(doubtful[i])) {
        found.accept(doubtful[i]);
      }
    }
  }

  /** One search for the boxes that a filter lets through. */
  private final class Overlap {
    private final Filter filter;
    private final IntConsumer found;
    private final double[] box = new double[6];
    private int[] doubtful = Arrays.copyOf(boxes.unbounded, boxes.unbounded.length + 8);
    private int count = boxes.unbounded.length;

    Overlap(Filter filter, IntConsumer found) {
      this.filter = filter;
      this.found = found;
    }

    void search(int node, boolean inside) {
      for (int left = filter.candidates(tree, node); left != 0; left &= left - 1) {
        int slot = node + Integer.numberOfTrailingZeros(left);
        int link = tree.link(slot);
        // The few records of a leaf are compared sooner than its box is read.
        int side = inside ? -1 : link < 0 ? 0 : filter.side(tree.box(slot, box), 0);
        if (link >= 0 && side <= 0) {
          search(link, side < 0);
        }
        for (int i = BoxTree.start(link); link < 0 && side <= 0 && i < BoxTree.end(link); i++) {
          int own = side < 0 ? side : filter.side(boxes.data, records[i]);
          if (own < 0 || (own == 0 && filter.accepts(records[i]))) {
            found.accept(boxes.region(records[i]));
          } else if (own == 0) {
            doubtful = count < doubtful.length ? doubtful : Arrays.copyOf(doubtful, 2 * count);
            doubtful[count++] = boxes.region(records[i]);
          }
        }
      }
    }
  }

  /** One search for the first of the regions that are nearest to a point, or along a ray. */
  public abstract static class BestFirst {
    private double distance;
    private int index = NONE;
    private int asked = NONE;

    protected BestFirst(double maxDistance) {
      distance = maxDistance;
    }

    /** Returns no more than how far off a box is, or NaN if it does not matter. */
    protected abstract double gap(double[] boxes, int at);

    /** Writes the same for each child of a node. */
    protected abstract void gaps(BoxTree tree, int node, double[] gaps);

    /**
     * Returns the distance of a region, or NaN. If that is beyond {@link #distance}, either will
     * do.
     */
    protected abstract double measure(int region);

    /** Hears that the region just measured is the best so far. */
    protected void keep() {}

    public final double distance() {
      return distance;
    }

    /** Returns the best region, or {@link #NONE}. */
    public final int index() {
      return index;
    }

    /**
     * Boxes at no distance are in the order of their regions, which go into the bits of a subnormal
     * number that a walk keeps.
     */
    private static double rank(double gap, int region) {
      return gap <= 0
          ? Double.longBitsToDouble((long) region * BoxTree.WIDTH)
          : gap + Double.MIN_NORMAL;
    }

    private double reach() {
      return rank(distance, index);
    }

    private void offer(int region) {
      double candidate = region == asked || region == index ? Double.NaN : measure(region);
      asked = region;
      if (candidate < distance || (candidate == distance && region < index)) {
        distance = candidate;
        index = region;
        keep();
      }
    }
  }

  public void run(BestFirst search) {
    for (int region : boxes.unbounded) {
      search.offer(region);
    }
    TreeWalk walk = new TreeWalk(tree);
    double[] bounds = walk.bounds;
    for (int link = 0; link != TreeWalk.DONE; link = walk.next(search.reach())) {
      if (link >= 0) {
        search.gaps(tree, link, bounds);
        for (int k = 0; k < BoxTree.WIDTH; k++) {
          bounds[k] = BestFirst.rank(bounds[k] * SLACK, least[link + k]);
        }
        walk.open(link);
        continue;
      }
      for (int i = BoxTree.start(link), end = BoxTree.end(link); i < end; i++) {
        int region = boxes.region(records[i]);
        if (BestFirst.rank(search.gap(boxes.data, records[i]) * SLACK, region) <= search.reach()) {
          search.offer(region);
        }
      }
    }
  }

  /** Returns the filter for what is within a distance of a point. */
  public static Filter near(Xyzw c, double r) {
    return new Filter() {
      @Override
      public int side(double[] b, int at) {
        return BoxTree.gap(b, at, c.x, c.y, c.z) > r ? 1 : 0;
      }

      @Override
      public int candidates(BoxTree tree, int node) {
        return tree.near(node, c.x, c.y, c.z, r);
      }
    };
  }

  /** Returns the filter for a box, given on the three axes; {@code whole} if it has no others. */
  public Filter filter(double[] low, double[] high, boolean whole) {
    Xyzw from = new Xyzw(low);
    Xyzw to = new Xyzw(high);
    return new Filter() {
      @Override
      public int side(double[] b, int at) {
        if (b[at] > to.x
            || b[at + 3] < from.x
            || b[at + 1] > to.y
            || b[at + 4] < from.y
            || b[at + 2] > to.z
            || b[at + 5] < from.z) {
          return 1;
        }
        return whole
                && b[at] >= from.x
                && b[at + 3] <= to.x
                && b[at + 1] >= from.y
                && b[at + 4] <= to.y
                && b[at + 2] >= from.z
                && b[at + 5] <= to.z
            ? -1
            : 0;
      }

      @Override
      public int candidates(BoxTree tree, int node) {
        return tree.meeting(node, from.x, from.y, from.z, to.x, to.y, to.z);
      }

      @Override
      public boolean accepts(int record) {
        return boxes.ringReaches(record, low, high);
      }
    };
  }
}
