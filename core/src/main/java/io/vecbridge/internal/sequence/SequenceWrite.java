package io.vecbridge.internal.sequence;

import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.Checkpoint;
import java.math.RoundingMode;
import java.util.Arrays;

/** Writes all coordinates of any sequence through its {@code set}, or none. */
public final class SequenceWrite {
  private SequenceWrite() {}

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

  /**
   * Checks every value before it writes any, and writes back the old ones if the target refuses.
   */
  public static void setAll(PointSequence target, double[] coordinates) {
    checkLength(target, coordinates);
    RoundingMode mode = RoundingMode.HALF_UP;
    int n = target.dimension();
    Scalar[] scalars = new Scalar[n];
    Arrays.setAll(scalars, target::scalar);
    int at = 0;
    try {
      for (; at < coordinates.length; at++) {
        scalars[at % n].round(coordinates[at], mode);
      }
    } catch (ArithmeticException misfit) {
      throw Failures.atIndex(at / n, misfit);
    }
    // Packed storage takes all values that fit, or is read-only and takes none.
    double[] old = new double[target instanceof PackedSequence ? 0 : coordinates.length];
    for (int i = 0; i < old.length; i++) {
      old[i] = previous(target, i / n, i % n);
    }
    try {
      for (at = 0; at < coordinates.length; at++) {
        target.set(at / n, at % n, scalars[at % n].round(coordinates[at], mode));
      }
    } catch (RuntimeException refused) {
      for (int i = Math.min(at, old.length - 1); i >= 0; i--) {
        restore(refused, target, i / n, i % n, old[i]);
      }
      throw Failures.atIndex(at / n, refused);
    }
  }

  private static double previous(PointSequence target, int index, int axis) {
    try {
      return target.get(index, axis);
    } catch (RuntimeException unset) {
      return Checkpoint.UNREADABLE;
    }
  }

  private static void restore(
      RuntimeException failure, PointSequence target, int index, int axis, double value) {
    if (Checkpoint.differs(value, previous(target, index, axis))) {
      Checkpoint.undo(failure, () -> target.set(index, axis, value));
    }
  }
}
