package io.vecbridge.internal.kd;

import io.vecbridge.internal.math.Extent;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A k-d tree that takes single changes. Its leaves are {@link Buckets}, and its slots hold places.
 * A bucket that overflows is split, and one that empties goes. A subtree is built anew once it has
 * had about as many of those changes as it had leaves, which keeps it shallow and its boxes tight
 * however the points drift.
 */
final class MovingKdTree extends KdStorage {
  /** The child that stands for bucket 0. The others count down from it. */
  private static final int FIRST_BUCKET = KdNodes.DUPLICATES - 1;

  private static final int POINTS_PER_CHANGE = 16;

  /** All is built anew when it takes more slots than this for a point. */
  private static final int MAX_SLOTS = 8;

  private final Buckets buckets = new Buckets(dimension);

  private final KdNodes nodes = new KdNodes(0, dimension);
  private int size;
  private int root = KdNodes.LEAF;
  private int depth;

  private final Extent extent = new Extent(dimension);

  /** Per node, how many more leaves below it may come or go. */
  private int[] allowances = {};

  /** The way down to a bucket: each step is twice a node, plus the side taken. */
  private int[] path = new int[16];

  private int steps;

  // The points of a subtree that is being built anew.
  private double[] gathered = {};
  private int[] gatheredPlaces = {};
  private int count;
  private int[] pending = new int[16];
  private @Nullable KdBuilder builder;

  MovingKdTree(int dimension) {
    super(dimension);
  }

