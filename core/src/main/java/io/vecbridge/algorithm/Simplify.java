package io.vecbridge.algorithm;

import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import java.util.List;

/**
 * Douglas–Peucker simplification, in any dimension.
 *
 * <pre>{@code
 * List<Fix> track = Simplify.douglasPeucker(fixes, 2.5);
 * }</pre>
 *
 * <p>Every dropped point lies within the tolerance of the segment that replaces it, and that
 * comparison is exact. The result may cross itself where the input did not.
 *
 * <p>A span is split at its farthest point. Where that keeps peeling off ends, as on waves and
 * spirals, the plain method is quadratic. A 2D path then gets an index that finds the same points.
 * In other dimensions, or if the index does not help, long spans are split at the farthest point
 * near their middle that is beyond the tolerance. The time is about O(n log n) either way.
 */
public final class Simplify {
  private Simplify() {}

  /**
   * Returns the points of a path that matter: both ends, and each that is farther than {@code
   * tolerance} from the segment between its kept neighbours at the time it is looked at.
   *
   * @throws IllegalArgumentException if the tolerance is negative or NaN, or a point is not finite
   */
  public static <T> List<T> douglasPeucker(
      Space<T> space, Iterable<? extends T> points, double tolerance) {
    List<T> list = Snapshot.list(points);
    return Snapshot.pick(list, new DouglasPeucker(Blocks.of(space, list), tolerance).path());
  }

  /**
   * Runs {@link #douglasPeucker(Space, Iterable, double)} for points of any types that {@link
   * Points} knows.
   */
  public static <T> List<T> douglasPeucker(Iterable<? extends T> points, double tolerance) {
    return douglasPeucker(Input.any(), points, tolerance);
  }

  /**
   * Returns the indices to keep of a path; see {@link #douglasPeucker(Space, Iterable, double)}.
   */
  public static int[] douglasPeucker(PointSequence points, double tolerance) {
    return new DouglasPeucker(Blocks.of(points), tolerance).path();
  }

  /**
   * Returns the vertices of a ring that matter. Unlike the end of a path, the first vertex can be
   * dropped. An open ring comes back open; a closed one closed, with its first kept vertex
   * repeated. A ring can collapse to two vertices or one, and does if all of it is within the
   * tolerance of its first vertex. Otherwise which vertices are kept depends on where the ring
   * starts.
   *
   * @throws IllegalArgumentException if the tolerance is negative or NaN, or a point is not finite
   */
  public static <T> List<T> douglasPeuckerRing(
      Space<T> space, Iterable<? extends T> ring, double tolerance) {
    List<T> list = Snapshot.list(ring);
    return Snapshot.pick(list, new DouglasPeucker(Blocks.of(space, list), tolerance).ring());
  }

  /**
   * Runs {@link #douglasPeuckerRing(Space, Iterable, double)} for points of any types that {@link
   * Points} knows.
   */
  public static <T> List<T> douglasPeuckerRing(Iterable<? extends T> ring, double tolerance) {
    return douglasPeuckerRing(Input.any(), ring, tolerance);
  }

  /**
   * Returns the indices to keep of a ring; see {@link #douglasPeuckerRing(Space, Iterable,
   * double)}.
   */
  public static int[] douglasPeuckerRing(PointSequence ring, double tolerance) {
    return new DouglasPeucker(Blocks.of(ring), tolerance).ring();
  }
}
