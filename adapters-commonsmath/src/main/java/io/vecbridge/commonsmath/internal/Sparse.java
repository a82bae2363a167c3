package io.vecbridge.commonsmath.internal;

import io.vecbridge.VectorWriter;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.IntPredicate;
import org.apache.commons.math3.linear.OpenMapRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/**
 * Writes to {@link OpenMapRealVector}. Its hash table never frees the slot of an entry that was
 * removed, and once no slot is free, looking for an absent entry loops for ever. So an entry that
 * becomes 0 is kept, with that value.
 */
final class Sparse<T extends RealVector> implements VectorWriter<T> {
  private static final Sparse<?> WRITER = new Sparse<>();

  private Sparse() {}

  /** Returns the writer, which also serves vectors that are not sparse. */
  @SuppressWarnings("unchecked") // It has no state.
  static <T extends RealVector> Sparse<T> writer() {
    return (Sparse<T>) WRITER;
  }

  @Override
  public void set(T point, int axis, double value) {
    if (!(point instanceof OpenMapRealVector sparse)
        || Math.abs(value) >= epsilon(sparse)
        || Double.isNaN(value)) {
      point.setEntry(axis, value);
    } else if (point.getEntry(axis) != 0) {
      Entries.clear(sparse, index -> index == axis);
    }
  }

  @Override
  public boolean setAll(T point, double[] coordinates) {
    if (!(point instanceof OpenMapRealVector sparse)) {
      return false;
    }
    double epsilon = epsilon(sparse);
    IntPredicate dropped = axis -> Math.abs(coordinates[axis]) < epsilon;
    Entries.clear(sparse, dropped);
    for (int axis = 0; axis < coordinates.length; axis++) {
      if (!dropped.test(axis)) {
        sparse.setEntry(axis, coordinates[axis]);
      }
    }
    return true;
  }

  /** Only a subclass may name the entries of a vector. */
  private abstract static class Entries extends RealVector {
    static void clear(OpenMapRealVector vector, IntPredicate axes) {
      for (Iterator<Entry> entries = vector.sparseIterator(); entries.hasNext(); ) {
        Entry entry = entries.next();
        if (axes.test(entry.getIndex())) {
          entry.setValue(0);
        }
      }
    }
  }

  /**
   * Returns a vector with the template's epsilon, which equality compares, unless that drops a
   * value.
   */
  static OpenMapRealVector create(@Nullable RealVector template, double[] entries) {
    double epsilon =
        template instanceof OpenMapRealVector sparse
            ? epsilon(sparse)
            : OpenMapRealVector.DEFAULT_ZERO_TOLERANCE;
    boolean drops =
        Arrays.stream(entries).anyMatch(value -> value != 0 && Math.abs(value) < epsilon);
    return new OpenMapRealVector(entries, drops ? Double.MIN_VALUE : epsilon);
  }

  /** The least value that a vector keeps. It has no getter, so this tries values on a copy. */
  private static double epsilon(OpenMapRealVector vector) {
    OpenMapRealVector probe = new OpenMapRealVector(vector);
    double usual = OpenMapRealVector.DEFAULT_ZERO_TOLERANCE;
    if (keeps(probe, usual) && !keeps(probe, Math.nextDown(usual))) {
      return usual;
    }
    // Positive doubles are in the order of their bits.
    long dropped = -1;
    long kept = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    while (kept - dropped > 1) {
      long middle = dropped + (kept - dropped) / 2;
      if (keeps(probe, Double.longBitsToDouble(middle))) {
        kept = middle;
      } else {
        dropped = middle;
      }
    }
    return Double.longBitsToDouble(kept);
  }

  private static boolean keeps(OpenMapRealVector probe, double value) {
    probe.setEntry(0, Double.NaN);
    double stored = probe.getSparsity();
    probe.setEntry(0, value);
    return probe.getSparsity() == stored;
  }
}
