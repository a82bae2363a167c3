package io.vecbridge.joml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Scalar;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;

/** JOML's float vectors. Each accessor is made on demand, which keeps start-up short. */
public final class FloatVectors {
  private FloatVectors() {}

  public static CoordinateAccessor<Vector2f> vector2() {
    return Accessors.<Vector2f>of(Vector2f::x, Vector2f::y)
        .withScalar(Scalar.FLOAT)
        .withSetter((p, x, y, z, w) -> set2(p, (float) x, (float) y))
        .withFactory(FloatVectors::create2);
  }

  public static CoordinateAccessor<Vector2fc> readOnly2() {
    return Accessors.<Vector2fc>of(Vector2fc::x, Vector2fc::y)
        .withScalar(Scalar.FLOAT)
        .withFactory(FloatVectors::create2);
  }

  private static void set2(Vector2f p, float x, float y) {
    float oldX = p.x;
    float oldY = p.y;
    p.x = x;
    p.y = y;
    if (p.getClass() != Vector2f.class
        && (Subclasses.differ(p.x(), x) || Subclasses.differ(p.y(), y))) {
      p.x = oldX;
      p.y = oldY;
      throw Subclasses.refusal(p);
    }
  }

  private static Vector2f create2(@Nullable Object template, double[] c) {
    return new Vector2f((float) c[0], (float) c[1]);
  }

  public static CoordinateAccessor<Vector3f> vector3() {
    return Accessors.<Vector3f>of(Vector3f::x, Vector3f::y, Vector3f::z)
        .withScalar(Scalar.FLOAT)
        .withSetter((p, x, y, z, w) -> set3(p, (float) x, (float) y, (float) z))
        .withFactory(FloatVectors::create3);
  }

  public static CoordinateAccessor<Vector3fc> readOnly3() {
    return Accessors.<Vector3fc>of(Vector3fc::x, Vector3fc::y, Vector3fc::z)
        .withScalar(Scalar.FLOAT)
        .withFactory(FloatVectors::create3);
  }

  private static void set3(Vector3f p, float x, float y, float z) {
    float oldX = p.x;
    float oldY = p.y;
    float oldZ = p.z;
    p.x = x;
    p.y = y;
    p.z = z;
    if (p.getClass() != Vector3f.class
        && (Subclasses.differ(p.x(), x)
            || Subclasses.differ(p.y(), y)
            || Subclasses.differ(p.z(), z))) {
      p.x = oldX;
      p.y = oldY;
      p.z = oldZ;
      throw Subclasses.refusal(p);
    }
  }

  private static Vector3f create3(@Nullable Object template, double[] c) {
    return new Vector3f((float) c[0], (float) c[1], (float) c[2]);
  }

  public static CoordinateAccessor<Vector4f> vector4() {
    return Accessors.<Vector4f>of(Vector4f::x, Vector4f::y, Vector4f::z, Vector4f::w)
        .withScalar(Scalar.FLOAT)
        .withSetter((p, x, y, z, w) -> set4(p, (float) x, (float) y, (float) z, (float) w))
        .withFactory(FloatVectors::create4);
  }

  public static CoordinateAccessor<Vector4fc> readOnly4() {
    return Accessors.<Vector4fc>of(Vector4fc::x, Vector4fc::y, Vector4fc::z, Vector4fc::w)
        .withScalar(Scalar.FLOAT)
        .withFactory(FloatVectors::create4);
  }

  private static void set4(Vector4f p, float x, float y, float z, float w) {
    float oldX = p.x;
    float oldY = p.y;
    float oldZ = p.z;
    float oldW = p.w;
    p.x = x;
    p.y = y;
    p.z = z;
    p.w = w;
    if (p.getClass() != Vector4f.class
        && (Subclasses.differ(p.x(), x)
            || Subclasses.differ(p.y(), y)
            || Subclasses.differ(p.z(), z)
            || Subclasses.differ(p.w(), w))) {
      p.x = oldX;
      p.y = oldY;
      p.z = oldZ;
      p.w = oldW;
      throw Subclasses.refusal(p);
    }
  }

  private static Vector4f create4(@Nullable Object template, double[] c) {
    return new Vector4f((float) c[0], (float) c[1], (float) c[2], (float) c[3]);
  }
}
