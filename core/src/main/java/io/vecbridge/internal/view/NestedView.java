package io.vecbridge.internal.view;

import static java.util.Objects.requireNonNull;

import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.NotChangeable;
import io.vecbridge.internal.kernel.Checkpoint;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.View;
import io.vecbridge.internal.kernel.WriteMode;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An entity seen as the point that it holds. */
public record NestedView<E, P>(
    PointAccess<P> stored,
    Function<? super E, ? extends P> point,
    @Nullable BiFunction<? super E, ? super P, ? extends E> wither)
    implements View<E> {

  @Override
  public int dimension(E entity) {
    return stored.reader().dimension(point.apply(entity));
  }

  @Override
  public double get(E entity, int axis) {
    return stored.reader().get(point.apply(entity), axis);
  }

  @Override
  public OptionalInt fixedDimension() {
    return stored.type().accessor().fixedDimension();
  }

  @Override
  public @Nullable LongAccess<E> longs() {
    LongAccess<P> longs = stored.type().longs();
    return longs == null ? null : new ViewedLongs.OfEntity<>(this, longs);
  }

  @Override
  public Scalar scalar(int axis) {
    return stored.type().scalar(axis);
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
  public E store(
      @Nullable E template, WriteMode mode, int n, double x, double y, double z, double w) {
    E entity = entity(template);
    P inner = point.apply(entity);
    P result = stored.writer().store(inner, mode, n, x, y, z, w);
    return mode.inPlace() ? written(entity, inner) : requireNonNull(wither).apply(entity, result);
  }

  @Override
  public E store(@Nullable E template, WriteMode mode, double[] coordinates) {
    E entity = entity(template);
    P inner = point.apply(entity);
    P result = stored.writer().store(inner, mode, coordinates);
    return mode.inPlace() ? written(entity, inner) : requireNonNull(wither).apply(entity, result);
  }

  @Override
  public Runnable checkpoint(E entity) {
    return stored.writer().checkpoint(point.apply(entity));
  }

  /** Returns the entity, after refusing one whose function gave only a copy to write to. */
  E written(E entity, P inner) {
    P now = point.apply(entity);
    if (now != inner && !showsTheSame(now, inner)) {
      throw new NotChangeable(
          entity,
          "it hands out a copy of its point, so nothing would move. Give Views.nested a wither, and leave out the destination");
    }
    return entity;
  }

  private boolean showsTheSame(P a, P b) {
    for (int axis = 0, n = stored.reader().dimension(b); axis < n; axis++) {
      if (Checkpoint.differs(
          stored.reader().previous(b, axis), stored.reader().previous(a, axis))) {
        return false;
      }
    }
    return true;
  }

  E entity(@Nullable E template) {
    if (template == null) {
      throw Failures.needsTemplate("an entity", "the rest of it");
    }
    return template;
  }
}
