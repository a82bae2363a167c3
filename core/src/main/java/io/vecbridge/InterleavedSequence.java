package io.vecbridge;

import io.vecbridge.internal.Strided;
import java.nio.DoubleBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Points at a fixed stride in an array or buffer. */
record InterleavedSequence(Packed numbers, int dimension, int start, int stride, int size)
    implements PointSequence, Strided {

  @Override
  public double get(int index, int axis) {
    return numbers.get(at(index, axis));
  }

  @Override
  public void set(int index, int axis, double value) {
    requireWritable();
    numbers.set(at(index, axis), value);
  }

  void requireWritable() {
    if (numbers.buffer().isReadOnly()) {
      throw new UnsupportedOperationException("The buffer of this sequence is read-only");
    }
  }

  private int at(int index, int axis) {
    return start
        + Objects.checkIndex(index, size) * stride
        + Objects.checkIndex(axis, dimension) * numbers.width();
  }

  @Override
  public Scalar scalar(int axis) {
    return numbers.scalar();
  }

  @Override
  public double @Nullable [] doubles() {
    return numbers.buffer() instanceof DoubleBuffer doubles && doubles.hasArray()
        ? doubles.array()
        : null;
  }

  @Override
  public void read(int from, int count, double[] target) {
    for (int axis = 0; axis < dimension; axis++) {
      int at = at(from, axis);
      for (int i = 0; i < count; i++) {
        target[i * dimension + axis] = numbers.get(at + i * stride);
      }
    }
  }

  @Override
  public int offset() {
    return numbers.buffer().arrayOffset() + start;
  }
}
