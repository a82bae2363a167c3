package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link Template} of {@link Selection}. An instance without a query only makes others. */
final class SelectionTemplate extends Selection<Object> {
  private static final @Nullable Runner<Object> CONSTANT =
      Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new SelectionTemplate(CONSTANT, null));
    }
  }

  private final Runner<Object> runner;
  private final @Nullable PointQuery query;

  SelectionTemplate(Runner<Object> runner, @Nullable PointQuery query) {
    this.runner = runner;
    this.query = query;
  }

  @Override
  Selection<Object> with(PointQuery other) {
    return new SelectionTemplate(runner, other);
  }

  @Override
  public PointQuery query() {
    return requireNonNull(query);
  }

  @Override
  public boolean test(Object point) {
    return (CONSTANT != null ? CONSTANT : runner).test(query(), point);
  }

  @Override
  public List<Object> filter(Iterable<?> points) {
    return runner.filter(query(), points);
  }
}
