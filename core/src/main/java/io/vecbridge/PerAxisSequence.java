package io.vecbridge;

import java.util.List;

/** Points whose axes are one-dimensional sequences of the same size. */
record PerAxisSequence(List<InterleavedSequence> axes) implements PointSequence {
  @Override
  public int size() {
    return axes.get(0).size();
  }

  @Override
  public int dimension() {
    return axes.size();
  }

  @Override
  public double get(int index, int axis) {
    return axes.get(axis).get(index, 0);
  }

  @Override
  public Scalar scalar(int axis) {
    return axes.get(axis).scalar(0);
  }

  @Override
  public void set(int index, int axis, double value) {
    // All or none are writable, so that a bulk write cannot stop halfway through a point.
    axes.forEach(InterleavedSequence::requireWritable);
    axes.get(axis).set(index, 0, value);
  }
}
