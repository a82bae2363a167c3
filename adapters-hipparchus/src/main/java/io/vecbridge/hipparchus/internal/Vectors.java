package io.vecbridge.hipparchus.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointWriter;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.OpenMapRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SparseRealVector;
import org.jspecify.annotations.Nullable;

/** The vectors of Hipparchus that have no x and y. */
final class Vectors {
  private Vectors() {}

  static CoordinateAccessor<RealVector> any() {
    return new Entries<>()
        .withFactory(
            (template, c) ->
                template instanceof SparseRealVector
                    ? sparse(template, c)
                    : new ArrayRealVector(c, false));
  }

  static CoordinateAccessor<ArrayRealVector> dense() {
    return new Entries<ArrayRealVector>()
        .withFactory((template, c) -> new ArrayRealVector(c, false));
  }

  static CoordinateAccessor<OpenMapRealVector> sparse() {
    return new Entries<OpenMapRealVector>().withFactory((template, c) -> sparse(template, c));
  }

  /** It has the template's epsilon, which equality compares, unless that would drop a value. */
  private static OpenMapRealVector sparse(@Nullable RealVector template, double[] entries) {
    double epsilon =
        template instanceof OpenMapRealVector like
            ? epsilon(like)
            : OpenMapRealVector.DEFAULT_ZERO_TOLERANCE;
    for (double value : entries) {
      epsilon = value != 0 && Math.abs(value) < epsilon ? Double.MIN_VALUE : epsilon;
    }
    return new OpenMapRealVector(entries, epsilon);
  }

  /** The least value that a vector keeps. It has no getter, so this searches on a copy. */
  private static double epsilon(OpenMapRealVector vector) {
    OpenMapRealVector copy = new OpenMapRealVector(vector);
    // Positive doubles are in the order of their bits.
    long usual = Double.doubleToLongBits(OpenMapRealVector.DEFAULT_ZERO_TOLERANCE);
    boolean isUsual = keeps(copy, usual) && !keeps(copy, usual - 1);
    long low = isUsual ? usual : 0;
    long high = isUsual ? usual : Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    while (low < high) {
      long middle = (low + high) >>> 1;
      boolean kept = keeps(copy, middle);
      high = kept ? middle : high;
      low = kept ? low : middle + 1;
    }
    return Double.longBitsToDouble(low);
  }

  private static boolean keeps(OpenMapRealVector vector, long bits) {
    vector.setEntry(0, Double.NaN);
    double withEntry = vector.getSparsity();
    vector.setEntry(0, Double.longBitsToDouble(bits));
    return vector.getSparsity() == withEntry;
  }

  /**
   * The sparse table never frees the slot of an entry that becomes 0, and once no slot is free,
   * looking for an absent entry loops for ever.
   */
  static UnsupportedOperationException notDense(Object dest) {
    return new UnsupportedOperationException(
        "Cannot write to a "
            + dest.getClass().getName()
            + ", as it is not dense. Ask for a new one");
  }

  private record Entries<T extends RealVector>() implements CoordinateAccessor<T>, PointWriter<T> {
    @Override
    public int dimension(T point) {
      return point.getDimension();
    }

    @Override
    public double get(T point, int axis) {
      return point.getEntry(axis);
    }

    /** A subclass may override the entries. */
    @Override
    public @Nullable Object backingArray(T point) {
      return point.getClass() == ArrayRealVector.class
          ? ((ArrayRealVector) point).getDataRef()
          : null;
    }

    @Override
    public PointWriter<T> writer() {
      return this;
    }

    @Override
    public void set(T point, int axis, double value) {
      if (point instanceof SparseRealVector) {
        throw notDense(point);
      }
      double[] data =
          point instanceof ArrayRealVector dense && point.getClass() != ArrayRealVector.class
              ? dense.getDataRef()
              : null;
      double old = data == null ? 0 : data[axis];
      point.setEntry(axis, value);
      if (data != null && Double.compare(point.getEntry(axis), value) != 0) {
        data[axis] = old;
        throw new UnsupportedOperationException(
            "Cannot write to "
                + point.getClass().getName()
                + ": getEntry does not show what is written");
      }
    }
  }

  /** As its real and imaginary parts. */
  static CoordinateAccessor<Complex> complex() {
    return Accessors.<Complex>of(Complex::getReal, Complex::getImaginary)
        .withFactory((template, c) -> new Complex(c[0], c[1]));
  }
}
