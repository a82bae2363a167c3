package io.vecbridge.algorithm;

import io.vecbridge.PointSequence;
import io.vecbridge.Space;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import java.util.List;

/**
 * Douglas–Peucker simplification, in any dimension.
 *
 * <pre>{@code
 * List<Fix> track = Simplify.douglasPeucker(Space.of(Fix.class), fixes, 2.5);
 * }</pre>
 *
 * <p>Every dropped point lies within the tolerance of the segment that replaces it, and that
 * comparison is exact. The result may cross itself where the input did not. The time is typically
 * O(n log n), but quadratic at worst, as for a zigzag that widens steadily.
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
   * Returns the indices to keep of a path; see {@link #douglasPeucker(Space, Iterable, double)}.
   */
  public static int[] douglasPeucker(PointSequence points, double tolerance) {
    return new DouglasPeucker(Blocks.of(points), tolerance).path();
  }

  /**
   * Returns the vertices of a ring that matter. Unlike the end of a path, the first vertex can be
   * dropped. An open ring comes back open; a closed one closed, with its first kept vertex
   * repeated. A ring that is thinner than the tolerance collapses to two vertices or one.
   *
   * @throws IllegalArgumentException if the tolerance is negative or NaN, or a point is not finite
   */
  public static <T> List<T> douglasPeuckerRing(
      Space<T> space, Iterable<? extends T> ring, double tolerance) {
    List<T> list = Snapshot.list(ring);
    return Snapshot.pick(list, new DouglasPeucker(Blocks.of(space, list), tolerance).ring());
  }

  /**
   * Returns the indices to keep of a ring; see {@link #douglasPeuckerRing(Space, Iterable,
   * double)}.
   */
  public static int[] douglasPeuckerRing(PointSequence ring, double tolerance) {
    return new DouglasPeucker(Blocks.of(ring), tolerance).ring();
  }
}
