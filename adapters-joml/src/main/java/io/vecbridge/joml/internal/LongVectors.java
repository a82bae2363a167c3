package io.vecbridge.joml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.LongAccess;
import java.util.List;
import org.joml.Vector2L;
import org.joml.Vector2Lc;
import org.joml.Vector3L;
import org.joml.Vector3Lc;
import org.joml.Vector4L;
import org.joml.Vector4Lc;
import org.jspecify.annotations.Nullable;

/** JOML's long vectors. Each accessor is made on demand, which keeps start-up short. */
public final class LongVectors {
  private LongVectors() {}

  public static CoordinateAccessor<Vector2L> vector2() {
    return Accessors.<Vector2L>of(p -> (double) p.x(), p -> (double) p.y())
        .withSetters(
            List.of(
                (p, v) -> Exact2.INSTANCE.setLong(p, 0, (long) v),
                (p, v) -> Exact2.INSTANCE.setLong(p, 1, (long) v)))
        .withFactory(LongVectors::create2)
        .withLongs(Exact2.INSTANCE);
  }

  public static CoordinateAccessor<Vector2Lc> readOnly2() {
    return Accessors.<Vector2Lc>of(p -> (double) p.x(), p -> (double) p.y())
        .withFactory(LongVectors::create2)
        .withLongs(ReadOnly2.INSTANCE);
  }

  private static Vector2L create2(@Nullable Object template, double[] c) {
    return new Vector2L((long) c[0], (long) c[1]);
  }

  public static CoordinateAccessor<Vector3L> vector3() {
    return Accessors.<Vector3L>of(p -> (double) p.x(), p -> (double) p.y(), p -> (double) p.z())
        .withSetters(
            List.of(
                (p, v) -> Exact3.INSTANCE.setLong(p, 0, (long) v),
                (p, v) -> Exact3.INSTANCE.setLong(p, 1, (long) v),
                (p, v) -> Exact3.INSTANCE.setLong(p, 2, (long) v)))
        .withFactory(LongVectors::create3)
        .withLongs(Exact3.INSTANCE);
  }

  public static CoordinateAccessor<Vector3Lc> readOnly3() {
    return Accessors.<Vector3Lc>of(p -> (double) p.x(), p -> (double) p.y(), p -> (double) p.z())
        .withFactory(LongVectors::create3)
        .withLongs(ReadOnly3.INSTANCE);
  }

  private static Vector3L create3(@Nullable Object template, double[] c) {
    return new Vector3L().set((long) c[0], (long) c[1], (long) c[2]);
  }

  public static CoordinateAccessor<Vector4L> vector4() {
    return Accessors.<Vector4L>of(
            p -> (double) p.x(), p -> (double) p.y(), p -> (double) p.z(), p -> (double) p.w())
        .withSetters(
            List.of(
                (p, v) -> Exact4.INSTANCE.setLong(p, 0, (long) v),
                (p, v) -> Exact4.INSTANCE.setLong(p, 1, (long) v),
                (p, v) -> Exact4.INSTANCE.setLong(p, 2, (long) v),
                (p, v) -> Exact4.INSTANCE.setLong(p, 3, (long) v)))
        .withFactory(LongVectors::create4)
        .withLongs(Exact4.INSTANCE);
  }

  public static CoordinateAccessor<Vector4Lc> readOnly4() {
    return Accessors.<Vector4Lc>of(
            p -> (double) p.x(), p -> (double) p.y(), p -> (double) p.z(), p -> (double) p.w())
        .withFactory(LongVectors::create4)
        .withLongs(ReadOnly4.INSTANCE);
  }

  private static Vector4L create4(@Nullable Object template, double[] c) {
    return new Vector4L((long) c[0], (long) c[1], (long) c[2], (long) c[3]);
  }

  private enum Exact2 implements LongAccess<Vector2L> {
    INSTANCE;

    @Override
    public long getLong(Vector2L p, int axis) {
      return axis == 0 ? p.x() : p.y();
    }

