package io.vecbridge.joml.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the JOML accessors to discovery. */
public final class JomlProvider implements AccessorProvider {
  static {
    readLibrary();
  }

  /** Each public class of this module calls it before it touches the library. */
  public static void readLibrary() {
    AccessorProvider.readLibrary(MethodHandles.lookup(), "org.joml.Vector3d");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.joml.Vector2d" -> DoubleVectors.vector2();
      case "org.joml.Vector2dc" -> DoubleVectors.readOnly2();
      case "org.joml.Vector3d" -> DoubleVectors.vector3();
      case "org.joml.Vector3dc" -> DoubleVectors.readOnly3();
      case "org.joml.Vector4d" -> DoubleVectors.vector4();
      case "org.joml.Vector4dc" -> DoubleVectors.readOnly4();
      case "org.joml.Vector2f" -> FloatVectors.vector2();
      case "org.joml.Vector2fc" -> FloatVectors.readOnly2();
      case "org.joml.Vector3f" -> FloatVectors.vector3();
      case "org.joml.Vector3fc" -> FloatVectors.readOnly3();
      case "org.joml.Vector4f" -> FloatVectors.vector4();
      case "org.joml.Vector4fc" -> FloatVectors.readOnly4();
      case "org.joml.Vector2i" -> IntVectors.vector2();
      case "org.joml.Vector2ic" -> IntVectors.readOnly2();
      case "org.joml.Vector3i" -> IntVectors.vector3();
      case "org.joml.Vector3ic" -> IntVectors.readOnly3();
      case "org.joml.Vector4i" -> IntVectors.vector4();
      case "org.joml.Vector4ic" -> IntVectors.readOnly4();
      case "org.joml.Vector2L" -> LongVectors.vector2();
      case "org.joml.Vector2Lc" -> LongVectors.readOnly2();
      case "org.joml.Vector3L" -> LongVectors.vector3();
      case "org.joml.Vector3Lc" -> LongVectors.readOnly3();
      case "org.joml.Vector4L" -> LongVectors.vector4();
      case "org.joml.Vector4Lc" -> LongVectors.readOnly4();
      default -> null;
    };
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.joml.Matrix2dc" -> PlanarMatrices.matrix2d();
      case "org.joml.Matrix2fc" -> PlanarMatrices.matrix2f();
      case "org.joml.Matrix3x2dc" -> PlanarMatrices.matrix3x2d();
      case "org.joml.Matrix3x2fc" -> PlanarMatrices.matrix3x2f();
      case "org.joml.Matrix3dc" -> SpatialMatrices.matrix3d();
      case "org.joml.Matrix3fc" -> SpatialMatrices.matrix3f();
      case "org.joml.Matrix4x3dc" -> SpatialMatrices.matrix4x3d();
      case "org.joml.Matrix4x3fc" -> SpatialMatrices.matrix4x3f();
      case "org.joml.Matrix4dc" -> SpatialMatrices.matrix4d();
      case "org.joml.Matrix4fc" -> SpatialMatrices.matrix4f();
      case "org.joml.Quaterniondc" -> Rotations.quaterniond();
      case "org.joml.Quaternionfc" -> Rotations.quaternionf();
      case "org.joml.AxisAngle4d" -> Rotations.axisAngle4d();
      case "org.joml.AxisAngle4f" -> Rotations.axisAngle4f();
      default -> null;
    };
  }
}
