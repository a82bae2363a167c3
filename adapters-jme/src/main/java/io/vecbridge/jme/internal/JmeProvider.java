package io.vecbridge.jme.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the accessors for jMonkeyEngine to discovery. */
public final class JmeProvider implements AccessorProvider {
  static {
    AccessorProvider.readLibrary(MethodHandles.lookup(), "com.jme3.math.Matrix4f");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return null;
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "com.jme3.math.Matrix3f" -> Transforms.matrix3();
      case "com.jme3.math.Matrix4f" -> Transforms.matrix4();
      case "com.jme3.math.Quaternion" -> Transforms.quaternion();
      case "com.jme3.math.Transform" -> Transforms.pose();
      default -> null;
    };
  }

  @Override
  public @Nullable BoundsAccessor<?> boundsAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "com.jme3.bounding.BoundingBox" -> Bounds.box();
      case "com.jme3.bounding.BoundingSphere" -> Bounds.sphere();
      default -> null;
    };
  }
}
