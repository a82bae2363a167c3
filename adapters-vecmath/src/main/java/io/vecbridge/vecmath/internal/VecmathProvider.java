package io.vecbridge.vecmath.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the accessors for vecmath to discovery. */
public final class VecmathProvider implements AccessorProvider {
  static {
    AccessorProvider.readLibrary(MethodHandles.lookup(), "javax.vecmath.Matrix4d");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "javax.vecmath.GVector" -> Vectors.general();
      default -> null;
    };
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "javax.vecmath.Matrix3d" -> Transforms.matrix3d();
      case "javax.vecmath.Matrix3f" -> Transforms.matrix3f();
      case "javax.vecmath.Matrix4d" -> Transforms.matrix4d();
      case "javax.vecmath.Matrix4f" -> Transforms.matrix4f();
      case "javax.vecmath.Quat4d" -> Transforms.quat4d();
      case "javax.vecmath.Quat4f" -> Transforms.quat4f();
      case "javax.vecmath.AxisAngle4d" -> Transforms.axisAngle4d();
      case "javax.vecmath.AxisAngle4f" -> Transforms.axisAngle4f();
      case "javax.vecmath.GMatrix" -> Transforms.general();
      default -> null;
    };
  }
}
