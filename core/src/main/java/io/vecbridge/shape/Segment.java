package io.vecbridge.shape;

import io.vecbridge.Affine;
import io.vecbridge.Packed;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.facet.FixedPointFoot;
import io.vecbridge.internal.facet.SegmentPair;
import io.vecbridge.internal.kernel.Dispatch;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.ray.FacetCast;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The straight line between two points, in any dimension. The two may be the same. A query point
 * that is not finite or has another dimension causes an {@link IllegalArgumentException}.
 */
public final class Segment {

  /** The start, then the end. */
  final double[] ends;

  private final int n;

  /**
   * Null in a result of two segments, from which few measure. Made on first use, it would slow
   * every loop over it.
   */
  private final @Nullable SegmentDistance distance;

  /**
   * Made on first use. Threads may race to fill it: it holds final fields only, and any copy will
   * do.
   */
  private @Nullable FixedPointFoot foot;

  private Segment(double... ends) {
    this(ends, null);
  }

  private Segment(double[] ends, @Nullable SegmentDistance distance) {
    this.ends = ends;
    this.n = ends.length / 2;
    this.distance = distance;
  }

  /**
   * Returns the segment between two points.
   *
   * @throws IllegalArgumentException if they differ in dimension or are not finite
   */
  public static <T> Segment of(Space<T> space, T start, T end) {
    int n = space.dimension(start);
    double[] ends = new double[2 * n];
    boolean plain = space.dimension(end) == n;
    for (int axis = 0; plain && axis < n; axis++) {
      ends[axis] = space.get(start, axis);
      ends[n + axis] = space.get(end, axis);
      plain = Numbers.areFinite(ends[axis], ends[n + axis], 0, 0);
    }
    // The reader of many points says what is wrong with which.
    double[] checked =
        plain ? ends : Snapshot.finite(Blocks.of(space, List.of(start, end))).coordinates;
    return new Segment(checked, new SegmentDistance(checked));
  }

  /** Runs {@link #of(Space, Object, Object)} for points of any types that {@link Points} knows. */
  public static Segment of(Object start, Object end) {
    return of(Space.ofAny(), start, end);
  }

  /** Returns the number of axes. */
  public int dimension() {
    return n;
  }

  /** Returns the start, as a new point. */
  public <T> T start(Space<T> space) {
    return space.create(Arrays.copyOf(ends, n));
  }

  /** Returns the start, as a new point of any type that {@link Points} knows. */
  public <C> C start(Class<C> type) {
    return start(Space.of(type));
  }

  /** Returns the end, as a new point. */
  public <T> T end(Space<T> space) {
    return space.create(Arrays.copyOfRange(ends, n, 2 * n));
  }

  /** Returns the end, as a new point of any type that {@link Points} knows. */
  public <C> C end(Class<C> type) {
    return end(Space.of(type));
  }

  /** Returns the length, which is 0 only if both ends are the same. */
  public double length() {
    return Norms.distance(ends, 0, ends, n, n);
  }

  /** Returns the smallest box around it. */
  public Box bounds() {
    return Box.bounding(Packed.of(ends).interleaved(n));
  }

  /**
   * Returns the segment between the images of its ends.
   *
   * @throws IllegalArgumentException if the map has another dimension, or an image is not finite
   */
  public Segment transformed(Affine map) {
    return of(
        Input.ARRAYS,
        map.apply(Input.ARRAYS, start(Input.ARRAYS)),
        map.apply(Input.ARRAYS, end(Input.ARRAYS)));
  }

  /** Returns the distance to a point, to about 12 digits. It is 0 only on the segment. */
  public <T> double distance(Space<T> space, T point) {
    return Spaces.measure(space, distanceQuery(), point);
  }

  private SegmentDistance distanceQuery() {
    return distance != null ? distance : new SegmentDistance(ends);
  }

  /** Runs {@link #distance(Space, Object)} for a point of any type that {@link Points} knows. */
  public double distance(Object point) {
    return Dispatch.runner(point).measure(distanceQuery(), point);
  }