    @Override
    public void setLong(Vector2L p, int axis, long value) {
      long old = axis == 0 ? p.x : p.y;
      put(p, axis, value);
      if (p.getClass() != Vector2L.class && getLong(p, axis) != value) {
        put(p, axis, old);
        throw Subclasses.refusal(p);
      }
    }

    private static void put(Vector2L p, int axis, long value) {
      switch (axis) {
        case 0 -> p.x = value;
        default -> p.y = value;
      }
    }

    @Override
    public Vector2L createFromLongs(@Nullable Vector2L template, long[] c) {
      return new Vector2L().set(c[0], c[1]);
    }
  }

  private enum ReadOnly2 implements LongAccess<Vector2Lc> {
    INSTANCE;

    @Override
    public long getLong(Vector2Lc p, int axis) {
      return axis == 0 ? p.x() : p.y();
    }

    @Override
    public Vector2Lc createFromLongs(@Nullable Vector2Lc template, long[] c) {
      return new Vector2L().set(c[0], c[1]);
    }
  }

  private enum Exact3 implements LongAccess<Vector3L> {
    INSTANCE;

    @Override
    public long getLong(Vector3L p, int axis) {
      return axis == 0 ? p.x() : axis == 1 ? p.y() : p.z();
    }

    @Override
    public void setLong(Vector3L p, int axis, long value) {
      long old = axis == 0 ? p.x : axis == 1 ? p.y : p.z;
      put(p, axis, value);
      if (p.getClass() != Vector3L.class && getLong(p, axis) != value) {
        put(p, axis, old);
        throw Subclasses.refusal(p);
      }
    }

    private static void put(Vector3L p, int axis, long value) {
      switch (axis) {
        case 0 -> p.x = value;
        case 1 -> p.y = value;
        default -> p.z = value;
      }
    }

    @Override
    public Vector3L createFromLongs(@Nullable Vector3L template, long[] c) {
      return new Vector3L().set(c[0], c[1], c[2]);
    }
  }

  private enum ReadOnly3 implements LongAccess<Vector3Lc> {
    INSTANCE;

    @Override
    public long getLong(Vector3Lc p, int axis) {
      return axis == 0 ? p.x() : axis == 1 ? p.y() : p.z();
    }

    @Override
    public Vector3Lc createFromLongs(@Nullable Vector3Lc template, long[] c) {
      return new Vector3L().set(c[0], c[1], c[2]);
    }
  }

  private enum Exact4 implements LongAccess<Vector4L> {
    INSTANCE;

    @Override
    public long getLong(Vector4L p, int axis) {
      return axis == 0 ? p.x() : axis == 1 ? p.y() : axis == 2 ? p.z() : p.w();
    }

    @Override
    public void setLong(Vector4L p, int axis, long value) {
      long old = axis == 0 ? p.x : axis == 1 ? p.y : axis == 2 ? p.z : p.w;
      put(p, axis, value);
      if (p.getClass() != Vector4L.class && getLong(p, axis) != value) {
        put(p, axis, old);
        throw Subclasses.refusal(p);
      }
    }

    private static void put(Vector4L p, int axis, long value) {
      switch (axis) {
        case 0 -> p.x = value;
        case 1 -> p.y = value;
        case 2 -> p.z = value;
        default -> p.w = value;
      }
    }

    @Override
    public Vector4L createFromLongs(@Nullable Vector4L template, long[] c) {
      return new Vector4L().set(c[0], c[1], c[2], c[3]);
    }
  }

  private enum ReadOnly4 implements LongAccess<Vector4Lc> {
    INSTANCE;

    @Override
    public long getLong(Vector4Lc p, int axis) {
      return axis == 0 ? p.x() : axis == 1 ? p.y() : axis == 2 ? p.z() : p.w();
    }

    @Override
    public Vector4Lc createFromLongs(@Nullable Vector4Lc template, long[] c) {
      return new Vector4L().set(c[0], c[1], c[2], c[3]);
    }
  }
}
