package io.vecbridge.internal.read;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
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
    return window.get((int) (iterator == null ? index : index - first));
  }

  @Override
  int load(int most) {
    if (iterator != null) {
      if (first > 0) {
        pulled.clear();
      }
      pull(most);
    }
    int from = iterator == null ? (int) first : 0;
    int points = Math.min(most, window.size() - from);
    reserve(points);
    int read = Spaces.runner(space).read(window, from, points, dimension, data);
    if (read < points) {
      long index = first + read;
      T odd = requireNonNull(window.get(from + read), "The point at index " + index + " is null");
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
