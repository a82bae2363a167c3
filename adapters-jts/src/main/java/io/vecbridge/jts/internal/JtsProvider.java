package io.vecbridge.jts.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the JTS accessors to discovery. */
public final class JtsProvider implements AccessorProvider {
  static {
    readLibrary();
  }

  /** Each public class of this module calls it before it touches the library. */
  public static void readLibrary() {
    AccessorProvider.readLibrary(MethodHandles.lookup(), "org.locationtech.jts.geom.Coordinate");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.locationtech.jts.geom.Coordinate" -> Coordinates.coordinate();
      case "org.locationtech.jts.geom.CoordinateXY" -> Coordinates.xy();
      case "org.locationtech.jts.geom.CoordinateXYM" -> Coordinates.xym();
      case "org.locationtech.jts.geom.CoordinateXYZM" -> Coordinates.xyzm();
      case "org.locationtech.jts.geom.Point" -> Coordinates.point();
      case "org.locationtech.jts.math.Vector2D" -> MathVectors.vector2d();
      case "org.locationtech.jts.math.Vector3D" -> MathVectors.vector3d();
      default -> null;
    };
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return type.getName().equals("org.locationtech.jts.geom.util.AffineTransformation")
        ? Transforms.affine()
        : null;
  }

  @Override
  public @Nullable BoundsAccessor<?> boundsAccessorFor(Class<?> type) {
    return type.getName().equals("org.locationtech.jts.geom.Envelope") ? Bounds.envelope() : null;
  }
}
