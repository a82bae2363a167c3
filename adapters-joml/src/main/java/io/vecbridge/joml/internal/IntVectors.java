package io.vecbridge.joml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Scalar;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.joml.Vector4i;
import org.joml.Vector4ic;
import org.jspecify.annotations.Nullable;

/** JOML's int vectors. Each accessor is made on demand, which keeps start-up short. */
public final class IntVectors {
  private IntVectors() {}

  public static CoordinateAccessor<Vector2i> vector2() {
    return Accessors.<Vector2i>of(Vector2i::x, Vector2i::y)
        .withScalar(Scalar.INT)
        .withSetter((p, x, y, z, w) -> set2(p, (int) x, (int) y))
        .withFactory(IntVectors::create2);
  }

  public static CoordinateAccessor<Vector2ic> readOnly2() {
    return Accessors.<Vector2ic>of(Vector2ic::x, Vector2ic::y)
        .withScalar(Scalar.INT)
        .withFactory(IntVectors::create2);
  }

  private static void set2(Vector2i p, int x, int y) {
    int oldX = p.x;
    int oldY = p.y;
    p.x = x;
    p.y = y;
    if (p.getClass() != Vector2i.class
        && (Subclasses.differ(p.x(), x) || Subclasses.differ(p.y(), y))) {
      p.x = oldX;
      p.y = oldY;
      throw Subclasses.refusal(p);
    }
  }

  private static Vector2i create2(@Nullable Object template, double[] c) {
    return new Vector2i((int) c[0], (int) c[1]);
  }

  public static CoordinateAccessor<Vector3i> vector3() {
    return Accessors.<Vector3i>of(Vector3i::x, Vector3i::y, Vector3i::z)
        .withScalar(Scalar.INT)
        .withSetter((p, x, y, z, w) -> set3(p, (int) x, (int) y, (int) z))
        .withFactory(IntVectors::create3);
  }

  public static CoordinateAccessor<Vector3ic> readOnly3() {
    return Accessors.<Vector3ic>of(Vector3ic::x, Vector3ic::y, Vector3ic::z)
        .withScalar(Scalar.INT)
        .withFactory(IntVectors::create3);
  }

  private static void set3(Vector3i p, int x, int y, int z) {
    int oldX = p.x;
    int oldY = p.y;
    int oldZ = p.z;
    p.x = x;
    p.y = y;
    p.z = z;
    if (p.getClass() != Vector3i.class
        && (Subclasses.differ(p.x(), x)
            || Subclasses.differ(p.y(), y)
            || Subclasses.differ(p.z(), z))) {
      p.x = oldX;
      p.y = oldY;
      p.z = oldZ;
      throw Subclasses.refusal(p);
    }
  }

  private static Vector3i create3(@Nullable Object template, double[] c) {
    return new Vector3i((int) c[0], (int) c[1], (int) c[2]);
  }

  public static CoordinateAccessor<Vector4i> vector4() {
    return Accessors.<Vector4i>of(Vector4i::x, Vector4i::y, Vector4i::z, Vector4i::w)
        .withScalar(Scalar.INT)
        .withSetter((p, x, y, z, w) -> set4(p, (int) x, (int) y, (int) z, (int) w))
        .withFactory(IntVectors::create4);
  }

  public static CoordinateAccessor<Vector4ic> readOnly4() {
    return Accessors.<Vector4ic>of(Vector4ic::x, Vector4ic::y, Vector4ic::z, Vector4ic::w)
        .withScalar(Scalar.INT)
        .withFactory(IntVectors::create4);
  }

  private static void set4(Vector4i p, int x, int y, int z, int w) {
    int oldX = p.x;
    int oldY = p.y;
    int oldZ = p.z;
    int oldW = p.w;
    p.x = x;
    p.y = y;
    p.z = z;
    p.w = w;
    if (p.getClass() != Vector4i.class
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

  private static Vector4i create4(@Nullable Object template, double[] c) {
    return new Vector4i((int) c[0], (int) c[1], (int) c[2], (int) c[3]);
  }
}
