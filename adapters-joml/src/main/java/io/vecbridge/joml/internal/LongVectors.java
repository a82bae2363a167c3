package io.vecbridge.joml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Scalar;
import java.util.List;
import org.joml.Vector2L;
import org.joml.Vector2Lc;
import org.joml.Vector3L;
import org.joml.Vector3Lc;
import org.joml.Vector4L;
import org.joml.Vector4Lc;

/** JOML's long vectors. Each accessor is made on demand, which keeps start-up short. */
public final class LongVectors {
  private LongVectors() {}

  public static CoordinateAccessor<Vector2L> vector2() {
    return Accessors.<Vector2L>of(p -> (double) p.x, p -> (double) p.y)
        .withScalar(Scalar.LONG)
        .withSetters(List.of((p, v) -> p.x = (long) v, (p, v) -> p.y = (long) v))
        .withFactory((template, c) -> create2(c));
  }

  public static CoordinateAccessor<Vector2Lc> readOnly2() {
    return Accessors.<Vector2Lc>of(p -> (double) p.x(), p -> (double) p.y())
        .withScalar(Scalar.LONG)
        .withFactory((template, c) -> create2(c));
  }

  private static Vector2L create2(double[] c) {
    return new Vector2L((long) c[0], (long) c[1]);
  }

  public static CoordinateAccessor<Vector3L> vector3() {
    return Accessors.<Vector3L>of(p -> (double) p.x, p -> (double) p.y, p -> (double) p.z)
        .withScalar(Scalar.LONG)
        .withSetters(
            List.of((p, v) -> p.x = (long) v, (p, v) -> p.y = (long) v, (p, v) -> p.z = (long) v))
        .withFactory((template, c) -> create3(c));
  }

  public static CoordinateAccessor<Vector3Lc> readOnly3() {
    return Accessors.<Vector3Lc>of(p -> (double) p.x(), p -> (double) p.y(), p -> (double) p.z())
        .withScalar(Scalar.LONG)
        .withFactory((template, c) -> create3(c));
  }

  private static Vector3L create3(double[] c) {
    return new Vector3L().set((long) c[0], (long) c[1], (long) c[2]);
  }

  public static CoordinateAccessor<Vector4L> vector4() {
    return Accessors.<Vector4L>of(
            p -> (double) p.x, p -> (double) p.y, p -> (double) p.z, p -> (double) p.w)
        .withScalar(Scalar.LONG)
        .withSetters(
            List.of(
                (p, v) -> p.x = (long) v,
                (p, v) -> p.y = (long) v,
                (p, v) -> p.z = (long) v,
                (p, v) -> p.w = (long) v))
        .withFactory((template, c) -> create4(c));
  }

  public static CoordinateAccessor<Vector4Lc> readOnly4() {
    return Accessors.<Vector4Lc>of(
            p -> (double) p.x(), p -> (double) p.y(), p -> (double) p.z(), p -> (double) p.w())
        .withScalar(Scalar.LONG)
        .withFactory((template, c) -> create4(c));
  }

  private static Vector4L create4(double[] c) {
    return new Vector4L((long) c[0], (long) c[1], (long) c[2], (long) c[3]);
  }
}
