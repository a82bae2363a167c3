package io.vecbridge.algorithm;

import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.index.KdTree;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.ObjectBlocks;
import io.vecbridge.internal.read.Snapshot;

/**
 * Measures of paths: points joined by straight segments, in any dimension. All but a prepared path
 * and the Hausdorff and Fréchet distances make one pass in constant memory.
 *
 * <p>Only {@link #length} accepts an empty path and lets NaN and infinity propagate. The others
 * refuse them with an {@link IllegalArgumentException}.
 */
public final class Polylines {
  /**
   * Brings any length into range: it is at most 2·√n times the greatest double, and n is below 2³¹.
   */
  private static final double SHRINK = 0x1p-32;

  private Polylines() {}

  /** Returns a copy of a path with an index, for many queries. It takes O(n log n). */
  public static <T> PreparedPath path(Space<T> space, Iterable<? extends T> points) {
    return new PreparedPath(Blocks.of(space, points));
  }

  /**
   * Returns the {@linkplain #path(Space, Iterable) prepared path} of points of any types that
   * {@link Points} knows.
   */
  public static PreparedPath path(Iterable<?> points) {
    return path(Input.any(), points);
  }

  /** Returns the {@linkplain #path(Space, Iterable) prepared path} of a sequence. */
  public static PreparedPath path(PointSequence points) {
    return new PreparedPath(Blocks.of(points));
  }

  /** Returns the length of a path; 0 for fewer than two points. */
  public static <T> double length(Space<T> space, Iterable<? extends T> path) {
    return length(Blocks.of(space, path));
  }

  /** Runs {@link #length(Space, Iterable)} for points of any types that {@link Points} knows. */
  public static double length(Iterable<?> path) {
    return length(Input.any(), path);
  }

  /** Returns the length of a path; 0 for fewer than two points. */
  public static double length(PointSequence path) {
    return length(Blocks.of(path));
  }

  private static double length(Blocks path) {
    PathLength length = new PathLength(path.dimension());
    path.forEach(length);
    return length.value();
  }

  /**
   * Returns the position after {@code distance} along a path, as a new point like its first. A
   * distance beyond the length gives the end.
   *
   * @throws IllegalArgumentException if the distance is negative or NaN
   */
  public static <T> T pointAt(Space<T> space, Iterable<? extends T> path, double distance) {
    ObjectBlocks<T> blocks = Blocks.of(space, path);
    double[] position = pointAt(blocks, distance);
    return space.createLike(blocks.head(), position);
  }

  /**
   * Runs {@link #pointAt(Space, Iterable, double)} for points of any types that {@link Points}
   * knows.
   */
  public static <T> T pointAt(Iterable<? extends T> path, double distance) {
    return pointAt(Input.any(), path, distance);
  }

  /** Returns a position along a sequence; see {@link #pointAt(Space, Iterable, double)}. */
  public static <R> R pointAt(PointSequence path, double distance, Space<R> resultSpace) {
    return resultSpace.create(pointAt(Blocks.of(path), distance));
  }

  /**
   * Runs {@link #pointAt(PointSequence, double, Space)} for a result of any type that {@link
   * Points} knows.
   */
  public static <R> R pointAt(PointSequence path, double distance, Class<R> resultType) {
    return pointAt(path, distance, Space.of(resultType));
  }

  private static double[] pointAt(Blocks path, double distance) {
    Numbers.nonNegative("distance", distance);
    int n = path.requireSome("path").dimension();
    double[] from = new double[n];
    double[] to = new double[n];
    Sum covered = new Sum();
    path.nextFinitePoint(from, 0);
    while (path.nextFinitePoint(to, 0)) {
      double length = Norms.distance(from, 0, to, 0, n);
      double left =
          Double.isInfinite(distance) ? distance : Math.max(0, distance - covered.value());
      if (Double.isInfinite(length) && left <= Double.MAX_VALUE) {
        // At a smaller scale, the length is in range.
        double shrunk =
            Input.ARRAYS.distance(Input.ARRAYS.scale(from, SHRINK), Input.ARRAYS.scale(to, SHRINK));
        return Input.ARRAYS.lerp(from, to, left * SHRINK / shrunk);
      } else if (left < length) {
        return Input.ARRAYS.lerp(from, to, left / length);
      }
      covered.add(length);
      System.arraycopy(to, 0, from, 0, n);
    }
    return from;
  }

  /** Returns the distance from a point to a path, to about 12 digits. It is 0 only on the path. */
  public static <T, Q> double distance(
      Space<T> space, Iterable<? extends T> path, Space<Q> querySpace, Q query) {
    return new NearestSegment(Blocks.of(space, path), querySpace, query).distance;
  }

  /**
   * Runs {@link #distance(Space, Iterable, Space, Object)} for points of any types that {@link
   * Points} knows.
   */
  public static double distance(Iterable<?> path, Object query) {
    return distance(Input.any(), path, Points.spaceOf(query), query);
  }

  /** Returns the distance from a point to a path, to about 12 digits. It is 0 only on the path. */
  public static <Q> double distance(PointSequence path, Space<Q> querySpace, Q query) {
    return new NearestSegment(Blocks.of(path), querySpace, query).distance;
  }

