package io.vecbridge.internal.sequence;

import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import java.math.RoundingMode;
import java.util.Arrays;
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

  static void checkLength(PointSequence target, double[] coordinates) {
    if (coordinates.length != (long) target.size() * target.dimension()) {
      throw new IllegalArgumentException(
          "Got "
              + coordinates.length
              + " coordinates for "
              + target.size()
              + " points of dimension "
              + target.dimension());
    }
  }

  /** Checks every value in a first pass, and writes in a second. */
  public static void setAll(PointSequence target, double[] coordinates, RoundingMode mode) {
    checkLength(target, coordinates);
    int n = target.dimension();
    Scalar[] scalars = new Scalar[n];
    Arrays.setAll(scalars, target::scalar);
    for (int pass = 0; pass < 2; pass++) {
      for (int index = 0, at = 0; at < coordinates.length; index++) {
        for (int axis = 0; axis < n; axis++) {
          double value = scalars[axis].round(coordinates[at++], mode);
          if (pass == 1) {
            target.set(index, axis, value);
          }
        }
      }
    }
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
    setAll(base, coordinates, mode);
  }
}
