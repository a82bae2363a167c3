package io.vecbridge.internal.tree;

import static io.vecbridge.internal.tree.BoxTree.FRAME;
import static io.vecbridge.internal.tree.BoxTree.LINKS;
import static io.vecbridge.internal.tree.BoxTree.SIDES;
import static io.vecbridge.internal.tree.BoxTree.SLOT;
import static io.vecbridge.internal.tree.BoxTree.WIDTH;

import io.vecbridge.internal.lanes.Lanes;
import io.vecbridge.internal.lanes.Slabs;
import io.vecbridge.internal.math.Rounding;

/**
 * Leads a ray to the leaves of a {@link BoxTree} that it may meet, nearer boxes first. It is
 * reusable scratch space.
 *
 * <p>Floats have too few digits for a ray from afar. So it is first cut down in doubles to the
 * stretch within the box of a {@link Frame}, along which a time runs from 0 to 1.
 */
public final class RayWalk {
  private static final Lanes LANES = Lanes.fastest();

  /** Covers the roundings of a difference and a quotient, and those of applying it. */
  private static final double SLACK = 8 * Rounding.U;

  /**
   * In floats, the slope, the offset and the time are each rounded, which moves the ray by 2⁻²⁴ of
   * its stretch. The offset moves it by under 0.9 cells more, which {@link Frame#MARGIN} covers.
   */
  private static final double FLOAT_ERROR = 0x1p-22;

  /** In cells. A ray that moves less on an axis is taken to move so far; the margin covers that. */
  private static final double MIN_MOVE = 0x1p-4;

  /** In cells. An axis on which the ray moves or errs by more rules out nothing. */
  private static final double MAX_MOVE = 0x1p60;

  /** No t that overflows is less than this. */
  private static final double MAX_ENTRY = 0x1p1020;

  private static final int[] NONE = {};

  private final double[] origin;
  private final double[] direction;
  private final Slabs slabs = LANES.newSlabs();

  // The current frame, and the stretch within it: from what t to what, if the ray meets it.
  private int frame;
  private double from;
  private double to;
  private double perStretch;

  // Per node on the path where its record starts, and the keys of the children that are left.
  private int[] path = NONE;
  private int[] keys = NONE;
  private int top;

  /** Takes the arrays in which the ray will be. Its direction is no longer than 2. */
  public RayWalk(double[] origin, double[] direction) {
    this.origin = origin;
    this.direction = direction;
  }

  private void start(BoxTree tree) {
    if (path.length < tree.depth) {
      path = new int[tree.depth];
      keys = new int[WIDTH * tree.depth];
    }
    top = -1;
    frame = -1;
  }

  /** Returns the first leaf that the ray may meet up to a t, or {@link TreeWalk#DONE}. */
  public int first(BoxTree tree, double reach) {
    start(tree);
    return enter(tree, 0) ? walk(tree, 0, reach) : TreeWalk.DONE;
  }

  /** Returns the next such leaf. */
  public int next(BoxTree tree, double reach) {
    return walk(tree, -1, reach);
  }

  /** Takes a node to open first, or −1. */
  private int walk(BoxTree tree, int node, double reach) {
    int[] nodes = tree.nodes;
    int[] keys = this.keys;
    int top = this.top;
    int limit = limit(reach);
    for (int link = node; ; ) {
      int record;
      if (link >= 0) {
        record = SLOT * link;
        path[++top] = record;
      } else if (top < 0) {
        return TreeWalk.DONE;
      } else {
        record = path[top];
      }
      if (nodes[record + FRAME] != frame) {
        limit = enter(tree, nodes[record + FRAME]) ? limit(reach) : -1;
      }
      int at = WIDTH * top;
      int key = link >= 0 ? slabs.test(nodes, record + SIDES, keys, at) : least(keys, at);
      if (key > limit) {
        top--;
        link = -1;
        continue;
      }
      keys[at + (key & (WIDTH - 1))] = Slabs.MISS;
      link = nodes[record + LINKS + (key & (WIDTH - 1))];
      if (link < 0) {
        this.top = top;
        return link;
      }
    }
  }

