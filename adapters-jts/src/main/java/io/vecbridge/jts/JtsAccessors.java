package io.vecbridge.jts;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.jts.internal.Coordinates;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Point;

/**
 * Accessors for JTS. The measure m is never an axis: a write leaves it alone, a result takes it
 * from the left operand, and without one it is NaN.
 */
@SuppressWarnings("exports")
public final class JtsAccessors {
  /**
   * For {@link Coordinate}, which is 2D if its z is NaN. A result has the kind of the left operand.
   */
  public static final CoordinateAccessor<Coordinate> COORDINATE = Coordinates.coordinate();

  /** For {@link CoordinateXY}. */
  public static final CoordinateAccessor<CoordinateXY> COORDINATE_XY = Coordinates.xy();

  /** For {@link CoordinateXYM}. */
  public static final CoordinateAccessor<CoordinateXYM> COORDINATE_XYM = Coordinates.xym();

  /** For {@link CoordinateXYZM}, which is 2D if its z is NaN. */
  public static final CoordinateAccessor<CoordinateXYZM> COORDINATE_XYZM = Coordinates.xyzm();

  /**
   * For {@link Point}. A result keeps the factory, SRID and user data of the left operand. An empty
   * point causes an {@link IllegalArgumentException}.
   */
  public static final CoordinateAccessor<Point> POINT = Coordinates.point();

  private JtsAccessors() {}
}