  @Override
  KdNodes nodes() {
    return nodes;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double[] coordinates() {
    return buckets.coordinates();
  }

  @Override
  public int[] indices() {
    return buckets.places();
  }

  @Override
  int root() {
    return root;
  }

  @Override
  public int depth() {
    return depth;
  }

  @Override
  public String name() {
    return MovingPoints.NAME;
  }

  @Override
  public int start(int leaf, int byCuts) {
    return buckets.start(FIRST_BUCKET - leaf);
  }

  @Override
  public int end(int leaf, int byCuts) {
    return buckets.end(FIRST_BUCKET - leaf);
  }

  @Override
  public boolean isPile(int leaf) {
    return buckets.isPile(FIRST_BUCKET - leaf);
  }

  /** Starts over with the points in some places, passing over those that hold NaN. */
  void load(double[] positions, int places) {
    count = 0;
    for (int place = 0; place < places; place++) {
      if (!Double.isNaN(positions[place * dimension])) {
        gather(place, positions, place * dimension);
      }
    }
    size = count;
    build(0);
  }

  /** Moves a point if it stays in the box of its bucket, and otherwise returns false. */
  boolean nudge(int place, double[] positions) {
    if (!buckets.covers(buckets.bucketOf(place), positions, place * dimension)) {
      return false;
    }
    buckets.move(place, positions, place * dimension);
    return true;
  }

  void insert(int place, double[] positions) {
    int at = place * dimension;
    int bucket = descend(positions, at);
    size++;
    boolean covered = buckets.covers(bucket, positions, at);
    if (!covered) {
      widen(positions, at);
    }
    boolean apart = !covered && buckets.isPile(bucket);
    if (!apart && !buckets.isFull(bucket)) {
      buckets.add(bucket, place, positions, at);
      return;
    }
    int level = spend();
    if (apart && level == steps && !isWasteful()) {
      branchOff(bucket, place, positions);
    } else {
      gatherBelow(level);
      gather(place, positions, at);
      build(level);
    }
  }

  void remove(int place) {
    int bucket = buckets.bucketOf(place);
    int slot = buckets.slotOf(place);
    buckets.remove(place);
    size--;
    if (buckets.size(bucket) > 0) {
      return;
    }
    descend(coordinates(), slot * dimension);
    int level = 0;
    if (steps > 0) {
      int last = path[--steps];
      link(steps, nodes.child(last >> 1, ~last & 1));
      level = spend();
    }
    if (level < steps || size == 0) {
      gatherBelow(level);
      build(level);
    }
  }

  /**
   * Finds the bucket for a position, and leaves the way in {@link #path}. Between two sides, it
   * takes the nearer.
   */
  private int descend(double[] position, int at) {
    path = path.length > depth ? path : new int[2 * depth];
    int node = root;
    int level = 0;
    while (node >= 0) {
      double value = position[at + nodes.axis(node)];
      // The sign bit, so that nothing is predicted.
      int side =
          (int)
              (Double.doubleToRawLongBits(
                      (nodes.edge(node, 1) - value) - (value - nodes.edge(node, 0)))
                  >>> 63);
      path[level++] = 2 * node + side;
      node = nodes.child(node, side);
    }
    steps = level;
    return FIRST_BUCKET - node;
  }

  /** Makes the nodes on the path hold a position, from below. Once a box holds it, all above do. */
  private void widen(double[] position, int at) {
    for (int level = steps - 1; level >= 0; level--) {
      int node = path[level] >> 1;
      double value = position[at + nodes.axis(node)];
      if (value > nodes.edge(node, 0) && value < nodes.edge(node, 1)) {
        nodes.setEdge(node, path[level] & 1, value);
      }
      if (!nodes.include(node, position, at)) {
        return;
      }
    }
  }

  private boolean isWasteful() {
    return buckets.slots() > MAX_SLOTS * (size + 16L);
  }

  /**
   * Counts a leaf that comes or goes. Returns the level of the highest node that is worn out, or
   * that of the leaf.
   */
  private int spend() {
    if (isWasteful()) {
      return 0;
    }
    int level = 0;
    while (level < steps && allowances[path[level] >> 1]-- > 0) {
      level++;
    }
    return level;
  }

  /** Makes a child the subtree at a level of the path. */
  private void link(int level, int child) {
    if (level == 0) {
      root = child;
    } else {
      nodes.setChild(path[level - 1] >> 1, path[level - 1] & 1, child);
    }
  }

  /** Puts a point beside a pile, without going through the pile. */
  private void branchOff(int pile, int place, double[] positions) {
    int at = place * dimension;
    int pileAt = buckets.start(pile) * dimension;
    extent.reset(coordinates(), pileAt);
    extent.add(positions, at, 0, 1);
    int axis = extent.widestAxis();
    int side = positions[at + axis] > coordinates()[pileAt + axis] ? 1 : 0;
    int node = nodes.add(axis, 0, extent);
    allow(node, buckets.size(pile));
    int bucket = buckets.open(0);
    buckets.add(bucket, place, positions, at);
    nodes.setEdge(node, 0, extent.min[axis]);
    nodes.setEdge(node, 1, extent.max[axis]);
    nodes.setChild(node, side, FIRST_BUCKET - bucket);
    nodes.setChild(node, 1 - side, FIRST_BUCKET - pile);
    link(steps, node);
    depth = Math.max(depth, steps + 1);
  }

  private void allow(int node, int points) {
    allowances =
        node < allowances.length ? allowances : Arrays.copyOf(allowances, node + node / 2 + 1);
    allowances[node] = 1 + points / POINTS_PER_CHANGE;
  }

  private void gatherBelow(int level) {
    count = 0;
    pending[0] = level == 0 ? root : nodes.child(path[level - 1] >> 1, path[level - 1] & 1);
    for (int top = 1; top > 0; ) {
      int node = pending[--top];
      if (node >= 0) {
        pending = top + 1 < pending.length ? pending : Arrays.copyOf(pending, 2 * pending.length);
        pending[top++] = nodes.child(node, 0);
        pending[top++] = nodes.child(node, 1);
      } else {
        for (int slot = start(node, 0), end = end(node, 0); slot < end; slot++) {
          gather(indices()[slot], coordinates(), slot * dimension);
        }
      }
    }
  }

  private void gather(int place, double[] source, int at) {
    if (count == gatheredPlaces.length) {
      gatheredPlaces = Arrays.copyOf(gatheredPlaces, count + count / 2 + 16);
      gathered = Arrays.copyOf(gathered, Math.multiplyExact(dimension, gatheredPlaces.length));
      builder = null;
    }
    for (int axis = 0; axis < dimension; axis++) {
      gathered[count * dimension + axis] = source[at + axis];
    }
    gatheredPlaces[count++] = place;
  }

  /** Makes the gathered points the subtree at a level of the path. */
  private void build(int level) {
    if (level == 0) {
      nodes.clear();
      buckets.clear();
      depth = 0;
    }
    KdBuilder subtree = builder != null ? builder : new BucketBuilder();
    builder = subtree;
    subtree.build(count);
    link(level, subtree.root);
    depth = Math.max(depth, level + subtree.depth);
  }

  private final class BucketBuilder extends KdBuilder {
    BucketBuilder() {
      super(gathered, gatheredPlaces, dimension, MovingKdTree.this.nodes);
    }

    @Override
    int leaf(int start, int end, boolean pile) {
      int bucket = buckets.open(pile ? end - start : 0);
      for (int i = start; i < end; i++) {
        buckets.add(bucket, gatheredPlaces[i], gathered, i * dimension);
      }
      return FIRST_BUCKET - bucket;
    }

    @Override
    void added(int node, int points) {
      allow(node, points);
    }
  }
}
