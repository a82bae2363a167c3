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
                template instanceof SparseRealVector ? sparse(c) : new ArrayRealVector(c, false));
  }

  static CoordinateAccessor<ArrayRealVector> dense() {
    return new Entries<ArrayRealVector>()
        .withFactory((template, c) -> new ArrayRealVector(c, false));
  }

  static CoordinateAccessor<OpenMapRealVector> sparse() {
    return new Entries<OpenMapRealVector>().withFactory((template, c) -> sparse(c));
  }

  /** It has the usual epsilon, which equality compares, unless that would drop a value. */
  private static OpenMapRealVector sparse(double[] entries) {
    double epsilon = OpenMapRealVector.DEFAULT_ZERO_TOLERANCE;
    for (double value : entries) {
      epsilon = value != 0 && Math.abs(value) < epsilon ? Double.MIN_VALUE : epsilon;
    }
    return new OpenMapRealVector(entries, epsilon);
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
      point.setEntry(axis, value);
    }
  }

  /** As its real and imaginary parts. */
  static CoordinateAccessor<Complex> complex() {
    return Accessors.<Complex>of(Complex::getReal, Complex::getImaginary)
        .withFactory((template, c) -> new Complex(c[0], c[1]));
  }
}
