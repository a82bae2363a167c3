package io.vecbridge.internal.accessor;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import io.vecbridge.Scalar;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of boxed numbers as one point. An element that is null can be written but not read. */
public record BoxedArray(Class<?> type, Scalar stored)
    implements CoordinateAccessor<Number[]>,
        PointFactory<Number[]>,
        PointWriter<Number[]>,
        LongAccess<Number[]>,
        Composite {
  /** Returns the accessor for an array class, or null if its elements are no such numbers. */
  public static @Nullable CoordinateAccessor<?> of(Class<?> type) {
    Class<?> element = type.getComponentType();
    Scalar scalar = element.isPrimitive() ? null : NumberTypes.scalar(element);
    return scalar == null ? null : new BoxedArray(type, scalar);
  }

  @Override
  public int dimension(Number[] point) {
    return point.length;
  }

  @Override
  public double get(Number[] point, int axis) {
    return element(point, axis).doubleValue();
  }

  @Override
  public long getLong(Number[] point, int axis) {
    return element(point, axis).longValue();
  }

  private Number element(Number[] point, int axis) {
    return point[axis] != null
        ? point[axis]
        : NumberTypes.present(null, type.getTypeName(), String.valueOf(axis));
  }

  @Override
  public void set(Number[] point, int axis, double value) {
    point[axis] =
        switch (stored) {
          case DOUBLE ->
              type == Double[].class ? (Number) value : (Number) NumberTypes.decimal(value);
          case FLOAT -> (Number) (float) value;
          case LONG -> (Number) (long) value;
          case INT -> (Number) (int) value;
          case SHORT -> (Number) (short) value;
          case BYTE -> (Number) (byte) value;
        };
  }

  @Override
  public void setLong(Number[] point, int axis, long value) {
    point[axis] = value;
  }

  @Override
  public Number[] create(Number @Nullable [] template, double[] coordinates) {
    int n = coordinates.length;
    Number[] point =
        switch (stored) {
          case DOUBLE -> type == Double[].class ? new Double[n] : new BigDecimal[n];
          case FLOAT -> new Float[n];
          case LONG -> new Long[n];
          case INT -> new Integer[n];
          case SHORT -> new Short[n];
          case BYTE -> new Byte[n];
        };
    for (int axis = 0; axis < n; axis++) {
      set(point, axis, coordinates[axis]);
    }
    return point;
  }

  @Override
  public Number[] createFromLongs(Number @Nullable [] template, long[] coordinates) {
    return Arrays.stream(coordinates).boxed().toArray(Long[]::new);
  }

  @Override
  public Scalar scalar(int axis) {
    return stored;
  }

  @Override
  public PointFactory<Number[]> factory() {
    return this;
  }

  @Override
  public PointWriter<Number[]> writer() {
    return this;
  }

  @Override
  public @Nullable LongAccess<Number[]> longs() {
    return stored == Scalar.LONG ? this : null;
  }

  @Override
  public List<?> parts() {
    return List.of(type);
  }
}
