package io.vecbridge.awt.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the accessors for AWT to discovery. */
public final class AwtProvider implements AccessorProvider {
  static {
    AccessorProvider.readLibrary(MethodHandles.lookup(), "java.awt.geom.AffineTransform");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return null;
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "java.awt.geom.AffineTransform" -> Transforms.affine();
      default -> null;
    };
  }

  @Override
  public @Nullable BoundsAccessor<?> boundsAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "java.awt.geom.Rectangle2D" -> Bounds.rectangle();
      case "java.awt.geom.Rectangle2D$Float" -> Bounds.floatRectangle();
      case "java.awt.Rectangle" -> Bounds.intRectangle();
      case "java.awt.geom.Ellipse2D" -> Bounds.circle();
      case "java.awt.geom.Ellipse2D$Float" -> Bounds.floatCircle();
      default -> null;
    };
  }
}
