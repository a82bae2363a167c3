package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Failures;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An entity seen as the point that it holds. */
record NestedView<E, P>(
    Space<P> stored,
    Function<? super E, ? extends P> point,
    @Nullable BiFunction<? super E, ? super P, ? extends E> wither)
    implements View<E> {

  @Override
  public int dimension(E entity) {
    return stored.dimension(point.apply(entity));
  }

  @Override
  public double get(E entity, int axis) {
    return stored.get(point.apply(entity), axis);
  }

  @Override
  public OptionalInt fixedDimension() {
    return stored.accessor().fixedDimension();
  }

  @Override
  public Scalar scalar(int axis) {
    return stored.side().scalar(axis);
  }

  @Override
  public @Nullable PointFactory<E> factory() {
    return wither == null ? null : View.super.factory();
  }

  @Override
  public List<?> parts() {
    return Arrays.asList(stored, point, wither);
  }

  @Override
  public E emit(
      @Nullable E template,
      @Nullable E dest,
      int n,
      double x,
      double y,
      double z,
      double w,
      Store store) {
    E entity = entity(template);
    P inner = point.apply(entity);
    P result = stored.emit(inner, dest == null ? null : inner, n, x, y, z, w, store);
    return dest != null ? dest : requireNonNull(wither).apply(entity, result);
  }

  @Override
  public E emit(@Nullable E template, @Nullable E dest, double[] coordinates, Store store) {
    E entity = entity(template);
    P inner = point.apply(entity);
    P result = stored.emit(inner, dest == null ? null : inner, coordinates, store);
    return dest != null ? dest : requireNonNull(wither).apply(entity, result);
  }

  private E entity(@Nullable E template) {
    if (template == null) {
      throw Failures.needsTemplate("an entity", "the rest of it");
    }
    return template;
  }
}
