package io.vecbridge.internal.introspect.creation;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Space;
import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.ResultWriter;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.kernel.View;
import io.vecbridge.internal.kernel.WriteMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Creates and writes the points of an abstract type such as {@code Point2D}, whose subclasses store
 * other scalars. Each point is left to the space of its own class, which rounds for itself.
 */
record ConcreteView<T>(
    CoordinateAccessor<T> reader,
    Members<T> members,
    List<Property> axes,
    ClassCache<Space<T>> spaces)
    implements View<T> {

  @SuppressWarnings("unchecked") // It only gets objects of that class.
  private ResultWriter<T> writer(Class<?> type) {
    Space<T> space = spaces.get(type);
    if (space == null) {
      space = spaces.keep(type, (Space<T>) Space.of(Derivation.deriveLike(members, type, axes)));
    }
    return Spaces.access(space).writer();
  }

  /** From coordinates alone comes the nested subclass {@code Double}, as AWT's types have one. */
  private Class<?> classOf(@Nullable T point) {
    Class<T> type = members.type();
    return point != null
        ? point.getClass()
        : Stream.of(type.getDeclaredClasses())
            .filter(
                nested -> nested.getSimpleName().equals("Double") && type.isAssignableFrom(nested))
            .findFirst()
            .orElseThrow(() -> Failures.needsTemplate(type.getName(), "its class"));
  }

  @Override
  public T store(@Nullable T point, WriteMode mode, int n, double x, double y, double z, double w) {
    return writer(classOf(point)).store(point, mode, n, x, y, z, w);
  }

  @Override
  public Runnable checkpoint(T point) {
    return writer(point.getClass()).checkpoint(point);
  }

  @Override
  public boolean isLossless() {
    return false;
  }

  @Override
  public PointAccess<?> stored() {
    return Spaces.access(Space.of(double[].class));
  }

  @Override
  public int dimension(T point) {
    return axes.size();
  }

  @Override
  public double get(T point, int axis) {
    return reader.get(point, axis);
  }

  @Override
  public List<?> parts() {
    return List.of(reader);
  }
}
