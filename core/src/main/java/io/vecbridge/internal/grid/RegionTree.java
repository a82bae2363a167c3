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

  /**
   * Per slot the one after its subtree, or −1, in a walk that takes the child with the first region
   * first.
   */
  private final int[] after;

  public RegionTree(RegionBoxes boxes) {
    this.boxes = boxes;
    tree =
        BoxTree.of(
            boxes.starts.length,
            LEAF_SIZE,
            (item, box) -> System.arraycopy(boxes.data, boxes.starts[item], box, 0, 6));
    records = Arrays.stream(tree.items).map(item -> boxes.starts[item]).toArray();
    int[] links = tree.links;
    least = new int[links.length];
    for (int slot = links.length - 1; slot >= 0; slot--) {
      int link = links[slot];
      least[slot] = link >= 0 ? Math.min(least[link], least[link + 1]) : NONE;
      for (int i = BoxTree.start(link); link < 0 && i < BoxTree.end(link); i++) {
        least[slot] = Math.min(least[slot], boxes.region(records[i]));
      }
    }
    after = new int[links.length];
    for (int slot = -1; slot < links.length; slot++) {
      if (slot < 0 || links[slot] >= 0) {
        int first = firstChild(slot < 0 ? 0 : links[slot]);
        after[first] = first ^ 1;
        after[first ^ 1] = slot < 0 ? -1 : after[slot];
      }
    }
  }

  private int firstChild(int link) {
    return least[link + 1] < least[link] ? link + 1 : link;
  }

  /**
   * Returns the next leaf around a point that has a region before {@code limit}, or −1. It needs no
   * stack.
   *
   * @param leaf the last result, or −1 to start
   */
  public int nextLeaf(int leaf, double x, double y, double z, int limit) {
    int slot = leaf < 0 ? firstChild(0) : after[leaf];
    while (slot >= 0) {
      if (least[slot] >= limit || !RegionBoxes.holds(tree.boxes, 6 * slot, x, y, z)) {
        slot = after[slot];
      } else if (tree.links[slot] < 0) {
        return slot;
      } else {
        slot = firstChild(tree.links[slot]);
      }
    }
    return -1;
  }

  public int start(int leaf) {
    return BoxTree.start(tree.links[leaf]);
  }

  public int end(int leaf) {
    return BoxTree.end(tree.links[leaf]);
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
    int[] doubtful = Arrays.copyOf(boxes.unbounded, boxes.unbounded.length + 8);
    int count = boxes.unbounded.length;
    for (int slot = 0; slot >= 0; ) {
      int link = tree.links[slot];
      int side = filter.side(tree.boxes, 6 * slot);
      for (int i = BoxTree.start(link); link < 0 && side <= 0 && i < BoxTree.end(link); i++) {
        int own = side < 0 ? side : filter.side(boxes.data, records[i]);
        if (own < 0 || (own == 0 && filter.accepts(records[i]))) {
          found.accept(boxes.region(records[i]));
        } else if (own == 0) {
          doubtful = count < doubtful.length ? doubtful : Arrays.copyOf(doubtful, 2 * count);
          doubtful[count++] = boxes.region(records[i]);
        }
      }
      slot = link >= 0 && side <= 0 ? link : tree.after(slot);
    }
    Arrays.sort(doubtful, 0, count);
    for (int i = 0; i < count; i++) {
      if ((i == 0 || doubtful[i] != doubtful[i - 1]) && test.test(doubtful[i])) {
        found.accept(doubtful[i]);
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

    /** Boxes at no distance are in the order of their regions. */
    private static double rank(double gap, int region) {
      return gap <= 0 ? -1 / (1.0 + region) : gap;
    }

    private double bound(double[] boxes, int at, int region) {
      return rank(gap(boxes, at) * SLACK, region);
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
    TreeWalk walk = new TreeWalk();
    for (int link = walk.start(tree); link != TreeWalk.DONE; ) {
      if (link >= 0) {
        double left = search.bound(tree.boxes, 6 * link, least[link]);
        link =
            walk.descend(
                link,
                left,
                search.bound(tree.boxes, 6 * link + 6, least[link + 1]),
                search.reach());
        continue;
      }
      for (int i = BoxTree.start(link), end = BoxTree.end(link); i < end; i++) {
        int region = boxes.region(records[i]);
        if (search.bound(boxes.data, records[i], region) <= search.reach()) {
          search.offer(region);
        }
      }
      link = walk.resume(search.reach());
    }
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
      public boolean accepts(int record) {
        return boxes.ringReaches(record, low, high);
      }
    };
  }
}
