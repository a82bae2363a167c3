package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.vecbridge.PointSetter;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The coordinates that a point had. Running it writes back those that have changed since. */
public final class Checkpoint<T> implements Runnable {
  /** A NaN that no arithmetic gives. It stands for a coordinate that cannot be put back. */
  public static final double UNREADABLE = Double.longBitsToDouble(0x7FFA_DDED_0000_0001L);

  private final PointType<T> type;
  private final PointReader<T> reader;
  private final T point;
  private final double[] saved;

  Checkpoint(PointType<T> type, PointReader<T> reader, T point, int n) {
    this(type, reader, point, new double[Math.max(n, reader.dimension(point))]);
    Arrays.setAll(saved, axis -> reader.previous(point, axis));
  }

  /** Takes values from {@link PointReader#previous}. */
  Checkpoint(PointType<T> type, PointReader<T> reader, T point, double[] saved) {
    this.type = type;
    this.reader = reader;
    this.point = point;
    this.saved = saved;
  }

  /** Returns longs in the form that {@link PointReader#previous} gives. */
  static double[] asPrevious(long[] values) {
    return Arrays.stream(values).mapToDouble(Double::longBitsToDouble).toArray();
  }

  @Override
  public void run() {
    restore(type, reader, point, saved, 0, saved.length);
  }

  /**
   * Gives the first n axes of a point the values from {@code saved[at]} on. It goes backwards, so
   * that a setter which looks at other axes sees only states that it has already accepted.
   */
  public static <T> void restore(
      PointType<T> type, PointReader<T> reader, T point, double[] saved, int at, int n) {
    PointSetter<T> setter = type.setter();
    if (setter != null && type.longs() == null) {
      double[] c = Arrays.copyOf(Arrays.copyOfRange(saved, at, at + n), PointCode.NARROW);
      if (IntStream.range(0, n)
          .anyMatch(axis -> Double.compare(c[axis], reader.previous(point, axis)) != 0)) {
        setter.set(point, c[0], c[1], c[2], c[3]);
      }
      return;
    }
    for (int axis = n - 1; axis >= 0; axis--) {
      if (differs(saved[at + axis], reader.previous(point, axis))) {
        if (type.longs() != null) {
          type.longs().setLong(point, axis, Double.doubleToRawLongBits(saved[at + axis]));
        } else {
          requireNonNull(type.writer()).set(point, axis, saved[at + axis]);
        }
      }
    }
  }

  /** Whether a saved value is known, and is not what is there now. */
  public static boolean differs(double saved, double now) {
    long bits = Double.doubleToRawLongBits(saved);
    return bits != Double.doubleToRawLongBits(UNREADABLE)
        && bits != Double.doubleToRawLongBits(now);
  }

  /** Runs one step of undoing a write that failed. If the step fails too, that is noted. */
  public static void undo(RuntimeException failure, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException also) {
      if (also != failure && failure.getSuppressed().length == 0) {
        failure.addSuppressed(also);
      }
    }
  }
}
