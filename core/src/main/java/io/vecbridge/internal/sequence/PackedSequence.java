package io.vecbridge.internal.sequence;

import io.vecbridge.PointSequence;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;

/**
 * Points in primitive arrays or buffers, which loops can reach without the checks of a sequence.
 */
public abstract class PackedSequence implements PointSequence {
  final int size;
  final int dimension;

  PackedSequence(int size, int dimension) {
    this.size = size;
    this.dimension = dimension;
  }

  /** Returns a coordinate. The index and the axis must be in range. */
  abstract double read(int index, int axis);

  /** Changes a coordinate of writable storage to a value that, for an integer, is rounded. */
  abstract void write(int index, int axis, double value);

  /** Returns the stretches of memory that hold the points. */
  abstract List<InterleavedSequence> stretches();

  abstract boolean isReadOnly();

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final int dimension() {
    return dimension;
  }

  @Override
  public final double get(int index, int axis) {
    return read(Objects.checkIndex(index, size), Objects.checkIndex(axis, dimension));
  }

  @Override
  public final void set(int index, int axis, double value) {
    if (isReadOnly()) {
      throw new UnsupportedOperationException("The buffer of this sequence is read-only");
    }
    Objects.checkIndex(index, size);
    write(
        index,
        axis,
        scalar(Objects.checkIndex(axis, dimension)).round(value, RoundingMode.HALF_UP));
  }

  @Override
  public final String toString() {
    return "PointSequence[" + size + " packed points of dimension " + dimension + "]";
  }
}
