package io.vecbridge.internal.sequence;

import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import java.util.Objects;

/** Some axes of another sequence, and perhaps others on which all points are 0. */
public final class AxesSequence implements PointSequence {
  /** Stands for an axis that is not stored. */
  public static final int ZERO = -1;

  private final PointSequence stored;

  /** The stored axis behind each of this sequence's. */
  private final int[] axes;

  public AxesSequence(PointSequence stored, int[] axes) {
    this.stored = stored;
    this.axes = axes;
  }

  @Override
  public int size() {
    return stored.size();
  }

  @Override
  public int dimension() {
    return axes.length;
  }

  @Override
  public double get(int index, int axis) {
    Objects.checkIndex(index, size());
    return axes[axis] == ZERO ? 0 : stored.get(index, axes[axis]);
  }

  @Override
  public Scalar scalar(int axis) {
    return stored.scalar(Math.max(axes[axis], 0));
  }

  @Override
  public void set(int index, int axis, double value) {
    Objects.checkIndex(index, size());
    if (axes[axis] != ZERO) {
      stored.set(index, axes[axis], value);
    } else if (value != 0) {
      throw notZero(axis, value);
    }
  }

  private static IllegalArgumentException notZero(int axis, double value) {
    return new IllegalArgumentException("Axis " + axis + " is padding, and cannot hold " + value);
  }

  /** In one write, so that a stored list of immutable points is replaced once. */
  @Override
  public void setAll(double[] coordinates) {
    SequenceWrite.checkLength(this, coordinates);
    int n = stored.dimension();
    double[] all = new double[Math.multiplyExact(size(), n)];
    for (int index = 0; index < size(); index++) {
      for (int axis = 0; axis < n; axis++) {
        all[index * n + axis] = stored.get(index, axis);
      }
      for (int axis = 0; axis < axes.length; axis++) {
        double value = coordinates[index * axes.length + axis];
        if (axes[axis] != ZERO) {
          all[index * n + axes[axis]] = value;
        } else if (value != 0) {
          throw Failures.atIndex(index, notZero(axis, value));
        }
      }
    }
    stored.setAll(all);
  }
}
