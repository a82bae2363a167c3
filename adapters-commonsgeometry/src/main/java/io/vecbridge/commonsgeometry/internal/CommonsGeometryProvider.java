package io.vecbridge.commonsgeometry.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.Accessors;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the accessors for Commons Geometry to discovery. */
public final class CommonsGeometryProvider implements AccessorProvider {
  static {
    AccessorProvider.readLibrary(
        MethodHandles.lookup(),
        "org.apache.commons.geometry.euclidean.threed.Vector3D",
        "org.apache.commons.geometry.core.Point",
        "org.apache.commons.numbers.core.Precision",
        "org.apache.commons.numbers.quaternion.Quaternion");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.apache.commons.geometry.euclidean.oned.Vector1D" -> Accessors.derive(type, "x");
      case "org.apache.commons.geometry.euclidean.oned.Vector1D$Unit" -> Units.unit1();
      case "org.apache.commons.geometry.euclidean.twod.Vector2D$Unit" -> Units.unit2();
      case "org.apache.commons.geometry.euclidean.threed.Vector3D$Unit" -> Units.unit3();
      default -> null;
    };
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.apache.commons.geometry.euclidean.oned.AffineTransformMatrix1D" ->
          Transforms.matrix1();
      case "org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D" ->
          Transforms.matrix2();
      case "org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D" ->
          Transforms.matrix3();
      case "org.apache.commons.geometry.euclidean.twod.rotation.Rotation2D" ->
          Transforms.rotation2();
      case "org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation" ->
          Transforms.rotation3();
      case "org.apache.commons.numbers.quaternion.Quaternion" -> Transforms.quaternion();
      default -> null;
    };
  }

  @Override
  public @Nullable BoundsAccessor<?> boundsAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.apache.commons.geometry.euclidean.twod.Bounds2D" -> Bounds.box2();
      case "org.apache.commons.geometry.euclidean.threed.Bounds3D" -> Bounds.box3();
      case "org.apache.commons.geometry.euclidean.twod.shape.Circle" -> Bounds.circle();
      case "org.apache.commons.geometry.euclidean.threed.shape.Sphere" -> Bounds.sphere();
      default -> null;
    };
  }
}
