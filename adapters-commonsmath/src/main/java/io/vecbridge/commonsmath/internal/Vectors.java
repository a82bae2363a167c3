package io.vecbridge.commonsmath.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointWriter;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.oned.Vector1D;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.OpenMapRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SparseRealVector;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.jspecify.annotations.Nullable;

/** The vectors of Commons Math. Each accessor is made on demand, which keeps start-up short. */
public final class Vectors {
  private Vectors() {}

  private interface Reader<T> {
    double get(T point, int axis);
  }

  /** A vector whose entries are reached by index. */
  private record Indexed<T>(
      OptionalInt fixedDimension,
      ToIntFunction<T> length,
      Reader<T> reader,
      @Nullable PointWriter<T> writer)
      implements CoordinateAccessor<T> {
    @Override
    public int dimension(T point) {
      return length.applyAsInt(point);
    }

    @Override
    public double get(T point, int axis) {
      return reader.get(point, axis);
    }

    /** A subclass of a vector may override the entries. */
    @Override
    public @Nullable Object backingArray(T point) {
      return point.getClass() == ArrayRealVector.class
          ? ((ArrayRealVector) point).getDataRef()
          : point instanceof Clusterable clusterable && !(point instanceof RealVector)
              ? clusterable.getPoint()
              : null;
    }
  }

  public static CoordinateAccessor<Vector1D> vector1d() {
    return new Indexed<Vector1D>(OptionalInt.of(1), p -> 1, (p, axis) -> p.getX(), null)
        .withFactory((template, c) -> new Vector1D(c[0]));
  }

  public static CoordinateAccessor<Vector2D> vector2d() {
    return Accessors.of(Vector2D::getX, Vector2D::getY)
        .withFactory((template, c) -> new Vector2D(c[0], c[1]));
  }

  public static CoordinateAccessor<Vector3D> vector3d() {
    return Accessors.of(Vector3D::getX, Vector3D::getY, Vector3D::getZ)
        .withFactory((template, c) -> new Vector3D(c[0], c[1], c[2]));
  }

  public static CoordinateAccessor<Complex> complex() {
    return Accessors.of(Complex::getReal, Complex::getImaginary)
        .withFactory((template, c) -> new Complex(c[0], c[1]));
  }

  public static CoordinateAccessor<DoublePoint> doublePoint() {
    return new Indexed<DoublePoint>(
            OptionalInt.empty(), p -> p.getPoint().length, (p, axis) -> p.getPoint()[axis], null)
        .withFactory((template, c) -> new DoublePoint(c));
  }

  public static CoordinateAccessor<Clusterable> clusterable() {
    return new Indexed<>(
        OptionalInt.empty(), p -> p.getPoint().length, (p, axis) -> p.getPoint()[axis], null);
  }

  public static CoordinateAccessor<RealVector> anyVector() {
    return Vectors.<RealVector>entries()
        .withFactory(
            (template, c) ->
                template instanceof SparseRealVector
                    ? Sparse.create(template, c)
                    : new ArrayRealVector(c, false));
  }

  public static CoordinateAccessor<ArrayRealVector> dense() {
    return new Indexed<ArrayRealVector>(
            OptionalInt.empty(), p -> p.getDataRef().length, Vectors::getDense, Vectors::setDense)
        .withFactory((template, c) -> new ArrayRealVector(c, false));
  }

  // A subclass may override the entries, so only the class itself is reached through its array.

  private static double getDense(ArrayRealVector vector, int axis) {
    return vector.getClass() == ArrayRealVector.class
        ? vector.getDataRef()[axis]
        : vector.getEntry(axis);
  }

  private static void setDense(ArrayRealVector vector, int axis, double value) {
    double[] data = vector.getDataRef();
    if (vector.getClass() == ArrayRealVector.class) {
      data[axis] = value;
      return;
    }
    double old = data[axis];
    vector.setEntry(axis, value);
    if (Double.compare(vector.getEntry(axis), value) != 0) {
      data[axis] = old;
      throw new UnsupportedOperationException(
          "Cannot write to "
              + vector.getClass().getName()
              + ": getEntry does not show what is written");
    }
  }

  public static CoordinateAccessor<OpenMapRealVector> sparse() {
    return Vectors.<OpenMapRealVector>entries()
        .withFactory((template, c) -> Sparse.create(template, c));
  }

  private static <T extends RealVector> CoordinateAccessor<T> entries() {
    return new Indexed<T>(
        OptionalInt.empty(), RealVector::getDimension, RealVector::getEntry, Sparse.writer());
  }
}
