package io.vecbridge.internal.accessor;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import io.vecbridge.Scalar;
import org.jspecify.annotations.Nullable;

/** A primitive array as one point, of the array's length. */
public abstract class ArrayAccessor<T>
    implements CoordinateAccessor<T>, PointFactory<T>, PointWriter<T> {
  private final Scalar scalar;

  ArrayAccessor(Scalar scalar) {
    this.scalar = scalar;
  }

  abstract T allocate(int length);

  @Override
  public T create(@Nullable T template, double[] coordinates) {
    T point = allocate(coordinates.length);
    for (int axis = 0; axis < coordinates.length; axis++) {
      set(point, axis, coordinates[axis]);
    }
    return point;
  }

  @Override
  public Scalar scalar(int axis) {
    return scalar;
  }

  @Override
  public boolean canRefuse() {
    return false;
  }

  @Override
  public PointFactory<T> factory() {
    return this;
  }

  @Override
  public PointWriter<T> writer() {
    return this;
  }

  public static final class Doubles extends ArrayAccessor<double[]> {
    public Doubles() {
      super(Scalar.DOUBLE);
    }

    @Override
    double[] allocate(int length) {
      return new double[length];
    }

    @Override
    public int dimension(double[] point) {
      return point.length;
    }

    @Override
    public double get(double[] point, int axis) {
      return point[axis];
    }

    @Override
    public Object backingArray(double[] point) {
      return point;
    }

    @Override
    public void set(double[] point, int axis, double value) {
      point[axis] = value;
    }
  }

  public static final class Floats extends ArrayAccessor<float[]> {
    public Floats() {
      super(Scalar.FLOAT);
    }

    @Override
    float[] allocate(int length) {
      return new float[length];
    }

    @Override
    public int dimension(float[] point) {
      return point.length;
    }

    @Override
    public double get(float[] point, int axis) {
      return point[axis];
    }

    @Override
    public Object backingArray(float[] point) {
      return point;
    }

    @Override
    public void set(float[] point, int axis, double value) {
      point[axis] = (float) value;
    }
  }

  public static final class Longs extends ArrayAccessor<long[]> implements LongAccess<long[]> {
    public Longs() {
      super(Scalar.LONG);
    }

    @Override
    long[] allocate(int length) {
      return new long[length];
    }

    @Override
    public int dimension(long[] point) {
      return point.length;
    }

    @Override
    public double get(long[] point, int axis) {
      return (double) point[axis];
    }

    @Override
    public void set(long[] point, int axis, double value) {
      point[axis] = (long) value;
    }

    @Override
    public LongAccess<long[]> longs() {
      return this;
    }

    @Override
    public long getLong(long[] point, int axis) {
      return point[axis];
    }

    @Override
    public void setLong(long[] point, int axis, long value) {
      point[axis] = value;
    }

    @Override
    public long[] createFromLongs(long @Nullable [] template, long[] coordinates) {
      return coordinates;
    }
  }

  public static final class Ints extends ArrayAccessor<int[]> {
    public Ints() {
      super(Scalar.INT);
    }

    @Override
    int[] allocate(int length) {
      return new int[length];
    }

    @Override
    public int dimension(int[] point) {
      return point.length;
    }

    @Override
    public double get(int[] point, int axis) {
      return point[axis];
    }

    @Override
    public void set(int[] point, int axis, double value) {
      point[axis] = (int) value;
    }
  }

  public static final class Shorts extends ArrayAccessor<short[]> {
    public Shorts() {
      super(Scalar.SHORT);
    }

    @Override
    short[] allocate(int length) {
      return new short[length];
    }

    @Override
    public int dimension(short[] point) {
      return point.length;
    }

    @Override
    public double get(short[] point, int axis) {
      return point[axis];
    }

    @Override
    public void set(short[] point, int axis, double value) {
      point[axis] = (short) value;
    }
  }
}
