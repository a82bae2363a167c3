package io.vecbridge.joml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.jspecify.annotations.Nullable;

/** JOML's double vectors. Each accessor is made on demand, which keeps start-up short. */
public final class DoubleVectors {
  private DoubleVectors() {}

  public static CoordinateAccessor<Vector2d> vector2() {
    return Accessors.<Vector2d>of(Vector2d::x, Vector2d::y)
        .withSetter((p, x, y, z, w) -> set2(p, x, y))
        .withFactory(DoubleVectors::create2);
  }

  public static CoordinateAccessor<Vector2dc> readOnly2() {
    return Accessors.<Vector2dc>of(Vector2dc::x, Vector2dc::y).withFactory(DoubleVectors::create2);
  }

  private static void set2(Vector2d p, double x, double y) {
    double oldX = p.x;
    double oldY = p.y;
    p.x = x;
    p.y = y;
    if (p.getClass() != Vector2d.class
        && (Subclasses.differ(p.x(), x) || Subclasses.differ(p.y(), y))) {
      p.x = oldX;
      p.y = oldY;
      throw Subclasses.refusal(p);
    }
  }

  private static Vector2d create2(@Nullable Object template, double[] c) {
    return new Vector2d(c[0], c[1]);
  }

  public static CoordinateAccessor<Vector3d> vector3() {
    return Accessors.<Vector3d>of(Vector3d::x, Vector3d::y, Vector3d::z)
        .withSetter((p, x, y, z, w) -> set3(p, x, y, z))
        .withFactory(DoubleVectors::create3);
  }

  public static CoordinateAccessor<Vector3dc> readOnly3() {
    return Accessors.<Vector3dc>of(Vector3dc::x, Vector3dc::y, Vector3dc::z)
        .withFactory(DoubleVectors::create3);
  }

  private static void set3(Vector3d p, double x, double y, double z) {
    double oldX = p.x;
    double oldY = p.y;
    double oldZ = p.z;
    p.x = x;
    p.y = y;
    p.z = z;
    if (p.getClass() != Vector3d.class
        && (Subclasses.differ(p.x(), x)
            || Subclasses.differ(p.y(), y)
            || Subclasses.differ(p.z(), z))) {
      p.x = oldX;
      p.y = oldY;
      p.z = oldZ;
      throw Subclasses.refusal(p);
    }
  }

  private static Vector3d create3(@Nullable Object template, double[] c) {
    return new Vector3d(c[0], c[1], c[2]);
  }

  public static CoordinateAccessor<Vector4d> vector4() {
    return Accessors.<Vector4d>of(Vector4d::x, Vector4d::y, Vector4d::z, Vector4d::w)
        .withSetter((p, x, y, z, w) -> set4(p, x, y, z, w))
        .withFactory(DoubleVectors::create4);
  }

  public static CoordinateAccessor<Vector4dc> readOnly4() {
    return Accessors.<Vector4dc>of(Vector4dc::x, Vector4dc::y, Vector4dc::z, Vector4dc::w)
        .withFactory(DoubleVectors::create4);
  }

  private static void set4(Vector4d p, double x, double y, double z, double w) {
    double oldX = p.x;
    double oldY = p.y;
    double oldZ = p.z;
    double oldW = p.w;
    p.x = x;
    p.y = y;
    p.z = z;
    p.w = w;
    if (p.getClass() != Vector4d.class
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

  private static Vector4d create4(@Nullable Object template, double[] c) {
    return new Vector4d(c[0], c[1], c[2], c[3]);
  }
}
