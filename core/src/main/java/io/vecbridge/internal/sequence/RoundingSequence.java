package io.vecbridge.internal.sequence;

import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** A sequence that rounds by a chosen mode before it writes to another. */
public record RoundingSequence(PointSequence base, RoundingMode mode) implements PointSequence {
  /** Returns the sequence without this view, if it has no integer axis for the mode to apply to. */
  public static PointSequence unlessNeeded(PointSequence points) {
    return points instanceof RoundingSequence rounding
            && IntStream.range(0, points.dimension())
                .noneMatch(axis -> points.scalar(axis).isInteger())
        ? rounding.base
        : points;
  }

  @Override
  public int size() {
    return base.size();
  }

  @Override
  public int dimension() {
    return base.dimension();
  }

  @Override
  public double get(int index, int axis) {
    return base.get(index, axis);
  }

  @Override
  public Scalar scalar(int axis) {
    return base.scalar(axis);
  }

  @Override
  public void set(int index, int axis, double value) {
    base.set(index, axis, scalar(axis).round(value, mode));
  }

  @Override
  public void setAll(double[] coordinates) {
    SequenceWrite.checkLength(base, coordinates);
    double[] rounded = new double[coordinates.length];
    int n = dimension();
    for (int at = 0; at < rounded.length; at++) {
      try {
        rounded[at] = scalar(at % n).round(coordinates[at], mode);
      } catch (ArithmeticException misfit) {
        throw Failures.atIndex(at / n, misfit);
      }
    }
    base.setAll(rounded);
  }
}
