package io.vecbridge.algorithm;

import io.vecbridge.Affine;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.Selection;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.ObjectBlocks;
import io.vecbridge.internal.sequence.PackedRunner;
import io.vecbridge.internal.sequence.PackedSequence;
import io.vecbridge.internal.transform.Translation;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * One operation on all points of a container. Those that read make one pass, in constant memory
 * beside their result; {@link Box#bounding} is another. NaN and infinity propagate.
 *
 * <p>Those that write change all points or none: nothing changes if a coordinate does not fit
 * ({@link ArithmeticException}) or the target is read-only ({@link UnsupportedOperationException}).
 * Source and target may overlap, and an object that is listed twice moves once. That takes a buffer
 * of 8 bytes a coordinate, except from packed storage to packed doubles or floats that are the same
 * points or surely other memory. A list is written as its {@link Space#sequence} is.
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

  /**
   * Runs {@link #centroid(Space, Iterable, Space)} for points of any types that {@link Points}
   * knows.
   */
  public static <R> R centroid(Iterable<?> points, Class<R> resultType) {
    return centroid(Input.any(), points, Space.of(resultType));
  }

  /** Returns the mean of a sequence; see {@link #centroid(Space, Iterable, Space)}. */
  public static <R> R centroid(PointSequence points, Space<R> resultSpace) {
    return resultSpace.create(Mean.of(Blocks.of(points)));
  }

  /**
   * Runs {@link #centroid(PointSequence, Space)} for a result of any type that {@link Points}
   * knows.
   */
  public static <R> R centroid(PointSequence points, Class<R> resultType) {
    return centroid(points, Space.of(resultType));
  }

  /** Returns the distance of each point from {@code query}, in order. */
  public static <T, Q> double[] distances(
      Space<T> space, Iterable<? extends T> points, Space<Q> querySpace, Q query) {
    return distances(Blocks.of(space, points), querySpace, query);
  }

  /**
   * Runs {@link #distances(Space, Iterable, Space, Object)} for points of any types that {@link
   * Points} knows.
   */
  public static double[] distances(Iterable<?> points, Object query) {
    return distances(Input.any(), points, Points.spaceOf(query), query);
  }

  /** Returns the distance of each point of a sequence from {@code query}, in order. */
  public static <Q> double[] distances(PointSequence points, Space<Q> querySpace, Q query) {
    return distances(Blocks.of(points), querySpace, query);
  }

  /**
   * Runs {@link #distances(PointSequence, Space, Object)} for a point of any type that {@link
   * Points} knows.
   */
  public static double[] distances(PointSequence points, Object query) {
    return distances(points, Points.spaceOf(query), query);
  }

  private static <Q> double[] distances(Blocks blocks, Space<Q> querySpace, Q query) {
    Distances distances =
        new Distances(read(blocks, querySpace, query), Math.max(blocks.knownSize(), 0));
    blocks.forEach(distances);
    return distances.toArray();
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
   * Runs {@link #nearest(Space, Iterable, Space, Object)} for points of any types that {@link
   * Points} knows.
   */
  public static <T> Optional<T> nearest(Iterable<? extends T> points, Object query) {
    return nearest(Input.any(), points, Points.spaceOf(query), query);
  }

  /**
   * Returns the index of the nearest point; see {@link #nearest(Space, Iterable, Space, Object)}.
   */
  public static <Q> OptionalInt nearest(PointSequence points, Space<Q> querySpace, Q query) {
    Blocks blocks = Blocks.of(points);
    long best = scan(blocks, read(blocks, querySpace, query), index -> {});
    return best < 0 ? OptionalInt.empty() : OptionalInt.of((int) best);
  }

  /**
   * Runs {@link #nearest(PointSequence, Space, Object)} for a point of any type that {@link Points}
   * knows.
   */
  public static OptionalInt nearest(PointSequence points, Object query) {
    return nearest(points, Points.spaceOf(query), query);
  }

  /** Returns the nearest index or −1, and reports each new best while its block is current. */
  private static long scan(Blocks blocks, double[] query, LongConsumer improved) {
    NearestPoint nearest = new NearestPoint(query, improved);
    blocks.forEach(nearest);
    return nearest.index;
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

  /**
   * Runs {@link #filter(Space, Iterable, Region)} for points of any types that {@link Points}
   * knows.
   */
  public static <T> List<T> filter(Iterable<? extends T> points, Region region) {
    return filter(Input.spaceOf(points), points, region);
  }

  /** Returns the indices of the points inside a region or on its boundary, in order. */
  public static int[] filter(PointSequence points, Region region) {
    Blocks blocks = Blocks.of(points).requireDimension("the region", region.dimension());
    if (points instanceof PackedSequence packed
        && region.dimension() <= PointCode.NARROW
        && region.asPredicate(Input.ARRAYS) instanceof Selection<double[]> selection) {
      return PackedRunner.of(packed, selection.query(), packed).filter(packed, selection.query());
    }
    IntStream.Builder kept = IntStream.builder();
    double[] point = new double[region.dimension()];
    while (blocks.nextPoint(point, 0)) {
      if (region.contains(Input.ARRAYS, point)) {
        kept.add((int) blocks.index());
      }
    }
    return kept.build().toArray();
  }

  /** Moves all points by {@code offset}, in place. */
  public static <V> void translate(PointSequence points, Space<V> offsetSpace, V offset) {
    double[] by = read(Blocks.of(points), offsetSpace, offset);
    BulkWrite.transform(points, Translation.of(by, holdsFloats(points)));
  }

  /**
   * Runs {@link #translate(PointSequence, Space, Object)} for a point of any type that {@link
   * Points} knows.
   */
  public static void translate(PointSequence points, Object offset) {
    translate(points, Points.spaceOf(offset), offset);
  }

  /**
   * Moves the points of a list by {@code offset}, in place. All may be of any types that {@link
   * Points} knows.
   */
  public static <T> void translate(List<T> points, Object offset) {
    translate(Input.spaceOf(points).sequence(points), offset);
  }

  private static boolean holdsFloats(PointSequence points) {
    return IntStream.range(0, points.dimension())
        .allMatch(axis -> points.scalar(axis) == Scalar.FLOAT);
  }

  /** Replaces all points by their images under a map, in place. */
  public static void transform(PointSequence points, Affine map) {
    Blocks.of(points).requireDimension(Failures.AFFINE, map.dimension());
    BulkWrite.transform(
        points, holdsFloats(points) ? Spaces.map(map).forFloats() : Spaces.map(map));
  }

  /**
   * Replaces the points of a list by their images, in place. They may be of any types that {@link
   * Points} knows.
   */
  public static <T> void transform(List<T> points, Affine map) {
    transform(Input.spaceOf(points).sequence(points), map);
  }

  /**
   * Gives the points of {@code target} the coordinates of those in {@code points}.
   *
   * @throws IllegalArgumentException if the two differ in size or dimension
   */
  public static <T> void copy(Space<T> space, Iterable<? extends T> points, PointSequence target) {
    BulkWrite.copy(Blocks.of(space, points), target);
  }

  /**
   * Runs {@link #copy(Space, Iterable, PointSequence)} for points of any types that {@link Points}
   * knows.
   */
  public static void copy(Iterable<?> points, PointSequence target) {
    copy(Input.any(), points, target);
  }

  /** Copies from one sequence to another; see {@link #copy(Space, Iterable, PointSequence)}. */
  public static void copy(PointSequence points, PointSequence target) {
    BulkWrite.copy(points, target);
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

  /**
   * Runs {@link #toList(PointSequence, Space)} for a result of any type that {@link Points} knows.
   */
  public static <R> List<R> toList(PointSequence points, Class<R> resultType) {
    return toList(points, Space.of(resultType));
  }

  private static <Q> double[] read(Blocks blocks, Space<Q> space, Q point) {
    blocks.requireDimension(point.getClass().getTypeName(), space.dimension(point));
    return space.toArray(point);
  }
}
