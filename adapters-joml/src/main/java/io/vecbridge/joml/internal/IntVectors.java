package io.vecbridge.joml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Scalar;
import java.util.List;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.joml.Vector4i;
import org.joml.Vector4ic;

/** JOML's int vectors. Each accessor is made on demand, which keeps start-up short. */
public final class IntVectors {
  private IntVectors() {}

  public static CoordinateAccessor<Vector2i> vector2() {
    return Accessors.<Vector2i>of(p -> p.x, p -> p.y)
        .withScalar(Scalar.INT)
        .withSetters(List.of((p, v) -> p.x = (int) v, (p, v) -> p.y = (int) v))
        .withFactory((template, c) -> create2(c));
  }

  public static CoordinateAccessor<Vector2ic> readOnly2() {
    return Accessors.<Vector2ic>of(Vector2ic::x, Vector2ic::y)
        .withScalar(Scalar.INT)
        .withFactory((template, c) -> create2(c));
  }

  private static Vector2i create2(double[] c) {
    return new Vector2i((int) c[0], (int) c[1]);
  }

  public static CoordinateAccessor<Vector3i> vector3() {
    return Accessors.<Vector3i>of(p -> p.x, p -> p.y, p -> p.z)
        .withScalar(Scalar.INT)
        .withSetters(
            List.of((p, v) -> p.x = (int) v, (p, v) -> p.y = (int) v, (p, v) -> p.z = (int) v))
        .withFactory((template, c) -> create3(c));
  }

  public static CoordinateAccessor<Vector3ic> readOnly3() {
    return Accessors.<Vector3ic>of(Vector3ic::x, Vector3ic::y, Vector3ic::z)
        .withScalar(Scalar.INT)
        .withFactory((template, c) -> create3(c));
  }

  private static Vector3i create3(double[] c) {
    return new Vector3i((int) c[0], (int) c[1], (int) c[2]);
  }

  public static CoordinateAccessor<Vector4i> vector4() {
    return Accessors.<Vector4i>of(p -> p.x, p -> p.y, p -> p.z, p -> p.w)
        .withScalar(Scalar.INT)
        .withSetters(
            List.of(
                (p, v) -> p.x = (int) v,
                (p, v) -> p.y = (int) v,
                (p, v) -> p.z = (int) v,
                (p, v) -> p.w = (int) v))
        .withFactory((template, c) -> create4(c));
  }

  public static CoordinateAccessor<Vector4ic> readOnly4() {
    return Accessors.<Vector4ic>of(Vector4ic::x, Vector4ic::y, Vector4ic::z, Vector4ic::w)
        .withScalar(Scalar.INT)
        .withFactory((template, c) -> create4(c));
  }

  private static Vector4i create4(double[] c) {
    return new Vector4i((int) c[0], (int) c[1], (int) c[2], (int) c[3]);
  }
}
