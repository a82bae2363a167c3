package io.vecbridge.joml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;

/** JOML's double vectors. Each accessor is made on demand, which keeps start-up short. */
public final class DoubleVectors {
  private DoubleVectors() {}

  public static CoordinateAccessor<Vector2d> vector2() {
    return Accessors.<Vector2d>of(p -> p.x, p -> p.y)
        .withSetters(List.of((p, v) -> p.x = v, (p, v) -> p.y = v))
        .withFactory((template, c) -> create2(c));
  }

  public static CoordinateAccessor<Vector2dc> readOnly2() {
    return Accessors.<Vector2dc>of(Vector2dc::x, Vector2dc::y)
        .withFactory((template, c) -> create2(c));
  }

  private static Vector2d create2(double[] c) {
    return new Vector2d(c[0], c[1]);
  }

  public static CoordinateAccessor<Vector3d> vector3() {
    return Accessors.<Vector3d>of(p -> p.x, p -> p.y, p -> p.z)
        .withSetters(List.of((p, v) -> p.x = v, (p, v) -> p.y = v, (p, v) -> p.z = v))
        .withFactory((template, c) -> create3(c));
  }

  public static CoordinateAccessor<Vector3dc> readOnly3() {
    return Accessors.<Vector3dc>of(Vector3dc::x, Vector3dc::y, Vector3dc::z)
        .withFactory((template, c) -> create3(c));
  }

  private static Vector3d create3(double[] c) {
    return new Vector3d(c[0], c[1], c[2]);
  }

  public static CoordinateAccessor<Vector4d> vector4() {
    return Accessors.<Vector4d>of(p -> p.x, p -> p.y, p -> p.z, p -> p.w)
        .withSetters(
            List.of((p, v) -> p.x = v, (p, v) -> p.y = v, (p, v) -> p.z = v, (p, v) -> p.w = v))
        .withFactory((template, c) -> create4(c));
  }

  public static CoordinateAccessor<Vector4dc> readOnly4() {
    return Accessors.<Vector4dc>of(Vector4dc::x, Vector4dc::y, Vector4dc::z, Vector4dc::w)
        .withFactory((template, c) -> create4(c));
  }

  private static Vector4d create4(double[] c) {
    return new Vector4d(c[0], c[1], c[2], c[3]);
  }
}
