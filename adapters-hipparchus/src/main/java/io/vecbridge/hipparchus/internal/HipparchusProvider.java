package io.vecbridge.hipparchus.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.Accessors;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the accessors for Hipparchus to discovery. */
public final class HipparchusProvider implements AccessorProvider {
  static {
    AccessorProvider.readLibrary(
        MethodHandles.lookup(),
        "org.hipparchus.linear.RealVector",
        "org.hipparchus.geometry.Vector");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.hipparchus.linear.RealVector" -> Vectors.any();
      case "org.hipparchus.linear.ArrayRealVector" -> Vectors.dense();
      case "org.hipparchus.linear.OpenMapRealVector" -> Vectors.sparse();
      case "org.hipparchus.complex.Complex" -> Vectors.complex();
      case "org.hipparchus.geometry.euclidean.oned.Vector1D" -> Accessors.derive(type, "x");
      default -> null;
    };
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.hipparchus.geometry.euclidean.threed.Rotation" -> Rotations.rotation();
      case "org.hipparchus.complex.Quaternion" -> Matrices.quaternion();
      case "org.hipparchus.linear.RealMatrix" -> Matrices.any();
      default -> null;
    };
  }

  @Override
  public @Nullable BoundsAccessor<?> boundsAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.hipparchus.geometry.enclosing.EnclosingBall" -> Balls.enclosing();
      default -> null;
    };
  }
}
