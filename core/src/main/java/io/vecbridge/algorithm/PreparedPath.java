package io.vecbridge.algorithm;

import io.vecbridge.Packed;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.segment.SegmentSearch;
import io.vecbridge.internal.segment.SegmentTree;
import io.vecbridge.shape.Box;
import java.util.stream.IntStream;

/**
 * A path with an index of its segments, for one that is asked often; see {@link
 * Polylines#path(Space, Iterable)}. Its answers are those of {@link Polylines}, in about O(log n)
 * up to three dimensions. It is immutable and thread-safe.
 */
public final class PreparedPath {
  private final int dimension;
  private final SegmentTree segments;
  private final double[] coordinates;

  /** Per vertex, the length of the path up to it. */
  private final double[] lengths;

  PreparedPath(Blocks path) {
    Snapshot points = Snapshot.finite(path.requireSome("path"));
    int n = points.dimension;
    // A single point is a segment of its own.
    double[] c =
        points.size > 1
            ? points.coordinates
            : IntStream.range(0, 2 * n).mapToDouble(i -> points.coordinates[i % n]).toArray();
    dimension = n;
    coordinates = c;
    lengths = new double[c.length / n];
    Sum covered = new Sum();
    for (int i = 1; i < lengths.length; i++) {
      covered.add(Norms.distance(c, (i - 1) * n, c, i * n, n));
      lengths[i] = covered.value();
    }
    // Where the path stands still, the segment before is as near and comes earlier.
    segments =
        SegmentTree.of(
            c,
            n,
            IntStream.range(0, lengths.length - 1)
                .map(i -> i * n)
                .filter(at -> at == 0 || Norms.distance(c, at, c, at + n, n) > 0)
                .toArray());
  }

  /** Returns the length. */
  public double length() {
    return lengths[lengths.length - 1];
  }

  /** Returns the smallest box around it. It takes O(n). */
  public Box bounds() {
    return Box.bounding(Packed.of(coordinates).interleaved(dimension));
  }

  /**
   * Returns the position on the path that is closest to a point, the earliest among equals.
   *
   * @throws IllegalArgumentException if the point is not finite or has another dimension
   */
  public <Q> Nearest<Q> nearest(Space<Q> space, Q point) {
    return new Nearest<>(
        space, point, segments.nearest(Input.query("the path", dimension, space, point)), lengths);
  }

  /** Runs {@link #nearest(Space, Object)} for any type that {@link Points} knows. */
  public <Q> Nearest<Q> nearest(Q point) {
    return nearest(Points.spaceOf(point), point);
  }

  @Override
  public String toString() {
    return "PreparedPath[" + (lengths.length - 1) + " segments]";
  }

  /**
   * A position on a path.
   *
   * @param <Q> the type of the point that it is closest to
   */
  public static final class Nearest<Q> {
    private final Space<Q> space;
    private final Q template;
    private final SegmentSearch.FirstNearest found;
    private final double[] lengths;

    private Nearest(
        Space<Q> space, Q template, SegmentSearch.FirstNearest found, double[] lengths) {
      this.space = space;
      this.template = template;
      this.found = found;
      this.lengths = lengths;
    }

    /** Returns the distance from the point, to about 12 digits. It is 0 only on the path. */
    public double distance() {
      return found.distance();
    }

    /** Returns the length of the path up to here. */
    public double along() {
      return found.along(lengths[segment()], lengths[segment() + 1]);
    }

    /** Returns the index of the vertex at which its segment starts. */
    public int segment() {
      return found.segment();
    }

    /** Returns the position, as a new point like the one that was asked about. */
    public Q position() {
      return space.createLike(template, found.position());
    }

    /** Returns the position as a new point of another space. */
    public <R> R position(Space<R> other) {
      return other.create(found.position());
    }

    /** Runs {@link #position(Space)} for a result of any type that {@link Points} knows. */
    public <R> R position(Class<R> type) {
      return position(Space.of(type));
    }

    @Override
    public String toString() {
      return "Nearest[at "
          + Input.ARRAYS.format(found.position())
          + ", segment "
          + segment()
          + ", distance "
          + distance()
          + "]";
    }
  }
}