  private static int least(int[] keys, int at) {
    return Math.min(
        Math.min(Math.min(keys[at + 7], keys[at]), Math.min(keys[at + 1], keys[at + 2])),
        Math.min(Math.min(keys[at + 3], keys[at + 4]), Math.min(keys[at + 5], keys[at + 6])));
  }

  /** Returns the greatest key of a box that the ray enters up to a t. */
  private int limit(double reach) {
    float time = reach < to ? (float) ((reach - from) * perStretch) : 1;
    return (Float.floatToRawIntBits(time) + 1) | (WIDTH - 1);
  }

  /**
   * Writes for each child of a node a little less than the t at which the ray enters it, or NaN if
   * it surely does not. It is for a search in another order, which starts with the root.
   */
  public void entries(BoxTree tree, int node, double[] entries) {
    if (node == 0) {
      start(tree);
    }
    int own = tree.nodes[SLOT * node + FRAME];
    if (own != frame && !enter(tree, own)) {
      frame = -1;
    }
    slabs.test(tree.nodes, SLOT * node + SIDES, keys, 0);
    double stretch = Math.min(to - from, Double.MAX_VALUE);
    for (int k = 0; k < WIDTH; k++) {
      // The bits of a miss are those of a NaN.
      double t = from + stretch * Float.intBitsToFloat(keys[k] & -WIDTH);
      entries[k] = frame < 0 ? Double.NaN : t * (1 - SLACK);
    }
  }

  /** The same for a box whose least coordinates start at {@code at}; the greatest follow. */
  public double entry(double[] boxes, int at) {
    double entry = 0;
    double exit = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      entry = Math.max(entry, crossing(boxes, at, axis, 0));
      exit = Math.min(exit, crossing(boxes, at, axis, 3));
    }
    return earlier(entry) <= later(exit) ? earlier(entry) : Double.NaN;
  }

  /** The t at which the ray's line enters the slab of a box, for side 0; or leaves it, for 3. */
  private double crossing(double[] boxes, int at, int axis, int side) {
    double o = origin[axis];
    double d = direction[axis];
    if (d == 0) {
      boolean within = o >= boxes[at + axis] && o <= boxes[at + 3 + axis];
      return within == (side == 0) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    int back = (int) (Double.doubleToRawLongBits(d) >> 63) & 3;
    return (boxes[at + axis + (side ^ back)] - o) / d;
  }

  private static double earlier(double t) {
    return Math.max(0, Math.min(t, MAX_ENTRY) * (1 - SLACK) - Double.MIN_NORMAL);
  }

  private static double later(double t) {
    return t * (1 + SLACK) + Double.MIN_NORMAL;
  }

  /** Goes over to a frame, and returns whether the ray may meet its box. */
  private boolean enter(BoxTree tree, int number) {
    Frame local = tree.frames[number];
    double[] b = local.box;
    frame = number;
    from =
        earlier(
            Math.max(crossing(b, 0, 0, 0), Math.max(crossing(b, 0, 1, 0), crossing(b, 0, 2, 0))));
    to =
        later(Math.min(crossing(b, 0, 0, 3), Math.min(crossing(b, 0, 1, 3), crossing(b, 0, 2, 3))));
    if (!(from <= to)) {
      return false;
    }
    to += Double.MIN_NORMAL;
    perStretch = 1 / (to - from);
    project(local, 0);
    project(local, 1);
    project(local, 2);
    return true;
  }

  /** Tells the slabs where the stretch starts on an axis, and how it moves, in cells. */
  private void project(Frame local, int axis) {
    double perUnit = local.perUnit[axis];
    double offset = origin[axis] - local.centre[axis];
    double advance = from * direction[axis];
    double start = (offset + advance) * perUnit + Frame.CENTRE;
    double move = (to - from) * direction[axis] * perUnit;
    double error =
        SLACK * (Math.abs(offset) + Math.abs(advance)) * perUnit + FLOAT_ERROR * Math.abs(move);
    if (error < FLOAT_ERROR * MAX_MOVE) {
      float slope = (float) (1 / (Math.abs(move) < MIN_MOVE ? MIN_MOVE : move));
      double spare = error * Math.abs(slope);
      slabs.set(axis, slope, (float) (-start * slope - spare), (float) (-start * slope + spare));
    } else {
      slabs.set(axis, 0, 0, 1);
    }
  }
}
