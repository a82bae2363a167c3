package io.vecbridge.internal.confine;

import io.vecbridge.Scalar;
import io.vecbridge.Space;
import io.vecbridge.internal.kernel.ResultWriter;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.math.Rounding;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds coordinates to store so that a point reads back within given ranges, where its space rounds
 * in a way that no {@link Scalar} describes: a view that scales integers, or a precision model. It
 * learns that by trial.
 */
final class RoundingSearch<T> {
  /** By these a step grows: long ones first, as an integer's next value is 2¹⁰⁷⁴ ulps from 0. */
  private static final double[] STRIDES = {0x1p64, 0x1p8, 2};

  /** In a view that mixes axes, mending one can spoil another. */
  private static final int ROUNDS = 12;

  private final Space<T> space;
  private final T point;
  private final @Nullable T dest;

  RoundingSearch(Space<T> space, T point, @Nullable T dest) {
    this.space = space;
    this.point = point;
    this.dest = dest;
  }

  /** Returns what a result with these coordinates would show, and leaves all as it was. */
  double[] readBack(double[] aim) {
    ResultWriter<T> writer = Spaces.access(space).writer();
    if (dest == null) {
      return space.toArray(writer.result(point, null, aim.clone()));
    }
    Runnable checkpoint = writer.checkpoint(dest);
    double[] shown = space.toArray(writer.result(point, dest, aim.clone()));
    checkpoint.run();
    return shown;
  }

  boolean keeps(double[] aim) {
    return Arrays.equals(readBack(aim), aim);
  }

  /** Returns the aim, shifted as little as it takes; or null if that finds nothing in range. */
  double @Nullable [] aimWithin(double[] aim, IntToDoubleFunction low, IntToDoubleFunction high) {
    double[] steps = new double[aim.length];
    for (int round = 0; round < ROUNDS * aim.length; round++) {
      double[] shown = readBack(aim);
      int axis = 0;
      while (axis < aim.length
          && !(shown[axis] < low.applyAsDouble(axis) || shown[axis] > high.applyAsDouble(axis))) {
        axis++;
      }
      if (axis == aim.length) {
        return aim;
      }
      boolean up = shown[axis] < low.applyAsDouble(axis);
      if (!shift(aim, steps, axis, up ? 1 : -1, (up ? low : high).applyAsDouble(axis))) {
        break;
      }
    }
    return null;
  }

  /**
   * Shifts one axis by the least power of two, times an ulp, that brings it to a bound. An axis
   * that needs it again goes further each time, so that two cannot take turns for ever.
   */
  private boolean shift(double[] aim, double[] steps, int axis, int sign, double bound) {
    double step = Math.ulp(aim[axis]);
    for (double stride : STRIDES) {
      while (step * stride < Double.MAX_VALUE
          && fallsShort(aim, axis, sign * step * stride, bound)) {
        step *= stride;
      }
    }
    step = fallsShort(aim, axis, sign * step, bound) ? 2 * step : step;
    steps[axis] = Math.max(step, 2 * steps[axis]);
    aim[axis] += sign * steps[axis];
    return step < Rounding.HUGE && fits(aim);
  }

  private boolean fallsShort(double[] aim, int axis, double step, double bound) {
    double[] shifted = aim.clone();
    shifted[axis] += step;
    try {
      double shown = readBack(shifted)[axis];
      return step > 0 ? shown < bound : shown > bound;
    } catch (ArithmeticException | IllegalArgumentException tooFar) {
      return false;
    }
  }

  private boolean fits(double[] aim) {
    try {
      readBack(aim);
      return true;
    } catch (ArithmeticException outOfRange) {
      return false;
    }
  }
}