  /**
   * Runs {@link #distance(PointSequence, Space, Object)} for a point of any type that {@link
   * Points} knows.
   */
  public static double distance(PointSequence path, Object query) {
    return distance(path, Points.spaceOf(query), query);
  }

  /**
   * Returns the closest position on a path, the earliest among equals, as a new point like the
   * query.
   */
  public static <T, Q> Q closestPoint(
      Space<T> space, Iterable<? extends T> path, Space<Q> querySpace, Q query) {
    return querySpace.createLike(
        query, new NearestSegment(Blocks.of(space, path), querySpace, query).closest());
  }

  /**
   * Runs {@link #closestPoint(Space, Iterable, Space, Object)} for points of any types that {@link
   * Points} knows.
   */
  public static <Q> Q closestPoint(Iterable<?> path, Q query) {
    return closestPoint(Input.any(), path, Points.spaceOf(query), query);
  }

  /**
   * Returns the closest position on a path, the earliest among equals, as a new point like the
   * query.
   */
  public static <Q> Q closestPoint(PointSequence path, Space<Q> querySpace, Q query) {
    return querySpace.createLike(
        query, new NearestSegment(Blocks.of(path), querySpace, query).closest());
  }

  /**
   * Runs {@link #closestPoint(PointSequence, Space, Object)} for a point of any type that {@link
   * Points} knows.
   */
  public static <Q> Q closestPoint(PointSequence path, Q query) {
    return closestPoint(path, Points.spaceOf(query), query);
  }

  /**
   * Returns how far along a path its closest position to a point lies, the earliest among equals:
   * from 0 to the path's length. {@link #pointAt(Space, Iterable, double)} leads back to that
   * position.
   */
  public static <T, Q> double distanceAlong(
      Space<T> space, Iterable<? extends T> path, Space<Q> querySpace, Q query) {
    return NearestSegment.along(Blocks.of(space, path), querySpace, query);
  }

  /**
   * Runs {@link #distanceAlong(Space, Iterable, Space, Object)} for points of any types that {@link
   * Points} knows.
   */
  public static double distanceAlong(Iterable<?> path, Object query) {
    return distanceAlong(Input.any(), path, Points.spaceOf(query), query);
  }

  /** Measures along a sequence; see {@link #distanceAlong(Space, Iterable, Space, Object)}. */
  public static <Q> double distanceAlong(PointSequence path, Space<Q> querySpace, Q query) {
    return NearestSegment.along(Blocks.of(path), querySpace, query);
  }

  /**
   * Runs {@link #distanceAlong(PointSequence, Space, Object)} for a point of any type that {@link
   * Points} knows.
   */
  public static double distanceAlong(PointSequence path, Object query) {
    return distanceAlong(path, Points.spaceOf(query), query);
  }

  /**
   * Returns the discrete Hausdorff distance: the farthest that a vertex of either path is from the
   * nearest vertex of the other. It takes at most a {@link KdTree} of each path and a search for
   * each vertex.
   */
  public static <A, B> double hausdorffDistance(
      Space<A> aSpace, Iterable<? extends A> a, Space<B> bSpace, Iterable<? extends B> b) {
    return hausdorff(Blocks.of(aSpace, a), Blocks.of(bSpace, b));
  }

  /**
   * Runs {@link #hausdorffDistance(Space, Iterable, Space, Iterable)} for points of any types that
   * {@link Points} knows.
   */
  public static double hausdorffDistance(Iterable<?> a, Iterable<?> b) {
    return hausdorffDistance(Input.any(), a, Input.any(), b);
  }

  /** Compares two sequences; see {@link #hausdorffDistance(Space, Iterable, Space, Iterable)}. */
  public static double hausdorffDistance(PointSequence a, PointSequence b) {
    return hausdorff(Blocks.of(a), Blocks.of(b));
  }

  /**
   * Returns the discrete Fréchet distance: the shortest leash that lets two walkers step through
   * the vertices of both paths without going back. The time follows the number of pairs of vertices
   * that such walkers can reach on twice that leash: near linear for similar paths, and O(n·m) at
   * worst. The memory is linear.
   */
  public static <A, B> double frechetDistance(
      Space<A> aSpace, Iterable<? extends A> a, Space<B> bSpace, Iterable<? extends B> b) {
    return frechet(Blocks.of(aSpace, a), Blocks.of(bSpace, b));
  }

  /**
   * Runs {@link #frechetDistance(Space, Iterable, Space, Iterable)} for points of any types that
   * {@link Points} knows.
   */
  public static double frechetDistance(Iterable<?> a, Iterable<?> b) {
    return frechetDistance(Input.any(), a, Input.any(), b);
  }

  /** Compares two sequences; see {@link #frechetDistance(Space, Iterable, Space, Iterable)}. */
  public static double frechetDistance(PointSequence a, PointSequence b) {
    return frechet(Blocks.of(a), Blocks.of(b));
  }

  private static double hausdorff(Blocks a, Blocks b) {
    return new Hausdorff(path(a, a), path(b, a)).distance;
  }

  private static double frechet(Blocks a, Blocks b) {
    return new Frechet(path(a, a), path(b, a)).distance();
  }

  private static Snapshot path(Blocks points, Blocks first) {
    return Snapshot.finite(
        points.requireSome("path").requireDimension(first.name(), first.dimension()));
  }
}
