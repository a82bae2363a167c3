package io.vecbridge.internal.kernel;

import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.NotChangeable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any object, seen through the space of its own class. That space rounds a result for itself. */
public enum AnyView implements View<Object> {
  INSTANCE;

  @Override
  public PointAccess<?> stored() {
    return Spaces.access(Space.of(double[].class));
  }

  @Override
  public int dimension(Object point) {
    return Dispatch.access(point).reader().dimension(point);
  }

  @Override
  public double get(Object point, int axis) {
    return Dispatch.access(point).reader().get(point, axis);
  }

  @Override
  public @Nullable Object backingArray(Object point) {
    return Dispatch.access(point).reader().array(point);
  }

  @Override
  public Object store(
      @Nullable Object point, WriteMode mode, int n, double x, double y, double z, double w) {
    return writer(point, mode).store(point, mode, n, x, y, z, w);
  }

  @Override
  public Object store(@Nullable Object point, WriteMode mode, double[] coordinates) {
    return writer(point, mode).store(point, mode, coordinates);
  }

  private static ResultWriter<Object> writer(@Nullable Object point, WriteMode mode) {
    if (point == null) {
      throw Failures.needsTemplate("a point of any class", "its class");
    }
    return mode.inPlace() ? changing(point) : Dispatch.access(point).writer();
  }

  private static ResultWriter<Object> changing(Object point) {
    PointAccess<Object> access = Dispatch.access(point);
    if (access.type().writer() == null) {
      throw new NotChangeable(
          point, "its accessor is read-only. Leave out the destination to get a new point");
    }
    return access.writer();
  }

  @Override
  public boolean isLossless() {
    return false;
  }

  @Override
  public Runnable checkpoint(Object point) {
    return changing(point).checkpoint(point);
  }

  @Override
  public List<?> parts() {
    return List.of();
  }
}
