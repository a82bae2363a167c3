package io.vecbridge.internal.sequence;

import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;

/**
 * Points in primitive arrays or buffers, which loops can reach without the checks of a sequence.
 */
public abstract class PackedSequence implements PointSequence {
  final int size;
  final int dimension;
  final int offset;
  final int stride;

  PackedSequence(int size, int dimension, int offset, int stride) {
    this.offset = offset;
    this.stride = stride;
    this.size = size;
    this.dimension = dimension;
  }

  /** Returns where a point lies, for {@link #read} and {@link #write}. */
  public final int position(int index) {
    return offset + index * stride;
  }

  /** Returns a coordinate. The position and the axis must be in range. */
  abstract double read(int position, int axis);

  /** Changes a coordinate of writable storage to a value that, for an integer, is rounded. */
  abstract void write(int position, int axis, double value);

  /** Returns the stretches of memory that hold the points. */
  abstract List<InterleavedSequence> stretches();

  abstract boolean isReadOnly();

  /** Returns a view of {@code count} points from {@code from} on. */
  public abstract PackedSequence slice(int from, int count);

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
    return read(position(Objects.checkIndex(index, size)), Objects.checkIndex(axis, dimension));
  }

  @Override
  public final void set(int index, int axis, double value) {
    if (isReadOnly()) {
      throw new UnsupportedOperationException("The buffer of this sequence is read-only");
    }
    Objects.checkIndex(index, size);
    write(
        position(index),
        axis,
        scalar(Objects.checkIndex(axis, dimension)).round(value, RoundingMode.HALF_UP));
  }

  @Override
  public final String toString() {
    return "PointSequence[" + size + " packed points of dimension " + dimension + "]";
  }

  /** Whether a write can neither fail nor change a coordinate other than its own. */
  public final boolean isSafeToWrite() {
    List<InterleavedSequence> all = stretches();
    for (int i = 0; i < all.size(); i++) {
      if (isReadOnly()
          || all.get(i).scalar(0).isInteger()
          || !all.subList(0, i).stream().allMatch(all.get(i)::isApartFrom)) {
        return false;
      }
    }
    return true;
  }

  /** Whether reading can neither fail nor see a write to {@code target}. */
  public final boolean isSafeToReadBeside(PackedSequence target) {
    return stretches().stream()
        .allMatch(
            own ->
                own.scalar(0) != Scalar.LONG
                    && target.stretches().stream().allMatch(own::isApartFrom));
  }

  /**
   * Copies all points in one call, and returns true, if both are floating-point arrays of one kind
   * without gaps. They may overlap.
   */
  public boolean copyArrayTo(PackedSequence target) {
    return false;
  }

  final void writeAll(int position, double[] point) {
    for (int axis = 0; axis < point.length; axis++) {
      write(position, axis, point[axis]);
    }
  }
}