  /** Returns the closest position on the segment, as a new point like the given one. */
  public <T> T closestPoint(Space<T> space, T point) {
    FixedPointFoot known = foot;
    if (known == null) {
      known = new FixedPointFoot(ends);
      foot = known;
    }
    T found = Spaces.runner(space).foot(known, n, point);
    return found != null
        ? found
        : space.createLike(
            point, known.general.of(Input.query(SegmentDistance.NAME, n, space, point)));
  }

  /**
   * Runs {@link #closestPoint(Space, Object)} for a point of any type that {@link Points} knows.
   */
  public <T> T closestPoint(T point) {
    return closestPoint(Points.spaceOf(point), point);
  }

  /**
   * Returns the shortest segment from this one to another: it starts at the closest point on this
   * one, and ends at that on the other. Both are the true points, rounded to the nearest doubles.
   * Among equally short ones, as between parallels, it starts nearest to this segment's start.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  public Segment closestPoints(Segment other) {
    if (n != other.n) {
      throw Failures.mismatch(SegmentDistance.NAME, n, "the other", other.n);
    }
    return new Segment(SegmentPair.closest(ends, other.ends));
  }

  /**
   * Returns whether two 2D segments share a point, exactly. Touching counts.
   *
   * @throws IllegalArgumentException unless both are 2D
   */
  public boolean intersects(Segment other) {
    if (n != 2 || other.n != 2) {
      throw new IllegalArgumentException(
          "Intersection needs 2 dimensions, but the segments have " + n + " and " + other.n);
    }
    for (int axis = 0; axis < 2; axis++) {
      if (Math.max(ends[axis], ends[2 + axis]) < Math.min(other.ends[axis], other.ends[2 + axis])
          || Math.min(ends[axis], ends[2 + axis])
              > Math.max(other.ends[axis], other.ends[2 + axis])) {
        return false;
      }
    }
    return side(other, 0) * side(other, 2) <= 0 && other.side(this, 0) * other.side(this, 2) <= 0;
  }

  /**
   * Returns what two 2D segments share: nothing, a point (as a segment of length 0), or an overlap
   * in this segment's direction. The case is decided exactly, and a crossing is the true one
   * rounded to the nearest doubles.
   *
   * @throws IllegalArgumentException unless both are 2D
   */
  public Optional<Segment> intersection(Segment other) {
    if (!intersects(other)) {
      return Optional.empty();
    }
    if (other.side(this, 0) == 0 && other.side(this, 2) == 0) {
      return Optional.of(overlap(other));
    }
    double[] at = SegmentPair.crossing(ends, other.ends);
    return Optional.of(new Segment(at[0], at[1], at[0], at[1]));
  }

  /** The common part of segments on one line: the other's ends, each clamped to this one's box. */
  private Segment overlap(Segment other) {
    double[] shared = new double[4];
    boolean opposed = false;
    for (int axis = 0; axis < 2; axis++) {
      opposed |=
          Math.signum(ends[2 + axis] - ends[axis])
                  * Math.signum(other.ends[2 + axis] - other.ends[axis])
              < 0;
    }
    for (int i = 0; i < 4; i++) {
      double low = Math.min(ends[i % 2], ends[2 + i % 2]);
      double high = Math.max(ends[i % 2], ends[2 + i % 2]);
      shared[i] = Math.max(low, Math.min(high, other.ends[opposed ? i ^ 2 : i]));
    }
    return new Segment(shared);
  }

  private int side(Segment other, int at) {
    return Predicates.orient(
        ends[0], ends[1], ends[2], ends[3], other.ends[at], other.ends[at + 1]);
  }

  @Override
  public String toString() {
    return "Segment["
        + Input.ARRAYS.format(start(Input.ARRAYS))
        + ", "
        + Input.ARRAYS.format(end(Input.ARRAYS))
        + "]";
  }

  /** Returns whether a ray of its dimension now holds a hit within a distance. */
  boolean cast(RayState ray, double maxDistance) {
    if (n != 2) {
      throw new IllegalArgumentException(
          "A ray can be cast at a segment only in 2 dimensions. In 3, use Segment.closestPoints");
    }
    ray.begin(maxDistance);
    FacetCast nearest = ray.facets();
    nearest.segment(0, ends, 0, 2);
    return nearest.finish(true) && ray.distance() <= maxDistance;
  }
}
