package io.vecbridge.joml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Scalar;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;

/** JOML's float vectors. Each accessor is made on demand, which keeps start-up short. */
public final class FloatVectors {
  private FloatVectors() {}

  public static CoordinateAccessor<Vector2f> vector2() {
    return Accessors.<Vector2f>of(p -> p.x, p -> p.y)
        .withScalar(Scalar.FLOAT)
        .withSetters(List.of((p, v) -> p.x = (float) v, (p, v) -> p.y = (float) v))
        .withFactory((template, c) -> create2(c));
  }

  public static CoordinateAccessor<Vector2fc> readOnly2() {
    return Accessors.<Vector2fc>of(Vector2fc::x, Vector2fc::y)
        .withScalar(Scalar.FLOAT)
        .withFactory((template, c) -> create2(c));
  }

  private static Vector2f create2(double[] c) {
    return new Vector2f((float) c[0], (float) c[1]);
  }

  public static CoordinateAccessor<Vector3f> vector3() {
    return Accessors.<Vector3f>of(p -> p.x, p -> p.y, p -> p.z)
        .withScalar(Scalar.FLOAT)
        .withSetters(
            List.of(
                (p, v) -> p.x = (float) v, (p, v) -> p.y = (float) v, (p, v) -> p.z = (float) v))
        .withFactory((template, c) -> create3(c));
  }

  public static CoordinateAccessor<Vector3fc> readOnly3() {
    return Accessors.<Vector3fc>of(Vector3fc::x, Vector3fc::y, Vector3fc::z)
        .withScalar(Scalar.FLOAT)
        .withFactory((template, c) -> create3(c));
  }

  private static Vector3f create3(double[] c) {
    return new Vector3f((float) c[0], (float) c[1], (float) c[2]);
  }

  public static CoordinateAccessor<Vector4f> vector4() {
    return Accessors.<Vector4f>of(p -> p.x, p -> p.y, p -> p.z, p -> p.w)
        .withScalar(Scalar.FLOAT)
        .withSetters(
            List.of(
                (p, v) -> p.x = (float) v,
                (p, v) -> p.y = (float) v,
                (p, v) -> p.z = (float) v,
                (p, v) -> p.w = (float) v))
        .withFactory((template, c) -> create4(c));
  }

  public static CoordinateAccessor<Vector4fc> readOnly4() {
    return Accessors.<Vector4fc>of(Vector4fc::x, Vector4fc::y, Vector4fc::z, Vector4fc::w)
        .withScalar(Scalar.FLOAT)
        .withFactory((template, c) -> create4(c));
  }

  private static Vector4f create4(double[] c) {
    return new Vector4f((float) c[0], (float) c[1], (float) c[2], (float) c[3]);
  }
}
