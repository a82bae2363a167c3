package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** The {@link Template} of {@link Operator}. An instance without a map only makes others. */
final class OperatorTemplate extends Operator<Object> {
  private static final @Nullable Runner<Object> CONSTANT =
      Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new OperatorTemplate(CONSTANT, null));
    }
  }

  private final Runner<Object> runner;
  private final @Nullable PointMap map;

  OperatorTemplate(Runner<Object> runner, @Nullable PointMap map) {
    this.runner = runner;
    this.map = map;
  }

  @Override
  Operator<Object> with(PointMap other) {
    return new OperatorTemplate(runner, other);
  }

  @Override
  public Object apply(Object point) {
    return (CONSTANT != null ? CONSTANT : runner).map(requireNonNull(map), point, null);
  }

  @Override
  public Object apply(Object point, Object dest) {
    return (CONSTANT != null ? CONSTANT : runner)
        .map(requireNonNull(map), point, requireNonNull(dest, "dest"));
  }
}
