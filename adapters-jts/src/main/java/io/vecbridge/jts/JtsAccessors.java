package io.vecbridge.jts;

import static java.util.Objects.requireNonNull;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.jts.internal.Coordinates;
import io.vecbridge.jts.internal.JtsProvider;
import io.vecbridge.jts.internal.MathVectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXY;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.math.Vector3D;

/**
 * Accessors for JTS. The measure m is never an axis: a write leaves it alone, a result takes it
 * from the left operand, and without one it is NaN.
 */
@SuppressWarnings("exports")
public final class JtsAccessors {
  static {
    JtsProvider.readLibrary();
  }

  /**
   * For {@link Coordinate}, which is 2D if its z is NaN. That holds for a result too, whose z is
   * NaN. A result has the kind of the left operand. A destination without a z takes a 3D result.
   */
  public static final CoordinateAccessor<Coordinate> COORDINATE = Coordinates.coordinate();

  /** For {@link CoordinateXY}. */
  public static final CoordinateAccessor<CoordinateXY> COORDINATE_XY = Coordinates.xy();

  /** For {@link CoordinateXYM}. */
  public static final CoordinateAccessor<CoordinateXYM> COORDINATE_XYM = Coordinates.xym();

  /** For {@link CoordinateXYZM}, which is 2D if its z is NaN. */
  public static final CoordinateAccessor<CoordinateXYZM> COORDINATE_XYZM = Coordinates.xyzm();

  /**
   * For {@link Point}. A result keeps the factory, SRID and user data of the left operand, and its
   * x and y are rounded by that factory's precision model. An empty point causes an {@link
   * IllegalArgumentException}.
   */
  public static final CoordinateAccessor<Point> POINT = Coordinates.point();

  /** For the x and y of any {@link Coordinate}. Its z is treated as m is. */
  public static final CoordinateAccessor<Coordinate> COORDINATE_2D = Coordinates.flatCoordinate();

  /** For the x and y of any {@link Point}; otherwise as {@link #POINT}. */
  public static final CoordinateAccessor<Point> POINT_2D = Coordinates.flatPoint();

  /** For {@link Vector2D}. */
  public static final CoordinateAccessor<Vector2D> VECTOR2D = MathVectors.vector2d();

  /** For {@link Vector3D}. */
  public static final CoordinateAccessor<Vector3D> VECTOR3D = MathVectors.vector3d();

  private JtsAccessors() {}

  /**
   * Returns an accessor like {@link #POINT}, whose points come from {@code factory} where there is
   * no left operand, as for a centroid. They then have its SRID and precision model.
   */
  public static CoordinateAccessor<Point> point(GeometryFactory factory) {
    return Coordinates.point(requireNonNull(factory, "factory"));
  }
}
