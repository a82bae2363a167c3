package io.vecbridge.gdx.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the accessors for libGDX to discovery. */
public final class GdxProvider implements AccessorProvider {
  static {
    AccessorProvider.readLibrary(MethodHandles.lookup(), "com.badlogic.gdx.math.Matrix4");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return null;
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "com.badlogic.gdx.math.Matrix3" -> Transforms.matrix3();
      case "com.badlogic.gdx.math.Matrix4" -> Transforms.matrix4();
      case "com.badlogic.gdx.math.Affine2" -> Transforms.affine2();
      case "com.badlogic.gdx.math.Quaternion" -> Transforms.quaternion();
      default -> null;
    };
  }

  @Override
  public @Nullable BoundsAccessor<?> boundsAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "com.badlogic.gdx.math.Rectangle" -> Bounds.rectangle();
      case "com.badlogic.gdx.math.Circle" -> Bounds.circle();
      case "com.badlogic.gdx.math.collision.BoundingBox" -> Bounds.box();
      case "com.badlogic.gdx.math.collision.Sphere" -> Bounds.sphere();
      default -> null;
    };
  }
}
