package io.vecbridge.joml.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.CoordinateAccessor;
import org.jspecify.annotations.Nullable;

/** Offers the JOML accessors to discovery. */
public final class JomlProvider implements AccessorProvider {
  static {
    Readability.ensure();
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
}
