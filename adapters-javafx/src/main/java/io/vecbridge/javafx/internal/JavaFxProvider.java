package io.vecbridge.javafx.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the accessors for JavaFX to discovery. */
public final class JavaFxProvider implements AccessorProvider {
  static {
    AccessorProvider.readLibrary(
        MethodHandles.lookup(),
        "javafx.scene.transform.Transform",
        "javafx.beans.property.DoubleProperty");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return null;
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "javafx.scene.transform.Transform" -> Transforms.transform();
      default -> null;
    };
  }

  @Override
  public @Nullable BoundsAccessor<?> boundsAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "javafx.geometry.Bounds" -> Shapes.bounds();
      case "javafx.geometry.Rectangle2D" -> Shapes.rectangle();
      case "javafx.scene.shape.Circle" -> Shapes.circle();
      default -> null;
    };
  }
}
