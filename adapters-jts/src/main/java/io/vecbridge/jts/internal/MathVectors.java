package io.vecbridge.jts.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.math.Vector3D;

/** The immutable vectors of JTS. */
public final class MathVectors {
  private MathVectors() {}

  public static CoordinateAccessor<Vector2D> vector2d() {
    return Accessors.of(Vector2D::getX, Vector2D::getY)
        .withFactory((template, c) -> new Vector2D(c[0], c[1]));
  }

  public static CoordinateAccessor<Vector3D> vector3d() {
    return Accessors.of(Vector3D::getX, Vector3D::getY, Vector3D::getZ)
        .withFactory((template, c) -> new Vector3D(c[0], c[1], c[2]));
  }
}
