package io.vecbridge.jts.internal;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;

/** The point types of JTS. */
public final class Coordinates {
  /** Below this, a scaled value rounds within the range of a long. */
  private static final double MAX_SCALED = 0x1p62;

  private static final GeometryFactory DEFAULT_GEOMETRIES = new GeometryFactory();

  private Coordinates() {}

  /** Any kind of coordinate. */
  private record Kind<T extends Coordinate>(OptionalInt fixedDimension, Supplier<T> blank)
      implements CoordinateAccessor<T>, PointFactory<T>, PointWriter<T> {
    @Override
    public int dimension(T point) {
      return fixedDimension.isPresent() || Double.isNaN(point.getZ()) ? 2 : 3;
    }

    @Override
    public double get(T point, int axis) {
      return axis == 0 ? point.getX() : axis == 1 ? point.getY() : point.getZ();
    }

    @Override
    public void set(T point, int axis, double value) {
      double old = point.getOrdinate(axis);
      point.setOrdinate(axis, value);
      if (Double.compare(get(point, axis), value) != 0) {
        point.setOrdinate(axis, old);
        throw new UnsupportedOperationException(
            "Cannot write to "
                + point.getClass().getName()
                + ": its getters do not show what is written");
      }
    }

    @Override
    public boolean canGrow(T point, int dimension) {
      return dimension == 3
          && fixedDimension.isEmpty()
          && !(point instanceof CoordinateXY || point instanceof CoordinateXYM);
    }

    @Override
    @SuppressWarnings("unchecked") // Every kind in JTS copies to its own class.
    public T create(@Nullable T template, double[] c) {
      if (c.length != 2 && c.length != 3) {
        throw new IllegalArgumentException(
            "Dimensions differ: got " + c.length + " coordinates, and a JTS coordinate has 2 or 3");
      }
      T point = template == null ? blank.get() : (T) template.copy();
      for (int axis = 0; axis < c.length; axis++) {
        set(point, axis, c[axis]);
      }
      return point;
    }

    @Override
    public PointFactory<T> factory() {
      return this;
    }

    @Override
    public PointWriter<T> writer() {
      return this;
    }
  }

  /**
   * A geometry of one point. It has no writer, as the geometries that contain it cache their
   * bounds.
   */
  private record OfPoint(OptionalInt fixedDimension, GeometryFactory geometries)
      implements CoordinateAccessor<Point>, PointFactory<Point> {

    @Override
    public int dimension(Point point) {
      if (point.isEmpty()) {
        throw new IllegalArgumentException("An empty JTS Point has no coordinates");
      }
      return fixedDimension.isPresent() || Double.isNaN(point.getCoordinateSequence().getZ(0))
          ? 2
          : 3;
    }

    @Override
    public double get(Point point, int axis) {
      return point.getCoordinateSequence().getOrdinate(0, axis);
    }

    @Override
    public Point create(@Nullable Point template, double[] c) {
      PrecisionModel precision =
          (template == null ? geometries : template.getFactory()).getPrecisionModel();
      for (int axis = 0; axis < Math.min(2, c.length); axis++) {
        c[axis] = precise(precision, c[axis]);
      }
      if (template == null) {
        return geometries.createPoint(plain().create(null, c));
      }
      Point point = (Point) template.copy();
      for (int axis = 0; axis < c.length; axis++) {
        point.getCoordinateSequence().setOrdinate(0, axis, c[axis]);
      }
      point.geometryChanged();
      return point;
    }

    /** JTS rounds through a long, which turns NaN and large values into others. */
    private static double precise(PrecisionModel precision, double value) {
      return precision.isFloating() || Math.abs(value * precision.getScale()) < MAX_SCALED
          ? precision.makePrecise(value)
          : value;
    }

    @Override
    public PointFactory<Point> factory() {
      return this;
    }
  }

  private static Kind<Coordinate> plain() {
    return new Kind<>(OptionalInt.empty(), Coordinate::new);
  }

  public static CoordinateAccessor<Coordinate> coordinate() {
    return plain();
  }

  public static CoordinateAccessor<CoordinateXY> xy() {
    return new Kind<>(OptionalInt.of(2), CoordinateXY::new);
  }

  public static CoordinateAccessor<CoordinateXYM> xym() {
    return new Kind<>(OptionalInt.of(2), () -> new CoordinateXYM(0, 0, Double.NaN));
  }

  public static CoordinateAccessor<CoordinateXYZM> xyzm() {
    return new Kind<>(OptionalInt.empty(), () -> new CoordinateXYZM(0, 0, Double.NaN, Double.NaN));
  }

  public static CoordinateAccessor<Point> point() {
    return point(DEFAULT_GEOMETRIES);
  }

  public static CoordinateAccessor<Point> point(GeometryFactory geometries) {
    return new OfPoint(OptionalInt.empty(), geometries);
  }

  public static CoordinateAccessor<Coordinate> flatCoordinate() {
    return new Kind<>(OptionalInt.of(2), Coordinate::new);
  }

  public static CoordinateAccessor<Point> flatPoint() {
    return new OfPoint(OptionalInt.of(2), DEFAULT_GEOMETRIES);
  }
}
