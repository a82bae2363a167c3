package io.vecbridge.internal.read;

import io.vecbridge.PointSequence;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.Limits;
import io.vecbridge.internal.kernel.PointCode;
import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.sequence.Chunks;
import io.vecbridge.internal.sequence.ListSequence;

/**
 * One pass over points, a block of coordinates at a time, in constant memory. This is what lets an
 * algorithm be written once for all point types and containers.
 */
public abstract class Blocks {
  /** Coordinates per block: few enough to stay in the first-level cache. */
  private static final int BLOCK = 384;

  /** Points per block where a visitor takes them straight from their container. */
  static final int VISITED = 1024;

  private double[] data = {};
  private int offset;
  private int stride;
  private int count;
  private long first;
  private int cursor;
  private double[] compacted = {};

  public static <T> ObjectBlocks<T> of(Space<T> space, Iterable<? extends T> points) {
    return new ObjectBlocks<>(space, points);
  }

  public static Blocks of(PointSequence points) {
    return points instanceof ListSequence<?> list
        ? ofList(list)
        : new SequenceBlocks(points.forBulk(points.dimension()));
  }

  private static <T> Blocks ofList(ListSequence<T> list) {
    return of(list.space(), list.points());
  }

  /** The current block. Point i starts at {@code offset() + i * stride()}. Do not write to it. */
  public final double[] data() {
    return data;
  }

  public final int offset() {
    return offset;
  }

  public final int stride() {
    return stride;
  }

  /** The number of points in the current block. */
  public final int count() {
    return count;
  }

  /** The index of the block's first point. */
  public final long first() {
    return first;
  }

  /** The dimension of all points; meaningless if there are none. */
  public abstract int dimension();

  public abstract boolean isEmpty();

  /** The number of points, or −1 if only the pass will tell. */
  public abstract int knownSize();

  /** What to call the points in a message. */
  public abstract String name();

  /** Loads up to {@code most} points from index {@link #first} on, and returns how many. */
  abstract int load(int most);

  /** Moves to the next block, or returns false at the end. */
  public final boolean next() {
    first += count;
    cursor = 0;
    count = isEmpty() ? 0 : load(Math.max(1, BLOCK / dimension()));
    return count > 0;
  }

  /** Hands all points to a visitor of their dimension. Use this or {@link #next}. */
  public final void forEach(PointVisitor visitor) {
    if (isEmpty()
        || (dimension() <= PointCode.NARROW ? visitDirectly(visitor) : visitArrays(visitor))) {
      return;
    }
    int n = dimension();
    while (next()) {
      visitor.begin(first, count);
      for (int i = 0, at = offset; i < count; i++, at += stride) {
        if (n > PointCode.NARROW) {
          visitor.visit(i, data, at);
        } else {
          visitor.visit(
              i,
              n,
              data[at],
              n > 1 ? data[at + 1] : 0,
              n > 2 ? data[at + 2] : 0,
              n > 3 ? data[at + 3] : 0);
        }
      }
      visitor.end(count);
    }
  }

  /** Runs the whole pass in a specialised loop, or returns false if there is none. */
  abstract boolean visitDirectly(PointVisitor visitor);

  /** Runs the whole pass on the backing arrays of wide points, or returns false if it cannot. */
  boolean visitArrays(PointVisitor visitor) {
    return false;
  }

  /** Copies all points. Use this or {@link #next}. */
  public final Chunks toChunks() {
    Limits.requireHeap(Math.max(knownSize(), 0), "points", dimension());
    Chunks chunks = new Chunks(dimension());
    while (!isEmpty()) {
      // With no buffer, a block is loaded into a new one of just its size.
      data = new double[0];
      count = load(chunks.pointsEach);
      if (count == 0) {
        break;
      }
      double[] chunk = isBorrowed() ? new double[count * dimension()] : data;
      if (chunk != data) {
        copyTo(chunk, 0);
      }
      chunks.arrays.add(chunk);
      first += count;
    }
    return chunks;
  }

  /** Whether {@link #data} is the container's own array. */
  boolean isBorrowed() {
    return false;
  }

  /** The current block at the start of an array, without gaps. */
  public final double[] compact() {
    int n = dimension();
    if (offset == 0 && stride == n) {
      return data;
    }
    compacted = compacted.length < count * n ? new double[count * n] : compacted;
    copyTo(compacted, 0);
    return compacted;
  }

  /** Copies the current block, without gaps. */
  final void copyTo(double[] target, int start) {
    int n = dimension();
    if (stride == n) {
      System.arraycopy(data, offset, target, start, count * n);
      return;
    }
    for (int i = 0; i < count; i++) {
      System.arraycopy(data, offset + i * stride, target, start + i * n, n);
    }
  }

  /** Copies the next single point, or returns false at the end. Use this or {@link #next}. */
  public final boolean nextPoint(double[] target, int at) {
    if (cursor == count && !next()) {
      return false;
    }
    System.arraycopy(data, offset + cursor++ * stride, target, at, dimension());
    return true;
  }

  /** As {@link #nextPoint}, refusing NaN and infinity. */
  public final boolean nextFinitePoint(double[] target, int at) {
    boolean found = nextPoint(target, at);
    if (found) {
      Input.requireFinite(target, at, 0, 1, dimension(), index());
    }
    return found;
  }

  /** The index of the point that {@link #nextPoint} copied last. */
  public final long index() {
    return first + cursor - 1;
  }

  /** Refuses points that do not have the dimension of {@code owner}. */
  public final Blocks requireDimension(String owner, int dimension) {
    if (!isEmpty() && dimension() != dimension) {
      throw Failures.mismatch(owner, dimension, name(), dimension());
    }
    return this;
  }

  public final Blocks requireSome(String result) {
    if (isEmpty()) {
      throw Input.empty(result);
    }
    return this;
  }

  /** Makes the block a buffer of its own, for {@code points} points without gaps. */
  final double[] reserve(int points) {
    stride = dimension();
    if (data.length < points * stride) {
      data = new double[points * stride];
    }
    return data;
  }

  /** Makes the block a part of the container's own array. */
  final void borrow(double[] array, int start, int step) {
    data = array;
    offset = start;
    stride = step;
  }

  /** Moves past points that a visitor took straight from their container. */
  final void skip(int points) {
    first += points;
  }
}
