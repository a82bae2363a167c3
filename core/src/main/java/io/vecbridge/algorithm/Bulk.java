package io.vecbridge.algorithm;

import io.vecbridge.Affine;
import io.vecbridge.PointSequence;
import io.vecbridge.Space;
import io.vecbridge.internal.kernel.Selection;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.ObjectBlocks;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * One operation on all points of a container. Those that read make one pass, in constant memory
 * beside their result; {@link Box#bounding} is another. NaN and infinity propagate.
 *
 * <p>Those that write compute all new coordinates first, in 8 bytes each. So they change nothing if
 * one does not fit ({@link ArithmeticException}) or the target is read-only ({@link
 * UnsupportedOperationException}), source and target may overlap, and an object that is listed
 * twice moves once. To write to a list, pass {@link Space#sequence}.
 */
public final class Bulk {
  private Bulk() {}

  /**
   * Returns the mean of some points, from compensated sums, as a new point of {@code resultSpace}.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static <T, R> R centroid(
      Space<T> space, Iterable<? extends T> points, Space<R> resultSpace) {
    return resultSpace.create(Mean.of(Blocks.of(space, points)));
  }

  /** Returns the mean of a sequence; see {@link #centroid(Space, Iterable, Space)}. */
  public static <R> R centroid(PointSequence points, Space<R> resultSpace) {
    return resultSpace.create(Mean.of(Blocks.of(points)));
  }

  /** Returns the distance of each point from {@code query}, in order. */
  public static <T, Q> double[] distances(
      Space<T> space, Iterable<? extends T> points, Space<Q> querySpace, Q query) {
    return distances(Blocks.of(space, points), querySpace, query);
  }

  /** Returns the distance of each point of a sequence from {@code query}, in order. */
  public static <Q> double[] distances(PointSequence points, Space<Q> querySpace, Q query) {
    return distances(Blocks.of(points), querySpace, query);
  }

  private static <Q> double[] distances(Blocks blocks, Space<Q> querySpace, Q query) {
    double[] q = read(blocks, querySpace, query);
    double[] distances = new double[Math.max(blocks.knownSize(), 0)];
    while (blocks.next()) {
      int end = Math.toIntExact(blocks.first + blocks.count);
      if (end > distances.length) {
        distances = Arrays.copyOf(distances, Math.max(end, end + end / 2));
      }
      measure(blocks, q, distances, (int) blocks.first);
    }
    return blocks.first == distances.length
        ? distances
        : Arrays.copyOf(distances, (int) blocks.first);
  }

  private static void measure(Blocks blocks, double[] q, double[] target, int start) {
    double[] data = blocks.data;
    int stride = blocks.stride;
    int end = start + blocks.count;
    if (squares(blocks, q, target, start)) {
      // In a loop of their own, the roots are taken by vector instructions.
      for (int i = start; i < end; i++) {
        target[i] = Math.sqrt(target[i]);
      }
      return;
    }
    for (int i = start, at = blocks.offset; i < end; i++, at += stride) {
      target[i] = Norms.distance(data, at, q, 0, q.length);
    }
  }

  /** Writes the squared distances of a 2D or 3D block, and returns whether all of them are safe. */
  private static boolean squares(Blocks blocks, double[] q, double[] target, int start) {
    if (q.length != 2 && q.length != 3) {
      return false;
    }
    double[] data = blocks.data;
    boolean flat = q.length == 2;
    double x = q[0];
    double y = q[1];
    double z = q[q.length - 1];
    for (int i = start, end = start + blocks.count, at = blocks.offset, stride = blocks.stride;
        i < end;
        i++, at += stride) {
      double sum = Norms.square(data[at] - x) + Norms.square(data[at + 1] - y);
      sum = flat ? sum : sum + Norms.square(data[at + 2] - z);
      if (!Norms.isSafe(sum)) {
        return false;
      }
      target[i] = sum;
    }
    return true;
  }

  /**
   * Returns the point nearest to {@code query} by scanning all, the first among equals. Points at a
   * NaN distance are passed over; the result is empty if no other is left.
   */
  public static <T, Q> Optional<T> nearest(
      Space<T> space, Iterable<? extends T> points, Space<Q> querySpace, Q query) {
    ObjectBlocks<T> blocks = Blocks.of(space, points);
    List<T> best = new ArrayList<>();
    scan(
        blocks,
        read(blocks, querySpace, query),
        index -> {
          best.clear();
          best.add(blocks.point(index));
        });
    return best.stream().findFirst();
  }

  /**
   * Returns the index of the nearest point; see {@link #nearest(Space, Iterable, Space, Object)}.
   */
  public static <Q> OptionalInt nearest(PointSequence points, Space<Q> querySpace, Q query) {
    Blocks blocks = Blocks.of(points);
    long best = scan(blocks, read(blocks, querySpace, query), index -> {});
    return best < 0 ? OptionalInt.empty() : OptionalInt.of((int) best);
  }

  /** Returns the nearest index or −1, and reports each new best while its block is current. */
  private static long scan(Blocks blocks, double[] q, LongConsumer improved) {
    long best = -1;
    double least = Double.POSITIVE_INFINITY;
    double[] distances = {};
    while (blocks.next()) {
      distances = distances.length < blocks.count ? new double[blocks.count] : distances;
      measure(blocks, q, distances, 0);
      for (int i = 0; i < blocks.count; i++) {
        if (distances[i] < least || (best < 0 && distances[i] == least)) {
          least = distances[i];
          best = blocks.first + i;
          improved.accept(best);
        }
      }
    }
    return best;
  }

  /** Returns the points inside a region or on its boundary, in order. */
  public static <T> List<T> filter(Space<T> space, Iterable<? extends T> points, Region region) {
    if (region.asPredicate(space) instanceof Selection<T> selection) {
      return selection.filter(points);
    }
    List<T> kept = new ArrayList<>();
    for (T point : points) {
      if (region.contains(space, point)) {
        kept.add(point);
      }
    }
    return kept;
  }

  /** Returns the indices of the points inside a region or on its boundary, in order. */
  public static int[] filter(PointSequence points, Region region) {
    Blocks blocks = Blocks.of(points).requireDimension("the region", region.dimension());
    IntStream.Builder kept = IntStream.builder();
    double[] point = new double[region.dimension()];
    while (blocks.nextPoint(point, 0)) {
      if (region.contains(Input.DOUBLES, point)) {
        kept.add((int) blocks.index());
      }
    }
    return kept.build().toArray();
  }

  /** Moves all points by {@code offset}, in place. */
  public static <V> void translate(PointSequence points, Space<V> offsetSpace, V offset) {
    Blocks blocks = Blocks.of(points);
    double[] by = read(blocks, offsetSpace, offset);
    update(points, blocks, point -> Input.DOUBLES.add(point, by, point));
  }

  /** Replaces all points by their images under a map, in place. */
  public static void transform(PointSequence points, Affine map) {
    update(
        points,
        Blocks.of(points).requireDimension("the affine map", map.dimension()),
        point -> map.apply(Input.DOUBLES, point, point));
  }

  private static void update(PointSequence points, Blocks blocks, Consumer<double[]> change) {
    double[] all = Snapshot.of(blocks).coordinates;
    double[] point = new double[blocks.dimension()];
    for (int at = 0; at < all.length; at += point.length) {
      System.arraycopy(all, at, point, 0, point.length);
      change.accept(point);
      System.arraycopy(point, 0, all, at, point.length);
    }
    points.setAll(all);
  }

  /**
   * Gives the points of {@code target} the coordinates of those in {@code points}.
   *
   * @throws IllegalArgumentException if the two differ in size or dimension
   */
  public static <T> void copy(Space<T> space, Iterable<? extends T> points, PointSequence target) {
    copy(Blocks.of(space, points), target);
  }

  /** Copies from one sequence to another; see {@link #copy(Space, Iterable, PointSequence)}. */
  public static void copy(PointSequence points, PointSequence target) {
    copy(Blocks.of(points), target);
  }

  private static void copy(Blocks blocks, PointSequence target) {
    Snapshot source = Snapshot.of(blocks);
    if (source.size != target.size()) {
      throw new IllegalArgumentException(
          "Sizes differ: the source has "
              + source.size
              + " points and the target "
              + target.size());
    }
    blocks.requireDimension("the target", target.dimension());
    target.setAll(source.coordinates);
  }

  /**
   * Returns a new point of {@code resultSpace} for each point of a sequence, in a modifiable list.
   */
  public static <R> List<R> toList(PointSequence points, Space<R> resultSpace) {
    Blocks blocks = Blocks.of(points);
    List<R> list = new ArrayList<>(points.size());
    double[] point = new double[blocks.dimension()];
    while (blocks.nextPoint(point, 0)) {
      list.add(resultSpace.create(point));
    }
    return list;
  }

  private static <Q> double[] read(Blocks blocks, Space<Q> space, Q point) {
    blocks.requireDimension(point.getClass().getTypeName(), space.dimension(point));
    return space.toArray(point);
  }
}
