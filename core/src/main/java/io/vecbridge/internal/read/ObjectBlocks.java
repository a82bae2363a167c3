package io.vecbridge.internal.read;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.MissingCoordinate;
import io.vecbridge.internal.kernel.DistanceVisitor;
import io.vecbridge.internal.kernel.PointReader;
import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.kernel.Runner;
import io.vecbridge.internal.kernel.Spaces;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Blocks read from objects, by the loop that their space has specialised. */
public final class ObjectBlocks<T> extends Blocks {
  private final Space<T> space;
  private final int knownSize;
  private final @Nullable T head;
  private final int dimension;

  /** The caller's list if it is fast to index; otherwise the block's objects, from the iterator. */
  private final List<? extends T> window;

  private final List<T> pulled = new ArrayList<>();
  private final @Nullable Iterator<? extends T> iterator;

  ObjectBlocks(Space<T> space, Iterable<? extends T> points) {
    this.space = requireNonNull(space, "space");
    knownSize = points instanceof Collection<? extends T> collection ? collection.size() : -1;
    if (points instanceof List<? extends T> list && points instanceof RandomAccess) {
      window = list;
      iterator = null;
    } else {
      window = pulled;
      iterator = points.iterator();
      pull(1);
    }
    head = window.isEmpty() ? null : requireNonNull(window.get(0), "The point at index 0 is null");
    dimension = head == null ? 0 : space.dimension(head);
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public boolean isEmpty() {
    return head == null;
  }

  @Override
  public int knownSize() {
    return knownSize;
  }

  @Override
  public String name() {
    return head().getClass().getTypeName();
  }

  /** The first point of all. */
  public T head() {
    return requireNonNull(head);
  }

  /** The object behind a point of the current block. */
  public T point(long index) {
    return window.get((int) (iterator == null ? index : index - first()));
  }

  @Override
  int load(int most) {
    int points = advance(most);
    double[] data = reserve(points);
    try {
      return requireAll(
          Spaces.runner(space).read(window, from(), 0, points, dimension, data), points);
    } catch (MissingCoordinate missing) {
      throw located(missing, points);
    }
  }

  @Override
  boolean visitDirectly(PointVisitor visitor) {
    return visit(visitor, Spaces.runner(space).dedicatedTo(visitor));
  }

  @Override
  boolean visitArrays(PointVisitor visitor) {
    return visitor instanceof DistanceVisitor distances
        && distances.takes(Spaces.access(space).reader().array(head()))
        && visit(visitor, null);
  }

  /** As {@link Runner#visit}, for the current block. */
  private int visitArrays(int points, DistanceVisitor visitor) {
    PointReader<T> reader = Spaces.access(space).reader();
    for (int i = 0; i < points; i++) {
      T point = window.get(from() + i);
      if (point == null || reader.dimension(point) != dimension) {
        return i;
      }
      Object array = reader.array(point);
      visitor.visitArray(i, array != null && visitor.takes(array) ? array : reader.toArray(point));
    }
    return points;
  }

  /** Without a runner, it goes by the backing arrays. */
  private boolean visit(PointVisitor visitor, @Nullable Runner<T> runner) {
    for (int points = advance(VISITED); points > 0; points = advance(VISITED)) {
      visitor.begin(first(), points);
      try {
        int read =
            runner != null
                ? runner.visit(window, from(), 0, points, visitor)
                : visitArrays(points, (DistanceVisitor) visitor);
        visitor.end(requireAll(read, points));
      } catch (MissingCoordinate missing) {
        throw located(missing, points);
      }
      skip(points);
    }
    return true;
  }

  /** Brings up to {@code most} points from {@link #first} on into the window, and says how many. */
  private int advance(int most) {
    if (iterator != null) {
      if (first() > 0) {
        pulled.clear();
      }
      pull(most);
    }
    return Math.min(most, window.size() - from());
  }

  /** Where the current block starts in the window. */
  private int from() {
    return iterator == null ? (int) first() : 0;
  }

  /** Reads the block again, one point at a time, to say which lacks a coordinate. */
  private IllegalArgumentException located(MissingCoordinate missing, int points) {
    for (long index = first(); index < first() + points; index++) {
      try {
        space.toArray(point(index));
      } catch (MissingCoordinate again) {
        return again.atIndex(index);
      }
    }
    return missing;
  }

  /** Names the point at which a loop stopped early, if it did. */
  private int requireAll(int read, int points) {
    if (read < points) {
      long index = first() + read;
      T odd = requireNonNull(point(index), "The point at index " + index + " is null");
      throw Failures.mismatch(
          name() + " at index 0",
          dimension,
          odd.getClass().getTypeName() + " at index " + index,
          space.dimension(odd));
    }
    return points;
  }

  private void pull(int most) {
    while (iterator != null && pulled.size() < most && iterator.hasNext()) {
      pulled.add(iterator.next());
    }
  }
}
