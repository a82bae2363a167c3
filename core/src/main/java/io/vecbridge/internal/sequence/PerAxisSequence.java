package io.vecbridge.internal.sequence;

import io.vecbridge.Scalar;
import io.vecbridge.internal.accessor.PerAxis;
import io.vecbridge.internal.sequence.InterleavedSequence.DoubleArray;
import io.vecbridge.internal.sequence.InterleavedSequence.FloatArray;
import java.util.List;

/** Points whose axes are one-dimensional sequences of the same size. */
public final class PerAxisSequence extends PackedSequence {
  private final PerAxis<InterleavedSequence> columns;
  private final boolean readOnly;

  public PerAxisSequence(List<InterleavedSequence> columns) {
    super(columns.get(0).size(), columns.size(), 0, 1);
    this.columns = PerAxis.of(columns);
    // All or none are writable, so that a bulk write cannot stop halfway through a point.
    readOnly = columns.stream().anyMatch(InterleavedSequence::isReadOnly);
  }

  // Naming the two common classes lets the JIT inline them, whatever else this code has seen.

  @Override
  double read(int index, int axis) {
    InterleavedSequence column = columns.get(axis);
    if (column instanceof DoubleArray doubles) {
      return doubles.read(doubles.offset + index, 0);
    }
    return column instanceof FloatArray floats
        ? floats.read(floats.offset + index, 0)
        : column.read(column.position(index), 0);
  }

  @Override
  void write(int index, int axis, double value) {
    InterleavedSequence column = columns.get(axis);
    if (column instanceof DoubleArray doubles) {
      doubles.write(doubles.offset + index, 0, value);
    } else if (column instanceof FloatArray floats) {
      floats.write(floats.offset + index, 0, value);
    } else {
      column.write(column.position(index), 0, value);
    }
  }

  @Override
  public Scalar scalar(int axis) {
    return columns.all().get(axis).scalar(0);
  }

  @Override
  List<InterleavedSequence> stretches() {
    return columns.all();
  }

  @Override
  boolean isReadOnly() {
    return readOnly;
  }

  @Override
  public PackedSequence slice(int from, int count) {
    return new PerAxisSequence(
        columns.all().stream().map(column -> column.slice(from, count)).toList());
  }
}
